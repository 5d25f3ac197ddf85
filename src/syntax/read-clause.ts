/** Reads one clause in a scope, and gives the scope that it leaves behind. */
import type { System } from '../dialects/system.js';
import { changedScope, type Scope } from './blocks.js';
import { declarationsOf } from './imports/declarations.js';
import type { Importer } from './imports/imports.js';
import { dialectAdvice } from './other-dialects.js';
import type { PrologParser } from './tree/parser.js';
import { endOfLine, endWithoutQuote, openQuoteIn, openQuoteProblem } from './lexing/open-quotes.js';
import { notationAfter } from './lexing/reader-flags.js';
import { resolveClause } from './terms/resolve-clause.js';
import type { Reading } from './terms/terms.js';
import type { Clause, Problem, Token } from './tokens.js';

export interface ClauseContext {
  readonly parser: PrologParser;
  readonly system: System;
  readonly importer: Pick<Importer, 'apply'>;
}

/** Naming the dialects that would read a clause costs a parse in each, so only this many messages of a file do. */
export const MOST_ADVICE = 200;

/** The text after each open quote is parsed again. A file with more than this many is hardly Prolog. */
const MOST_OPEN_QUOTES = 20;

export interface Outcome {
  readonly reading: Reading | Problem;
  /** A quote that seems to have been left open. If the clause cannot be read, the problem is about that quote. */
  readonly openQuote: Token | undefined;
}

export class ClauseReader {
  private problems = 0;
  private openQuotes = 0;

  constructor(
    private readonly source: string,
    private readonly context: ClauseContext,
  ) {}

  read(clause: Clause, scope: Scope): Outcome {
    const { reading, openQuote } = this.resolve(clause, scope);
    if (!('message' in reading) || reading.kind !== 'syntax') return { reading, openQuote };
    const { system, parser } = this.context;
    const isAdvised = this.problems++ < MOST_ADVICE;
    const advice = isAdvised ? dialectAdvice(this.source, clause.start, scope.operators, system, parser) : '';
    return { reading: { ...reading, message: reading.message + advice }, openQuote };
  }

  /**
   * Where reading can go on after a clause with an open quote, whose first line starts at `start`. That must be beyond
   * doubt, since a wrong guess would format quoted text: all that Prolog takes for the quote must read cleanly as code.
   */
  endAfterOpenQuote(clause: Clause, start: number, quote: Token, scope: Scope): number | undefined {
    if (++this.openQuotes > MOST_OPEN_QUOTES) return undefined;
    const end = endWithoutQuote(this.source, start, quote, scope.notation.syntax);
    if (end === undefined || this.hasClauseBeside(clause, scope)) return undefined;
    return this.readsCleanly(end, quote.end, scope) ? end : undefined;
  }

  private resolve({ tokens }: Clause, scope: Scope): Outcome {
    const reading = resolveClause(tokens, scope);
    const openQuote = openQuoteIn(tokens, !('message' in reading), this.source, scope.notation.syntax);
    // After an open quote, a word of the next text is easily guessed to be an operator.
    const isError = openQuote && ('message' in reading || tokens[tokens.indexOf(openQuote) + 1]?.guessed);
    return { reading: isError ? openQuoteProblem(openQuote, 'syntax') : reading, openQuote };
  }

  /** Whether Prolog finds a sound clause in the rest of a clause's last line, so that its reading makes sense too. */
  private hasClauseBeside({ end }: Clause, scope: Scope): boolean {
    const rest = this.source.slice(end, endOfLine(this.source, end));
    const [next] = this.context.parser.read(rest, undefined, scope.notation);
    return next !== undefined && 'tokens' in next && !('message' in resolveClause(next.tokens, scope));
  }

  /** Whether the clauses that start in a stretch have no mistake. */
  private readsCleanly(start: number, end: number, before: Scope): boolean {
    let scope = before;
    for (const item of this.context.parser.read(this.source, undefined, scope.notation, start)) {
      if (item.start >= end) break;
      if (!('tokens' in item)) continue;
      const { reading, openQuote } = this.resolve(item, scope);
      if ('message' in reading || openQuote) return false;
      scope = this.scopeAfter(item, reading, scope);
    }
    return true;
  }

  scopeAfter({ type, tokens, start, end }: Clause, reading: Reading | Problem, scope: Scope): Scope {
    const { system, importer } = this.context;
    let after = scope;
    if (!('message' in reading))
      for (const declaration of declarationsOf(reading, tokens, system)) after = importer.apply(declaration, after);
    if (type !== 'directive') return after;
    const notation = notationAfter(this.source.slice(start, end), scope.notation);
    return notation === scope.notation ? after : changedScope(after, { notation });
  }
}
