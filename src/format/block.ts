/** A block: the unit of layout, failure and ranges. */
import type { Roles } from '../roles/roles.js';
import type { OperatorTable } from '../syntax/operators.js';
import type { Reading } from '../syntax/terms.js';
import type { Clause, Comment, Problem, Span } from '../syntax/tokens.js';

/** What is in force at a place in a file. */
export interface Scope {
  readonly operators: OperatorTable;
  /** Inside `% joli: off`. */
  readonly off: boolean;
}

/** What the blocks around a block need to know of it. Its span includes its indentation. */
export interface Outline extends Span {
  /**
   * A `clause` with the comments on its lines; a run of `comments`; an `unread` clause; text that is
   * `verbatim`; or the `rest` of the file, which is verbatim too.
   */
  readonly kind: 'clause' | 'comments' | 'unread' | 'verbatim' | 'rest';
  /** Its predicate, if that and not the author decides the blank line before, or after, the block. */
  readonly groupBefore: string | undefined;
  readonly groupAfter: string | undefined;
  readonly problem: Problem | undefined;
  readonly scopeAfter: Scope;
}

export interface Parsed {
  readonly clause: Clause;
  readonly reading: Reading;
  readonly roles: readonly Roles[];
  readonly clauseRoles: Roles;
}

export interface Block extends Outline {
  readonly scopeBefore: Scope;
  readonly parsed: Parsed | undefined;
  /** Where the clause ends, or the block starts if it has none. */
  readonly codeEnd: number;
  readonly leading: readonly Comment[];
  readonly trailing: readonly Comment[];
}
