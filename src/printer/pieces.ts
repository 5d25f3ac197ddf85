/**
 * What the printer works on: a row of pieces of text, each with the rule for the gap before it.
 * A new line is indented by `offset` from the column of an earlier piece, its `anchor`, so nesting
 * needs no tree and the printer no stack. Nothing here knows Prolog.
 */
import { columnAfter, isPlain, widthOf } from './cells.js';

export type Break =
  /** Never. */
  | 'none'
  /** Always. */
  | 'hard'
  /** If the gap's group is broken. */
  | 'line'
  /** Never, but the gap widens to `padding` if its group is broken. */
  | 'pad'
  /** If the pieces through `until` do not fit, or a line broke since the piece `since`. */
  | 'fill'
  /** As `fill`, but hard breaks do not count against it, and the start of the pieces must fit on a new line. */
  | 'soft'
  /** If what depends on this piece overflows however it is broken, and a new line helps. */
  | 'hang'
  /** If not even the text up to the next possible break fits. */
  | 'squeeze'
  /** The line was broken before a note, and the piece follows that note, in the column `padding`. */
  | 'noted';

/** Pieces that are on one line if they fit, together with what must follow them. */
export interface Group {
  readonly first: number;
  readonly last: number;
  /** Settled by the printer, unless it is set beforehand. */
  broken: boolean | undefined;
}

/** White space of the author's that stands in for what the printer would write in a gap. */
export interface Spelling {
  /** The blanks, if the gap does not break. */
  readonly inLine: string | undefined;
  /** The line ends and the indentation, if it does. */
  readonly lineBreaks: string | undefined;
  readonly indentation: string | undefined;
  /** Blanks with tabs, which are used only where they reach the column that the printer chose. */
  readonly tabsInLine: string;
  readonly tabsAtStart: string;
}

export type Placement =
  /** After the blanks `lead`. */
  | 'lead'
  /** In `column`, or one space after the text before it. */
  | 'column'
  /** `column` cells right of the code's indentation. */
  | 'indented'
  /** In the note column, or as far left of it as the width demands. */
  | 'floating';

/** Text in a gap, which has no say in where lines break. */
export interface Note {
  /** What its maker knows it by. */
  readonly id: number;
  readonly text: string;
  /** The line breaks before it. */
  readonly newlines: number;
  readonly placement: Placement;
  readonly lead: string;
  readonly column: number;
  readonly spelling: Spelling | undefined;
}

/** The anchor of lines that are indented from the document's margin. */
export const MARGIN = -1;

/** Each character of a `plain` text takes one cell. A `wide` one must be measured, and one of `lines` also ends a line. */
type Form = 'plain' | 'wide' | 'lines';

export class Piece {
  text = '';
  /** That of its first line. */
  width = 0;
  form: Form = 'plain';

  space = 0;
  padding = 0;
  break: Break = 'none';
  /** Whether a break leaves a blank line. */
  blank = false;
  anchor = MARGIN;
  offset: number;
  /** Whether `offset` counts from the start of the anchor's line, and not from the anchor. */
  fromLine = false;
  /** If the usual column is too far right, a new line may start this far in from the anchor's line. */
  retreat = 0;
  /** The column in which the author started a line with it, or -1. */
  typedColumn = -1;
  /** At the start of a line it counts as indentation, as the bullet of a list does. */
  leads = false;
  /** 1 for an opener and -1 for a closer. */
  nest = 0;
  group: Group | undefined = undefined;
  since = 0;
  until = 0;

  notes: readonly Note[] | undefined = undefined;
  /** How far right of this piece the code stands that its notes are about. */
  inset = 0;
  spelling: Spelling | undefined = undefined;

  // The printer's results.
  newlines = 0;
  column = 0;
  lineStart = 0;

  constructor(text: string, offset = 0) {
    this.offset = offset;
    this.setText(text);
  }

  setText(text: string): void {
    this.text = text;
    this.form = isPlain(text) ? 'plain' : text.includes('\n') ? 'lines' : 'wide';
    this.width = this.form === 'plain' ? text.length : widthOf(text.split('\n', 1).join());
  }

  /** The column after it, if it starts in `column`. */
  endFrom(column: number): number {
    return this.form === 'plain' ? column + this.width : columnAfter(this.text, column);
  }

  /** Whether the printer has put it on a new line, perhaps after a note. */
  get startsLine(): boolean {
    return this.newlines > 0 || this.break === 'noted';
  }

  /** Sets the rule for the gap before this piece. */
  breaks(rule: Break, anchor: number, offset: number, fromLine = false): this {
    this.break = rule;
    this.anchor = anchor;
    this.offset = offset;
    this.fromLine = fromLine;
    return this;
  }

  /** Notes where it stands. `previous` is the piece before it on its line, if there is one. */
  place(column: number, previous: Piece | undefined): void {
    this.column = column;
    this.lineStart =
      !previous || (previous.leads && previous.column === previous.lineStart) ? column : previous.lineStart;
  }
}

export interface Page {
  readonly width: number;
  /** The column of the first piece. */
  readonly margin: number;
}

export type Pieces = readonly Piece[];

function outOfRange(): never {
  throw new RangeError('there is no such piece');
}

export function pieceAt(pieces: Pieces, index: number): Piece {
  return pieces[index] ?? outOfRange();
}

export function indentationOf(pieces: Pieces, { anchor, offset, fromLine }: Piece, margin: number): number {
  if (anchor === MARGIN) return Math.max(0, margin + offset);
  const { column, lineStart } = pieceAt(pieces, anchor);
  return Math.max(0, (fromLine ? lineStart : column) + offset);
}

/** Code that starts past this column has drifted to the margin. */
export function driftLimit({ width }: Page): number {
  return Math.floor((width * 5) / 8);
}
