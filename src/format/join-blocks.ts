/** Joins blocks, and the gaps between them, into the result. */
import { gapBetween } from '../layout/block-gaps.js';
import type { LayoutContext } from '../layout/clause.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import type { Problem } from '../syntax/tokens.js';
import type { Formatted } from './block-stages.js';
import { locate, type Diagnostic } from './diagnostics.js';

export interface FormatResult {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Joining this many parts at a time lets go of the small strings behind them, before the collector has to move them. */
const BATCH = 32;

export function joinBlocks(blocks: Iterable<Formatted>, context: LayoutContext): FormatResult {
  const problems: Problem[] = [];
  const batches: string[] = [];
  let parts: string[] = [];
  let previous: TaggedBlock | undefined;
  for (const { block, text, problem } of blocks) {
    parts.push(gapBetween(previous, block, context), text);
    if (problem) problems.push(problem);
    previous = block;
    if (parts.length < BATCH) continue;
    batches.push(parts.join(''));
    parts = [];
  }
  const text = [...batches, ...parts, gapBetween(previous, undefined, context)].join('');
  return { text, diagnostics: locate(problems, context.source) };
}
