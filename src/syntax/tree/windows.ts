/** Cuts a text into windows of whole clauses, so that memory does not follow the whole tree. */
import type { Notation } from '../../dialects/notation.js';
import { MAX_CLAUSE_TOKENS } from '../limits.js';
import type { Mask } from '../lexing/masks.js';
import { Skimmer } from '../lexing/skim.js';
import type { Span } from '../tokens.js';

/** A window holds about this many characters, so that its tree fits in the processor's cache. */
const WINDOW = 16 * 1024;

export interface Window extends Span {
  readonly masks: readonly Mask[];
  /** The stretches that start in it and must stay as typed. */
  readonly disputes: readonly Span[];
  /** The clause after it, if that has too many tokens to parse. */
  readonly oversized: Span | undefined;
}

export function* windowsOf(text: string, notation: Notation, from = 0): Generator<Window> {
  const skimmer = new Skimmer(text, notation, from);
  for (let start = from; start < text.length;) {
    let clause = skimmer.nextClause();
    while (clause && clause.end - start < WINDOW) clause = skimmer.nextClause();
    const oversized = clause && skimmer.exceeds(clause, MAX_CLAUSE_TOKENS) ? clause : undefined;
    const end = clause?.end ?? text.length;
    const masks = skimmer.masks.splice(0);
    const disputes = skimmer.disputes.splice(0);
    yield { start, end: oversized?.start ?? end, masks, disputes, oversized };
    start = end;
  }
}

/** Whether the dialect splits a text just as the grammar does, so that a tree parsed without masks can be used. */
export function isReadAsByGrammar(text: string, notation: Notation): boolean {
  return Array.from(windowsOf(text, notation)).every(({ masks, disputes }) => masks.length + disputes.length === 0);
}
