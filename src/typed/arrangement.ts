/** What the author laid out on purpose in one block, in the form that layout needs to keep it. */
import { at } from '../syntax/tokens.js';
import { isCloser, isOpener, type ClauseTokens, type Line, type Stop } from './lines.js';

/** The tokens of a table's or a grid's row, which stay on one line. */
export interface Row {
  readonly first: number;
  readonly last: number;
}

/** The padding before a token that stands in a column. */
export interface Padding {
  readonly stop: Stop;
  /** Undefined for as little as the style allows. */
  width: number | undefined;
}

export class Arrangement {
  readonly rows: Row[] = [];
  /** The tokens that start the other lines of a table, which must not be filled into its rows. */
  readonly lineStarts: number[] = [];
  /** Tokens that start a line under a token of a row, each with that token. */
  readonly hangers: (readonly [index: number, anchor: number])[] = [];
  /** By token. */
  readonly paddings = new Map<number, Padding>();
  /** By the offset of a comment, the column that it shares with others. */
  commentColumns: Map<number, number> | undefined = undefined;
  /** Whether its comments head a table, and so keep their spaces. */
  isHeading = false;
}

export interface ClauseLines extends ClauseTokens {
  readonly lines: readonly Line[];
}

/** A row starts inside the bracket or the body that goes on below it, as after the `[` of `X = [a   - 1,`. */
function rowStart({ tokens, partners, neck }: ClauseLines, line: Line, firstStop: number): number {
  const goesOn = line.last < tokens.length - 1;
  for (let index = firstStop - 1; goesOn && index >= line.start; index--)
    if (index === neck || (isOpener(at(tokens, index)) && at(partners, index) > line.last)) return index + 1;
  return line.start;
}

/** It ends before what closes that bracket, and before the operator that joins it to the next line. */
function rowEnd({ tokens, partners }: ClauseLines, line: Line, first: number, lastStop: number): number {
  let last = lastStop;
  for (let index = lastStop; index <= line.last; index++) {
    const token = at(tokens, index);
    if (isCloser(token) && at(partners, index) < first) break;
    if (isOpener(token) && at(partners, index) > line.last) break;
    if (token.type !== ',' && token.type !== '|' && token.use !== 'infix') last = index;
  }
  return last;
}

/** The token of a row under which the next line starts, as a branch's second goal stands under its first. */
function anchorIn({ tokens, typed }: ClauseLines, line: Line, firstStop: number, below: Line): number | undefined {
  if (below.first !== below.start) return undefined;
  const column = typed.columnOf(below.first);
  for (let index = firstStop; index <= line.last; index++)
    if (typed.columnOf(index) === column && at(tokens, index - 1).use === 'infix') return index;
  return undefined;
}

/** Notes the rows of a clause, which are the lines that have paddings. */
export function arrangeRows(arrangement: Arrangement, clause: ClauseLines): void {
  const { lines, tokens, typed, neck } = clause;
  const stopsOf = ({ stops }: Line): Stop[] => stops.filter(({ index }) => arrangement.paddings.has(index));
  const isRow = (line: Line): boolean => stopsOf(line).length > 0;
  const containers = new Set<number>();
  lines.forEach((line, place) => {
    const stops = stopsOf(line);
    if (stops.length === 0) return;
    const [firstStop, lastStop] = [at(stops, 0).index, at(stops, stops.length - 1).index];
    const below = lines[place + 1];
    const anchor = below && !isRow(below) ? anchorIn(clause, line, firstStop, below) : undefined;
    const first = rowStart(clause, line, firstStop);
    // Where a body goes on below, it starts where the style wants it to.
    const endsAtNeck = line.last < tokens.length - 1 && lastStop <= neck && neck <= line.last && anchor === undefined;
    arrangement.rows.push({ first, last: endsAtNeck ? neck : rowEnd(clause, line, first, lastStop) });
    if (place > 0) containers.add(line.container);
    if (below) arrangement.lineStarts.push(below.start);
    for (let next = place + 1, hanger = below; anchor !== undefined && hanger; hanger = lines[++next]) {
      const offset = typed.columnOf(hanger.first) - typed.columnOf(anchor);
      if (offset < 0 || isRow(hanger)) break;
      if (offset === 0 && hanger.container === below?.container && hanger.first === hanger.start)
        arrangement.hangers.push([hanger.first, anchor]);
    }
  });
  for (const line of lines) if (containers.has(line.container)) arrangement.lineStarts.push(line.start);
}
