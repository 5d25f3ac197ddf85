/** Running sums over a row of pieces, by which the printer tells in constant time whether something fits. */
import { pieceAt, type Pieces } from './pieces.js';

const FIELDS = 4;
const [REACH, RUN_END, NEXT_HARD, LINE] = [0, 1, 2, 3];

/** Making a typed array costs more than printing a short clause, so those share this one. */
const SHARED = new Int32Array(FIELDS * 4096);

/** It is valid until the next one is made. */
export class Sums {
  private readonly cells: Int32Array;

  constructor(private readonly pieces: Pieces) {
    const size = FIELDS * pieces.length;
    this.cells = size <= SHARED.length ? SHARED : new Int32Array(size);
    this.findBreaks();
    this.sumWidths();
  }

  /** Where a piece would start if all were on one line. */
  reach(index: number): number {
    return this.cells[index * FIELDS + REACH] ?? 0;
  }

  /** Where the text would end that must follow a piece on its line, if all were on one line. */
  runReach(index: number): number {
    const last = this.cells[index * FIELDS + RUN_END] ?? 0;
    return this.reach(last) + pieceAt(this.pieces, last).width;
  }

  /** The first piece after this one that must start a line. */
  nextHard(index: number): number {
    return this.cells[index * FIELDS + NEXT_HARD] ?? 0;
  }

  /** The line of a piece that has been placed. */
  line(index: number): number {
    return this.cells[index * FIELDS + LINE] ?? 0;
  }

  setLine(index: number, line: number): void {
    this.cells[index * FIELDS + LINE] = line;
  }

  private findBreaks(): void {
    const { pieces, cells } = this;
    let runEnd = pieces.length - 1;
    let nextHard = pieces.length;
    for (let index = pieces.length - 1; index >= 0; index--) {
      const piece = pieceAt(pieces, index);
      if (piece.break === 'line' && piece.group?.broken) piece.break = 'hard';
      if (piece.form === 'lines') {
        runEnd = index;
        nextHard = index + 1;
      }
      cells[index * FIELDS + RUN_END] = runEnd;
      cells[index * FIELDS + NEXT_HARD] = nextHard;
      cells[index * FIELDS + LINE] = 0;
      const rule = piece.break;
      // A long run of closers must end at its possible breaks, or nothing before it could ever fit.
      const endsRun = rule === 'squeeze' ? piece.offset === 0 : rule !== 'none' && rule !== 'pad';
      if (endsRun) runEnd = index - 1;
      if (rule === 'hard' || rule === 'noted') nextHard = index;
    }
  }

  private sumWidths(): void {
    const { pieces, cells } = this;
    let reach = 0;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieceAt(pieces, index);
      const { group } = piece;
      if (piece.break === 'pad' && group && (group.broken ?? this.nextHard(group.first) <= group.last))
        piece.space = piece.padding;
      cells[index * FIELDS + REACH] = reach += piece.space;
      reach += piece.width;
    }
  }
}
