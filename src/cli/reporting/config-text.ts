/** JSON as people write a joli.json: a key a line, a list on one line if it fits, and a long list of names filled. */

const WIDTH = 100;
const NOTE_COLUMN = 32;

function membersOf(value: object): [key: string, label: string, value: unknown][] {
  const entries: [string, unknown][] = Object.entries(value);
  return entries
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => [key, Array.isArray(value) ? '' : `${JSON.stringify(key)}: `, member]);
}

function flat(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = membersOf(value)
    .map(([, label, member]) => label + flat(member))
    .join(', ');
  return Array.isArray(value) ? `[${members}]` : `{ ${members} }`;
}

function isNames(value: object): value is readonly string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function filled(names: readonly string[], margin: string): string {
  const lines: string[] = [];
  for (const item of names.map((name) => `${JSON.stringify(name)},`)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < WIDTH) lines[lines.length - 1] = `${last} ${item}`;
    else lines.push(`${margin}  ${item}`);
  }
  return `[\n${lines.join('\n').slice(0, -1)}\n${margin}]`;
}

function spreadMember(label: string, member: unknown, margin: string): string {
  const line = margin + label + flat(member);
  if (line.length < WIDTH || !(member instanceof Object)) return line;
  return margin + label + (isNames(member) ? filled(member, margin) : spread(member, margin));
}

function spread(value: object, margin: string, notes?: ReadonlyMap<string, string>): string {
  const members = membersOf(value);
  const lines = members.map(([key, label, member], index) => {
    const line = spreadMember(label, member, `${margin}  `) + (index < members.length - 1 ? ',' : '');
    // A note may hold a file's name, in which a line break would end the comment.
    const note = notes?.get(key)?.replace(/\p{Cc}/gu, '?');
    return note === undefined ? line : `${line.padEnd(NOTE_COLUMN)} // ${note}`;
  });
  const body = lines.length === 0 ? '' : `\n${lines.join('\n')}\n${margin}`;
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** `notes` become comments beside the top-level keys that they are for. */
export function configText(config: object, notes?: ReadonlyMap<string, string>): string {
  return `${spread(config, '', notes)}\n`;
}
