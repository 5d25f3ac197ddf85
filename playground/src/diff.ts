/** A diff of whole lines, made from joli's edits. A general one is quadratic when nearly every line differs. */
import type { Highlight } from 'joli-prolog';
import { applyEdits, type Edit } from '../../src/editing/edits.js';

/** Lines that edits touch, with those edits. */
interface Hunk {
  readonly start: number;
  end: number;
  readonly edits: Edit[];
}

function hunksOf(text: string, edits: readonly Edit[]): Hunk[] {
  const hunks: Hunk[] = [];
  for (const edit of edits) {
    let hunk = hunks.at(-1);
    if (!hunk || (edit.start >= hunk.end && text[hunk.end - 1] === '\n')) {
      const start = edit.start === 0 ? 0 : text.lastIndexOf('\n', edit.start - 1) + 1;
      hunks.push((hunk = { start, end: start, edits: [] }));
    }
    if (edit.end >= hunk.end) hunk.end = text.indexOf('\n', edit.end) + 1 || text.length;
    hunk.edits.push({ ...edit, start: edit.start - hunk.start, end: edit.end - hunk.start });
  }
  return hunks;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Every line of both texts, after `-`, `+` or a space. */
export function diffOf(text: string, edits: readonly Edit[]): Highlight[] {
  const rows: Highlight[] = [];
  const add = (lines: readonly string[], mark: string, name?: string): void => {
    for (const line of lines) rows.push({ text: `${mark} ${line.replace(/\n?$/, '\n')}`, name });
  };
  let position = 0;
  for (const hunk of hunksOf(text, edits)) {
    const typed = text.slice(hunk.start, hunk.end);
    const [before, after] = [linesOf(typed), linesOf(applyEdits(typed, hunk.edits))];
    const most = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < most && before[head] === after[head]) head++;
    while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    add([...linesOf(text.slice(position, hunk.start)), ...before.slice(0, head)], ' ');
    add(before.slice(head, before.length - tail), '-', 'removed');
    add(after.slice(head, after.length - tail), '+', 'added');
    add(before.slice(before.length - tail), ' ');
    position = hunk.end;
  }
  add(linesOf(text.slice(position)), ' ');
  return rows;
}
