/** JSON as people write a joli.json: a key a line, and a list on one line if it fits. */

const WIDTH = 100;

function membersOf(value: object): [label: string, value: unknown][] {
  const entries: [string, unknown][] = Object.entries(value);
  return entries
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => [Array.isArray(value) ? '' : `${JSON.stringify(key)}: `, member]);
}

function flat(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = membersOf(value)
    .map(([label, member]) => label + flat(member))
    .join(', ');
  return Array.isArray(value) ? `[${members}]` : `{ ${members} }`;
}

function spread(value: object, margin: string): string {
  const inner = `${margin}  `;
  const lines = membersOf(value).map(([label, member]) => {
    const line = inner + label + flat(member);
    return line.length >= WIDTH && member instanceof Object ? inner + label + spread(member, inner) : line;
  });
  const body = lines.length === 0 ? '' : `\n${lines.join(',\n')}\n${margin}`;
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

export function configText(config: object): string {
  return `${spread(config, '')}\n`;
}
