/** Which arguments of a predicate are goals: as the usual libraries have it, and as a program declares. */
import { LastingMap } from './lasting-map.js';

/** A `goal` is called as it stands, perhaps after `Variable^`. A `grammar` body is what follows `-->`. */
export type GoalKind = 'goal' | 'grammar';

/** One for each argument. Data and closures, which lack some of their arguments, are undefined. */
export type GoalArguments = readonly (GoalKind | undefined)[];

export interface MetaPredicate {
  readonly name: string;
  readonly goals: GoalArguments;
}

/** By name, with an entry for each arity. */
export type MetaPredicates = LastingMap<readonly GoalArguments[]>;

/** The argument specifiers of `meta_predicate/1` that mark a goal. Ciao writes `goal`. */
const SPECIFIERS = new Map<string, GoalKind>([
  ['0', 'goal'],
  ['^', 'goal'],
  ['goal', 'goal'],
  ['//', 'grammar'],
]);

/** Each row gives the specifiers, and then the names that have them. Control operators are roles in `queries/` instead. */
const STANDARD_ROWS = [
  '0 call once ignore not \\+ notrace tnot time profile assertion distinct reduced initialization at_halt',
  '0 thread_initialization thread_at_exit sig_atomic snapshot transaction undo with_tty_raw rdf_transaction',
  '0,0 forall foreach call_cleanup concurrent_and concurrent_forall',
  '0,? call_nth call_time call_delays call_residual_program call_residue_vars initialization profile thread_create',
  '0,? thread_idle thread_update thread_wait with_output_to_chars with_output_to_codes rdf_transaction',
  '?,0 distinct limit offset order_by freeze when with_mutex with_output_to call_with_time_limit thread_signal',
  '?,0 call_in_thread listen >>',
  '0,0,0 setup_call_cleanup if',
  '0,0,? concurrent_and concurrent_forall transaction',
  '0,?,0 catch catch_with_backtrace call_cleanup intercept',
  '0,?,? call_with_depth_limit call_with_inference_limit call_time thread_create reset time_out',
  '0,?,? with_output_to_chars with_output_to_codes rdf_transaction',
  '?,0,? findall aggregate_all lazy_findall tfindall reduced alarm engine_create with_output_to',
  '?,^,? bagof setof aggregate',
  '?,0,0 on_exception',
  '?,?,0 listen',
  '0,0,?,0 setup_call_catcher_cleanup',
  '?,0,?,? findall alarm alarm_at engine_create intercept_all thread_create_in_pool',
  '?,?,0,? findnsols aggregate_all lazy_findall group_by',
  '?,?,^,? aggregate',
  '?,?,0,?,? findnsols',
  '//,? phrase phrase_from_file phrase_from_stream phrase_from_quasi_quotation',
  '//,?,? phrase call_dcg phrase_from_file',
];

export function goalKindOf(specifier: string): GoalKind | undefined {
  return SPECIFIERS.get(specifier);
}

/** A declaration replaces an earlier one of the same name and arity. */
export function withMetaPredicates(known: MetaPredicates, declared: readonly MetaPredicate[]): MetaPredicates {
  let result = known;
  for (const { name, goals } of declared) {
    const arities = result.get(name) ?? [];
    const others = arities.filter(({ length }) => length !== goals.length);
    if (goals.some(Boolean)) result = result.with(name, [...others, goals]);
    else if (others.length < arities.length) result = result.with(name, others);
  }
  return result;
}

function metaPredicatesOfRow(row: string): MetaPredicate[] {
  const [specifiers = '', ...names] = row.split(' ');
  const goals = specifiers.split(',').map(goalKindOf);
  return names.map((name) => ({ name, goals }));
}

/** Those of the standard, and of SWI-Prolog's and SICStus's system and libraries. Most need no import, so all count everywhere. */
export const STANDARD_META_PREDICATES = withMetaPredicates(
  new LastingMap(),
  STANDARD_ROWS.flatMap(metaPredicatesOfRow),
);

/** Undefined if none of a predicate's arguments is a goal. The first argument may be a scope. */
export function goalArgumentsOf(
  { metaPredicates }: { readonly metaPredicates: MetaPredicates },
  name: string,
  arity: number,
): GoalArguments | undefined {
  return metaPredicates.get(name)?.find(({ length }) => length === arity);
}

/** The names that have other goals among their arguments in the second table. */
export function differingMetaPredicates(a: MetaPredicates, b: MetaPredicates): string[] {
  return a.differences(b, (first, second) => JSON.stringify(first) === JSON.stringify(second));
}
