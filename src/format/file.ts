/** Formats a whole text. */
import type { Problem } from '../syntax/tokens.js';
import { withBanner } from './banner.js';
import type { Block } from './block.js';
import { locate, type Diagnostic } from './diagnostics.js';
import { gapBetween } from './gaps.js';
import { printBlocks } from './print.js';
import { layoutContext, type Setup } from './setup.js';

export interface FormatResult {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Joining this many parts at a time lets go of the small strings behind them. */
const BATCH = 4096;

export function formatBlocks(blocks: Iterable<Block>, source: string, setup: Setup): FormatResult {
  const context = layoutContext(setup, source);
  const problems: Problem[] = [];
  const batches: string[] = [];
  let parts: string[] = [];
  let previous: Block | undefined;
  for (const { block, text, problem } of printBlocks(blocks, context, setup)) {
    parts.push(gapBetween(previous, block, context), text);
    if (problem) problems.push(problem);
    previous = block;
    if (parts.length < BATCH) continue;
    batches.push(parts.join(''));
    parts = [];
  }
  const text = [...batches, ...parts, gapBetween(previous, undefined, context)].join('');
  return {
    text: setup.options.banner ? withBanner(text, context.options.lineEnd) : text,
    diagnostics: locate(problems, source),
  };
}
