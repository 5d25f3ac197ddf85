/** Formats some of a text's blocks, as a whole run would, and leaves every other byte alone. */
import type { LayoutContext } from '../layout/clause.js';
import type { Problem, Span } from '../syntax/tokens.js';
import type { TaggedBlock, TaggedOutline } from '../roles/tag-blocks.js';
import { locate } from '../format/diagnostics.js';
import { joinEdits, pushEdits, type Edit, type EditResult } from './edits.js';
import { gapBetween } from '../layout/block-gaps.js';
import { alignsBlocks } from '../layout/block.js';
import { formatBlocks, type Formatted } from '../format/block-stages.js';
import { layoutContext, type Setup } from '../format/setup.js';

export function checkSpan({ start, end }: Span, text: { readonly length: number }): void {
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= text.length) return;
  throw new RangeError(`${start} to ${end} is not a range of a text of length ${text.length}`);
}

export function cursorAt(offset: number, text: { readonly length: number }): Span {
  const cursor = { start: offset, end: offset };
  checkSpan(cursor, text);
  return cursor;
}

export function checkedRanges(range: Span | readonly Span[], text: string): readonly Span[] {
  const ranges = 'start' in range ? [range] : range;
  for (const each of ranges) checkSpan(each, text);
  return ranges;
}

/** An empty range, a cursor, also touches what it stands beside. */
function touches(range: Span, { start, end }: Span): boolean {
  return range.start === range.end
    ? start <= range.start && range.start <= end
    : start < range.end && range.start < end;
}

/** Collects the edits for blocks and gaps, which must come in the order of the text. */
export class EditCollector {
  private readonly edits: Edit[] = [];
  private readonly problems: Problem[] = [];

  constructor(private readonly context: LayoutContext) {}

  block({ block, text, problem }: Formatted): void {
    pushEdits(this.edits, this.context.source.slice(block.start, block.end), text, block.start);
    if (problem) this.problems.push(problem);
  }

  /** `whole` if the gap is to be formatted. Else only a line that it shares with a formatted block is tidied. */
  gap(
    before: TaggedOutline | undefined,
    after: TaggedOutline | undefined,
    whole: boolean,
    followsFormatted: boolean,
  ): void {
    const { source } = this.context;
    const start = before?.end ?? 0;
    const typed = source.slice(start, after?.start);
    const wanted = gapBetween(before, after, this.context);
    if (whole || (before && after && !typed.includes('\n'))) pushEdits(this.edits, typed, wanted, start);
    else if (followsFormatted && wanted !== typed) pushEdits(this.edits, typed, typed.replace(/^[ \t]+/, ''), start);
  }

  result(): EditResult {
    return { edits: joinEdits(this.edits), diagnostics: locate(this.problems, this.context.source) };
  }
}

/** An excerpt of a document brings its own `context`. */
export function formatRanges(
  blocks: Iterable<TaggedBlock>,
  source: string,
  ranges: readonly Span[],
  setup: Setup,
  context = layoutContext(setup, source),
): EditResult {
  const collector = new EditCollector(context);
  const isWanted = (block: Span): boolean => ranges.some((range) => touches(range, block));
  const end = ranges.reduce((furthest, range) => Math.max(furthest, range.end), 0);
  const coversStart = ranges.some((range) => range.start === 0);
  let before: TaggedOutline | undefined;
  let wasWanted = false;
  for (const printed of formatBlocks(blocks, context, setup, isWanted)) {
    const { block } = printed;
    const wanted = isWanted(block);
    if (wanted || wasWanted) collector.gap(before, block, wanted && (before ? wasWanted : coversStart), wasWanted);
    if (wanted) collector.block(printed);
    else if (block.start > end && !alignsBlocks(context)) return collector.result();
    [before, wasWanted] = [block, wanted];
  }
  const coversEnd = end >= source.length - context.options.lineEnd.length;
  if (wasWanted || (!before && coversStart)) collector.gap(before, undefined, coversEnd, wasWanted);
  return collector.result();
}
