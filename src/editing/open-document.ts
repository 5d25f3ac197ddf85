/** An open document: it parses incrementally, and lays out only what is asked for or has changed. */
import type { Edit as TreeEdit } from 'web-tree-sitter';
import type { LayoutContext } from '../layout/clause.js';
import { at, type Span } from '../syntax/tokens.js';
import { withBanner } from '../format/banner.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import { locate, type Diagnostic } from '../format/diagnostics.js';
import { applyEdits, joinEdits, pushEdits, type Edit, type EditResult } from './edits.js';
import { gapBetween, hasBlankLine } from '../layout/block-gaps.js';
import { Outlines, type Entry, type TreeEditFactory } from './outlines.js';
import { alignsBlocks } from '../layout/block.js';
import { formatBlocks } from '../format/block-stages.js';
import { checkSpan, EditCollector, formatRanges, touches } from './ranges.js';
import { layoutContext, type Setup } from '../format/setup.js';

function* take(blocks: Iterable<TaggedBlock>, count: number): Generator<TaggedBlock> {
  let taken = 0;
  for (const block of blocks) {
    yield block;
    if (++taken === count) return;
  }
}

/** Whether the entry `index` is aligned with the one before it. */
function isAligned(entries: readonly Entry[], index: number, context: LayoutContext): boolean {
  const [before, entry] = [entries[index - 1], entries[index]];
  return (
    alignsBlocks(context) &&
    before !== undefined &&
    entry !== undefined &&
    !hasBlankLine(gapBetween(before, entry, context))
  );
}

/** The first entry to lay out for the entry `index` to come out as in a whole run. The rest of a file cannot be read on its own. */
function startOfRun(entries: readonly Entry[], index: number, context: LayoutContext): number {
  let first = Math.max(0, index);
  while (first > 0 && (entries[first]?.kind === 'rest' || isAligned(entries, first, context))) first--;
  return first;
}

/** The stretches of entries that changed, each with a neighbour on either side, as [first, last]. */
function changedStretches(
  entries: readonly Entry[],
  isEndChanged: boolean,
  context: LayoutContext,
): [number, number][] {
  const stretches: [number, number][] = [];
  entries.forEach(({ isChanged, isGapChanged }, index) => {
    if (!isChanged && !isGapChanged && !(isEndChanged && index === entries.length - 1)) return;
    const previous = stretches.at(-1);
    if (previous && index < previous[1]) return;
    const first = startOfRun(entries, index - 1, context);
    let last = Math.min(index + 1, entries.length - 1);
    while (isAligned(entries, last + 1, context)) last++;
    if (previous && first <= previous[1]) previous[1] = last;
    else stretches.push([first, last]);
  });
  return stretches;
}

export class PrologDocument {
  private state: Outlines | undefined;

  /** Use `Formatter.open`. */
  constructor(
    text: string,
    private readonly setup: Setup,
    treeEdit: TreeEditFactory,
  ) {
    this.state = new Outlines(text, setup, treeEdit);
  }

  private get outlines(): Outlines {
    if (!this.state) throw new Error('the document is closed');
    return this.state;
  }

  get text(): string {
    return this.outlines.text;
  }

  /** For every clause that cannot be read. */
  get diagnostics(): readonly Diagnostic[] {
    return locate(
      this.outlines.entries.flatMap(({ problem }) => problem ?? []),
      this.text,
    );
  }

  edit(edit: Edit): void {
    checkSpan(edit, this.text);
    this.outlines.edit(edit);
  }

  /** The edits that format the whole document. They are not applied. */
  format(): EditResult {
    const result = this.formatRange({ start: 0, end: this.text.length });
    if (!this.setup.options.banner) return result;
    const formatted = applyEdits(this.text, result.edits);
    const bannered = withBanner(formatted, layoutContext(this.setup, this.text).options.lineEnd);
    if (bannered === formatted) return result;
    const edits: Edit[] = [];
    pushEdits(edits, this.text, bannered, 0);
    return { edits: joinEdits(edits), diagnostics: result.diagnostics };
  }

  /** The edits that format the clauses which a range touches. They are not applied. */
  formatRange(range: Span): EditResult {
    const { outlines, setup, text } = this;
    checkSpan(range, text);
    const { entries } = outlines;
    const touched = entries.findIndex((entry) => touches(range, entry));
    if (touched < 0 && entries.length > 0) return { edits: [], diagnostics: [] };
    const first = startOfRun(entries, touched, layoutContext(setup, text));
    return formatRanges(outlines.blocks(first), text, [range], setup, entries[first - 1]);
  }

  /** The edits for the clause whose full stop stands just before `offset`. There are none for any other dot. They are not applied. */
  formatFinished(offset: number): EditResult {
    const { outlines } = this;
    const index = outlines.entries.findIndex(
      ({ kind, start, end }) => kind === 'clause' && start < offset && offset <= end,
    );
    const [block] = index < 0 ? [] : outlines.blocks(index);
    return block?.codeEnd === offset
      ? this.formatRange({ start: offset - 1, end: offset })
      : { edits: [], diagnostics: [] };
  }

  /** Formats the clauses that were edited, or that an edit made read differently, since the last call. The edits are applied. */
  formatChanged(): EditResult {
    const { outlines } = this;
    const { entries, text } = outlines;
    const context = layoutContext(this.setup, text);
    const collector = new EditCollector(context);
    for (const [first, last] of changedStretches(entries, outlines.isEndChanged, context))
      this.formatStretch(first, last, context, collector);
    if (entries.length === 0 && outlines.isEndChanged) collector.gap(undefined, undefined, true, false);

    const result = collector.result();
    const [first, last] = [result.edits[0], result.edits.at(-1)];
    if (first && last) {
      const local = result.edits.map((edit) => ({
        ...edit,
        start: edit.start - first.start,
        end: edit.end - first.start,
      }));
      outlines.edit({ start: first.start, end: last.end, text: applyEdits(text.slice(first.start, last.end), local) });
    }
    outlines.clearChanges();
    return result;
  }

  /**
   * The gap beside a changed block is formatted if the neighbour is formatted too. So a formatted
   * document stays formatted, and code that joli has not laid out keeps its blank lines.
   */
  private formatStretch(first: number, last: number, context: LayoutContext, collector: EditCollector): void {
    const { outlines } = this;
    const { entries, text } = outlines;
    let index = first;
    let [wasChanged, wasTidy] = [false, first === 0];
    for (const printed of formatBlocks(take(outlines.blocks(first), last - first + 1), context, this.setup)) {
      const entry = at(entries, index);
      const isChanged = entry.isChanged || alignsBlocks(context);
      const isTidy = isChanged || printed.text === text.slice(entry.start, entry.end);
      const isWhole = wasTidy && isTidy && (isChanged || wasChanged || entry.isGapChanged);
      if (isWhole || wasChanged || (isChanged && index > first))
        collector.gap(entries[index - 1], entry, isWhole, wasChanged);
      if (isChanged) collector.block(printed);
      [wasChanged, wasTidy] = [isChanged, isTidy];
      index++;
    }
    if (index === entries.length && wasTidy && (wasChanged || outlines.isEndChanged))
      collector.gap(entries.at(-1), undefined, true, wasChanged);
  }

  /** Frees the tree. */
  close(): void {
    this.state?.delete();
    this.state = undefined;
  }
}

export function openDocument(text: string, setup: Setup, Edit: typeof TreeEdit | undefined): PrologDocument {
  if (!Edit) throw new Error('open() needs the Edit class: pass the whole web-tree-sitter module as treeSitter');
  return new PrologDocument(text, setup, (edit) => new Edit(edit));
}
