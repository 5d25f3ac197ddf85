/**
 * The value of each layout choice under some settings, whether they state it or leave it to the style.
 * A style is a query and not a list of values, so a value counts as the style's if stating it would change no role.
 */
import { CHOICE_KEYS, choiceQueries, choiceQuery, CHOICES, type Choice, type Choices } from '../roles/choices.js';
import { DIALECT_QUERIES } from '../roles/dialect-queries.js';
import { sortPatterns, type NodePattern } from '../roles/patterns.js';
import { asRole, claim, rolesFrom, type Claim, type Role, type Roles } from '../roles/roles.js';
import { LAYOUT_QUERIES } from '../roles/styles.js';
import type { FormatOptions, Settings } from './options.js';
import { namedDialect } from './reader-setup.js';
import { styleOf } from './settings-in-force.js';

interface Rule extends NodePattern {
  readonly claims: readonly Claim[];
}

/** Stands for all nodes of a type that have this text, or match this regular expression, or that no test picks out. */
interface NodeKind {
  readonly type: string;
  readonly text: string | RegExp | undefined;
}

/** What the layout does with a node that has no role of the family. */
const DEFAULT_ROLES: readonly Role[] = [
  'blanks.grouped',
  'body.long',
  'breaks.fitted',
  'closer.alone',
  'comma.spaced',
  'elements.filled',
  'goal.plain',
  'goals.lines',
  'operator.spaced',
  'padding.none',
  'separator.trailing',
  'spaces.squeezed',
  'tables.kept',
  'tabs.expanded',
];

const DATA_ROLES: Partial<Record<Role, Role>> = {
  'comma.spaced': 'data.spaced',
  'comma.tight': 'data.tight',
  'comma.typed': 'data.typed',
  'operator.spaced': 'data.spaced',
  'operator.tight.always': 'data.tight',
  'operator.typed': 'data.typed',
};

/** The same for the families whose default goes by the node's other roles. */
function dependentDefaults(type: string, { comma, operator, bracket, padding }: Roles): Role[] {
  const spacing = type === 'atom' ? operator : comma;
  const roles: (Role | undefined)[] = [
    spacing && DATA_ROLES[spacing],
    bracket === 'bracket.group' ? 'branches.fitted' : 'branches.broken',
    padding === 'padding.none' ? 'bar.tight' : undefined,
  ];
  return roles.filter((role) => role !== undefined);
}

/** Only built-in queries come here, so it cannot grow far. */
const patternsBySource = new Map<string, NodePattern[]>();

function patternsOf(source: string): NodePattern[] {
  const patterns = patternsBySource.get(source) ?? sortPatterns(source).nodePatterns.map(([, pattern]) => pattern);
  patternsBySource.set(source, patterns);
  return patterns;
}

function rulesOf(options: FormatOptions): Rule[] {
  const dialect = namedDialect(options);
  const dialectQuery = (dialect && DIALECT_QUERIES[dialect]) ?? '';
  const sources = [LAYOUT_QUERIES.base, dialectQuery, LAYOUT_QUERIES[styleOf(options)], ...choiceQueries(options)];
  return sources.flatMap((source, query) =>
    patternsOf(source).map((pattern, index) => ({
      ...pattern,
      claims: pattern.captures.flatMap((name) => asRole(name) ?? []).map((role) => claim(role, query, index)),
    })),
  );
}

function kindsOf(patterns: readonly NodePattern[]): NodeKind[] {
  return patterns.flatMap(({ types, test }) => {
    const texts = test === undefined || test instanceof RegExp ? [test] : test;
    return types.flatMap((type) => texts.map((text) => ({ type, text })));
  });
}

function matches({ types, test }: Rule, { type, text }: NodeKind): boolean {
  if (!types.includes(type)) return false;
  if (test === undefined) return true;
  if (typeof text === 'string') return test instanceof RegExp ? test.test(text) : test.includes(text);
  return test instanceof RegExp && test.source === text?.source;
}

/** A kind of node's roles with the defaults filled in, as one text to compare. */
function rolesOf(kind: NodeKind, rules: readonly Rule[], hasQuery: boolean): string {
  const weakest = (roles: readonly Role[]): Claim[] => roles.map((role) => ({ role, rank: -1 }));
  const claims = rules.flatMap((rule) => (matches(rule, kind) ? rule.claims : []));
  const roles = rolesFrom([...weakest(DEFAULT_ROLES), ...claims]);
  // The user's query may change the roles that these defaults go by.
  const dependent = hasQuery ? [] : dependentDefaults(kind.type, roles);
  const winners = rolesFrom([...weakest(dependent), ...roles.claims.map(({ role }) => ({ role, rank: 0 }))]).claims;
  return winners
    .map(({ role }) => role)
    .sort()
    .join();
}

function changesNoRole(options: FormatOptions, choice: Choice, value: string): boolean {
  const hasQuery = Boolean(options.query);
  const [before, after] = [rulesOf(options), rulesOf({ ...options, [choice]: value })];
  const stated = kindsOf(patternsOf(choiceQuery(choice, value)));
  // A pattern for all nodes of a type also reaches those that other patterns pick out by their text.
  const wholeTypes = stated.flatMap(({ type, text }) => (text === undefined ? type : []));
  const reached = wholeTypes.length === 0 ? [] : kindsOf(before).filter(({ type }) => wholeTypes.includes(type));
  return [...stated, ...reached].every((kind) => rolesOf(kind, before, hasQuery) === rolesOf(kind, after, hasQuery));
}

function valueOf(choice: Choice, options: FormatOptions): string | undefined {
  const values: readonly string[] = CHOICES[choice].values;
  // The choices that refine this one could hide all that a wrong value changes, so it must also fit without them.
  const later = CHOICE_KEYS.slice(CHOICE_KEYS.indexOf(choice) + 1);
  const unrefined = { ...options, ...Object.fromEntries(later.map((key) => [key, undefined])) };
  return values.find((value) => changesNoRole(unrefined, choice, value) && changesNoRole(options, choice, value));
}

function commentsUnder(rules: readonly Rule[]): Settings['comments'] {
  return rules.some(({ captures }) => captures.includes('comment.typed')) ? 'typed' : 'joli';
}

/**
 * A choice is absent from the result if the style has a rule of its own that no value matches.
 * The user's query lies over all choices, and so has no part in their values.
 */
export function choicesInForce(options: FormatOptions = {}): Choices & Pick<Settings, 'comments'> {
  const choices: Choices = Object.fromEntries(
    CHOICE_KEYS.flatMap((choice) => {
      const value = options[choice] ?? valueOf(choice, options);
      return value === undefined ? [] : [[choice, value]];
    }),
  );
  // Unlike a choice, `comments` wins over the user's query, so stating it could undo that query.
  const comments = options.comments ?? (options.query ? undefined : commentsUnder(rulesOf(options)));
  return { ...choices, ...(comments && { comments }) };
}
