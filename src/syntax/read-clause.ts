/** Reads one clause in a scope, and gives the scope that it leaves behind. */
import type { System } from '../dialects/system.js';
import type { Scope } from './blocks.js';
import { declarationsOf } from './imports/declarations.js';
import type { Importer } from './imports/imports.js';
import { dialectAdvice } from './other-dialects.js';
import type { PrologParser } from './tree/parser.js';
import { notationAfter } from './lexing/reader-flags.js';
import { resolveClause } from './terms/resolve-clause.js';
import type { Reading } from './terms/terms.js';
import type { Clause, Problem } from './tokens.js';

export interface ClauseContext {
  readonly parser: PrologParser;
  readonly system: System;
  readonly importer: Pick<Importer, 'apply'>;
}

/** Advice costs a parse in every dialect, and after this many messages it is no news. */
export const MOST_ADVICE = 200;

export class ClauseReader {
  private problems = 0;

  constructor(
    private readonly source: string,
    private readonly context: ClauseContext,
  ) {}

  read(clause: Clause, scope: Scope): Reading | Problem {
    const reading = resolveClause(clause.tokens, scope);
    if (!('message' in reading) || reading.kind !== 'syntax' || this.problems++ >= MOST_ADVICE) return reading;
    const { system, parser } = this.context;
    const advice = dialectAdvice(this.source, clause.start, scope.operators, system, parser);
    return { ...reading, message: reading.message + advice };
  }

  scopeAfter({ type, tokens, start, end }: Clause, reading: Reading | Problem, scope: Scope): Scope {
    const { system, importer } = this.context;
    let after = scope;
    if (!('message' in reading))
      for (const declaration of declarationsOf(reading, tokens, system)) after = importer.apply(declaration, after);
    if (type !== 'directive') return after;
    const notation = notationAfter(this.source.slice(start, end), scope.notation);
    return notation === scope.notation ? after : { ...after, notation };
  }
}
