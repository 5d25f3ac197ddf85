/**
 * How many cells each piece needs to its right, for itself and all that is placed from it, when every
 * line that may break does. One backward pass gives this for all pieces, so choosing to hang takes no trial layout.
 */
import { MARGIN, pieceAt, type Piece } from './pieces.js';

export interface Needs {
  /** If nothing hangs. */
  readonly usual: Int32Array;
  /** If all hangs that gains by it. */
  readonly least: Int32Array;
}

function raise(needs: Int32Array, index: number, need: number): void {
  if (index !== MARGIN && need > (needs[index] ?? 0)) needs[index] = need;
}

/** Pieces wider than `widest` count for nothing: they overflow wherever they stand. */
export function needsOf(pieces: readonly Piece[], widest: number): Needs {
  const usual = new Int32Array(pieces.length);
  const least = new Int32Array(pieces.length);
  const counted = ({ width }: Piece): number => (width > widest ? 0 : width);
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieceAt(pieces, index);
    raise(usual, index, counted(piece));
    raise(least, index, counted(piece));
    if (index === 0) break;
    const { anchor, offset, break: rule } = piece;
    const previous = pieceAt(pieces, index - 1);
    const beside = counted(previous) + (rule === 'pad' ? piece.padding : piece.space);
    const breaks = rule !== 'none' && rule !== 'pad' && rule !== 'hang' && rule !== 'squeeze';
    if (breaks) raise(usual, anchor, offset + (usual[index] ?? 0));
    else if (!previous.multiline) raise(usual, index - 1, beside + (usual[index] ?? 0));
    if (breaks || (rule === 'hang' && gainsByHanging(pieces, piece)))
      raise(least, anchor, offset + (least[index] ?? 0));
    else if (!previous.multiline) raise(least, index - 1, beside + (least[index] ?? 0));
  }
  return { usual, least };
}

function gainsByHanging(pieces: readonly Piece[], piece: Piece): boolean {
  return piece.reach - pieceAt(pieces, Math.max(piece.anchor, 0)).reach > piece.offset;
}
