/** The last three stages of the pipeline: each block is laid out, printed and verified. */
import { gapBetween, hasBlankLine } from '../layout/block-gaps.js';
import { alignsBlocks } from '../layout/block.js';
import type { Draft, LayoutContext, Source } from '../layout/clause.js';
import type { Placer } from '../layout/keep-columns.js';
import { alignRows, type Row } from '../printer/align.js';
import { render } from '../printer/render.js';
import { changedBlock, tagBlock, type TaggedBlock } from '../roles/tag-blocks.js';
import { simplify } from '../simplify/simplify.js';
import { at, type Problem } from '../syntax/tokens.js';
import { paragraphsOf } from '../typed/paragraphs.js';
import { asRow, layOutAlone, layOutParagraph } from './paragraphs/lay-out.js';
import { LongTable } from './paragraphs/long-tables.js';
import { parseBlocks } from './parse-blocks.js';
import type { Setup } from './setup.js';
import { verificationProblem, verified } from './verified.js';

export interface Printed {
  readonly block: TaggedBlock;
  /** The text that the result must read as. */
  readonly source: string;
  readonly text: string;
  readonly problem: Problem | undefined;
  /** Whether it has a token or a comment in a column that was kept. */
  readonly isInColumn: boolean;
  /** Whether it was laid out together with the next block. */
  readonly joinsNext: boolean;
}

export type Formatted = Omit<Printed, 'source'>;

interface LaidOut extends Printed {
  /** The pieces of its text, if `--align` may yet widen their gaps. */
  readonly draft: Draft | undefined;
}

const UNSETTLED = 'left as it was, because its layout changes with every run';

function asTyped(block: TaggedBlock, context: LayoutContext, problem?: Problem): LaidOut {
  const source = context.source.slice(block.start, block.end);
  return { block, source, text: source, draft: undefined, problem, isInColumn: false, joinsNext: false };
}

/** What to lay out in place of a block, or what simplifying it would have changed. */
function simplified({ block, context }: Source, setup: Setup): Source | string {
  const simple = simplify(block, context.source, {
    listCell: setup.system.listCell,
    blocksOf: (text, scope) => parseBlocks(text, setup, scope),
  });
  if (typeof simple === 'string') return simple;
  if (!simple) return { block, context };
  return { block: tagBlock(simple.block, simple.source, setup.tagger), context: { ...context, source: simple.source } };
}

/** `read` are the blocks with their tokens, if `blocks` no longer have those. */
function layOut(
  blocks: readonly TaggedBlock[],
  context: LayoutContext,
  setup: Setup,
  placer?: Placer,
  read?: readonly Source[],
): LaidOut[] {
  const typed = read ?? blocks.map((block): Source => ({ block, context }));
  const wanted = setup.options.simplify ? typed.map((source) => simplified(source, setup)) : typed;
  const sources = wanted.map((each, place) => (typeof each === 'string' ? at(typed, place) : each));
  const outcomes = layOutParagraph(blocks, sources, context, placer);
  return blocks.map((block, place): LaidOut => {
    const [source, outcome] = [at(wanted, place), outcomes?.[place]];
    if (typeof source === 'string') return asTyped(block, context, verificationProblem(block, source));
    if (!outcome) {
      const warning = { kind: 'warning', start: block.start, end: block.end, message: UNSETTLED } as const;
      return asTyped(block, context, block.problem ?? (block.parsed && warning));
    }
    return {
      block: asRow(block, outcome),
      source: source.block === block ? context.source.slice(block.start, block.end) : source.context.source,
      text: outcome.text,
      draft: outcome.draft,
      problem: block.problem,
      isInColumn: outcome.isInColumn,
      joinsNext: place < blocks.length - 1 || placer !== undefined,
    };
  });
}

function withoutTokens(laidOut: LaidOut): LaidOut {
  return { ...laidOut, block: changedBlock(laidOut.block, { parsed: undefined }) };
}

function layOutAgain(portion: readonly LaidOut[], context: LayoutContext, setup: Setup, placer: Placer): LaidOut[] {
  const { reread, source } = context;
  if (!reread) return [...portion];
  const blocks = portion.map(({ block }) => block);
  const read = blocks.map((block) => reread(block, source.slice(block.start, block.end)) ?? { block, context });
  return layOut(blocks, context, setup, placer, read);
}

function* layOutParagraphs(
  all: Iterable<TaggedBlock>,
  context: LayoutContext,
  setup: Setup,
  wanted: ((block: TaggedBlock) => boolean) | undefined,
): Generator<LaidOut> {
  let longTable: LongTable<LaidOut[]> | undefined;
  for (const { blocks, goesOn } of paragraphsOf(all, context)) {
    const isWanted = !wanted || blocks.some(wanted);
    const block = at(blocks, 0);
    const isAlone = blocks.length === 1 && isWanted && !longTable && !setup.options.simplify;
    const alone = isAlone ? layOutAlone(block, context) : undefined;
    if (alone) {
      const source = context.source.slice(block.start, block.end);
      yield {
        block,
        source,
        text: alone.text,
        draft: alone.draft,
        problem: block.problem,
        isInColumn: false,
        joinsNext: false,
      };
      continue;
    }
    if (!goesOn && !longTable) {
      const laidOut = isWanted ? layOut(blocks, context, setup) : blocks.map((each) => asTyped(each, context));
      for (let place = 0; place < laidOut.length; place++) yield at(laidOut, place);
      continue;
    }
    (longTable ??= new LongTable()).add((placer) => layOut(blocks, context, setup, placer).map(withoutTokens));
    if (goesOn) continue;
    yield* longTable.finish((portion, placer) => layOutAgain(portion, context, setup, placer)).flat();
    longTable = undefined;
  }
}

/** Widens the gaps of each run of clauses that `--align` lines up. */
function* aligned(blocks: Iterable<LaidOut>, context: LayoutContext): Generator<LaidOut> {
  const run: LaidOut[] = [];
  const finishRun = (): LaidOut[] => {
    alignRows(
      run.flatMap(({ draft }): Row[] => (draft?.row ? [draft.row] : [])),
      context.options.width,
    );
    return run.splice(0);
  };
  for (const laidOut of blocks) {
    const before = run.at(-1);
    const gap = before ? gapBetween(before.block, laidOut.block, context) : '\n';
    if (hasBlankLine(gap) || !gap.includes('\n')) yield* finishRun();
    run.push(laidOut);
    if (!laidOut.draft?.row && laidOut.block.kind !== 'comments') yield* finishRun();
  }
  yield* finishRun();
}

/** Blocks that are not `wanted` may come back as they are. */
export function layOutBlocks(
  blocks: Iterable<TaggedBlock>,
  context: LayoutContext,
  setup: Setup,
  wanted?: (block: TaggedBlock) => boolean,
): Generator<LaidOut> {
  if (!alignsBlocks(context)) return layOutParagraphs(blocks, context, setup, wanted);
  return aligned(layOutParagraphs(blocks, context, setup, undefined), context);
}

function* printRows(blocks: Iterable<LaidOut>, { options }: LayoutContext): Generator<Printed> {
  for (const laidOut of blocks)
    yield laidOut.draft?.row ? { ...laidOut, text: render(laidOut.draft.pieces, options) } : laidOut;
}

/** Layout has printed each block, so only those that `--align` has widened are printed again. */
export function printBlocks(blocks: Iterable<LaidOut>, context: LayoutContext): Iterable<Printed> {
  return alignsBlocks(context) ? printRows(blocks, context) : blocks;
}

/** What fails verification stays as it is in `original`, the whole text. */
export function* verifyBlocks(blocks: Iterable<Printed>, original: string): Generator<Printed> {
  for (const printed of blocks) {
    const { block, source, text, problem } = printed;
    const failure = verified(source, text, block, block.scopeBefore).problem;
    const typed = original.slice(block.start, block.end);
    yield failure ? { ...printed, source: typed, text: typed, problem: problem ?? failure } : printed;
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
