/** An open document: it reads again only what was edited, and lays out only what is asked for or has changed. */
import { locate, type Diagnostic } from '../format/diagnostics.js';
import { guardedEdits, type Obstacle } from '../format/guard/guard.js';
import type { Setup } from '../format/setup.js';
import type { Span } from '../syntax/tokens.js';
import { applyEdits, type Edit, type EditResult } from './edits.js';
import { Excerpt } from './excerpt.js';
import { formatChanged } from './format-changed.js';
import { formatWhole } from './format-whole.js';
import { indentAt, typedIndentAt, type IndentOptions } from './indent/indent-at.js';
import { checkSpan, cursorAt, formatRanges } from './ranges.js';
import { SegmentList } from './segment-list.js';
import { shifted } from './segment.js';

export class PrologDocument {
  private state: SegmentList | undefined;

  /** @internal Use `Formatter.open`. */
  constructor(
    text: string,
    private readonly setup: Setup,
  ) {
    this.state = new SegmentList(text, setup);
  }

  private get segments(): SegmentList {
    if (!this.state) throw new Error('the document is closed');
    return this.state;
  }

  /** @internal What src/structure reads: the segments, up to date, and how they were read. */
  get inside(): { readonly segments: SegmentList; readonly setup: Setup } {
    this.segments.refresh();
    return { segments: this.segments, setup: this.setup };
  }

  get text(): string {
    return this.segments.text;
  }

  /** Why the document is left whole, if it is. */
  get obstacle(): Obstacle | undefined {
    return this.segments.obstacle;
  }

  /** For every clause that cannot be read, or else the obstacle. */
  get diagnostics(): readonly Diagnostic[] {
    const { segments, obstacle } = this;
    if (obstacle) return [obstacle];
    const diagnostics: (readonly Diagnostic[])[] = [];
    for (let index = 0; index < segments.count; index++) {
      const { text, entries } = segments.at(index);
      if (!entries.some(({ problem }) => problem)) continue;
      const problems = entries.flatMap(({ problem }) => problem ?? []);
      const excerpt = new Excerpt(segments, [index, index], this.setup);
      diagnostics.push(excerpt.placed({ edits: [], diagnostics: locate(problems, text) }).diagnostics);
    }
    return diagnostics.flat();
  }

  edit(edit: Edit): void {
    checkSpan(edit, this.segments);
    if (typeof edit.text !== 'string') throw new TypeError('the text of an edit must be a string');
    this.segments.edit(edit);
  }

  /** The edits that format the whole document. They are not applied. */
  format(): EditResult {
    return guardedEdits(this.text, this.setup, (source) => formatWhole(source, this.setup));
  }

  /** The edits that format the clauses which a range touches. They are not applied. */
  formatRange(range: Span): EditResult {
    checkSpan(range, this.segments);
    if (this.obstacle) return { edits: [], diagnostics: [this.obstacle] };
    // A cursor at the start of a segment also touches what ends there.
    const excerpt = this.excerptOf({ start: Math.max(0, range.start - 1), end: range.end }).widened();
    const { context, place } = excerpt;
    const ranges = [shifted(range, -place.offset)];
    return excerpt.placed(formatRanges(excerpt.blocks(), context.source, ranges, this.setup, context));
  }

  /** The edits for the clause whose full stop stands just before `offset`. There are none for any other dot. They are not applied. */
  formatFinished(offset: number): EditResult {
    const dot = { start: offset - 1, end: offset };
    if (offset < 1 || !this.endsClause(dot)) return { edits: [], diagnostics: [] };
    const { edits, diagnostics } = this.formatRange(dot);
    // A last line end would push on the cursor of someone who is about to type the 5 of `1.5`.
    return { edits: edits.filter(({ start }) => start < this.segments.length), diagnostics };
  }

  /** Formats the clauses that were edited, or that an edit made read differently, since the last call. The edits are applied. */
  formatChanged(): EditResult {
    const { segments, obstacle } = this;
    if (obstacle) return { edits: [], diagnostics: [obstacle] };
    if (!segments.changes) return { edits: [], diagnostics: [] };
    const excerpt = new Excerpt(segments, segments.changes, this.setup).widened();
    const result = formatChanged(excerpt);
    const [first, last] = [result.edits[0], result.edits.at(-1)];
    if (first && last) {
      const { offset } = excerpt.place;
      const typed = excerpt.segment.text.slice(first.start - offset, last.end - offset);
      const local = result.edits.map((edit) => shifted(edit, -first.start));
      segments.edit({ start: first.start, end: last.end, text: applyEdits(typed, local) });
    }
    segments.clearChanges();
    return result;
  }

  /** The white space that the line of an offset should start with. Its clause need not be finished. */
  indentAt(offset: number, options?: IndentOptions): string {
    const { segment, place } = this.excerptOf(cursorAt(offset, this.segments));
    if (this.obstacle) return typedIndentAt(segment.text, offset - place.offset);
    return indentAt(segment.text, offset - place.offset, { ...this.setup, scope: segment.scope }, options);
  }

  /** Lets go of the text and its outline. */
  close(): void {
    this.state = undefined;
  }

  private endsClause({ start, end }: Span): boolean {
    const excerpt = this.excerptOf({ start, end: start });
    return [...excerpt.blocks()].some(
      ({ kind, codeEnd }) => kind === 'clause' && excerpt.place.offset + codeEnd === end,
    );
  }

  private excerptOf({ start, end }: Span): Excerpt {
    const { segments } = this;
    segments.refresh();
    return new Excerpt(segments, [segments.indexAt(start), segments.indexAt(end)], this.setup);
  }
}
