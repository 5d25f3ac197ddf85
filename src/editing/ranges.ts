/** Formats some of a text's blocks, as a whole run would, and leaves alone all else but the padding of their tables. */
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

/** The blocks in runs that were laid out together. */
function* runsOf(blocks: Iterable<Formatted>): Generator<Formatted[]> {
  let run: Formatted[] = [];
  for (const printed of blocks) {
    run.push(printed);
    if (printed.joinsNext) continue;
    yield run;
    run = [];
  }
  if (run.length > 0) yield run;
}

/** The rows whose padding must follow, when a row that is wanted has moved their column. Else the table would break. */
function followersIn(run: readonly Formatted[], isWanted: (block: Span) => boolean, source: string): Set<Formatted> {
  const typed = ({ block }: Formatted): string => source.slice(block.start, block.end);
  const unpadded = (text: string): string => text.replace(/(?<=\S)[ \t]+/g, ' ');
  const changed = run.filter((printed) => printed.isInColumn && printed.text !== typed(printed));
  const others = changed.filter(({ block }) => !isWanted(block));
  const movesColumn =
    others.length < changed.length && others.every((row) => unpadded(row.text) === unpadded(typed(row)));
  return new Set(movesColumn ? others : []);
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
  for (const run of runsOf(formatBlocks(blocks, context, setup, isWanted))) {
    const followers = followersIn(run, isWanted, source);
    for (const printed of run) {
      const { block } = printed;
      const wanted = isWanted(block);
      if (wanted || wasWanted) collector.gap(before, block, wanted && (before ? wasWanted : coversStart), wasWanted);
      if (wanted || followers.has(printed)) collector.block(printed);
      [before, wasWanted] = [block, wanted];
    }
    if (!wasWanted && (before?.start ?? 0) > end && !alignsBlocks(context)) return collector.result();
  }
  const coversEnd = end >= source.length - context.options.lineEnd.length;
  if (wasWanted || (!before && coversStart)) collector.gap(before, undefined, coversEnd, wasWanted);
  return collector.result();
}
