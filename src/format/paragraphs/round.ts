/** One round of layout for a paragraph: finds what lines up, lays out each block, and settles the columns. */
import { isComputedStop } from '../../layout/aligned-rows.js';
import { alignsBlocks, layOutBlock } from '../../layout/block.js';
import type { Draft, Source } from '../../layout/clause.js';
import { commentMoves, paddingChanges, type Placer } from '../../layout/keep-columns.js';
import type { PlacedStop } from '../../layout/keep-rows.js';
import { render, type PlacedNote } from '../../printer/render.js';
import { ruleOf } from '../../roles/clause-parts.js';
import { at } from '../../syntax/tokens.js';
import { Arrangement } from '../../typed/arrangement.js';
import { findCommentColumns, type Remark } from '../../typed/comment-columns.js';
import { findTables, type Member } from '../../typed/tables.js';

export interface Outcome {
  readonly text: string;
  /** Kept only where `--align` has yet to widen its gaps. */
  readonly draft: Draft | undefined;
  /** Whether it is a row of the same table as the clause before, so that no blank line may come between them. */
  readonly isLaterRow: boolean;
  /** Whether it has a token or a comment in a column that was kept. */
  isInColumn: boolean;
}

export interface Printed extends Outcome {
  readonly isSettled: boolean;
  readonly stops: ReadonlyMap<number, PlacedStop> | undefined;
  /** By the offset of their comments. */
  readonly notes: ReadonlyMap<number, PlacedNote> | undefined;
}

export function textOf({ block, context }: Source): string {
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

export function print(source: Source, draft: Draft | undefined, isLaterRow = false, watchesNotes = false): Printed {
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
export function layOutOnce(
  sources: readonly Source[],
  spaces: readonly string[],
  placer: Placer | undefined,
  draftOf: Drafter = layOutBlock,
): [Printed[], boolean] {
  const { options, align } = at(sources, 0).context;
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
  // Where `--align` is yet to widen a line, nothing is known of the room for its comment.
  const placedNote = ({ block, comment }: Remark): PlacedNote | undefined =>
    at(printed, block).draft?.row ? undefined : at(printed, block).notes?.get(comment.node.start);
  for (const remarks of commentColumns) {
    const moves = commentMoves(remarks, placedNote, options, placer);
    for (const [{ block, comment }, column] of moves) {
      ((arrangements[block] ??= new Arrangement()).commentColumns ??= new Map()).set(comment.node.start, column);
      changed.add(block);
    }
  }
  printChanged();
  for (const { block } of commentColumns.flat()) at(printed, block).isInColumn = true;
  printed.forEach((each, place) => (each.isInColumn ||= Boolean(arrangements[place]?.paddings.size)));
  return [printed, arrangements.some(Boolean)];
}
