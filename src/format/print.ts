/** Lays out blocks and verifies each. What fails verification is printed as it was. */
import { alignRows, type Row } from '../layout/align.js';
import { layOutClause, layOutComments, type Draft, type LayoutContext } from '../layout/clause.js';
import { render } from '../layout/render.js';
import type { OperatorTable } from '../syntax/operators.js';
import type { Problem, Span } from '../syntax/tokens.js';
import type { Block } from './block.js';
import { gapBetween, hasBlankLine } from './gaps.js';
import type { Setup } from './setup.js';
import { simplify } from './simplify.js';
import { findDifference } from './verify.js';

export interface Verified {
  readonly text: string;
  readonly problem: Problem | undefined;
}

export interface Printed extends Verified {
  readonly block: Block;
}

interface Drafted {
  readonly block: Block;
  /** The text that the draft must read as. */
  readonly source: string;
  readonly draft: Draft | undefined;
  readonly problem: Problem | undefined;
}

function verificationProblem({ start, end }: Span, difference: string): Problem {
  const message = `left as it was, because formatting would have changed ${difference}; this is a bug in joli`;
  return { kind: 'verification', start, end, message };
}

/** `text` if it is the same program as `source`; else `source`, and a problem at `span`. */
export function verified(source: string, text: string, span: Span, operators: OperatorTable): Verified {
  const difference = text === source ? undefined : findDifference(source, text, operators);
  return difference === undefined
    ? { text, problem: undefined }
    : { text: source, problem: verificationProblem(span, difference) };
}

function layOut({ kind, start, codeEnd, parsed, leading, trailing }: Block, context: LayoutContext): Draft | undefined {
  const { source } = context;
  if (!parsed)
    return kind === 'comments' || kind === 'unread'
      ? layOutComments(source.slice(start, codeEnd), trailing, context)
      : undefined;
  const { clause, reading, roles, clauseRoles } = parsed;
  const comment = leading.at(-1);
  const typed = comment ? source.slice(comment.end, clause.start) : `\n${source.slice(start, clause.start)}`;
  const typedIndent = context.options.kept ? typed : '';
  return layOutClause(
    { as: 'clause', tokens: clause.tokens, reading, roles, clauseRoles, leading, trailing, typedIndent },
    context,
  );
}

function draft(block: Block, context: LayoutContext, setup: Setup): Drafted {
  const source = context.source.slice(block.start, block.end);
  const simple = setup.options.simplify ? simplify(block, context.source, setup) : undefined;
  if (typeof simple === 'string')
    return { block, source, draft: undefined, problem: verificationProblem(block, simple) };
  if (!simple) return { block, source, draft: layOut(block, context), problem: block.problem };
  return {
    block,
    source: simple.source,
    draft: layOut(simple.block, { ...context, source: simple.source }),
    problem: undefined,
  };
}

function finish({ block, source, draft, problem }: Drafted, context: LayoutContext): Printed {
  if (!draft) return { block, text: source, problem };
  const result = verified(source, render(draft.pieces, context.options), block, block.scopeBefore.operators);
  if (!result.problem) return { block, text: result.text, problem };
  return { block, text: context.source.slice(block.start, block.end), problem: problem ?? result.problem };
}

/** Whether the layout of a block depends on its neighbours, up to a blank line. */
export function alignsBlocks({ align }: LayoutContext): boolean {
  return align.includes('facts') || align.includes('necks');
}

function* printAligned(blocks: Iterable<Block>, context: LayoutContext, setup: Setup): Generator<Printed> {
  let run: Drafted[] = [];
  function* finishRun(): Generator<Printed> {
    alignRows(
      run.flatMap(({ draft }): Row[] => (draft?.row ? [draft.row] : [])),
      context.options.width,
    );
    for (const drafted of run) yield finish(drafted, context);
    run = [];
  }
  for (const block of blocks) {
    const gap = gapBetween(run.at(-1)?.block, block, context);
    if (hasBlankLine(gap) || !gap.includes('\n')) yield* finishRun();
    const drafted = draft(block, context, setup);
    run.push(drafted);
    if (!drafted.draft?.row && block.kind !== 'comments') yield* finishRun();
  }
  yield* finishRun();
}

/** Blocks that are not `wanted` may come back as they are. */
export function* printBlocks(
  blocks: Iterable<Block>,
  context: LayoutContext,
  setup: Setup,
  wanted?: (block: Block) => boolean,
): Generator<Printed> {
  if (alignsBlocks(context)) {
    yield* printAligned(blocks, context, setup);
    return;
  }
  for (const block of blocks) {
    if (wanted && !wanted(block))
      yield { block, text: context.source.slice(block.start, block.end), problem: undefined };
    else yield finish(draft(block, context, setup), context);
  }
}
