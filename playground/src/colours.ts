/** Highlights in a form that is cheap to send from the worker, and to search. */
import type { Highlight } from 'joli-prolog';

export interface Colours {
  /** Where each stretch ends, in an editor, which counts a line end as one. */
  readonly ends: Uint32Array;
  /** For each stretch, an index into `names`. */
  readonly kinds: Uint8Array;
  readonly names: readonly (string | undefined)[];
}

export function coloursOf(highlights: readonly Highlight[]): Colours {
  const names = [...new Set(highlights.map(({ name }) => name))];
  let end = 0;
  return {
    ends: Uint32Array.from(highlights, ({ text }) => (end += text.replaceAll('\r\n', '\n').length)),
    kinds: Uint8Array.from(highlights, ({ name }) => names.indexOf(name)),
    names,
  };
}

/** The named stretches that overlap a range. */
export function* stretchesIn(
  { ends, kinds, names }: Colours,
  from: number,
  to: number,
): Generator<readonly [start: number, end: number, name: string]> {
  let [index, high] = [0, ends.length];
  while (index < high) {
    const middle = (index + high) >> 1;
    if ((ends[middle] ?? 0) <= from) index = middle + 1;
    else high = middle;
  }
  for (let start = ends[index - 1] ?? 0; index < ends.length && start <= to; index++) {
    const [end, name] = [ends[index] ?? start, names[kinds[index] ?? 0]];
    if (name !== undefined) yield [start, end, name];
    start = end;
  }
}
