/** What is in force at a place in a file, found without reading the clauses above it that declare nothing. */
import type { Scope } from './blocks.js';
import { readBlocks, type ReadContext } from './read-blocks.js';
import type { Span } from './tokens.js';

const MAY_DECLARE = /[:?]-|(?:user\s*:\s*)?file_search_path\(/y;

/** Whether a clause may change how those after it are read. */
export function isDeclaring(text: string, { start }: Span): boolean {
  MAY_DECLARE.lastIndex = start;
  return MAY_DECLARE.test(text);
}

/** The scope after some clauses of a text, given that before them. Only those that may declare something are parsed. */
export function scopeAfterClauses(text: string, clauses: Iterable<Span>, context: ReadContext, before: Scope): Scope {
  let declaring = '';
  for (const clause of clauses) if (isDeclaring(text, clause)) declaring += `${text.slice(clause.start, clause.end)}\n`;
  const items = context.parser.read(declaring, context.matcher, before.notation);
  let scope = before;
  for (const block of readBlocks(items, declaring, context, before)) scope = block.scopeAfter;
  return scope;
}
