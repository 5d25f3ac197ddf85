/**
 * How many cells each piece needs to its right, for itself and all that is placed from it, when every
 * line that may break does. One backward pass gives this for all pieces, so choosing to hang takes no trial layout.
 */
import { MARGIN, pieceAt, type Piece, type Pieces } from './pieces.js';
import type { Sums } from './sums.js';

export interface Needs {
  /** If nothing hangs. */
  readonly usual: Int32Array;
  /** If all hangs that gains by it. */
  readonly least: Int32Array;
}

function raise(needs: Int32Array, index: number, need: number): void {
  if (index !== MARGIN && need > (needs[index] ?? 0)) needs[index] = need;
}

/** How far right of its anchor the text ends that a gap is about, if all of it stays on one line. */
function flatReach(sums: Sums, { anchor, group, until }: Piece, index: number): number {
  return sums.runReach(Math.max(index, group?.last ?? until)) - sums.reach(Math.max(anchor, 0));
}

/**
 * Pieces wider than `widest` count for nothing: they overflow wherever they stand. A new line is taken to need
 * `shortest` cells, where that is given for its piece, which keeps it from starting too far right.
 */
export function needsOf(pieces: Pieces, sums: Sums, widest: number, shortest?: (index: number) => number): Needs {
  const usual = new Int32Array(pieces.length);
  const least = new Int32Array(pieces.length);
  const counted = ({ width }: Piece): number => (width > widest ? 0 : width);
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieceAt(pieces, index);
    raise(usual, index, counted(piece));
    raise(least, index, counted(piece));
    if (index === 0) break;
    const { offset, break: rule } = piece;
    const anchor = piece.fromLine ? MARGIN : piece.anchor;
    const previous = pieceAt(pieces, index - 1);
    const beside = counted(previous) + (rule === 'pad' ? piece.padding : piece.space);
    const breaks = rule !== 'none' && rule !== 'pad' && rule !== 'hang' && rule !== 'squeeze';
    const floor = shortest ? offset + shortest(index) : 0;
    const below = floor === 0 || rule === 'hard' ? floor : Math.min(floor, flatReach(sums, piece, index));
    if (breaks) raise(usual, anchor, Math.max(below, offset + (usual[index] ?? 0)));
    else if (previous.form !== 'lines') raise(usual, index - 1, beside + (usual[index] ?? 0));
    if (breaks || (rule === 'hang' && gainsByHanging(sums, piece, index)))
      raise(least, anchor, Math.max(below, offset + (least[index] ?? 0)));
    else if (previous.form !== 'lines') raise(least, index - 1, beside + (least[index] ?? 0));
  }
  return { usual, least };
}

/** The cells that the lines placed from each piece need to its right, if only the breaks that must be are made. */
export function needsBelow(pieces: Pieces, widest: number): Int32Array {
  const own = new Int32Array(pieces.length);
  const below = new Int32Array(pieces.length);
  for (let index = pieces.length - 1; index > 0; index--) {
    const piece = pieceAt(pieces, index);
    const need = Math.max(own[index] ?? 0, below[index] ?? 0, piece.width > widest ? 0 : piece.width);
    const previous = pieceAt(pieces, index - 1);
    if (piece.break === 'hard') raise(below, piece.fromLine ? MARGIN : piece.anchor, piece.offset + need);
    else if (previous.width <= widest) raise(own, index - 1, previous.width + piece.space + need);
  }
  return below;
}

function gainsByHanging(sums: Sums, { anchor, offset }: Piece, index: number): boolean {
  return sums.reach(index) - sums.reach(Math.max(anchor, 0)) > offset;
}
