/** Finds grids: three or more lines in one bracket that have equally many elements, as the rows of a matrix do. */
import type { Bracket, Term } from '../syntax/terms/terms.js';
import { at, isOnNewLine, type Token } from '../syntax/tokens.js';
import type { Row } from './arrangement.js';
import type { TypedClause } from './typed-clause.js';

const FEWEST_ROWS = 3;

/** A compound term with fewer arguments than this is an ordinary element, though it has a line to itself. */
const FEWEST_ARGUMENTS = 4;

export interface GridContext {
  readonly tokens: readonly Token[];
  readonly typed: TypedClause;
  readonly width: number;
  /** Whether lines that are no grid get filled anew. */
  readonly refills: boolean;
}

function isPlain({ kind }: Term): boolean {
  return kind === 'leaf';
}

/** The cells of a row: its elements, or those of the one list or record on it. */
function cellsOf(elements: readonly Term[]): readonly Term[] {
  const only = at(elements, 0);
  if (elements.length > 1 || only.kind !== 'bracket') return elements;
  const isRecord =
    only.shape === 'compound' && only.elements.length >= FEWEST_ARGUMENTS && only.elements.every(isPlain);
  return only.shape === 'list' || isRecord ? only.elements : elements;
}

function startsLine(tokens: readonly Token[], { first }: Term): boolean {
  return isOnNewLine(at(tokens, first)) || (at(tokens, first - 1).type === ',' && isOnNewLine(at(tokens, first - 1)));
}

function typedRows({ elements }: Bracket, tokens: readonly Token[]): Term[][] {
  const rows: Term[][] = [];
  for (const element of elements) {
    if (rows.length === 0 || startsLine(tokens, element)) rows.push([]);
    at(rows, rows.length - 1).push(element);
  }
  return rows;
}

function extentOf(elements: readonly Term[]): Row {
  return { first: at(elements, 0).first, last: at(elements, elements.length - 1).last };
}

/** Equal for rows of one grid, and 0 for a line that cannot be a row. */
function sizeOf(elements: readonly Term[], tokens: readonly Token[]): number {
  const { first, last } = extentOf(elements);
  for (let index = first + 1; index <= last; index++) if (isOnNewLine(at(tokens, index))) return 0;
  const { length } = cellsOf(elements);
  return length < 2 ? 0 : elements.length > 1 ? length : -length;
}

/** Whether filling would have broken every row where it ends. */
function looksFilled(rows: readonly (readonly Term[])[], { typed, width }: GridContext): boolean {
  return rows.slice(1).every((row, position) => {
    const next = at(row, 0);
    const nextWidth = typed.endOf(next.last + 1) - typed.columnOf(next.first);
    return typed.endOf(extentOf(at(rows, position)).last) + ', '.length + nextWidth > width;
  });
}

function tightWidth(row: readonly Term[], { tokens }: GridContext): number {
  const { first, last } = extentOf(row);
  return tokens.slice(first, last + 1).reduce((sum, { text }) => sum + text.length, 0);
}

function isGrid(rows: readonly (readonly Term[])[], context: GridContext): boolean {
  if (rows.length < FEWEST_ROWS) return false;
  if (!looksFilled(rows, context)) return true;
  // A matrix as wide as the page is still one if its brackets show its rows, or its breaks stand anyway, or it
  // overflows only by the spaces after its commas.
  const mayOverflow = at(rows, 0).length === 1 || !context.refills;
  return rows.every((row) => cellsOf(row).every(isPlain) && (mayOverflow || tightWidth(row, context) <= context.width));
}

function gridRowsIn(bracket: Bracket, context: GridContext): Row[] {
  const rows = typedRows(bracket, context.tokens);
  const sizes = rows.map((row) => sizeOf(row, context.tokens));
  const grids: (readonly Term[])[][] = [];
  for (let [start, end] = [0, 1]; end <= rows.length; end++) {
    if (sizes[end] === sizes[start]) continue;
    const run = rows.slice(start, end);
    if (sizes[start] !== 0 && isGrid(run, context)) grids.push(run);
    start = end;
  }
  return grids.flat().map(extentOf);
}

export function mayHoldGrid(term: Term, tokens: readonly Token[]): term is Bracket {
  if (term.kind !== 'bracket' || term.elements.length < FEWEST_ROWS) return false;
  let rows = 1;
  for (let position = 1; position < term.elements.length && rows < FEWEST_ROWS; position++)
    if (startsLine(tokens, at(term.elements, position))) rows++;
  return rows === FEWEST_ROWS;
}

export function gridRows(terms: readonly Term[], context: GridContext): Row[] {
  const rows: Row[] = [];
  for (const term of terms)
    if (mayHoldGrid(term, context.tokens)) for (const row of gridRowsIn(term, context)) rows.push(row);
  return rows;
}
