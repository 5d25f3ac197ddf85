/** The options of the API, their defaults, and the check that the command line and `joli.json` share. */
import { ALIGNMENTS, type Alignment } from '../printer/align.js';
import { COMMENT_MODES, type CommentMode } from '../layout/layout-options.js';
import { CHOICE_KEYS, CHOICES, type Choice, type Choices } from '../roles/choices.js';
import { STYLES, type Style } from '../roles/styles.js';
import type { ImportHooks } from '../syntax/imports/imports.js';
import { DIALECTS, type Dialect } from '../dialects/dialects.js';
import { isOperatorType, OPERATOR_TYPES, type OperatorDeclaration } from '../dialects/operators.js';

export const PASSES = ['spacing', 'indent', 'breaks'] as const;

export const LINE_ENDS = ['auto', 'lf', 'crlf'] as const;

export type Pass = (typeof PASSES)[number];

/** The options that can be stored or sent: all but the import hook. */
export interface Settings extends Choices {
  readonly style?: Style | undefined;
  readonly width?: number | undefined;
  /** The tab unit, in spaces. The default is the style's. */
  readonly indent?: number | undefined;
  /** How far right of its bracket a branch starts. The default is the indent. */
  readonly branchIndent?: number | undefined;
  /** The columns between tab stops. The default is 8, or the indent where a level is a tab. */
  readonly tabWidth?: number | undefined;
  /** The most blank lines in a row that stay as typed between clauses. */
  readonly maxBlankLines?: number | undefined;
  /** `auto` is that of the text's first line. */
  readonly lineEnd?: (typeof LINE_ENDS)[number] | undefined;
  readonly commentColumn?: number | undefined;
  /** The default is the style's. */
  readonly comments?: CommentMode | undefined;
  readonly align?: readonly Alignment[] | undefined;
  readonly only?: readonly Pass[] | undefined;
  readonly maxSize?: number | undefined;
  readonly simplify?: boolean | undefined;
  readonly banner?: boolean | undefined;
  /** The text of a query to lay over the style's. */
  readonly query?: string | undefined;
  readonly dialect?: Dialect | undefined;
  readonly operators?: readonly OperatorDeclaration[] | undefined;
}

export interface FormatOptions extends Settings, ImportHooks {
  /** Passed to `readImport` as the file that imports. */
  readonly filepath?: string | undefined;
}

export const DEFAULTS = { style: 'joli', width: 80, commentColumn: 48, maxSize: 12, dialect: 'swi' } as const;

export const RANGES = {
  width: [32, 256],
  indent: [1, 9],
  branchIndent: [1, 9],
  tabWidth: [1, 16],
  maxBlankLines: [1, 9],
  commentColumn: [1, 256],
  maxSize: [1, 10000],
} as const;

export class OptionError extends Error {
  override readonly name = 'OptionError';

  constructor(
    readonly key: string,
    /** What is wrong, as the rest of a sentence that starts with the key. */
    readonly reason: string,
  ) {
    super(`"${key}" ${reason}`);
  }
}

type Check = readonly [allowed: string, isAllowed: (value: unknown) => boolean];

function integer([least, most]: readonly [number, number]): Check {
  return [
    `a whole number from ${least} to ${most}`,
    (value): boolean => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
  ];
}

function oneOf(names: readonly unknown[]): Check {
  return [`one of ${names.join(', ')}`, (value): boolean => names.includes(value)];
}

function someOf(names: readonly unknown[]): Check {
  return [
    `a list of any of ${names.join(', ')}`,
    (value): boolean => Array.isArray(value) && value.every((item) => names.includes(item)),
  ];
}

function isDeclaration(value: unknown): boolean {
  const [, isPriority] = integer([0, 1200]);
  return (
    Array.isArray(value) &&
    value.length === 3 &&
    isPriority(value[0]) &&
    isOperatorType(value[1]) &&
    typeof value[2] === 'string' &&
    value[2] !== ''
  );
}

const BOOLEAN: Check = ['true or false', (value): boolean => typeof value === 'boolean'];

const PLAIN_CHECKS: Readonly<Record<Exclude<keyof Settings, Choice>, Check>> = {
  style: oneOf(STYLES),
  width: integer(RANGES.width),
  indent: integer(RANGES.indent),
  branchIndent: integer(RANGES.branchIndent),
  tabWidth: integer(RANGES.tabWidth),
  maxBlankLines: integer(RANGES.maxBlankLines),
  lineEnd: oneOf(LINE_ENDS),
  commentColumn: integer(RANGES.commentColumn),
  comments: oneOf(COMMENT_MODES),
  align: someOf(ALIGNMENTS),
  only: someOf(PASSES),
  maxSize: integer(RANGES.maxSize),
  simplify: BOOLEAN,
  banner: BOOLEAN,
  query: ['a string', (value): boolean => typeof value === 'string'],
  dialect: oneOf(DIALECTS),
  operators: [
    `a list of [priority from 0 to 1200, one of ${OPERATOR_TYPES.join(' ')}, name]`,
    (value): boolean => Array.isArray(value) && value.every(isDeclaration),
  ],
};

const CHECKS = new Map<string, Check>([
  ...Object.entries(PLAIN_CHECKS),
  ...CHOICE_KEYS.map((key): [string, Check] => [key, oneOf(CHOICES[key].values)]),
]);

export const SETTING_KEYS: readonly string[] = [...CHECKS.keys()];

/** Throws an `OptionError` for a value that is not allowed, or a key that is neither a setting nor one of `otherKeys`. */
export function checkSettings(settings: object, otherKeys: readonly string[]): asserts settings is Settings {
  for (const [key, value] of Object.entries(settings)) {
    if (otherKeys.includes(key)) continue;
    const check = CHECKS.get(key);
    if (!check)
      throw new OptionError(key, `is not an option; the options are ${[...SETTING_KEYS, ...otherKeys].join(', ')}`);
    const [allowed, isAllowed] = check;
    if (value === undefined || isAllowed(value)) continue;
    const given = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
    throw new OptionError(key, `must be ${allowed}, not ${given}`);
  }
}
