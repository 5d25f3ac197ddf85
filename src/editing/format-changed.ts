/** Formats the blocks of an excerpt that changed, and the gaps beside them. */
import { formatBlocks, type Formatted } from '../format/block-stages.js';
import { gapBetween } from '../layout/block-gaps.js';
import { alignsBlocks } from '../layout/block.js';
import { at, type Span } from '../syntax/tokens.js';
import type { EditResult } from './edits.js';
import type { Excerpt } from './excerpt.js';
import { EditCollector } from './ranges.js';
import { shifted } from './segment.js';

/** Whether the gap before the entry `index` cannot be settled without laying out both its sides. */
function needsBothSides({ entries, context }: Excerpt, index: number): boolean {
  const [before, after] = [entries[index - 1], entries[index]];
  if (!before || !after) return false;
  return alignsBlocks(context) || context.source.slice(before.end, after.start) !== gapBetween(before, after, context);
}

/** The entries to lay out, as [first, last]. */
function changedStretches(excerpt: Excerpt, isEndChanged: boolean): [number, number][] {
  const { entries } = excerpt;
  const stretches: [number, number][] = [];
  entries.forEach(({ isChanged, isGapChanged }, index) => {
    if (!isChanged && !isGapChanged && !(isEndChanged && index === entries.length - 1)) return;
    const previous = stretches.at(-1);
    if (previous && index < previous[1]) return;
    let first = needsBothSides(excerpt, index) ? index - 1 : index;
    let last = isChanged && needsBothSides(excerpt, index + 1) ? index + 1 : index;
    while (excerpt.isAligned(first)) first--;
    while (excerpt.isAligned(last + 1)) last++;
    if (previous && first <= previous[1] + 1) previous[1] = last;
    else stretches.push([first, last]);
  });
  return stretches;
}

/** Lays out the entries from `first` to `last`. Only the segments that hold them are parsed. */
function* formatEntries(excerpt: Excerpt, first: number, last: number): Generator<Formatted> {
  const [from, to] = [at(excerpt.entries, first).start, at(excerpt.entries, last).start];
  const part = excerpt.narrowed(from, to);
  const shift = part.place.offset - excerpt.place.offset;
  const isWanted = ({ start }: Span): boolean => from <= start + shift && start + shift <= to;
  for (const { block, text, problem } of formatBlocks(part.blocks(), part.context, part.setup, isWanted)) {
    if (isWanted(block)) yield { block: shifted(block, shift), text, problem: problem && shifted(problem, shift) };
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
  for (const [first, last] of changedStretches(excerpt, isEndChanged)) {
    let index = first;
    let [wasChanged, wasTidy] = [false, first === 0 && excerpt.startsDocument];
    for (const printed of formatEntries(excerpt, first, last)) {
      const entry = at(entries, index);
      const isChanged = entry.isChanged || alignsBlocks(context);
      const isTidy = isChanged || printed.text === context.source.slice(entry.start, entry.end);
      const isWhole = wasTidy && isTidy && (isChanged || wasChanged || entry.isGapChanged);
      if (isWhole || wasChanged || (isChanged && index > first))
        collector.gap(entries[index - 1], entry, isWhole, wasChanged);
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
