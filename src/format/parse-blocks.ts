/** The first three stages of the pipeline in a row, for callers that want only some blocks of a text. */
import { tagBlocks, type TaggedBlock } from '../roles/tag-blocks.js';
import { readBlocks } from '../syntax/read-blocks.js';
import type { Setup } from './setup.js';

export function parseBlocks(source: string, setup: Setup, scope = setup.scope): Generator<TaggedBlock> {
  const items = setup.parser.read(source, setup.tagger.matcher, scope.notation);
  return tagBlocks(readBlocks(items, source, setup, scope), source, setup.tagger);
}
