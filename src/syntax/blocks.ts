/** A block: the unit of layout, failure and ranges. */
import { builtInOperators } from '../dialects/known-operators.js';
import { differingMetaPredicates, STANDARD_META_PREDICATES, type MetaPredicates } from '../dialects/meta-predicates.js';
import { isSameNotation, notationOf, type Notation } from '../dialects/notation.js';
import type { OperatorTable } from '../dialects/operators.js';
import type { System } from '../dialects/system.js';
import type { Alias } from './imports/declarations.js';
import type { Reading } from './terms/terms.js';
import type { Clause, Comment, Problem, Span } from './tokens.js';

/** What is in force at a place in a file. */
export interface Scope {
  readonly operators: OperatorTable;
  readonly notation: Notation;
  /** Which arguments of which predicates are goals. `goalArgumentsOf` looks them up. */
  readonly metaPredicates: MetaPredicates;
  /** The path aliases that the file and its imports have declared. */
  readonly aliases: readonly Alias[];
  /** Inside `% joli: off`. */
  readonly off: boolean;
  /** After `% joli: skip`, until the next clause. */
  readonly skips: boolean;
  /** How many sections, such as `:- if`, are open. */
  readonly depth: number;
}

/** What is in force at the start of a file. A dialect that nobody named is only a guess. */
export function scopeAtStart(system: System, isNamed: boolean): Scope {
  return {
    operators: builtInOperators(system),
    notation: notationOf(system, isNamed),
    metaPredicates: STANDARD_META_PREDICATES,
    aliases: [],
    off: false,
    skips: false,
    depth: 0,
  };
}

/** A copy with some changes. One made by spreading would have another shape, for which V8 compiles its readers again. */
export function changedScope(scope: Scope, changes: Partial<Scope>): Scope {
  const { operators, notation, metaPredicates, aliases, off, skips, depth } = scope;
  return Object.assign({ operators, notation, metaPredicates, aliases, off, skips, depth }, changes);
}

/** Whether a text reads the same in two scopes. Without a text: whether every text does. */
export function readsAlike(a: Scope, b: Scope, text?: string): boolean {
  if (a === b) return true;
  // The operators `[]` and `{}` are used with something between their brackets.
  const isUsed = (name: string): boolean => text?.includes(name.replace(/^([[{]).*/, '$1')) ?? true;
  return (
    a.off === b.off &&
    a.skips === b.skips &&
    a.depth === b.depth &&
    isSameNotation(a.notation, b.notation) &&
    (text !== undefined || a.aliases === b.aliases || JSON.stringify(a.aliases) === JSON.stringify(b.aliases)) &&
    !a.operators.differences(b.operators).some(isUsed) &&
    !differingMetaPredicates(a.metaPredicates, b.metaPredicates).some(isUsed)
  );
}

/** What the blocks around a block need to know of it. Its span includes its indentation. */
export interface Outline extends Span {
  /**
   * A `clause` with the comments on its lines; a run of `comments`; an `unread` clause; text that is
   * `verbatim`; a clause with an `open_quote`, after which Prolog would take text for code and code for
   * text; or the `rest` of the file. The last two are verbatim too.
   */
  readonly kind: 'clause' | 'comments' | 'unread' | 'verbatim' | 'open_quote' | 'rest';
  readonly problem: Problem | undefined;
  readonly scopeAfter: Scope;
}

export interface Parsed {
  readonly clause: Clause;
  readonly reading: Reading;
}

export interface Block extends Outline {
  readonly scopeBefore: Scope;
  readonly parsed: Parsed | undefined;
  /** Where the clause ends, or the block starts if it has none. */
  readonly codeEnd: number;
  readonly leading: readonly Comment[];
  readonly trailing: readonly Comment[];
}
