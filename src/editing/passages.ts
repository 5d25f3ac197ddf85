/**
 * Gets to a place in a text without parsing the clauses before it. They are skimmed, and only the few that may change
 * how later ones are read are parsed. What was skimmed is remembered, because an editor asks about one text many times.
 */
import type { Notation } from '../dialects/notation.js';
import { quotedSpans } from '../format/guard/quoted-spans.js';
import { parseBlocks } from '../format/parse-blocks.js';
import { layoutContext, type Setup } from '../format/setup.js';
import { alignsBlocks } from '../layout/block.js';
import type { Scope } from '../syntax/blocks.js';
import { mayOpenText } from '../syntax/lexing/disputes.js';
import { notationAfter } from '../syntax/lexing/reader-flags.js';
import { Skimmer } from '../syntax/lexing/skim.js';
import { isDeclaring } from '../syntax/scope-after.js';
import { isIndentedUnder } from '../syntax/stray-goals.js';
import type { Span } from '../syntax/tokens.js';
import { mayCloseLater } from './segment.js';

/** Whole lines of a text that read the same on their own. */
export interface Passage {
  readonly source: string;
  /** Where it starts in the text. */
  readonly start: number;
  /** Its scope is the one in force at the start. */
  readonly setup: Setup;
}

/** The lines from one clause that starts a line to the next such clause. */
interface Stretch extends Span {
  /** Those of its clauses that may change how later ones are read. */
  readonly declarations: string;
  readonly notationAfter: Notation;
}

/** A place at which skimming can start again, as long as the text above it stays the same. */
interface Bookmark {
  readonly offset: number;
  /** The text since the bookmark before, and on to the first character of the next clause. */
  readonly seen: string;
  /** The parts of the text above it that bear on how later ones are read. */
  readonly digest: string;
  readonly notation: Notation;
}

const BOOKMARK_SPACING = 4096;
const BLANK_LINE_ABOVE = /(?<=\n[ \t\r]*\n)/y;

/** Where the line of a clause starts, if nothing that precedes the clause depends on it. */
function cutBefore(text: string, clause: Span, above: number, needsBlankLine: boolean): number | undefined {
  let start = clause.start;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  BLANK_LINE_ABOVE.lastIndex = start;
  const startsLine = needsBlankLine ? BLANK_LINE_ABOVE.test(text) : text[start - 1] === '\n';
  return startsLine && /[\w:]/.test(text.charAt(clause.start)) && !isIndentedUnder(text, above, start)
    ? start
    : undefined;
}

function* stretchesOf(text: string, from: Bookmark, needsBlankLine: boolean): Generator<Stretch> {
  const { offset } = from;
  const rest = text.slice(offset);
  const skimmer = new Skimmer(rest, from.notation);
  let { notation } = from;
  let [start, above, declarations] = [0, 0, ''];
  for (let clause = skimmer.nextClause(); clause; clause = skimmer.nextClause()) {
    const cut = cutBefore(rest, clause, above, needsBlankLine);
    if (cut !== undefined && cut > start && (skimmer.disputes.at(-1)?.end ?? 0) < cut) {
      yield { start: offset + start, end: offset + cut, declarations, notationAfter: notation };
      [start, declarations] = [cut, ''];
    }
    // A clause in the middle of a line counts as standing in the margin.
    above = cut ?? clause.start;
    if (!isDeclaring(rest, clause) && !rest.startsWith('end_of_file', clause.start)) continue;
    const declaration = rest.slice(clause.start, clause.end);
    declarations += `${declaration}\n`;
    notation = notationAfter(declaration, notation);
  }
  yield { start: offset + start, end: text.length, declarations, notationAfter: notation };
}

/** What the quotes and comments of some lines mean for the text around them. */
interface Hazards {
  /** Whether a comment such as `% joli: off` is among them. */
  hasMarker: boolean;
  /** Whether a quote runs over several lines, as one that is open by mistake does. */
  hasLongQuote: boolean;
  /** Whether a closer, any distance later, would make them read otherwise. */
  looksAhead: boolean;
}

function hazardsIn(lines: string, { syntax }: Notation, { markerOf }: Setup): Hazards {
  const hazards = { hasMarker: false, hasLongQuote: false, looksAhead: false };
  for (const { kind, start, end } of quotedSpans(lines, syntax)) {
    const text = lines.slice(start, end);
    if (kind === 'line' || kind === 'block_comment') {
      const type = kind === 'line' ? 'line_comment' : kind;
      const comment = { type, text, start, end, before: '', newlines: 1, captures: [], disputedTo: 0 } as const;
      hazards.hasMarker ||= markerOf(comment) !== undefined;
      hazards.looksAhead ||= kind === 'block_comment' && mayCloseLater(text);
    } else {
      hazards.hasLongQuote ||= text.includes('\n');
      hazards.looksAhead ||= kind !== 'quoted' && mayOpenText(text);
    }
  }
  return hazards;
}

/** What is in force after `above`, or undefined if a mistake in it changes how the rest is read. */
function scopeAfter(above: string, setup: Setup): Scope | undefined {
  let { scope } = setup;
  for (const block of parseBlocks(`${above}\nx.`, setup)) {
    if (block.kind === 'rest' || block.kind === 'open_quote') return undefined;
    scope = block.scopeBefore;
  }
  return scope;
}

export class PassageFinder {
  private bookmarks: Bookmark[] = [];
  private latest: { readonly digest: string; readonly scope: Scope | undefined } | undefined;
  /** The options that both depend on, spelt out. */
  private options = '';

  /** The clauses that a span touches, with one more on either side, since they decide the gaps. */
  around(text: string, span: Span, setup: Setup): Passage {
    const whole = { source: text, start: 0, setup };
    // Only a parse tells whether a pattern that needs the tree makes a marker of a comment.
    if (setup.tagger.matcher && setup.options.query?.includes('@format.')) return whole;
    const from = this.lastBookmark(text, span.start, setup);
    let { offset: start, digest, notation } = from;
    let [end, marked, mayMark, followsMarker] = [text.length, start, from === this.bookmarks.at(-1), false];
    for (const stretch of stretchesOf(text, from, alignsBlocks(layoutContext(setup, '')))) {
      const lines = text.slice(stretch.start, stretch.end);
      const { hasMarker, hasLongQuote, looksAhead } = hazardsIn(lines, notation, setup);
      notation = stretch.notationAfter;
      if (stretch.end >= span.start || stretch.end === text.length) {
        if (hasLongQuote) break;
        if (stretch.start <= span.end) continue;
        end = stretch.end;
        break;
      }
      // A marker may be about the next clause alone, which then ends its effect.
      digest += hasMarker || hasLongQuote || followsMarker ? lines : stretch.declarations;
      [start, followsMarker] = [stretch.end, hasMarker];
      mayMark &&= !looksAhead;
      if (!mayMark || hasMarker || start - marked < BOOKMARK_SPACING) continue;
      const seen = text.slice(marked, start + text.slice(start).search(/\S/) + 1);
      this.bookmarks.push({ offset: (marked = start), seen, digest, notation });
    }
    const scope = this.scopeAfter(digest, setup);
    return scope ? { source: text.slice(start, end), start, setup: { ...setup, scope } } : whole;
  }

  /** Imported files may have changed since the last call, so a digest is read again if any are followed. */
  private scopeAfter(digest: string, setup: Setup): Scope | undefined {
    if (setup.options.readImport) return scopeAfter(digest, setup);
    if (this.latest?.digest !== digest) this.latest = { digest, scope: scopeAfter(digest, setup) };
    return this.latest.scope;
  }

  /** The last one before an offset. Those that the text no longer bears out are forgotten. */
  private lastBookmark(text: string, offset: number, setup: Setup): Bookmark {
    const options = JSON.stringify(setup.options);
    let last = options === this.options ? this.bookmarks[0] : undefined;
    if (!last) {
      last = { offset: 0, seen: '', digest: '', notation: setup.scope.notation };
      [this.options, this.bookmarks, this.latest] = [options, [last], undefined];
    }
    for (const [index, bookmark] of this.bookmarks.entries()) {
      if (bookmark.offset >= offset) break;
      if (text.slice(last.offset, last.offset + bookmark.seen.length) === bookmark.seen) last = bookmark;
      else this.bookmarks.length = index;
    }
    return last;
  }
}
