/** A row of pieces kept as a column for each field. It is several times slower than an array, in a tenth of the heap. */
import { Piece, type Pieces } from './pieces.js';

/** Longer rows are packed. An array of this many takes about 60 MB. */
export const LONGEST_UNPACKED = 250_000;

const BLANK: readonly (readonly [string, unknown])[] = Object.entries(new Piece(''));

/** A field gets its column when it is first set to something else than a blank piece has. */
class Columns {
  readonly numbers: (Int32Array | undefined)[] = [];
  readonly others: (unknown[] | undefined)[] = [];

  constructor(readonly capacity: number) {}
}

/** Stands for one piece. Its prototype gives it the fields and methods of a `Piece`. */
class View {
  constructor(
    readonly columns: Columns,
    readonly index: number,
  ) {}
}

function accessorsOf(field: number, blank: unknown): PropertyDescriptor & ThisType<View> {
  if (typeof blank === 'number' || typeof blank === 'boolean') {
    return {
      get(): number | boolean {
        const value = (this.columns.numbers[field]?.[this.index] ?? 0) + Number(blank);
        return typeof blank === 'number' ? value : value === 1;
      },
      set(value: number | boolean): void {
        const { numbers, capacity } = this.columns;
        if (numbers[field] ?? value !== blank)
          (numbers[field] ??= new Int32Array(capacity))[this.index] = Number(value) - Number(blank);
      },
    };
  }
  return {
    get(): unknown {
      return this.columns.others[field]?.[this.index] ?? blank;
    },
    set(value: unknown): void {
      const { others, capacity } = this.columns;
      if (others[field] ?? value !== blank) (others[field] ??= new Array<unknown>(capacity))[this.index] = value;
    },
  };
}

Object.setPrototypeOf(View.prototype, Piece.prototype);
BLANK.forEach(([name, blank], field) => Object.defineProperty(View.prototype, name, accessorsOf(field, blank)));

export class PackedPieces implements Pieces {
  readonly [index: number]: undefined;
  length = 0;
  private readonly columns: Columns;

  constructor(capacity: number) {
    this.columns = new Columns(capacity);
  }

  at(index: number): Piece | undefined {
    const view = new View(this.columns, index);
    return index < this.length && view instanceof Piece ? view : undefined;
  }

  /** Adds a piece that has a text and a rule, and nothing else. */
  push({ text, break: rule, anchor, offset }: Piece): void {
    this.at(this.length++)?.breaks(rule, anchor, offset).setText(text);
  }
}
