/** The changes to the settings that the search may try. Each replaces the values of its keys; undefined takes a key away. */
import type { Settings } from '../../format/options.js';
import { CHOICE_KEYS, CHOICES } from '../../roles/choices.js';

function each<Key extends keyof Settings>(key: Key, values: readonly Settings[Key][]): Settings[] {
  return [undefined, ...values].map((value) => ({ [key]: value }));
}

const NO_INDENTATION = { indentation: undefined, indent: undefined, branchIndent: undefined, tabWidth: undefined };

/** The keys of indentation move together, since one seldom wins a line without the others. */
export const INDENTS: readonly Settings[] = (
  [
    {},
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((indent) => ({ indent })),
    { indent: 8, branchIndent: 4 },
    { indentation: 'mixed', indent: 8, branchIndent: 4 },
    { indentation: 'mixed', indent: 4 },
    { indentation: 'tabs' },
  ] as const
).map((keys) => ({ ...NO_INDENTATION, ...keys }));

export const TAB_INDENTS = INDENTS.filter(({ indentation }) => indentation !== undefined);

/** One key in place of those that refine it. */
const GENERAL_KEYS: readonly Settings[] = [
  ...CHOICES.commas.values.map((commas) => ({
    commas,
    termCommas: undefined,
    listCommas: undefined,
    goalCommas: undefined,
  })),
  ...CHOICES.spacing.values.map((spacing) => ({
    spacing,
    neckSpacing: undefined,
    arrowSpacing: undefined,
    equalsSpacing: undefined,
    arithmeticSpacing: undefined,
  })),
];

/** Only `spacing` speaks of the rarer operators. Leaving those to the author need not leave the common ones too. */
const OTHER_OPERATORS = (['spaced', 'typed'] as const).map((equalsSpacing): Settings => ({
  spacing: 'typed',
  neckSpacing: 'spaced',
  arrowSpacing: 'spaced',
  equalsSpacing,
}));

/** A rule for pairs is of no use while arithmetic is as typed, and the other way round. */
const SUMS_AND_PAIRS = each('arithmeticSpacing', ['sums']).map((keys): Settings => ({ ...keys, pairSpacing: 'tight' }));

/** The columns of a branch are right only when both its shape and its padding are. */
const BRANCH_SHAPES = (['leading', 'trailing', 'typed'] as const).flatMap((branches) =>
  (['space', 'none'] as const).map((branchPadding) => ({ branches, branchPadding })),
);

export const MOVES: readonly Settings[] = [
  // No later run can rebuild a table, so giving them up is for the user to say.
  ...CHOICE_KEYS.filter((key) => key !== 'tables').flatMap((key) => each(key, CHOICES[key].values)),
  ...GENERAL_KEYS,
  ...OTHER_OPERATORS,
  ...SUMS_AND_PAIRS,
  ...BRANCH_SHAPES,

  ...each('maxBlankLines', [2, 4, 9]),
  ...each('comments', ['typed', 'keep', 'joli']),
  ...each('branchIndent', [2, 3, 4]),

  ...each('tabWidth', [4, 8]),
];

/** Those of one choice that leave nothing to the author. */
export const RULES = MOVES.filter((move) => {
  const [first, ...others] = Object.entries(move);
  return first && others.length === 0 && first[0] in CHOICES && first[1] !== 'typed';
});

/** The keys that code can teach. */
export const LEARNED_KEYS: ReadonlySet<string> = new Set([
  'style',
  'width',
  ...[...MOVES, ...INDENTS].flatMap(Object.keys),
]);

/** Remembers which keys bear on each kind of fault, so that a later search need not try the others on it. */
export class Lore {
  private readonly kinds = new Map<string, { screenings: number; keys: Set<string> }>();

  mayCure(move: Settings, kind: string): boolean {
    const known = this.kinds.get(kind);
    // A wrong space has one cause. A line may break or start in the wrong place for many.
    const isExplored = known !== undefined && known.screenings >= (kind.includes('space') ? 1 : 3);
    return !isExplored || Object.keys(move).some((key) => known.keys.has(key));
  }

  screened(kind: string, cures: readonly Settings[]): void {
    const { screenings = 0, keys = [] } = this.kinds.get(kind) ?? {};
    const plain = cures.map((move) => Object.keys(move)).filter(({ length }) => length === 1);
    const known = new Set([...keys, ...plain.flat()]);
    // Where nothing helped, the example may have been an odd one.
    this.kinds.set(kind, { screenings: screenings + (known.size > 0 ? 1 : 0.5), keys: known });
  }
}
