/** Spells white space of a given width, with spaces or tabs. */
import { columnAfter } from './cells.js';
import { MARGIN, pieceAt, type Piece, type Pieces, type Spelling } from './pieces.js';

export interface Tabs {
  /** Tabs stand for nothing, for what was typed with them, for levels of indentation, or for every full tab stop. */
  readonly tabs: 'none' | 'typed' | 'levels' | 'columns';
  readonly tabWidth: number;
}

const SPACES = Array.from({ length: 257 }, (_, count) => ' '.repeat(count));

export function spaces(count: number): string {
  return SPACES[count] ?? ' '.repeat(count);
}

export class Blanks {
  /** Where tabs are levels: by piece, the tabs that start its line. What lines up with a piece has no more than it. */
  private readonly levels: number[] = [];
  private level = 0;

  constructor(
    private readonly pieces: Pieces,
    private readonly options: Tabs,
  ) {}

  /** The indentation of a line that is placed as `piece` is, though perhaps in another column. `tabbed` may be reused. */
  indentation(piece: Piece, column: number, tabbed = ''): string {
    const { tabs, tabWidth } = this.options;
    if (tabs === 'none' || tabs === 'typed')
      return tabbed !== '' && this.reaches(tabbed, 0, column) ? tabbed : spaces(column);
    this.level = Math.min(Math.floor(column / tabWidth), tabs === 'levels' ? this.mostLevels(piece) : Infinity);
    return '\t'.repeat(this.level) + spaces(column - this.level * tabWidth);
  }

  /** The blanks from one column to another on a line. The author's tabs stay if tabs are in use and they get there. */
  between(from: number, to: number, spelling: Spelling | undefined): string {
    const tabbed = spelling?.tabsInLine ?? '';
    return this.options.tabs !== 'none' && tabbed.includes('\t') && this.reaches(tabbed, from, to)
      ? tabbed
      : spaces(to - from);
  }

  /** The blanks before a piece that does not start its line. After a lead, one more level is a tab. */
  before(index: number, piece: Piece, column: number): string {
    const { tabs, tabWidth } = this.options;
    if (tabs === 'levels' && piece.break === 'pad') {
      const lead = pieceAt(this.pieces, index - 1);
      if (lead.leads && lead.column === this.level * tabWidth && column + piece.space === lead.column + tabWidth) {
        this.level++;
        return '\t';
      }
    }
    return this.between(column, column + piece.space, piece.spelling);
  }

  /** Notes that the next piece has been printed. */
  next(): void {
    if (this.options.tabs === 'levels') this.levels.push(this.level);
  }

  private mostLevels({ anchor, fromLine }: Piece): number {
    if (anchor === MARGIN) return Infinity;
    const { column, lineStart } = pieceAt(this.pieces, anchor);
    const levels = this.levels[anchor] ?? 0;
    return (fromLine ? lineStart : column) === levels * this.options.tabWidth ? Infinity : levels;
  }

  private reaches(blanks: string, from: number, to: number): boolean {
    return /^[ \t]*$/.test(blanks) && columnAfter(blanks, from, this.options.tabWidth) === to;
  }
}
