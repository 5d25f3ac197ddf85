/** Formats the blocks of an excerpt that changed, and the gaps beside them. */
import { formatBlocks, type Formatted } from '../format/block-stages.js';
import { gapBetween } from '../layout/block-gaps.js';
import { alignsBlocks } from '../layout/block.js';
import { at, type Span } from '../syntax/tokens.js';
import type { EditResult } from './edits.js';
import type { Excerpt } from './excerpt.js';
import { EditCollector } from './ranges.js';
import { shifted, type Entry } from './segment.js';
import { reachOf } from './table-reach.js';

/** Whether the gap before the entry `index` cannot be settled without laying out both its sides. */
function needsBothSides({ entries, context }: Excerpt, index: number): boolean {
  const [before, after] = [entries[index - 1], entries[index]];
  if (!before || !after) return false;
  return alignsBlocks(context) || context.source.slice(before.end, after.start) !== gapBetween(before, after, context);
}

/** Entries to lay out, and whether they may hold a table that the change has a bearing on. */
interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly hasTable: boolean;
}

function stretchAround(excerpt: Excerpt, index: number): Stretch {
  const { entries, context } = excerpt;
  const { isChanged } = at(entries, index);
  let first = needsBothSides(excerpt, index) ? index - 1 : index;
  let last = isChanged && needsBothSides(excerpt, index + 1) ? index + 1 : index;
  while (excerpt.isAligned(first)) first--;
  while (excerpt.isAligned(last + 1)) last++;
  // The change may have parted a clause from the table of either neighbour.
  const reach = reachOf(
    entries,
    Math.max(0, Math.min(first, index - 1)),
    Math.min(Math.max(last, index + 1), entries.length - 1),
    context,
  );
  const hasTable = reach.hasMark || excerpt.touchedMark;
  return hasTable ? { first: reach.first, last: reach.last, hasTable } : { first, last, hasTable };
}

function changedStretches(excerpt: Excerpt, isEndChanged: boolean): Stretch[] {
  const { entries } = excerpt;
  const stretches: Stretch[] = [];
  entries.forEach(({ isChanged, isGapChanged }, index) => {
    if (!isChanged && !isGapChanged && !(isEndChanged && index === entries.length - 1)) return;
    if (index < (stretches.at(-1)?.last ?? 0)) return;
    let stretch = stretchAround(excerpt, index);
    for (let previous = stretches.at(-1); previous && stretch.first <= previous.last + 1; previous = stretches.at(-1)) {
      const { first, last, hasTable } = stretch;
      stretch = {
        first: Math.min(first, previous.first),
        last: Math.max(last, previous.last),
        hasTable: hasTable || previous.hasTable,
      };
      stretches.pop();
    }
    stretches.push(stretch);
  });
  return stretches;
}

/** Whether a block looks like a row of a table, or like a comment on one. Those change with it. */
function mayBeRow({ isMarked, kind, start, end }: Entry, source: string): boolean {
  return isMarked || kind === 'comments' || (kind === 'clause' && !source.slice(start, end).includes('\n'));
}

/** Lays out the entries from `first` to `last`. Only the segments that hold them are parsed. */
function* formatEntries(excerpt: Excerpt, first: number, last: number): Generator<Formatted> {
  const [from, to] = [at(excerpt.entries, first).start, at(excerpt.entries, last).start];
  const part = excerpt.narrowed(from, to);
  const shift = part.place.offset - excerpt.place.offset;
  const isWanted = ({ start }: Span): boolean => from <= start + shift && start + shift <= to;
  for (const printed of formatBlocks(part.blocks(), part.context, part.setup, isWanted)) {
    const { block, problem } = printed;
    if (isWanted(block))
      yield { ...printed, block: shifted(block, shift), problem: problem && shifted(problem, shift) };
    if (block.start + shift >= to) return;
  }
}

/**
 * The gap beside a changed block is formatted if the neighbour is formatted too. So a formatted
 * document stays formatted, and code that joli has not laid out keeps its blank lines.
 */
export function formatChanged(excerpt: Excerpt): EditResult {
  const { entries, context } = excerpt;
  const isEndChanged = excerpt.endsDocument && excerpt.segment.isEndChanged;
  const collector = new EditCollector(context);
  for (const { first, last, hasTable } of changedStretches(excerpt, isEndChanged)) {
    let index = first;
    let [wasChanged, wasTidy] = [false, first === 0 && excerpt.startsDocument];
    for (const printed of formatEntries(excerpt, first, last)) {
      const entry = at(entries, index);
      const isChanged = entry.isChanged || alignsBlocks(context) || (hasTable && mayBeRow(entry, context.source));
      const isTidy = isChanged || printed.text === context.source.slice(entry.start, entry.end);
      const isWhole = wasTidy && isTidy && (isChanged || wasChanged || entry.isGapChanged);
      if (isWhole || wasChanged || (isChanged && index > first))
        collector.gap(entries[index - 1], printed.block, isWhole, wasChanged);
      if (isChanged) collector.block(printed);
      [wasChanged, wasTidy] = [isChanged, isTidy];
      index++;
    }
    if (excerpt.endsDocument && index === entries.length && wasTidy && (wasChanged || isEndChanged))
      collector.gap(entries.at(-1), undefined, true, wasChanged);
  }
  if (entries.length === 0 && isEndChanged) collector.gap(undefined, undefined, true, false);
  return excerpt.placed(collector.result());
}
