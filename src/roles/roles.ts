/** The roles that a query can give a node. docs/roles.md says what each does. A node has at most one of each family. */

export const FAMILIES = {
  neck: ['neck', 'neck.guarded', 'neck.none'],
  control: [
    'control.and',
    'control.then',
    'control.then.leading',
    'control.then.inline',
    'control.then.trailing',
    'control.then.alone',
    'control.then.typed',
    'control.or',
    'control.or.blank',
    'control.or.leading',
    'control.or.inline',
    'control.or.alone',
    'control.or.bare',
    'control.or.typed',
    'control.arrow',
    'control.none',
  ],
  goal: ['goal.plain', 'goal.cut', 'goal.cut.typed', 'goal.output', 'goal.empty', 'goal.loop', 'goal.loop.typed'],
  sides: ['sides.even', 'sides.uneven'],
  separator: ['separator.trailing', 'separator.leading'],
  elements: ['elements.filled', 'elements.lines'],
  argument: ['argument.plain', 'argument.body'],
  operator: [
    'operator.spaced',
    'operator.tight',
    'operator.tight.glued',
    'operator.tight.indicator',
    'operator.tight.always',
    'operator.after',
    'operator.typed',
    'operator.typed.argument',
  ],
  data: ['data.spaced', 'data.tight', 'data.typed'],
  operands: ['operands.arithmetic', 'operands.goals', 'operands.lambda', 'operands.iterators', 'operands.data'],
  prefix: ['prefix.tight', 'prefix.spaced', 'prefix.typed', 'prefix.goals'],
  bracket: [
    'bracket.wrap',
    'bracket.wrap.padded',
    'bracket.wrap.hanging',
    'bracket.wrap.nested',
    'bracket.block',
    'bracket.block.always',
    'bracket.group',
    'bracket.group.column',
    'bracket.group.typed',
    'bracket.stack',
    'bracket.verbatim',
  ],
  branches: ['branches.fitted', 'branches.broken', 'branches.typed'],
  lead: ['lead.column', 'lead.column.always', 'lead.space', 'lead.none', 'lead.typed'],
  closer: ['closer.alone', 'closer.beside', 'closer.typed'],
  bar: ['bar.tight', 'bar.spaced', 'bar.after', 'bar.typed'],
  comma: ['comma.spaced', 'comma.tight', 'comma.typed'],
  padding: ['padding.none', 'padding.spaced', 'padding.spaced.branches', 'padding.typed', 'padding.typed.sides'],
  body: ['body.long', 'body.compact', 'body.fitted', 'body.typed'],
  goals: ['goals.lines', 'goals.typed', 'goals.typed.hanging'],
  directive: [
    'directive.plain',
    'directive.attached',
    'directive.stacked',
    'directive.stacked.fitted',
    'directive.stacked.typed',
  ],
  spaces: ['spaces.squeezed', 'spaces.typed'],
  tables: ['tables.kept', 'tables.squeezed'],
  breaks: ['breaks.fitted', 'breaks.typed', 'breaks.typed.indented'],
  blanks: ['blanks.grouped', 'blanks.grouped.double', 'blanks.typed'],
  tabs: ['tabs.expanded', 'tabs.typed', 'tabs.levels', 'tabs.columns'],
  comment: ['comment.placed', 'comment.typed'],
  verbatim: ['verbatim', 'verbatim.run', 'verbatim.run.opening', 'verbatim.indented', 'verbatim.none'],
  format: ['format.off', 'format.on', 'format.skip'],
  section: [
    'section.open',
    'section.middle',
    'section.close',
    'section.open.typed',
    'section.middle.typed',
    'section.close.typed',
    'section.none',
  ],
} as const;

export type Family = keyof typeof FAMILIES;
export type Role = (typeof FAMILIES)[Family][number];

/** A role, and how strongly it claims its family. */
export interface Claim {
  readonly role: Role;
  readonly rank: number;
}

export type Roles = { readonly [F in Family]: (typeof FAMILIES)[F][number] | undefined } & {
  /** Those that won. */
  readonly claims: readonly Claim[];
};

export const ROLES: readonly Role[] = Object.values(FAMILIES).flat();

export function asRole(name: string): Role | undefined {
  return ROLES.find((role) => role === name);
}

function familyOf(role: Role): string {
  return role.split('.', 1).join();
}

/** A later query wins, then the more specific name, then the later pattern. */
export function claim(role: Role, query: number, pattern: number): Claim {
  return { role, rank: (query * 8 + role.split('.').length) * 2 ** 20 + pattern };
}

export function rolesFrom(all: readonly Claim[]): Roles {
  const winners = new Map<string, Claim>();
  for (const each of [...all].sort((a, b) => a.rank - b.rank)) winners.set(familyOf(each.role), each);
  const pick = <F extends Family>(family: F): (typeof FAMILIES)[F][number] | undefined => {
    const members: readonly (typeof FAMILIES)[F][number][] = FAMILIES[family];
    return members.find((role) => role === winners.get(family)?.role);
  };
  return {
    neck: pick('neck'),
    control: pick('control'),
    goal: pick('goal'),
    operator: pick('operator'),
    prefix: pick('prefix'),
    bracket: pick('bracket'),
    comma: pick('comma'),
    padding: pick('padding'),
    body: pick('body'),
    breaks: pick('breaks'),
    blanks: pick('blanks'),
    tabs: pick('tabs'),
    comment: pick('comment'),
    verbatim: pick('verbatim'),
    format: pick('format'),
    section: pick('section'),
    data: pick('data'),
    operands: pick('operands'),
    branches: pick('branches'),
    lead: pick('lead'),
    closer: pick('closer'),
    bar: pick('bar'),
    goals: pick('goals'),
    directive: pick('directive'),
    spaces: pick('spaces'),
    sides: pick('sides'),
    separator: pick('separator'),
    elements: pick('elements'),
    argument: pick('argument'),
    tables: pick('tables'),
    claims: [...winners.values()],
  };
}

export const NO_ROLES = rolesFrom([]);
