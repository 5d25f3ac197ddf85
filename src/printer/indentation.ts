/** Where a new line starts: under its anchor as a rule, and further left where that would leave the page. */
import { driftLimit, indentationOf, MARGIN, pieceAt, type Page, type Piece, type Pieces } from './pieces.js';
import { needsBelow, needsOf, type Needs } from './room-needed.js';
import type { Sums } from './sums.js';

export interface Room {
  /** Whether a line that cannot fit at its indentation moves left, at most to the middle of the page. */
  readonly clamps: boolean;
  /** By piece, those that came out badly at a first try. They keep clear of the right margin. */
  readonly cramped: Uint8Array | undefined;
}

export class Indenter {
  /** Lines that cannot fit start no further right than this. */
  readonly deepest: number;
  private allNeeds: Needs | undefined = undefined;
  private shortNeeds: Needs | undefined = undefined;
  private typedNeeds: Int32Array | undefined = undefined;
  /** By anchor, so that the lines which stand under one piece move together. */
  private retreats: Map<number, boolean> | undefined = undefined;

  constructor(
    private readonly pieces: Pieces,
    private readonly sums: Sums,
    private readonly page: Page,
    private readonly room: Room,
  ) {
    this.deepest = Math.max(page.width >> 1, page.margin);
  }

  needs(): Needs {
    return (this.allNeeds ??= this.needsUpTo(Infinity));
  }

  needsWithoutLongPieces(): Needs {
    return (this.shortNeeds ??= this.needsUpTo(this.page.width >> 1));
  }

  private needsUpTo(widest: number): Needs {
    const { cramped } = this.room;
    const shortest = this.page.width - driftLimit(this.page);
    const shortestAt = (index: number): number =>
      cramped?.[index] === 1 && pieceAt(this.pieces, index).typedColumn < 0 ? shortest : 0;
    return needsOf(this.pieces, this.sums, widest, cramped && shortestAt);
  }

  usual(piece: Piece): number {
    return indentationOf(this.pieces, piece, this.page.margin);
  }

  /** The column of the piece `index`, were it to start a line. */
  columnOf(index: number): number {
    const piece = pieceAt(this.pieces, index);
    const usual = this.usual(piece);
    if (piece.retreat > 0 && piece.anchor !== MARGIN && this.retreatsFrom(index, piece, usual))
      return Math.min(usual, pieceAt(this.pieces, piece.anchor).lineStart + piece.retreat);
    if (usual <= this.deepest || !this.room.clamps) return usual;
    const need = this.needsWithoutLongPieces().least[index] ?? 0;
    return Math.min(usual, Math.max(this.deepest, this.page.width - need));
  }

  /** What the author started as far right stays there. */
  private retreatsFrom(index: number, piece: Piece, usual: number): boolean {
    const isTyped = piece.typedColumn >= 0;
    if (!isTyped && this.room.cramped?.[index] !== 1) return this.retreats?.get(piece.anchor) ?? false;
    let retreats = this.retreats?.get(piece.anchor);
    if (retreats === undefined) {
      retreats = piece.typedColumn < usual && (usual > driftLimit(this.page) || this.overflows(index, piece, usual));
      (this.retreats ??= new Map()).set(piece.anchor, retreats);
    }
    return retreats;
  }

  private overflows(index: number, { anchor, offset, typedColumn }: Piece, usual: number): boolean {
    const { width } = this.page;
    if (typedColumn < 0) return usual + (this.needsWithoutLongPieces().least[index] ?? 0) > width;
    this.typedNeeds ??= needsBelow(this.pieces, width >> 1);
    return usual - offset + (this.typedNeeds[anchor] ?? 0) > width;
  }
}
