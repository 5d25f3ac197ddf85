/** Lays out the blocks of a paragraph together, and again from their own output until a second run would change nothing. */
import { isComputedStop } from '../../layout/aligned-rows.js';
import { gapBetween } from '../../layout/block-gaps.js';
import { alignsBlocks, layOutBlock } from '../../layout/block.js';
import { layOutClause, type Draft, type LayoutContext, type LayoutInput, type Source } from '../../layout/clause.js';
import { commentMoves, paddingChanges, type Placer } from '../../layout/keep-columns.js';
import type { PlacedStop } from '../../layout/keep-rows.js';
import { render, type PlacedNote } from '../../printer/render.js';
import { ruleOf } from '../../roles/clause-parts.js';
import type { TaggedBlock } from '../../roles/tag-blocks.js';
import { at } from '../../syntax/tokens.js';
import { Arrangement } from '../../typed/arrangement.js';
import { findCommentColumns } from '../../typed/comment-columns.js';
import { mayLineUpWithin } from '../../typed/paragraphs.js';
import { findTables, type Member } from '../../typed/tables.js';
import { spaceBetween } from '../../typed/typed-blocks.js';

/** A paragraph is laid out at most this often. */
const MOST_ROUNDS = 6;

export interface Outcome {
  readonly text: string;
  /** Kept only where `--align` has yet to widen its gaps. */
  readonly draft: Draft | undefined;
  /** Whether it is a row of the same table as the clause before, so that no blank line may come between them. */
  readonly isLaterRow: boolean;
  /** Whether it has a token or a comment in a column that was kept. */
  readonly isInColumn: boolean;
}

interface Printed extends Outcome {
  readonly isSettled: boolean;
  readonly stops: ReadonlyMap<number, PlacedStop> | undefined;
  /** By the offset of their comments. */
  readonly notes: ReadonlyMap<number, PlacedNote> | undefined;
}

function textOf({ block, context }: Source): string {
  return context.source.slice(block.start, block.end);
}

function memberOf({ block, context }: Source, spaceBefore: string): Member {
  const { parsed } = block;
  const { tables, breaks = 'breaks.fitted' } = parsed?.clauseRoles ?? context.everyClause;
  const neck = (parsed && ruleOf(parsed.reading.root, parsed.roles)?.neck) ?? -1;
  const keepsTables = tables !== 'tables.squeezed';
  return { block, text: context, spaceBefore, neck, keepsTables, refills: breaks === 'breaks.fitted' };
}

type Drafter = typeof layOutBlock;

function print(source: Source, draft: Draft | undefined, isLaterRow: boolean, watchesNotes: boolean): Printed {
  const { context } = source;
  const notes = watchesNotes ? new Map<number, PlacedNote>() : undefined;
  const text = draft ? render(draft.pieces, context.options, notes) : textOf(source);
  const kept = alignsBlocks(context) ? draft : undefined;
  return {
    text,
    draft: kept,
    isLaterRow,
    isInColumn: false,
    isSettled: draft?.isSettled ?? true,
    stops: draft?.stops,
    notes,
  };
}

/** One round. Also says whether blocks were lined up, which any change in their text may have a bearing on. */
function layOutOnce(
  sources: readonly Source[],
  spaces: readonly string[],
  placer: Placer | undefined,
  draftOf: Drafter = layOutBlock,
): [Printed[], boolean] {
  const first = at(sources, 0);
  if (sources.length === 1 && !mayLineUpWithin(first.block, first.context.source))
    return [[print(first, draftOf(first.block, first.context), false, false)], false];
  const { options, align } = first.context;
  const members = sources.map((source, place) => memberOf(source, at(spaces, place)));
  const isComputed = align.length > 0 ? isComputedStop(align) : undefined;
  const { columns, arrangements, laterRows } = findTables(members, { width: options.width, isComputed });
  const commentColumns = findCommentColumns(members);
  const printAt = (place: number): Printed => {
    const source = at(sources, place);
    return print(
      source,
      draftOf(source.block, source.context, arrangements[place]),
      laterRows.has(place),
      commentColumns.length > 0,
    );
  };
  const printed = sources.map((_, place) => printAt(place));
  if (columns.length + commentColumns.length === 0) return [printed, arrangements.some(Boolean)];

  const changed = new Set<number>();
  const printChanged = (): void => {
    for (const place of changed) printed[place] = printAt(place);
    changed.clear();
  };
  for (const [stop, width] of paddingChanges(
    columns,
    ({ line, index }) => at(printed, line.block).stops?.get(index),
    placer,
  )) {
    arrangements[stop.line.block]?.paddings.set(stop.index, { stop, width });
    changed.add(stop.line.block);
  }
  printChanged();
  for (const remarks of commentColumns) {
    const moves = commentMoves(
      remarks,
      ({ block, comment }) => at(printed, block).notes?.get(comment.node.start),
      options,
      placer,
    );
    for (const [{ block, comment }, column] of moves) {
      ((arrangements[block] ??= new Arrangement()).commentColumns ??= new Map()).set(comment.node.start, column);
      changed.add(block);
    }
  }
  printChanged();
  const inColumns = new Set(commentColumns.flat().map(({ block }) => block));
  const isInColumn = (place: number): boolean => inColumns.has(place) || Boolean(arrangements[place]?.paddings.size);
  return [
    printed.map((each, place) => (isInColumn(place) ? { ...each, isInColumn: true } : each)),
    arrangements.some(Boolean),
  ];
}

/** Prints part of a clause with its tables kept. `block` stands for that part. */
export function printPart(block: TaggedBlock, input: LayoutInput, context: LayoutContext): string {
  const [printed] = layOutOnce([{ block, context }], [''], undefined, (_, __, arrangement) =>
    layOutClause({ ...input, arrangement }, context),
  );
  return at(printed, 0).text;
}

export function asRow(block: TaggedBlock, { isLaterRow }: Outcome): TaggedBlock {
  return isLaterRow ? { ...block, groupBefore: undefined } : block;
}

/**
 * `blocks` are the blocks as typed, in `context`, and `first` what to lay out in their place.
 * Undefined if the layout does not settle.
 */
export function layOutParagraph(
  blocks: readonly TaggedBlock[],
  first: readonly Source[],
  context: LayoutContext,
  placer?: Placer,
): readonly Outcome[] | undefined {
  let sources = first;
  let spaces = blocks.map((block, place) => (place === 0 ? '' : spaceBetween(blocks[place - 1], block, context)));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [printed, isLinedUp] = layOutOnce(sources, spaces, round === 0 ? placer : undefined);
    const { reread } = context;
    if (!reread || (!isLinedUp && printed.every(({ isSettled }) => isSettled))) return printed;
    // The next run will take this output for the author's layout, so go on to where that would end.
    const next = sources.map((source, place) => {
      const { text } = at(printed, place);
      return (text === textOf(source) ? undefined : reread(source.block, text)) ?? source;
    });
    const nextSpaces = blocks.map((block, place) =>
      place === 0 ? '' : gapBetween(blocks[place - 1], asRow(block, at(printed, place)), context),
    );
    if (next.every((source, place) => source === sources[place] && nextSpaces[place] === spaces[place])) return printed;
    [sources, spaces] = [next, nextSpaces];
  }
  return undefined;
}
