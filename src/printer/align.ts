/** Lines up rows of pieces in columns, by widening gaps after the breaks are chosen. */
import { pieceAt, type Piece, type Pieces } from './pieces.js';

export const ALIGNMENTS = ['facts', 'operators', 'necks'] as const;

export type Alignment = (typeof ALIGNMENTS)[number];

/** One line. Rows of the same `kind` have equally many stops. */
export interface Row {
  readonly kind: string;
  /** The pieces to line up with those of the other rows. */
  readonly stops: readonly Piece[];
  /** The widths before, between and after the stops. */
  readonly cells: readonly number[];
}

/** The row of the line from `first` to `last`. */
export function rowOf(kind: string, pieces: Pieces, stopIndexes: readonly number[], last: number): Row {
  const stops = stopIndexes.map((index) => pieceAt(pieces, index));
  const edges = [...stops.map(({ column }) => column), pieceAt(pieces, last).column + pieceAt(pieces, last).width];
  return { kind, stops, cells: edges.map((edge, index) => edge - (edges[index - 1] ?? 0)) };
}

function pad(run: readonly Row[], widths: readonly number[]): void {
  for (const { stops, cells } of run) {
    stops.forEach((stop, index) => {
      stop.space += (widths[index] ?? 0) - (cells[index] ?? 0);
    });
  }
}

/** Aligns consecutive rows. A run ends at a row of another kind, or where aligning would pass the width. */
export function alignRows(rows: readonly Row[], width: number): void {
  let run: Row[] = [];
  let widths: readonly number[] = [];
  for (const row of rows) {
    let wider = row.cells.map((cell, index) => Math.max(cell, widths[index] ?? 0));
    if (row.kind !== run[0]?.kind || wider.reduce((a, b) => a + b) > width) {
      pad(run, widths);
      run = [];
      wider = [...row.cells];
    }
    run.push(row);
    widths = wider;
  }
  pad(run, widths);
}
