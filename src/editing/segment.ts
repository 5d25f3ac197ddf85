/** A segment: whole lines of a document that read the same on their own, given the scope at their start. */
import type { TaggedOutline } from '../roles/tag-blocks.js';
import type { Scope } from '../syntax/blocks.js';
import { isIndentedUnder } from '../syntax/stray-goals.js';
import { at, type Span } from '../syntax/tokens.js';
import type { Lining } from '../typed/paragraphs.js';
import type { Edit } from './edits.js';

/** What a document remembers of a block. */
export interface Entry extends TaggedOutline, Lining {
  /** Whether it holds what a closer, any distance later, would turn into a quote. */
  readonly looksAhead: boolean;
  /** Whether its text, or how that reads, changed since changes were last cleared. */
  isChanged: boolean;
  /** Whether the white space before it did. */
  isGapChanged: boolean;
}

export interface Segment {
  readonly text: string;
  readonly scope: Scope;
  /** With offsets into `text`. */
  readonly entries: readonly Entry[];
  /** Whether it was edited since it was read. Its entries then only tell what changed. */
  readonly isStale: boolean;
  /** Whether the white space after its last entry changed. */
  isEndChanged: boolean;
}

/** What can only be a clause, first on a line that no backslash continues. Nothing before it depends on what follows. */
const OPENING = /(?<=\n)(?<!\\\s*)[ \t]*[\w:]/y;

export function shifted<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}

function moved(entry: Entry, by: number): Entry {
  return {
    ...entry,
    start: entry.start + by,
    end: entry.end + by,
    problem: entry.problem && shifted(entry.problem, by),
  };
}

/** A comment with an opener inside ends at its first closer only while no later one balances it. */
export function mayCloseLater(text: string): boolean {
  let depth = 0;
  let isUnbalanced = false;
  for (const [mark] of text.matchAll(/\/\*|\*(?=\/)/g)) {
    depth = Math.max(0, depth + (mark === '*' ? -1 : 1));
    isUnbalanced ||= mark === '*';
    isUnbalanced &&= depth > 0;
  }
  return isUnbalanced || (depth > 1 && text.includes('/*/'));
}

/** Whether an edit from `offset` on may take away the opening that lets a segment stand alone. */
export function touchesOpening({ text }: Segment, offset: number): boolean {
  return offset <= text.search(/\S|$/);
}

/** Cuts a segment that has just been read wherever it can be cut. */
export function split(whole: Segment): Segment[] {
  const { text, entries } = whole;
  const segments: Segment[] = [];
  let [start, first] = [0, 0];
  const cut = (end: number, next: number): void => {
    segments.push({
      text: text.slice(start, end),
      scope: entries[first - 1]?.scopeAfter ?? whole.scope,
      entries: entries.slice(first, next).map((entry) => moved(entry, -start)),
      isStale: false,
      isEndChanged: next === entries.length && whole.isEndChanged,
    });
    [start, first] = [end, next];
  };
  let above: number | undefined;
  for (let index = 1; index < entries.length; index++) {
    const previous = at(entries, index - 1);
    if (previous.kind !== 'comments') above = previous.start;
    const end = (OPENING.lastIndex = at(entries, index).start);
    if (!OPENING.test(text) || (above !== undefined && isIndentedUnder(text, above, end))) continue;
    if (entries.slice(first, index).some(({ looksAhead }) => looksAhead) || mayCloseLater(text.slice(start, end)))
      break;
    cut(end, index);
  }
  cut(text.length, entries.length);
  return segments;
}

export function join(segments: readonly Segment[]): Segment {
  const head = at(segments, 0);
  if (segments.length === 1) return head;
  const entries: Entry[] = [];
  let text = '';
  let isEndChanged = false;
  for (const segment of segments) {
    const first = entries.length;
    for (const entry of segment.entries) entries.push(moved(entry, text.length));
    if (isEndChanged && first < entries.length) at(entries, first).isGapChanged = true;
    isEndChanged = segment.isEndChanged;
    text += segment.text;
  }
  return { text, scope: head.scope, entries, isStale: segments.some(({ isStale }) => isStale), isEndChanged };
}

export function edited(segment: Segment, { start, end, text }: Edit): Segment {
  const shift = start + text.length - end;
  const following = segment.entries.find((entry) => entry.start >= end);
  const entries = segment.entries.map((entry): Entry => {
    if (entry === following) return { ...moved(entry, shift), isGapChanged: true };
    if (entry.start >= end) return moved(entry, shift);
    if (entry.end <= start) return entry;
    return { ...entry, start: Math.min(entry.start, start), end: Math.max(entry.end, end) + shift, isChanged: true };
  });
  return {
    text: segment.text.slice(0, start) + text + segment.text.slice(end),
    scope: segment.scope,
    entries,
    isStale: true,
    isEndChanged: segment.isEndChanged || !following,
  };
}
