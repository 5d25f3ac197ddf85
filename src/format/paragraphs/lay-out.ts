/** Lays out the blocks of a paragraph together, and again from their own output until a second run would change nothing. */
import { gapBetween } from '../../layout/block-gaps.js';
import { layOutBlock } from '../../layout/block.js';
import { layOutClause, type LayoutContext, type LayoutInput, type Source } from '../../layout/clause.js';
import type { Placer } from '../../layout/keep-columns.js';
import { changedBlock, type TaggedBlock } from '../../roles/tag-blocks.js';
import { at } from '../../syntax/tokens.js';
import { mayLineUpWithin } from '../../typed/paragraphs.js';
import { spaceBetween } from '../../typed/typed-blocks.js';
import { layOutOnce, print, textOf, type Outcome } from './round.js';

/** A paragraph is laid out at most this often. */
const MOST_ROUNDS = 6;

/** What `layOutParagraph` gives for a block that lines up with nothing, as most do. Undefined for any other. */
export function layOutAlone(block: TaggedBlock, context: LayoutContext): Outcome | undefined {
  let source: Source = { block, context };
  for (let round = 0; round < MOST_ROUNDS && !mayLineUpWithin(source.block, source.context.source); round++) {
    const printed = print(source, layOutBlock(source.block, source.context));
    const isLast = printed.isSettled || printed.text === textOf(source);
    const next = isLast ? undefined : context.reread?.(source.block, printed.text);
    if (!next) return printed;
    source = next;
  }
  return undefined;
}

/** Prints part of a clause with its tables kept. `block` stands for that part. */
export function printPart(block: TaggedBlock, input: LayoutInput, context: LayoutContext): string {
  const [printed] = layOutOnce([{ block, context }], [''], undefined, (_, __, arrangement) =>
    layOutClause({ ...input, arrangement }, context),
  );
  return at(printed, 0).text;
}

export function asRow(block: TaggedBlock, { isLaterRow }: Outcome): TaggedBlock {
  return isLaterRow ? changedBlock(block, { groupBefore: undefined }) : block;
}

/**
 * `blocks` are the blocks as typed, in `context`, and `first` what to lay out in their place.
 * Undefined if the layout does not settle.
 */
export function layOutParagraph(
  blocks: readonly TaggedBlock[],
  first: readonly Source[],
  context: LayoutContext,
  placer?: Placer,
): readonly Outcome[] | undefined {
  let sources = first;
  let spaces = blocks.map((block, place) => (place === 0 ? '' : spaceBetween(blocks[place - 1], block, context)));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [printed, isLinedUp] = layOutOnce(sources, spaces, round === 0 ? placer : undefined);
    const { reread } = context;
    if (!reread || (!isLinedUp && printed.every(({ isSettled }) => isSettled))) return printed;
    // The next run will take this output for the author's layout, so go on to where that would end.
    const next = sources.map((source, place) => {
      const { text } = at(printed, place);
      return (text === textOf(source) ? undefined : reread(source.block, text)) ?? source;
    });
    const nextSpaces = blocks.map((block, place) =>
      place === 0 ? '' : gapBetween(blocks[place - 1], asRow(block, at(printed, place)), context),
    );
    if (next.every((source, place) => source === sources[place] && nextSpaces[place] === spaces[place])) return printed;
    [sources, spaces] = [next, nextSpaces];
  }
  return undefined;
}
