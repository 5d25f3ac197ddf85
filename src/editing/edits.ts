/** The smallest edits that turn one text into another, so that an editor's cursors and marks stay put. */
import { diffArrays } from 'diff';
import type { Span } from '../syntax/tokens.js';
import type { Diagnostic } from '../format/diagnostics.js';

/** Replaces the text from `start` to `end`, in UTF-16 units. */
export interface Edit extends Span {
  readonly text: string;
}

export interface EditResult {
  /** In order, apart from each other, and all with offsets into the text as it was. */
  readonly edits: readonly Edit[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Past this many words that differ, a stretch is replaced whole. */
const MOST_CHANGED_WORDS = 500;

const WORD = /\w+|[^ \t-\r]/gu;

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Editors cannot address the middle of a surrogate pair or of a CRLF. */
function splitsPair(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (code >= 0xdc00 && code <= 0xdfff) || (code === 0x0a && text[index - 1] === '\r');
}

/** The one edit that turns `before`, which starts at `offset`, into `after`. */
export function editBetween(before: string, after: string, offset = 0): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (head > 0 && (splitsPair(before, head) || splitsPair(after, head))) head--;
  let tail = 0;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (tail > 0 && (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail))) tail--;
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) };
}

function pushTrimmed(edits: Edit[], before: string, after: string, offset: number): void {
  if (before !== after) edits.push(editBetween(before, after, offset));
}

/** Which words of `before` are which of `after`. Mostly only white space changes, and they are all the same. */
function* commonWords(before: readonly string[], after: readonly string[]): Generator<readonly [number, number]> {
  const isSame = before.length === after.length && before.every((word, index) => word === after[index]);
  const changes = isSame
    ? [{ added: false, removed: false, count: before.length }]
    : diffArrays([...before], [...after], { maxEditLength: MOST_CHANGED_WORDS });
  let [old, now] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (!added && !removed) for (let index = 0; index < count; index++) yield [old + index, now + index];
    if (!added) old += count;
    if (!removed) now += count;
  }
}

/** Adds to `edits` those that turn `before`, which starts at `offset`, into `after`. */
export function pushEdits(edits: Edit[], before: string, after: string, offset: number): void {
  if (before === after) return;
  // Most edits in an editor leave one stretch of white space to mend, which needs no comparison of words.
  const single = editBetween(before, after, offset);
  if (/^[ \t-\r]*$/.test(single.text + before.slice(single.start - offset, single.end - offset))) {
    edits.push(single);
    return;
  }
  const [old, now] = [[...before.matchAll(WORD)], [...after.matchAll(WORD)]];
  let [oldEnd, nowEnd] = [0, 0];
  for (const [i, j] of commonWords(
    old.map(([word]) => word),
    now.map(([word]) => word),
  )) {
    const [a, b] = [old[i], now[j]];
    if (!a || !b) break;
    pushTrimmed(edits, before.slice(oldEnd, a.index), after.slice(nowEnd, b.index), offset + oldEnd);
    [oldEnd, nowEnd] = [a.index + a[0].length, b.index + b[0].length];
  }
  pushTrimmed(edits, before.slice(oldEnd), after.slice(nowEnd), offset + oldEnd);
}

/** Joins edits that touch, whose order some editors would not keep. */
export function joinEdits(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end === edit.start)
      joined[joined.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    else joined.push(edit);
  }
  return joined;
}
