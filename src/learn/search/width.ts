/** Finds the width that some files keep. It is counted and not searched for, since a wider page never loses a typed line. */
import { columnAfter } from '../../printer/cells.js';
import type { ReadFile } from '../reading.js';

const WIDTHS = [100, 120, 140, 160, 200, 256];

/** No width is narrower than this, and no tab wider. */
const NARROWEST = 80;
const WIDEST_TAB = 8;

/** The lines of code that may pass a width, without their comments. One that is long for a single token tells nothing. */
function longLinesOf({ read }: ReadFile): { lines: number; long: string[] } {
  const long: string[] = [];
  let lines = 0;
  for (const { text, blocks } of read) {
    for (const tokens of blocks.map(({ parsed }) => parsed?.clause.tokens ?? [])) {
      let [first, longest] = [0, 0];
      tokens.forEach((token, index) => {
        longest = Math.max(longest, token.text.length);
        const next = tokens[index + 1];
        if (next && next.newlines === 0) return;
        const line = text.slice(text.lastIndexOf('\n', tokens[first]?.start) + 1, token.end);
        if (longest * 2 <= NARROWEST && columnAfter(line, 0, WIDEST_TAB) > NARROWEST) long.push(line);
        [first, longest, lines] = [index + 1, 0, lines + 1];
      });
    }
  }
  return { lines, long };
}

const measured = new WeakMap<ReadFile, ReturnType<typeof longLinesOf>>();

/** Gives the least width, from `least` up, that is kept under a tab width. */
export type WidthFinder = (least: number, tabWidth: number) => number;

/** A width is kept if no more than a share `slack` of the lines pass it. Each file counts as `say` lines. */
export function widthFinder(members: readonly { file: ReadFile; say: number }[], slack: number): WidthFinder {
  const long = members.flatMap(({ file, say }) => {
    const own = measured.get(file) ?? longLinesOf(file);
    measured.set(file, own);
    return own.long.map((line) => ({ line, weight: say / own.lines }));
  });
  const allowed = slack * members.reduce((sum, { say }) => sum + say, 0);
  const found = new Map<string, number>();
  return (least, tabWidth) => {
    const isKept = (width: number): boolean =>
      long.reduce((sum, { line, weight }) => sum + (columnAfter(line, 0, tabWidth) > width ? weight : 0), 0) <= allowed;
    const key = `${least} ${tabWidth}`;
    const width =
      found.get(key) ?? [least, ...WIDTHS.filter((each) => each > least)].find(isKept) ?? Math.max(...WIDTHS);
    found.set(key, width);
    return width;
  };
}
