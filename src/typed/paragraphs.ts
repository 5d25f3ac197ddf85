/**
 * Cuts a file into paragraphs: the blocks that may line up with each other, and so are laid out together.
 * Most blocks are a paragraph by themselves.
 */
import type { Block } from '../syntax/blocks.js';
import { at, type Clause, type Comment } from '../syntax/tokens.js';
import { mayHoldGrid } from './grids.js';
import { isPadded, mayLead } from './lines.js';
import { hasBlankLineBetween } from './typed-blocks.js';
import { followsCode } from './typed-comment.js';
import type { TypedText } from './typed-text.js';

/** A table ends this many blocks from its nearest padding, so that an edit in a long run of plain facts stays cheap. */
export const REACH = 32;

/** A paragraph of twice this many blocks is handed on in portions. */
const PORTION = 250;

/** What the blocks around one need to know, to tell whether they may line up with it. */
export interface Lining {
  /** Undefined for comments, and empty for text that is not laid out. */
  readonly predicate: string | undefined;
  /** Whether its first line has padding, or a comment ends its first or last. */
  readonly isMarked: boolean;
}

/** The first token with padding before it, or -1. What follows a token that leads its line is indentation. */
export function firstPadded({ tokens }: Clause, source: string, staysOnLine: boolean): number {
  let isLed = false;
  for (let index = 1; index < tokens.length; index++) {
    const token = at(tokens, index);
    if (token.newlines > 0 && staysOnLine) break;
    if (!isLed && isPadded(source, tokens, index)) return index;
    isLed = (token.newlines > 0 || isLed) && mayLead(token);
  }
  return -1;
}

/** A column of comments has two or more, and the first follows code. */
function mayHoldCommentColumn({ tokens }: Clause, trailing: readonly Comment[]): boolean {
  let count = trailing.length;
  let hasRemark = trailing.some(followsCode);
  for (let index = 1; index < tokens.length; index++) {
    const { comments } = at(tokens, index);
    if (!comments) continue;
    count += comments.length;
    hasRemark ||= comments.some(followsCode);
  }
  return hasRemark && count > 1;
}

/** Whether a block may hold a table, a grid or a column of comments all by itself. Most cannot, which is quick to tell. */
export function mayLineUpWithin({ parsed, trailing }: Block, source: string): boolean {
  if (!parsed) return false;
  const { clause, reading } = parsed;
  return (
    firstPadded(clause, source, false) >= 0 ||
    mayHoldCommentColumn(clause, trailing) ||
    reading.terms.some((term) => mayHoldGrid(term, clause.tokens))
  );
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

export interface Paragraph<T> {
  readonly blocks: readonly T[];
  /** Whether it is a portion of a very long one, of which more follows. */
  readonly goesOn: boolean;
}

/** Where to cut a portion off some blocks: between two clauses of one predicate, if there is such a place nearby. */
function portionEnd(blocks: readonly Lined[]): number {
  for (let end = PORTION; end < PORTION + REACH; end++)
    if (at(blocks, end).predicate && at(blocks, end).predicate === at(blocks, end - 1).predicate) return end;
  return 0;
}

class ParagraphReader<T extends Lined> {
  readonly ready: Paragraph<T>[] = [];
  private readonly borders = new Borders();
  private held: T[] = [];
  /** How many of the held blocks are within reach of a mark. It is 0 if none has one. */
  private reached = 0;

  add(block: T, followsBlankLine: boolean): void {
    if (this.borders.before(block, followsBlankLine)) {
      const heading = takeHeading(this.held);
      this.finish();
      this.held = heading;
    }
    const count = this.held.push(block);
    if (block.isMarked) this.reached = count + REACH;
    else if (count > this.reached + REACH) this.release(count - REACH);
    if (this.held.length !== 2 * PORTION) return;
    const end = portionEnd(this.held);
    if (end > 0) this.ready.push({ blocks: this.held.splice(0, end), goesOn: true });
    this.reached -= end;
  }

  finish(): void {
    this.release(this.held.length);
  }

  private release(count: number): void {
    const { held, ready } = this;
    const linedUp = Math.min(count, this.reached);
    if (linedUp > 0) ready.push({ blocks: held.splice(0, linedUp), goesOn: false });
    for (let place = linedUp; place < count; place++) ready.push({ blocks: held.splice(0, 1), goesOn: false });
    this.reached = 0;
  }
}

export function* paragraphsOf<T extends Lined>(blocks: Iterable<T>, text: TypedText): Generator<Paragraph<T>> {
  const reader = new ParagraphReader<T>();
  const { ready } = reader;
  let previous: T | undefined;
  for (const block of blocks) {
    reader.add(block, previous !== undefined && hasBlankLineBetween(previous, block, text));
    previous = block;
    for (let paragraph = ready.shift(); paragraph; paragraph = ready.shift()) yield paragraph;
  }
  reader.finish();
  yield* ready;
}
