/**
 * Formats one large text as several parts, which need nothing of each other and so may run on separate threads.
 * Neighbours share one clause, their seam. A part takes what is in force there from the directives before it.
 */
import { alignsBlocks } from '../layout/block.js';
import { MOST_ADVICE } from '../syntax/read-clause.js';
import { Skimmer } from '../syntax/lexing/skim.js';
import { isDeclaring, scopeAfterClauses } from '../syntax/scope-after.js';
import type { Problem, Span } from '../syntax/tokens.js';
import { MarkWatcher } from '../typed/paragraphs.js';
import { hasBlankLineBetween } from '../typed/typed-blocks.js';
import type { Printed } from './block-stages.js';
import { locate } from './diagnostics.js';
import type { FormatResult } from './join-blocks.js';
import { formatText } from './pipeline.js';
import { layoutContext, type Setup } from './setup.js';

export interface Share {
  readonly index: number;
  readonly count: number;
}

export interface FormattedPart {
  /** From the end of one seam to the end of the next. */
  readonly text: string;
  /** With offsets in the whole text. */
  readonly problems: readonly Problem[];
  /** Spelt out, what it took to be in force after its first seam, and what is after its last. */
  readonly scopeAtStart: string;
  readonly scopeAtEnd: string;
}

interface Seam extends Span {
  /** The clauses before it that may declare something. */
  readonly declarations: readonly Span[];
}

const ENDS_LINE = /[ \t\r]*\n/y;

/** No comment belongs to such a clause, so its block is the same in both parts. */
function hasLinesToItself(source: string, { start, end }: Span): boolean {
  ENDS_LINE.lastIndex = end;
  return source[start - 1] === '\n' && ENDS_LINE.test(source) && !/%|\/\*|^#|\n#/.test(source.slice(start, end));
}

/** A line that starts a clause and has padding or a comment. */
const LOOKS_LINED_UP = /\n[^\s%].{0,200}?(?: {2}|\t|%)/;

/** How many characters on either side of a seam are searched for such a line. */
const NEARBY = 100;

/** A seam in a table would only be given up after all the work is done. */
function mayBeInTable(source: string, { start, end }: Span): boolean {
  return LOOKS_LINED_UP.test(source.slice(Math.max(0, start - NEARBY), end + NEARBY));
}

/** The first `wanted` seams of `count` even parts, or as many as there are. */
function seamsOf(source: string, { scope }: Setup, count: number, wanted: number): Seam[] {
  const skimmer = new Skimmer(source, scope.notation);
  const seams: Seam[] = [];
  const declarations: Span[] = [];
  for (let clause = skimmer.nextClause(); clause && seams.length < wanted; clause = skimmer.nextClause()) {
    if (isDeclaring(source, clause)) declarations.push(clause);
    else if (clause.start * count >= source.length * (seams.length + 1) && hasLinesToItself(source, clause)) {
      if ((skimmer.disputes.at(-1)?.end ?? 0) <= clause.start && !mayBeInTable(source, clause))
        seams.push({ ...clause, declarations: [...declarations] });
    }
  }
  return seams;
}

function isSeam(printed: Printed | undefined): boolean {
  return printed?.block.kind === 'clause' && printed.problem === undefined;
}

/** Undefined if the text cannot be formatted in parts. */
export function formatPart(source: string, setup: Setup, { index, count }: Share): FormattedPart | undefined {
  const whole = layoutContext(setup, source);
  if (setup.options.banner === true || alignsBlocks(whole)) return undefined;
  const wanted = Math.min(index + 1, count - 1);
  const seams = seamsOf(source, setup, count, wanted);
  const [before, after] = [seams[index - 1], seams[index]];
  const offset = before?.start ?? 0;
  const part = source.slice(offset, after?.end);
  const context = layoutContext(setup, part);
  if (seams.length < wanted || context.options.lineEnd !== whole.options.lineEnd) return undefined;

  const ends: { first?: Printed; last?: Printed; openQuote?: Printed; markAtStart?: Printed } = {};
  const marks = new MarkWatcher();
  const scope = scopeAfterClauses(source, before?.declarations ?? [], setup, setup.scope);
  const { text, diagnostics } = formatText(part, { ...setup, scope }, undefined, function* (blocks) {
    for (const printed of blocks) {
      marks.pass(
        printed.block,
        ends.last !== undefined && hasBlankLineBetween(ends.last.block, printed.block, context),
      );
      if (printed.block.isMarked && !marks.isPastGap) ends.markAtStart = printed;
      ends.last = printed;
      ends.first ??= ends.last;
      if (ends.last.block.kind === 'open_quote') ends.openQuote = ends.last;
      yield ends.last;
    }
  });
  const { first, last } = ends;
  // After an open quote, the skimmer that found the seams took text for code.
  if (ends.openQuote) return undefined;
  if ((before && !isSeam(first)) || (after && !isSeam(last))) return undefined;
  // A table or a column of comments may go on across a seam.
  if ((before && ends.markAtStart) || (after && marks.isInReach)) return undefined;
  return {
    text: (after ? text.trimEnd() : text).slice(before ? first?.text.length : 0),
    problems: diagnostics.map(({ kind, start, end, message }) => ({
      kind,
      start: start + offset,
      end: end + offset,
      message,
    })),
    scopeAtStart: JSON.stringify(scope),
    scopeAtEnd: JSON.stringify(last?.block.scopeAfter),
  };
}

/** Undefined unless it is sure to be what one run over the whole text gives. A marker comment may have changed the scope. */
export function joinParts(source: string, parts: readonly FormattedPart[]): FormatResult | undefined {
  const problems = parts.flatMap((part) => part.problems);
  const isSure =
    parts.every(({ scopeAtStart }, index) => index === 0 || scopeAtStart === parts[index - 1]?.scopeAtEnd) &&
    problems.length <= MOST_ADVICE &&
    problems.every(({ kind }) => kind !== 'verification');
  return isSure ? { text: parts.map(({ text }) => text).join(''), diagnostics: locate(problems, source) } : undefined;
}
