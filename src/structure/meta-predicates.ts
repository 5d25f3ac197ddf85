/** Which arguments of the well-known meta-predicates are called. */

/** By the places of the called arguments, counted from 0. A name without an arity stands for every arity. */
const CALLERS: readonly (readonly [places: readonly number[], predicates: string])[] = [
  [[0], 'call apply/2 once/1 ignore/1 not/1 tnot/1 time/1 phrase initialization assertion/1 if/1 elif/1'],
  [[0], 'maplist foldl include/3 exclude/3 partition convlist/3 predsort/3 thread_create distinct/1'],
  [[1], 'findall bagof/3 setof/3 aggregate/3 aggregate_all/3 freeze/2 when/2 limit/2 offset/2 order_by/2 distinct/2'],
  [[1], 'with_output_to/2 with_mutex/2 call_with_time_limit/2'],
  [[2], 'findnsols aggregate/4 aggregate_all/4'],
  [[0, 1], 'forall/2 foreach/2 call_cleanup/2'],
  [[0, 2], 'catch/3 catch_with_backtrace/3'],
  [[0, 1, 2], 'setup_call_cleanup/3 if_/3'],
];

const PLACES = new Map(
  CALLERS.flatMap(([places, predicates]) => predicates.split(' ').map((predicate) => [predicate, places] as const)),
);

export function calledArguments(name: string, arity: number): readonly number[] {
  return PLACES.get(`${name}/${arity}`) ?? PLACES.get(name) ?? [];
}
