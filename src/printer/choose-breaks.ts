/** Decides which gaps break, in time linear in the number of pieces. Sets each piece's line breaks and column. */
import { Indenter, type Room } from './indentation.js';
import { driftLimit, pieceAt, type Group, type Page, type Piece, type Pieces } from './pieces.js';
import { Sums } from './sums.js';

class Breaker {
  /** The first piece of each line that drifted, and the first past the width of each that is too long. */
  readonly faults: number[] = [];
  private line = 0;
  private column: number;
  private readonly sums: Sums;
  private readonly indenter: Indenter;
  /** For each open bracket, the furthest column in which a line started directly inside it. */
  private readonly furthest: number[] = [];

  constructor(
    private readonly pieces: Pieces,
    private readonly page: Page,
    room: Room,
  ) {
    this.sums = new Sums(pieces);
    this.indenter = new Indenter(pieces, this.sums, page, room);
    this.column = this.indenter.usual(pieceAt(pieces, 0));
  }

  run(): void {
    const { pieces, furthest } = this;
    const { width } = this.page;
    let previous: Piece | undefined;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieceAt(pieces, index);
      const startsLine = piece.break !== 'none' && this.breaksAt(index, piece);
      const wasInside = startsLine || this.column <= width;
      if (startsLine) this.startLine(index, piece);
      else this.column += piece.space;
      this.sums.setLine(index, this.line);
      piece.place(this.column, startsLine ? undefined : previous);
      if (piece.break === 'noted') this.column = piece.padding;
      if (wasInside && this.column + piece.width > width) this.faults.push(index);
      this.column = piece.endFrom(this.column);
      if (piece.form === 'lines') this.line++;
      if (piece.nest > 0) furthest.push(Infinity);
      else if (piece.nest < 0) furthest.pop();
      previous = piece;
    }
  }

  private startLine(index: number, piece: Piece): void {
    const { furthest, indenter } = this;
    const inside = furthest.at(-1) ?? Infinity;
    this.column = indenter.columnOf(index);
    if (piece.nest < 0 && this.column > inside)
      // The contents of its bracket have moved left, and a closer must not stand to the right of them.
      this.column = Math.min(inside, pieceAt(this.pieces, Math.max(0, piece.anchor)).lineStart);
    else if (furthest.length > 0 && (inside === Infinity || this.column > inside))
      furthest[furthest.length - 1] = this.column;
    if (this.column > driftLimit(this.page) && this.column > piece.typedColumn) this.faults.push(index);
    if (this.column < indenter.usual(piece) && piece.retreat > 0) piece.fromLine = true;
    piece.offset += this.column - indenter.usual(piece);
    piece.newlines = piece.break === 'noted' ? 0 : piece.blank ? 2 : 1;
    this.line++;
  }

  private breaksAt(index: number, piece: Piece): boolean {
    const here = this.column + piece.space;
    switch (piece.break) {
      case 'none':
        return false;
      case 'hard':
      case 'noted':
        return true;
      case 'line':
        return this.isBroken(piece.group);
      case 'pad':
        if (this.isBroken(piece.group)) piece.space = piece.padding;
        return false;
      case 'fill':
        return this.brokeSince(piece) || !this.fitsFlat(index, piece.until, here);
      case 'soft':
        if (this.brokeSince(piece) && this.sums.nextHard(piece.since) > index) return true;
        return !this.fits(index, Math.min(piece.until, this.sums.nextHard(index) - 1), here) && this.fitsBelow(index);
      case 'hang':
        return !this.fitsFlat(index, piece.until, here) && this.hangs(index, here);
      case 'squeeze':
        return !this.fits(index, index, here) && this.fitsBelow(index);
    }
  }

  private brokeSince({ since }: Piece): boolean {
    return this.sums.line(since) !== this.line;
  }

  /** Whether the pieces fit on a line from `column`, with what must follow the last. */
  private fits(first: number, last: number, column: number): boolean {
    return column + this.sums.runReach(last) - this.sums.reach(first) <= this.page.width;
  }

  private fitsFlat(first: number, last: number, column: number): boolean {
    const isOneLine = this.sums.nextHard(first) > last && pieceAt(this.pieces, last).form !== 'lines';
    return isOneLine && this.fits(first, last, column);
  }

  /** Whether a new line has room for the text up to the next possible break. */
  private fitsBelow(index: number): boolean {
    return this.fits(index, index, this.indenter.columnOf(index));
  }

  private isBroken(group: Group | undefined): boolean {
    if (!group) return true;
    const { first, last } = group;
    return (group.broken ??=
      this.sums.line(first) !== this.line || !this.fitsFlat(first, last, pieceAt(this.pieces, first).column));
  }

  private hangs(index: number, here: number): boolean {
    const { indenter } = this;
    const below = indenter.usual(pieceAt(this.pieces, index));
    if (below >= here && here <= indenter.deepest) return false;
    return (
      // A piece of over half the page is worth one break here, but not a staircase of them.
      this.choose(indenter.needs().usual, index, here, below) ??
      this.choose(indenter.needsWithoutLongPieces().usual, index, here, below) ??
      this.choose(indenter.needsWithoutLongPieces().least, index, here, below) ??
      indenter.columnOf(index) < here
    );
  }

  /** Whether to hang: only if what depends on a piece does not fit where it is. Undefined if it fits in neither place. */
  private choose(needs: Int32Array, index: number, here: number, below: number): boolean | undefined {
    const room = this.page.width - (needs[index] ?? 0);
    return here <= room ? false : below <= room ? true : undefined;
  }
}

/** Gives the pieces at which a line starts too far right or passes the width. */
export function chooseBreaks(pieces: Pieces, page: Page, room: Room): readonly number[] {
  const breaker = new Breaker(pieces, page, room);
  breaker.run();
  return breaker.faults;
}
