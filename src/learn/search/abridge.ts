/** Shortens a long clause, which would else be most of what a choice is judged on. */
import { parseBlocks } from '../../format/parse-blocks.js';
import type { Setup } from '../../format/setup.js';
import type { Block } from '../../syntax/blocks.js';
import type { Token } from '../../syntax/tokens.js';
import type { ReadText } from '../reading.js';

/** The goals or elements that are kept from the start of a long run of them. */
const KEPT_ITEMS = 12;

/** The ends of the commas at which lines break, in the body or the bracket that has most of them. */
function longestRun(tokens: readonly Token[]): number[] {
  const open: number[][] = [[]];
  let longest: number[] = [];
  tokens.forEach(({ type, end, newlines }, index) => {
    if ('([{'.includes(type)) open.push([]);
    else if (')]}'.includes(type)) open.pop();
    const run = open.at(-1);
    if (!run || type !== ',' || (newlines === 0 && !tokens[index + 1]?.newlines)) return;
    if (run.push(end) > longest.length) longest = run;
  });
  return longest;
}

/** The clause without the middle of its longest run of goals or elements. Undefined if it has no long run. */
export function abridged(source: string, block: Block, setup: Setup): ReadText | undefined {
  const run = longestRun(block.parsed?.clause.tokens ?? []);
  const [from, to] = [run[KEPT_ITEMS], run.at(-1)];
  if (from === undefined || to === undefined) return undefined;
  const text = source.slice(block.start, from) + source.slice(to, block.end);
  const blocks = [...parseBlocks(text, setup, block.scopeBefore)];
  return blocks.length === 1 && blocks[0]?.parsed ? { text, blocks } : undefined;
}
