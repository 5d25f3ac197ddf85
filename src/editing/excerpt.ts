/** Some segments of an open document, which the stages of the pipeline take for a text of their own. */
import { withoutEndMark } from '../format/end-mark.js';
import { parseBlocks } from '../format/parse-blocks.js';
import { layoutContext, type Setup } from '../format/setup.js';
import { gapBetween, hasBlankLine } from '../layout/block-gaps.js';
import { alignsBlocks } from '../layout/block.js';
import type { LayoutContext } from '../layout/clause.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import type { EditResult } from './edits.js';
import type { Place, SegmentList, Stretch } from './segment-list.js';
import { shifted, type Entry, type Segment } from './segment.js';
import { reachAround } from './table-reach.js';

/** How many segments an excerpt grows by at first, in search of the ends of a table. */
const FIRST_STEP = 8;

export class Excerpt {
  readonly segment: Segment;
  readonly place: Place;
  readonly startsDocument: boolean;
  readonly endsDocument: boolean;
  readonly context: LayoutContext;

  constructor(
    private readonly segments: SegmentList,
    private readonly stretch: Stretch,
    readonly setup: Setup,
  ) {
    const [first, last] = stretch;
    this.segment = segments.join(stretch);
    this.place = segments.placeOf(first);
    this.startsDocument = first === 0;
    this.endsDocument = last === segments.count - 1;
    const { text } = this.segment;
    // The document's first line decides how lines end.
    const context = layoutContext(setup, segments.at(0).text);
    this.context = { ...context, source: this.endsDocument ? withoutEndMark(text) : text };
  }

  get entries(): readonly Entry[] {
    return this.segment.entries;
  }

  blocks(): Iterable<TaggedBlock> {
    return this.segments.knownBlocks(this.segment) ?? parseBlocks(this.context.source, this.setup, this.segment.scope);
  }

  /** Whether the entry `index` is aligned with the one before it. */
  isAligned(index: number): boolean {
    const [before, entry] = [this.entries[index - 1], this.entries[index]];
    if (!before || !entry || !alignsBlocks(this.context)) return false;
    return !hasBlankLine(gapBetween(before, entry, this.context));
  }

  /** With a segment more on either side, and all that is aligned with those or may share a table with them. */
  widened(): Excerpt {
    const { segments, setup } = this;
    const continuesRun = (index: number): boolean =>
      alignsBlocks(this.context) &&
      new Excerpt(segments, [index - 1, index], setup).isAligned(segments.at(index - 1).entries.length);
    let [first, last] = [Math.max(0, this.stretch[0] - 1), Math.min(this.stretch[1] + 1, segments.count - 1)];
    while (first > 0 && continuesRun(first)) first--;
    while (last < segments.count - 1 && continuesRun(last + 1)) last++;
    return new Excerpt(segments, [first, last], setup).withTables();
  }

  /** Whether a table that stood here may have lost the rows that made it one. */
  get touchedMark(): boolean {
    return this.segments.touchedMark;
  }

  private withTables(): Excerpt {
    const { segments, setup, place } = this;
    let [first, last] = this.stretch;
    for (let step = FIRST_STEP; ; step *= 4) {
      const wide = new Excerpt(segments, [first, last], setup);
      const own = shifted({ start: 0, end: this.segment.text.length }, place.offset - wide.place.offset);
      const { endsAbove, endsBelow, hasMark } = reachAround(wide.entries, own, wide.context);
      const [lacksAbove, lacksBelow] = [!endsAbove && !wide.startsDocument, !endsBelow && !wide.endsDocument];
      if (!lacksAbove && !lacksBelow) return hasMark || this.touchedMark ? wide : this;
      if (lacksAbove) first = Math.max(0, first - step);
      if (lacksBelow) last = Math.min(last + step, segments.count - 1);
    }
  }

  /** The fewest of its segments that hold two of its offsets. */
  narrowed(from: number, to: number): Excerpt {
    const { segments, place } = this;
    return new Excerpt(
      segments,
      [segments.indexAt(place.offset + from), segments.indexAt(place.offset + to)],
      this.setup,
    );
  }

  /** A result for this text as one for the document. */
  placed({ edits, diagnostics }: EditResult): EditResult {
    const { offset, line } = this.place;
    return {
      edits: edits.map((edit) => shifted(edit, offset)),
      diagnostics: diagnostics.map((each) => ({ ...shifted(each, offset), line: each.line + line })),
    };
  }
}
