/** Gets to a place in a text without parsing the clauses before it, which is many times faster than reading them. */
import { parseBlocks } from '../format/parse-blocks.js';
import type { Setup } from '../format/setup.js';
import { isDeclaring } from '../syntax/imports/digest.js';
import { skimClauses } from '../syntax/lexing/skim.js';
import type { Span } from '../syntax/tokens.js';

/** Whole lines of a text that read the same on their own. */
export interface Passage {
  readonly source: string;
  /** Where it starts in the text. */
  readonly start: number;
  /** Its scope is the one in force at the start. */
  readonly setup: Setup;
}

const COMMENT = /%.*|\/\*[^]*?\*\//g;
const BLANK_TO_LINE_END = /[ \t\r]*\n/y;

/** It may also take text in a quote for a marker, which only costs time. */
function mayHoldMarker(text: string, { markerOf }: Setup): boolean {
  for (const [comment] of text.matchAll(COMMENT)) {
    const type = comment.startsWith('%') ? 'line_comment' : 'block_comment';
    const place = { start: 0, end: comment.length, before: '', newlines: 1, disputedTo: 0 };
    if (markerOf({ type, text: comment, captures: [], ...place })) return true;
  }
  return false;
}

/** The lines around a span, from the end of a clause before it to the end of one after it. */
export function passageAround(text: string, span: Span, setup: Setup): Passage {
  let [start, end] = [0, text.length];
  // The text before `start`, cut down to the lines that may change how later ones are read.
  let digest = '';
  let matters = false;
  for (const clause of skimClauses(text, setup.scope.notation)) {
    matters ||= isDeclaring(text, clause) || text.startsWith('end_of_file', clause.start);
    BLANK_TO_LINE_END.lastIndex = clause.end;
    if (!BLANK_TO_LINE_END.test(text)) continue;
    const cut = BLANK_TO_LINE_END.lastIndex;
    if (cut > span.end) end = cut;
    if (cut > span.end) break;
    if (cut > span.start) continue;
    const lines = text.slice(start, cut);
    if (matters || mayHoldMarker(lines, setup)) digest += lines;
    [start, matters] = [cut, false];
  }
  let { scope } = setup;
  for (const block of parseBlocks(`${digest}x.`, setup)) {
    // Nothing can be read past such a block, and the whole text is needed to say so.
    if (block.kind === 'rest') return { source: text, start: 0, setup };
    scope = block.scopeBefore;
  }
  return { source: text.slice(start, end), start, setup: { ...setup, scope } };
}
