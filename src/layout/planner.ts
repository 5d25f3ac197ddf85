/** Says where a clause's lines may break. Terms wait in a queue, so no depth of nesting can overflow the stack. */
import type { Term } from '../syntax/terms.js';
import type { Break, Piece } from '../printer/pieces.js';
import type { Sheet } from './token-pieces.js';

export interface Place {
  /** The first token of the goal or element that the term is part of. */
  readonly base: number;
  /** The token from which its arguments hang: its own first, or the module before it. */
  readonly start: number;
  /** Whether the term is a goal of a body. */
  readonly isGoal: boolean;
}

export interface Job extends Place {
  readonly term: Term;
}

export class Planner {
  readonly jobs: Job[] = [];
  /** The goals that are operator terms, for alignment. */
  readonly operatorGoals: Term[] = [];
  /** Bracketed terms to print as they were typed. */
  readonly verbatim: Term[] = [];
  private sizes: number[] | undefined;

  constructor(readonly sheet: Sheet) {}

  /** Plans a term later. */
  defer(term: Term, base = term.first, start = term.first, isGoal = false): void {
    if (term.kind !== 'leaf') this.jobs.push({ term, base, start, isGoal });
  }

  /** Sets the rule for a gap inside a term, which ends with the token `until`. Typed breaks may overrule it. */
  gap(index: number, rule: Break, anchor: number, offset: number, until = index): Piece {
    const { sheet } = this;
    const piece = sheet.piece(index).breaks(rule, anchor, offset);
    piece.until = until;
    if (sheet.sealed.size > 0 && sheet.sealed.has(index)) piece.break = 'none';
    else if (sheet.typedBreaks)
      piece.break = sheet.token(index).newlines > 0 ? 'hard' : rule === 'fill' ? 'soft' : 'none';
    return piece;
  }

  /** The names, variables, numbers and strings in a term. */
  sizeOf({ first, last }: Term): number {
    let count = 0;
    this.sizes ??= this.sheet.tokens.map(({ type, use }) =>
      type.length > 1 && (use === 'operand' || use === 'bare') ? ++count : count,
    );
    return (this.sizes[last] ?? 0) - (this.sizes[first - 1] ?? 0);
  }
}
