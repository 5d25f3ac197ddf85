/**
 * Cuts a file into paragraphs: the blocks that may line up with each other, and so are laid out together.
 * Most blocks are a paragraph by themselves.
 */
import type { Block } from '../syntax/blocks.js';
import { MAX_CLAUSE_TOKENS } from '../syntax/limits.js';
import { at, type Clause, type Token } from '../syntax/tokens.js';
import { isOpener, mayLead } from './lines.js';
import { hasBlankLineBetween } from './typed-blocks.js';
import type { TypedText } from './typed-text.js';

/** A table ends this many blocks from its nearest padding, so that an edit in a long run of plain facts stays cheap. */
export const REACH = 32;

/** What the blocks around one need to know, to tell whether they may line up with it. */
export interface Lining {
  /** Undefined for comments, and empty for text that is not laid out. */
  readonly predicate: string | undefined;
  /** Whether its first line has padding, or a comment ends its first or last. */
  readonly isMarked: boolean;
}

/** Whether the blanks before a token are more than spacing would leave. */
function isPadded(source: string, tokens: readonly Token[], index: number): boolean {
  const [before, token] = [at(tokens, index - 1), at(tokens, index)];
  const gap = token.start - before.end;
  if (gap === 0 || token.comments) return false;
  if (gap > 1 || source[before.end] === '\t' || token.type === ',') return true;
  // In `f( 9, a)` one space may line a number up on its right.
  return token.type === 'number' && isOpener(before) && tokens[index + 1]?.start === token.end;
}

/** The first token with padding before it, or -1. What follows a token that leads its line is indentation. */
export function firstPadded({ tokens }: Clause, source: string, staysOnLine: boolean): number {
  let isLed = false;
  for (let index = 1; index < tokens.length; index++) {
    const token = at(tokens, index);
    if (token.newlines > 0 && staysOnLine) break;
    if (token.newlines === 0 && !isLed && isPadded(source, tokens, index)) return index;
    isLed = (token.newlines > 0 || isLed) && mayLead(token);
  }
  return -1;
}

function endsFirstLineWithComment({ tokens }: Clause): boolean {
  for (let index = 1; index < tokens.length; index++) {
    const { newlines, comments } = at(tokens, index);
    if (newlines > 0) return comments?.[0]?.newlines === 0;
  }
  return false;
}

export function isMarked({ parsed, trailing }: Block, source: string): boolean {
  if (!parsed) return false;
  const { clause } = parsed;
  return trailing.length > 0 || firstPadded(clause, source, true) >= 0 || endsFirstLineWithComment(clause);
}

/** Follows blocks in order, and tells where no table can go on: at a blank line between two predicates. */
export class Borders {
  private predicate: string | undefined = undefined;
  private hasBlankLine = false;

  /** Whether there is a border before a block. */
  before({ predicate }: Lining, followsBlankLine: boolean): boolean {
    this.hasBlankLine ||= followsBlankLine;
    if (predicate === undefined) return false;
    const isBorder = this.hasBlankLine && this.predicate !== undefined && predicate !== this.predicate;
    this.predicate = predicate;
    this.hasBlankLine = false;
    return isBorder;
  }
}

/** Follows blocks in either direction, and tells how long ago it passed a mark that could line up with the latest. */
export class MarkWatcher {
  /** Whether it has passed a border, or so many unmarked blocks that no table reaches across them. */
  isPastGap = false;
  private readonly borders = new Borders();
  private unmarked = 0;
  private hasMark = false;

  /** Whether the latest block is in, or next to, the paragraph of a mark that it has passed. */
  get isInReach(): boolean {
    return this.hasMark && this.unmarked <= REACH + 1;
  }

  pass(block: Lining, isAfterBlankLine: boolean): void {
    const isBorder = this.borders.before(block, isAfterBlankLine);
    this.unmarked = block.isMarked ? 0 : this.unmarked + 1;
    this.hasMark = block.isMarked || (this.hasMark && !isBorder);
    this.isPastGap ||= isBorder || this.unmarked > 2 * REACH + 1;
  }
}

type Lined = Block & Lining;

/** The comments at the end of some blocks, which may head the table that follows. */
function takeHeading<T extends Lined>(blocks: T[]): T[] {
  return blocks.at(-1)?.kind === 'comments' ? blocks.splice(-1) : [];
}

export function* paragraphsOf<T extends Lined>(blocks: Iterable<T>, text: TypedText): Generator<T[]> {
  const borders = new Borders();
  let held: T[] = [];
  /** How many of the held blocks are within reach of a mark. It is 0 if none has one. */
  let reached = 0;
  let tokens = 0;
  function* release(count: number): Generator<T[]> {
    const released = held.splice(0, count);
    if (reached > 0) yield released.splice(0, reached);
    for (const block of released) yield [block];
    reached = tokens = 0;
  }
  let previous: T | undefined;
  for (const block of blocks) {
    const isBorder = borders.before(block, previous !== undefined && hasBlankLineBetween(previous, block, text));
    // A paragraph is held whole in memory, as a clause is, and so has the same limit.
    if (isBorder || tokens > MAX_CLAUSE_TOKENS) {
      const heading = takeHeading(held);
      yield* release(held.length);
      held = heading;
    }
    held.push((previous = block));
    tokens += block.parsed?.clause.tokens.length ?? 0;
    if (block.isMarked) reached = held.length + REACH;
    else if (held.length > reached + REACH) yield* release(held.length - REACH);
  }
  yield* release(held.length);
}
