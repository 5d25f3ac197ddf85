/** Keeps the rows of tables and grids, by overruling what the planners said of their gaps. */
import type { Arrangement, Padding } from '../typed/arrangement.js';
import type { Sheet } from './sheet.js';

/** A token of a column, as it came out. */
export interface PlacedStop {
  /** Its column, and the one that it would have without padding. */
  readonly column: number;
  readonly least: number;
  /** The blanks before it. */
  readonly space: number;
  /** How far its row has moved from where it was typed. */
  readonly shift: number;
}

/** Whether the author started a line with a token, or with the comma or the operator before it. */
function startsTypedLine(sheet: Sheet, index: number): boolean {
  const { type, use } = sheet.token(index - 1);
  const mayLead = type === ',' || type === '|' || use === 'infix';
  return sheet.typed.startsLine(index) || (mayLead && sheet.typed.startsLine(index - 1));
}

/** Starts a line at a token, or at the operator before it where the style has that lead. */
function startLine(sheet: Sheet, index: number): void {
  if (index === 0 || !startsTypedLine(sheet, index)) return;
  const before = sheet.piece(index - 1);
  const piece = sheet.piece(index);
  const isOpened = before.nest > 0;
  const isLed = !isOpened && sheet.token(index - 1).use !== 'operand' && before.break === 'hard';
  if (piece.break === 'line' && !isOpened) piece.break = 'hard';
  else if (before.break === 'line' && !isOpened) before.break = 'hard';
  else if (piece.break === 'fill' || piece.break === 'soft') {
    const followsHardComma = sheet.token(index - 1).type === ',' && before.break === 'hard';
    piece.break = isLed || followsHardComma ? 'none' : 'hard';
  }
}

/** Keeps the author's break before a token, where the line above would otherwise be filled with it. */
function keepUnfilled(sheet: Sheet, index: number): void {
  const rule = sheet.piece(index).break;
  if (rule === 'fill' || rule === 'soft') startLine(sheet, index);
}

/** A comment after an element is about its line, so that line is not filled into the one above. */
export function keepCommentedLines(sheet: Sheet): void {
  const { typed, tokens } = sheet;
  if (!typed.hasAnyComment()) return;
  let first = 0;
  let depth = 0;
  for (let index = 1; index < tokens.length; index++) {
    // After the closer of the bracket in which the line started, a comment is about that whole term.
    if (depth >= 0 && typed.followsRemark(index)) {
      const startsWithSeparator = sheet.token(first).type === ',' && first + 1 < index;
      keepUnfilled(sheet, startsWithSeparator ? first + 1 : first);
      // A break that the printer adds on this line will be the author's in the next run.
      for (let inside = first + 1; inside < index; inside++) typed.countBreak(inside);
    }
    if (typed.lineBreaks(index) > 0) [first, depth] = [index, 0];
    if (depth >= 0) depth += sheet.piece(index).nest;
  }
}

/** The least blanks before a token of a column, or undefined if it must touch the token before. */
function leastSpace(sheet: Sheet, { stop: { index, kind, gap } }: Padding): number | undefined {
  const spaced = Math.min(1, sheet.piece(index).space);
  if (kind !== 'operator' && kind !== 'neck' && kind !== 'operand')
    return sheet.token(index).pinned && gap === 0 ? undefined : spaced;
  return gap > 0 ? 1 : spaced > 0 ? spaced : undefined;
}

function pad(sheet: Sheet, padding: Padding, least: number): void {
  const { index, kind } = padding.stop;
  const piece = sheet.piece(index);
  piece.space = Math.max(least, padding.width ?? 0);
  if (sheet.options.tabs !== 'none') piece.spelling = sheet.typed.spelling(index);
  // An operator that is tight elsewhere keeps the space after it, or its column would look lopsided.
  const { operator, data } = sheet.rolesAt(index);
  const next = sheet.piece(index + 1 < sheet.tokens.length ? index + 1 : index);
  if (kind === 'operator' && (data !== undefined || operator !== undefined || sheet.token(index).type === '|'))
    next.space = Math.max(Math.min(1, next.space), piece.space > 0 ? sheet.typedSpace(index + 1) : 0);
}

/** Gives the least blanks before each token that it has padded. */
export function keepRows(sheet: Sheet, { rows, lineStarts, hangers, paddings }: Arrangement): Map<number, number> {
  const leastSpaces = new Map<number, number>();
  for (const index of lineStarts) keepUnfilled(sheet, index);
  for (const [index, anchor] of hangers)
    if (sheet.piece(index).break !== 'none') sheet.piece(index).breaks('hard', anchor, 0);
  for (const { first } of rows) {
    startLine(sheet, first);
    sheet.piece(first).blank ||= first > 0 && sheet.typed.lineBreaks(first) > 1;
  }
  for (const { first, last } of rows)
    for (let index = first + 1; index <= last; index++) sheet.piece(index).break = 'none';
  for (const padding of [...paddings.values()].sort((a, b) => a.stop.index - b.stop.index)) {
    const least = leastSpace(sheet, padding);
    if (least === undefined) continue;
    pad(sheet, padding, least);
    leastSpaces.set(padding.stop.index, least);
  }
  return leastSpaces;
}

/** By token, where those of columns came out. One that is no longer on the line of its row is left out. */
export function placedStops(
  sheet: Sheet,
  { paddings }: Arrangement,
  leastSpaces: ReadonlyMap<number, number>,
): Map<number, PlacedStop> {
  const placed = new Map<number, PlacedStop>();
  for (const [index, least] of leastSpaces) {
    const { column, space, startsLine, text } = sheet.piece(index);
    const line = paddings.get(index)?.stop.line;
    if (!line || startsLine || text === '') continue;
    let first = index;
    while (first > line.start && !sheet.piece(first).startsLine) first--;
    const shift = sheet.piece(first).column - sheet.typed.columnOf(first);
    // With `--only`, a line may stay where it was typed, wherever the printer would have put it.
    const moved = sheet.options.untouched?.indent ? column - shift : column;
    placed.set(index, { column: moved, least: moved - space + least, space, shift: shift - (column - moved) });
  }
  return placed;
}
