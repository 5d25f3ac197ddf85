/** The stages, in order, for one text. Each takes blocks as the next asks for them, so memory follows the largest clause. */
import { tagBlocks } from '../roles/tag-blocks.js';
import { readBlocks } from '../syntax/read-blocks.js';
import type { Item } from '../syntax/tree-reader.js';
import { layOutBlocks, printBlocks, verifyBlocks } from './block-stages.js';
import { joinBlocks, type FormatResult } from './join-blocks.js';
import { layoutContext, type Setup } from './setup.js';

/** A caller that has a tree of the text passes its clauses and comments, and nothing is parsed. */
export function formatText(source: string, setup: Setup, parsedByHost?: Iterable<Item>): FormatResult {
  const context = layoutContext(setup, source);
  const parsed = parsedByHost ?? setup.parser.read(source, setup.tagger.matcher);
  const read = readBlocks(parsed, source, setup, setup.scope);
  const tagged = tagBlocks(read, source, setup.tagger);
  const laidOut = layOutBlocks(tagged, context, setup);
  const printed = printBlocks(laidOut, context);
  const verified = verifyBlocks(printed, source);
  return joinBlocks(verified, context, setup);
}
