/** Tells whether a part of a text holds all the clauses that may line up with some of them in a table. */
import { hasBlankLine } from '../layout/block-gaps.js';
import type { LayoutContext } from '../layout/clause.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import type { Span } from '../syntax/tokens.js';
import { Borders, REACH } from '../typed/paragraphs.js';
import { spaceBetween } from '../typed/typed-blocks.js';

/** Whether some blocks have a place that no table crosses before a span, and one after it. */
export function tableEnds(
  blocks: Iterable<TaggedBlock>,
  span: Span,
  context: LayoutContext,
): { readonly before: boolean; readonly after: boolean } {
  const borders = new Borders();
  let previous: TaggedBlock | undefined;
  let before = false;
  /** The blocks in a row that have no padding. Tables on either side of twice their reach are apart. */
  let unmarked = 0;
  for (const block of blocks) {
    const followsBlankLine = previous !== undefined && hasBlankLine(spaceBetween(previous, block, context));
    const isBorder = borders.before(block, followsBlankLine);
    unmarked = block.isMarked || (block.start <= span.end && block.end >= span.start) ? 0 : unmarked + 1;
    if (isBorder || unmarked > 2 * REACH) {
      // A comment above a border goes with the clause below it, so a span in that comment is not yet past.
      if (block.start <= span.start) before = true;
      else if (previous && previous.start > span.end) return { before, after: true };
    }
    previous = block;
  }
  return { before, after: false };
}
