/** Decides which gaps break, in time linear in the number of pieces. Sets each piece's line and column. */
import { columnAfter } from './cells.js';
import { indentationOf, pieceAt, type Group, type Page, type Piece } from './pieces.js';
import { needsOf, type Needs } from './room-needed.js';

/** Fills in, for each piece, where the next break may come and where it must. */
function findBreaks(pieces: readonly Piece[]): void {
  let runEnd = pieces.length - 1;
  let nextHard = pieces.length;
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieceAt(pieces, index);
    if (piece.break === 'line' && piece.group?.broken) piece.break = 'hard';
    if (piece.multiline) {
      runEnd = index;
      nextHard = index + 1;
    }
    piece.runEnd = runEnd;
    piece.nextHard = nextHard;
    const rule = piece.break;
    // A run of closers ends at its possible breaks, or nothing before it could fit.
    const endsRun = rule === 'squeeze' ? piece.offset === 0 : rule !== 'none' && rule !== 'pad';
    if (endsRun) runEnd = index - 1;
    if (rule === 'hard' || rule === 'noted') nextHard = index;
  }
}

/** Fills in where each piece would start if all were on one line. */
function sumWidths(pieces: readonly Piece[]): void {
  let reach = 0;
  for (const piece of pieces) {
    const { group } = piece;
    if (piece.break === 'pad' && group && (group.broken ?? pieceAt(pieces, group.first).nextHard <= group.last))
      piece.space = piece.padding;
    piece.reach = reach += piece.space;
    reach += piece.width;
  }
}

class Breaker {
  private line = 0;
  private column: number;
  private allNeeds: Needs | undefined;
  private shortNeeds: Needs | undefined;
  /** Lines that cannot fit start no further right than this. */
  private readonly deepest: number;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly page: Page,
    private readonly retreats: boolean,
  ) {
    this.column = page.margin;
    this.deepest = Math.max(page.width >> 1, page.margin);
  }

  run(): void {
    const { pieces } = this;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieceAt(pieces, index);
      if (piece.break !== 'none' && this.breaksAt(index, piece)) this.startLine(index, piece);
      else this.column += piece.space;
      piece.line = this.line;
      piece.column = this.column;
      if (piece.break === 'noted') this.column = piece.padding;
      this.column = piece.plain ? this.column + piece.width : columnAfter(piece.text, this.column);
      if (piece.multiline) this.line++;
    }
  }

  private startLine(index: number, piece: Piece): void {
    const usual = indentationOf(this.pieces, piece, this.page.margin);
    this.column = this.retreated(index, usual);
    piece.offset += this.column - usual;
    piece.newlines = piece.break === 'noted' ? 0 : piece.blank ? 2 : 1;
    this.line++;
  }

  /** Deep nesting gives up indentation before it leaves the page. */
  private retreated(index: number, indentation: number): number {
    if (indentation <= this.deepest || !this.retreats) return indentation;
    const need = this.needsWithoutLongPieces().least[index] ?? 0;
    return Math.min(indentation, Math.max(this.deepest, this.page.width - need));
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
        if (this.brokeSince(piece) && pieceAt(this.pieces, piece.since).nextHard > index) return true;
        return !this.fits(index, Math.min(piece.until, piece.nextHard - 1), here) && this.fitsBelow(index);
      case 'hang':
        return !this.fitsFlat(index, piece.until, here) && this.hangs(index, here);
      case 'squeeze':
        return !this.fits(index, index, here) && this.fitsBelow(index);
    }
  }

  private brokeSince({ since }: Piece): boolean {
    return pieceAt(this.pieces, since).line !== this.line;
  }

  /** Whether the pieces fit on a line from `column`, with what must follow the last. */
  private fits(first: number, last: number, column: number): boolean {
    const { reach, width } = pieceAt(this.pieces, pieceAt(this.pieces, last).runEnd);
    return column + reach + width - pieceAt(this.pieces, first).reach <= this.page.width;
  }

  private fitsFlat(first: number, last: number, column: number): boolean {
    const isOneLine = pieceAt(this.pieces, first).nextHard > last && !pieceAt(this.pieces, last).multiline;
    return isOneLine && this.fits(first, last, column);
  }

  /** Whether a new line has room for the text up to the next possible break. */
  private fitsBelow(index: number): boolean {
    const usual = indentationOf(this.pieces, pieceAt(this.pieces, index), this.page.margin);
    return this.fits(index, index, this.retreated(index, usual));
  }

  private isBroken(group: Group | undefined): boolean {
    if (!group) return true;
    const { line, column } = pieceAt(this.pieces, group.first);
    return (group.broken ??= line !== this.line || !this.fitsFlat(group.first, group.last, column));
  }

  private needsWithoutLongPieces(): Needs {
    return (this.shortNeeds ??= needsOf(this.pieces, this.page.width >> 1));
  }

  private hangs(index: number, here: number): boolean {
    const below = indentationOf(this.pieces, pieceAt(this.pieces, index), this.page.margin);
    if (below >= here && here <= this.deepest) return false;
    this.allNeeds ??= needsOf(this.pieces, Infinity);
    return (
      this.choose(this.allNeeds, index, here, below) ??
      this.choose(this.needsWithoutLongPieces(), index, here, below) ??
      this.retreated(index, below) < here
    );
  }

  /** Staying beats hanging, and hanging here beats hanging further in. Undefined if neither fits. */
  private choose({ usual, least }: Needs, index: number, here: number, below: number): boolean | undefined {
    for (const needs of [usual, least]) {
      const room = this.page.width - (needs[index] ?? 0);
      if (here <= room) return false;
      if (below <= room) return true;
    }
    return undefined;
  }
}

/** With `retreats`, a line that cannot fit at its indentation moves left, at most to the middle of the page. */
export function chooseBreaks(pieces: readonly Piece[], page: Page, retreats: boolean): void {
  findBreaks(pieces);
  sumWidths(pieces);
  new Breaker(pieces, page, retreats).run();
}
