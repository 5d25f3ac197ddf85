/** The changes to the settings that the search tries, most telling first. */
import type { Settings } from '../format/options.js';
import { CHOICES, type Choice } from '../roles/choices.js';

export interface Move {
  /** Each is tried in place of the present values of its keys. Undefined takes a key away. */
  readonly alternatives: readonly Settings[];
  /** A unit whose sign does not match this comes out the same under all of them. */
  readonly matters: RegExp;
}

const CODE = /\w/;
const GAPS = /^$/;
const BRANCHES = /;|->|\bdo\b/;
const ARITHMETIC = /[+*/^=]|[^:]-[^->]/;
const GROUPS = /(?:^|[^\w'])[({]/;
const RULES = /\S\s*(?::-|-->|=>|\?-)/;

function choice(key: Choice, matters = CODE): Move {
  return { alternatives: [undefined, ...CHOICES[key].values].map((value) => ({ [key]: value })), matters };
}

function numbers(
  key: 'indent' | 'branchIndent' | 'width' | 'maxBlankLines',
  values: readonly number[],
  matters: RegExp,
): Move {
  return { alternatives: [undefined, ...values].map((value) => ({ [key]: value })), matters };
}

/** A wide indent goes with a narrower one for branches, and neither wins a line without the other. */
export const INDENTS: Move = {
  alternatives: [
    { indentation: undefined, indent: undefined, branchIndent: undefined },
    ...[2, 3, 4].map((indent) => ({ indentation: undefined, indent, branchIndent: undefined })),
    { indentation: undefined, indent: 8, branchIndent: 4 },
    { indentation: 'mixed', indent: 8, branchIndent: 4 },
    { indentation: 'tabs', indent: undefined, branchIndent: undefined },
  ],
  matters: /\n[ \t]/,
};

/** One key in place of the four that it stands for. */
const SPACING: Move = {
  alternatives: CHOICES.spacing.values.map((spacing) => ({
    spacing,
    neckSpacing: undefined,
    arrowSpacing: undefined,
    equalsSpacing: undefined,
    arithmeticSpacing: undefined,
  })),
  matters: CODE,
};

/** A rule for pairs is of no use while arithmetic is as typed, and that none without it. */
const SUMS_AND_PAIRS: Move = {
  alternatives: ([undefined, 'sums'] as const).map((arithmeticSpacing) => ({
    arithmeticSpacing,
    pairSpacing: 'tight',
  })),
  matters: ARITHMETIC,
};

const BRANCH_SHAPES: Move = {
  alternatives: [
    ...(['leading', 'trailing', 'typed'] as const).flatMap((branches) =>
      ([undefined, 'space', 'none'] as const).map((branchPadding) => ({ branches, branchPadding })),
    ),
    { branches: 'alone', branchPadding: undefined },
  ],
  matters: BRANCHES,
};

export const WIDTHS = [100, 120, 140, 160, 200, 256];

/** These find the neighbourhood, and are tried once. */
export const OPENING_MOVES: readonly Move[] = [INDENTS, choice('commas', /,/), INDENTS, BRANCH_SHAPES];

export const MOVES: readonly Move[] = [
  choice('neckSpacing', RULES),
  choice('shortRules', RULES),
  choice('cut', /!/),
  choice('goals', RULES),
  choice('breaks', /\n|.{70}/),
  numbers('width', WIDTHS, /.{70}|[(,] *\n[ \t]{6}/),
  choice('blankLines', GAPS),
  numbers('maxBlankLines', [2, 4, 9], GAPS),
  choice('commas', /,/),
  choice('termCommas', /\(.*\w\([^()]*,|= *\w+\(/),
  choice('listCommas', /\[[^\]]*,/),
  choice('goalCommas', /[)!], *[\w!(]/),
  choice('branches', GROUPS),
  choice('semicolons', /;/),
  choice('branchPadding', GROUPS),
  numbers('branchIndent', [2, 3, 4, 8], BRANCHES),
  choice('shortBranches', BRANCHES),
  choice('branchCloser', GROUPS),
  choice('brackets', /\[[^\]]*\n|[\w'][({][^)}]*\n|[^\n]{80}|\), *\n[ \t]{9}/),
  choice('equalsSpacing', /=|[^-]>|</),
  choice('arrowSpacing', BRANCHES),
  choice('arithmeticSpacing', ARITHMETIC),
  SUMS_AND_PAIRS,
  choice('pairSpacing', /[+=]|[^:]-[^->]/),
  choice('barSpacing', /\|/),
  choice('goalPadding', GROUPS),
  choice('listPadding', /\[[^\]]|\w\{/),
  choice('padding', /\w\(/),
  SPACING,
  choice('spacing'),
  choice('extraSpaces'),
  choice('indentation', /^[ \t]/m),
  numbers('indent', [1, 2, 3, 4, 5, 6, 7, 8, 9], /^[ \t]/m),
  { alternatives: [{ comments: undefined }, { comments: 'typed' }, { comments: 'joli' }], matters: /%/ },
];
