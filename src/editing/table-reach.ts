/** Tells how far the clauses reach that may line up with some others in a table. */
import { at, type Span } from '../syntax/tokens.js';
import { MarkWatcher, type Lining } from '../typed/paragraphs.js';
import { hasBlankLineBetween } from '../typed/typed-blocks.js';
import type { TypedText } from '../typed/typed-text.js';

type Lined = Span & Lining;

export interface Reach {
  /** The places of the first and the last block that the layout of the given ones may depend on. */
  readonly first: number;
  readonly last: number;
  /** Whether no table goes on above the first, or below the last. Else the blocks ran out before that was known. */
  readonly endsAbove: boolean;
  readonly endsBelow: boolean;
  /** Whether any of them has padding or a comment, without which nothing lines up. */
  readonly hasMark: boolean;
}

/** Walks from one block until it is past a place that no table crosses. Undefined if there is none. */
function gapFrom(blocks: readonly Lined[], from: number, step: 1 | -1, text: TypedText): number | undefined {
  const marks = new MarkWatcher();
  for (let place = from, block = blocks[place]; block; block = blocks[(place += step)]) {
    const previous = place === from ? block : at(blocks, place - step);
    const [above, below] = step > 0 ? [previous, block] : [block, previous];
    marks.pass(block, hasBlankLineBetween(above, below, text));
    if (marks.isPastGap) return place;
  }
  return undefined;
}

export function reachOf(blocks: readonly Lined[], first: number, last: number, text: TypedText): Reach {
  const [above, below] = [gapFrom(blocks, first, -1, text), gapFrom(blocks, last, 1, text)];
  const [from, to] = [above === undefined ? 0 : above + 1, below === undefined ? blocks.length - 1 : below - 1];
  const hasMark = blocks.slice(from, to + 1).some(({ isMarked }) => isMarked);
  return { first: from, last: to, endsAbove: above !== undefined, endsBelow: below !== undefined, hasMark };
}

/** The reach of the blocks that a span touches, and of the one on either side. */
export function reachAround(blocks: readonly Lined[], span: Span, text: TypedText): Reach {
  const first = Math.max(
    0,
    blocks.findLastIndex(({ end }) => end < span.start),
  );
  const last = blocks.findIndex(({ start }) => start > span.end);
  return reachOf(blocks, first, last < 0 ? blocks.length - 1 : last, text);
}
