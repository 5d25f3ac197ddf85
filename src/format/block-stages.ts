/** The last three stages of the pipeline: each block is laid out, printed and verified. */
import { gapBetween, hasBlankLine } from '../layout/block-gaps.js';
import { alignsBlocks, layOutBlock } from '../layout/block.js';
import type { Draft, LayoutContext } from '../layout/clause.js';
import { alignRows, type Row } from '../printer/align.js';
import { render } from '../printer/render.js';
import { tagBlock, type TaggedBlock } from '../roles/tag-blocks.js';
import { simplify } from '../simplify/simplify.js';
import type { Problem } from '../syntax/tokens.js';
import { parseBlocks } from './parse-blocks.js';
import type { Setup } from './setup.js';
import { verificationProblem, verified } from './verified.js';

interface LaidOut {
  readonly block: TaggedBlock;
  /** The text that the draft must read as. */
  readonly source: string;
  readonly draft: Draft | undefined;
  readonly problem: Problem | undefined;
}

export interface Printed extends Omit<LaidOut, 'draft'> {
  readonly text: string;
}

export type Formatted = Omit<Printed, 'source'>;

function layOut(block: TaggedBlock, context: LayoutContext, setup: Setup): LaidOut {
  const source = context.source.slice(block.start, block.end);
  const simple = setup.options.simplify
    ? simplify(block, context.source, {
        listCell: setup.system.listCell,
        blocksOf: (text, scope) => parseBlocks(text, setup, scope),
      })
    : undefined;
  if (typeof simple === 'string')
    return { block, source, draft: undefined, problem: verificationProblem(block, simple) };
  if (!simple) return { block, source, draft: layOutBlock(block, context), problem: block.problem };
  const tagged = tagBlock(simple.block, simple.source, setup.tagger);
  const draft = layOutBlock(tagged, { ...context, source: simple.source });
  return { block, source: simple.source, draft, problem: undefined };
}

function* layOutAligned(blocks: Iterable<TaggedBlock>, context: LayoutContext, setup: Setup): Generator<LaidOut> {
  const run: LaidOut[] = [];
  const finishRun = (): LaidOut[] => {
    alignRows(
      run.flatMap(({ draft }): Row[] => (draft?.row ? [draft.row] : [])),
      context.options.width,
    );
    return run.splice(0);
  };
  for (const block of blocks) {
    const gap = gapBetween(run.at(-1)?.block, block, context);
    if (hasBlankLine(gap) || !gap.includes('\n')) yield* finishRun();
    const laidOut = layOut(block, context, setup);
    run.push(laidOut);
    if (!laidOut.draft?.row && block.kind !== 'comments') yield* finishRun();
  }
  yield* finishRun();
}

/** Blocks that are not `wanted` may come back as they are. */
export function* layOutBlocks(
  blocks: Iterable<TaggedBlock>,
  context: LayoutContext,
  setup: Setup,
  wanted?: (block: TaggedBlock) => boolean,
): Generator<LaidOut> {
  if (alignsBlocks(context)) {
    yield* layOutAligned(blocks, context, setup);
    return;
  }
  for (const block of blocks) {
    if (wanted && !wanted(block))
      yield { block, source: context.source.slice(block.start, block.end), draft: undefined, problem: undefined };
    else yield layOut(block, context, setup);
  }
}

export function* printBlocks(blocks: Iterable<LaidOut>, { options }: LayoutContext): Generator<Printed> {
  for (const { block, source, draft, problem } of blocks)
    yield { block, source, problem, text: draft ? render(draft.pieces, options) : source };
}

/** What fails verification stays as it is in `original`, the whole text. */
export function* verifyBlocks(blocks: Iterable<Printed>, original: string): Generator<Printed> {
  for (const { block, source, text, problem } of blocks) {
    const failure = verified(source, text, block, block.scopeBefore).problem;
    const typed = original.slice(block.start, block.end);
    yield failure
      ? { block, source: typed, text: typed, problem: problem ?? failure }
      : { block, source, text, problem };
  }
}

/** The three in a row, for callers that want only some blocks of a text. */
export function formatBlocks(
  blocks: Iterable<TaggedBlock>,
  context: LayoutContext,
  setup: Setup,
  wanted?: (block: TaggedBlock) => boolean,
): Generator<Formatted> {
  return verifyBlocks(printBlocks(layOutBlocks(blocks, context, setup, wanted), context), context.source);
}
