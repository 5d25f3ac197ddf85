/** Gives a clause that drifts right or overflows further tries, in which it gives up more for the sake of room. */
import { driftLimit } from '../printer/pieces.js';
import type { Term } from '../syntax/terms/terms.js';
import type { CommentedGap } from './comments/gaps.js';
import type { LayoutOptions } from './layout-options.js';
import type { Planner } from './plan/planner.js';

export interface Attempt {
  readonly planner: Planner;
  readonly gaps: readonly CommentedGap[];
  /** By token, the least blanks before those that stand in columns. */
  readonly leastSpaces: ReadonlyMap<number, number> | undefined;
  /** The pieces at which a line starts too far right or passes the width, in order. */
  readonly faults: readonly number[];
}

type Try = (options: LayoutOptions, cramped?: Uint8Array) => Attempt;

/** The least that still shows how branches nest. */
const NARROW_INDENT = 2;

/** The faults in each goal. What follows a goal, up to the next, counts as part of it. */
function faultsByGoal(goals: readonly Term[], { faults }: Attempt): number[] {
  let next = 0;
  return goals.map(({ first }, position) => {
    const end = goals[position + 1]?.first ?? Infinity;
    while ((faults[next] ?? Infinity) < first) next++;
    const start = next;
    while ((faults[next] ?? Infinity) < end) next++;
    return next - start;
  });
}

/** Goals with a fault break and move left more readily, where that leaves them with fewer. */
function withCrampedGoals(tryLayout: Try, options: LayoutOptions): Attempt {
  const first = tryLayout(options);
  if (first.faults.length === 0 || options.untouched) return first;
  const goals = first.planner.plainGoals.toSorted((a, b) => a.first - b.first);
  const cramp = (isCramped: readonly boolean[]): Attempt => {
    const cramped = new Uint8Array(first.planner.sheet.pieces.length);
    for (const goal of goals.filter((_, position) => isCramped[position])) cramped.fill(1, goal.first, goal.last + 1);
    return tryLayout(options, cramped);
  };
  const before = faultsByGoal(goals, first);
  const second = cramp(before.map((count) => count > 0));
  const gains = faultsByGoal(goals, second).map((count, position) => count < (before[position] ?? 0));
  if (!gains.includes(true)) return first;
  return gains.every((gained, position) => gained || before[position] === 0) ? second : cramp(gains);
}

/** Generated code nests twenty branches deep. This tells whether a goal overflows because the branches around it have taken most of the page. */
function nestsTooDeep({ planner: { sheet, plainGoals }, faults }: Attempt): boolean {
  const { options } = sheet;
  const overflows = (index: number): boolean => sheet.piece(index).column + sheet.piece(index).width > options.width;
  return faults.some(overflows) && plainGoals.some(({ first }) => sheet.piece(first).lineStart > driftLimit(options));
}

export function bestAttempt(tryLayout: Try, options: LayoutOptions): Attempt {
  const usual = withCrampedGoals(tryLayout, options);
  if (options.untouched || options.branchIndent <= NARROW_INDENT || !nestsTooDeep(usual)) return usual;
  const narrow = withCrampedGoals(tryLayout, { ...options, branchIndent: NARROW_INDENT });
  return narrow.faults.length < usual.faults.length ? narrow : usual;
}
