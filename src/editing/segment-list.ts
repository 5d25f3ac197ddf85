/** A text as a row of segments, so that an edit costs what the clauses around it cost, however long the text is. */
import type { Obstacle } from '../format/guard/guard.js';
import { DocumentGuard } from './document-guard.js';
import type { Setup } from '../format/setup.js';
import { at } from '../syntax/tokens.js';
import type { Edit } from './edits.js';
import { readSegment, type Reread } from './read-segment.js';
import { edited, join, shifted, touchesOpening, type Segment } from './segment.js';

/** Where a segment starts. */
export interface Place {
  readonly offset: number;
  /** Counts from 0. */
  readonly line: number;
}

/** The indexes of the first and the last of some segments. */
export type Stretch = readonly [first: number, last: number];

function countLines(text: string): number {
  let count = 0;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) count++;
  return count;
}

/** A stretch that holds all that was touched. It counts from both ends, so it survives cuts and joins inside it. */
class Touched {
  private before = Infinity;
  private after = Infinity;

  add([first, last]: Stretch, count: number): void {
    this.before = Math.min(this.before, first);
    this.after = Math.min(this.after, count - 1 - last);
  }

  stretch(count: number): Stretch | undefined {
    return this.before === Infinity ? undefined : [this.before, count - 1 - this.after];
  }
}

export class SegmentList {
  length: number;
  /** Whether an edit since changes were last cleared touched a clause that may have held a table together. */
  touchedMark = false;
  private readonly guard: DocumentGuard;
  private list: Segment[];
  private joined: string | undefined;
  private latest: Reread | undefined;
  private stale = new Touched();
  private changed = new Touched();
  /** Places are counted from the one last asked for, so an edit moves no later segment. */
  private readonly cursor = { index: 0, offset: 0, line: 0 };

  constructor(
    text: string,
    private readonly setup: Setup,
  ) {
    this.length = text.length;
    this.guard = new DocumentGuard(setup);
    this.list = [{ text: '', scope: setup.scope, entries: [], isStale: false, isEndChanged: false }];
    this.replace([0, 0], [edited(this.at(0), { start: 0, end: 0, text })]);
    this.stale.add([0, 0], 1);
    this.clearChanges();
  }

  get text(): string {
    return (this.joined ??= this.list.map(({ text }) => text).join(''));
  }

  get count(): number {
    return this.list.length;
  }

  get obstacle(): Obstacle | undefined {
    this.refresh();
    return this.guard.obstacleIn(this);
  }

  at(index: number): Segment {
    return at(this.list, index);
  }

  /** Some segments as one. */
  join([first, last]: Stretch): Segment {
    return join(this.list.slice(first, last + 1));
  }

  /** The blocks of a segment, if it is the one that was read last. Mostly that is the one to format next. */
  knownBlocks(segment: Segment): Reread['blocks'] {
    return this.latest?.segments[0] === segment ? this.latest.blocks : undefined;
  }

  placeOf(index: number): Place {
    while (this.cursor.index !== index) this.step(this.cursor.index < index ? 1 : -1);
    return { ...this.cursor };
  }

  /** The index of the segment that holds an offset. */
  indexAt(offset: number): number {
    const { cursor } = this;
    while (offset < cursor.offset) this.step(-1);
    while (cursor.index < this.count - 1 && offset >= cursor.offset + this.at(cursor.index).text.length) this.step(1);
    return cursor.index;
  }

  edit(edit: Edit): void {
    const last = this.indexAt(edit.end);
    let first = this.indexAt(edit.start);
    if (first > 0 && touchesOpening(this.at(first), edit.start - this.cursor.offset)) first--;
    this.stale.add([first, last], this.count);
    const segment = this.join([first, last]);
    this.touchedMark ||= segment.entries.some(({ isMarked }) => isMarked);
    this.replace([first, last], [edited(segment, shifted(edit, -this.placeOf(first).offset))]);
    this.length += edit.text.length - (edit.end - edit.start);
    this.joined = undefined;
  }

  /** Reads what was edited. Indexes and entries mean nothing before this. */
  refresh(): void {
    const [first, last] = this.stale.stretch(this.count) ?? [0, -1];
    const untouched = this.count - 1 - last;
    for (let index = first; index < this.count - untouched; index++) if (this.at(index).isStale) this.read(index);
    this.stale = new Touched();
  }

  /** The segments that hold every change since changes were last cleared. */
  get changes(): Stretch | undefined {
    return this.changed.stretch(this.count);
  }

  clearChanges(): void {
    this.refresh();
    const [first, last] = this.changes ?? [0, -1];
    for (const segment of this.list.slice(first, last + 1)) {
      segment.isEndChanged = false;
      for (const entry of segment.entries) entry.isChanged = entry.isGapChanged = false;
    }
    this.changed = new Touched();
    this.touchedMark = false;
  }

  /** An open quote or a new operator reaches further. Taking four times as much at each try keeps the total linear. */
  private read(first: number): void {
    for (let size = 1; ; size *= 4) {
      const last = Math.min(first + size, this.count) - 1;
      const reread = readSegment(this.join([first, last]), this.list[last + 1], this.setup);
      if (!reread) continue;
      this.latest = reread;
      this.replace([first, last], reread.segments);
      return;
    }
  }

  private replace([first, last]: Stretch, segments: readonly Segment[]): void {
    this.guard.notice(this.placeOf(first).offset, this.list.slice(first, last + 1).concat(segments));
    this.changed.add([first, last], this.count);
    if (segments.length === last - first + 1)
      segments.forEach((segment, index) => (this.list[first + index] = segment));
    else this.list = this.list.slice(0, first).concat(segments, this.list.slice(last + 1));
  }

  private step(direction: 1 | -1): void {
    const { cursor } = this;
    const { text } = this.at(direction === 1 ? cursor.index : cursor.index - 1);
    cursor.index += direction;
    cursor.offset += direction * text.length;
    cursor.line += direction * countLines(text);
  }
}
