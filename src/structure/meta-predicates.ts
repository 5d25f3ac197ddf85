/** Which arguments of a predicate are called. */
import { goalArgumentsOf } from '../dialects/meta-predicates.js';
import type { Scope } from '../syntax/blocks.js';

/** The first argument of these is a closure or a condition. Layout does not take that for a goal, but it is coloured as one. */
const CALLS_FIRST = new Set(
  'call apply maplist foldl include exclude partition convlist predsort initialization if elif if_'.split(' '),
);

export function isCalled(scope: Scope, name: string, arity: number, place: number): boolean {
  return (place === 0 && CALLS_FIRST.has(name)) || goalArgumentsOf(scope, name, arity)?.[place] !== undefined;
}
