/**
 * What the printer works on: a row of pieces of text, each with the rule for the gap before it.
 * A new line is indented by `offset` from the column of an earlier piece, its `anchor`, so nesting
 * needs no tree and the printer no stack. Nothing here knows Prolog.
 */
import { isPlain, widthOf } from './cells.js';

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
  readonly text: string;
  /** The line breaks before it. */
  readonly newlines: number;
  readonly placement: Placement;
  readonly lead: string;
  readonly column: number;
  /** The white space that stood before it. */
  readonly typed: string;
}

/** The anchor of lines that are indented from the document's margin. */
export const MARGIN = -1;

export class Piece {
  text = '';
  /** That of its first line. */
  width = 0;
  plain = true;
  multiline = false;

  space = 0;
  padding = 0;
  break: Break = 'none';
  /** Whether a break leaves a blank line. */
  blank = false;
  anchor = MARGIN;
  offset = 0;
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
  /** The white space that stood before it, if some of that is to be kept. */
  typed = '';

  // The printer's results and running sums.
  newlines = 0;
  line = 0;
  column = 0;
  lineStart = 0;
  reach = 0;
  runEnd = 0;
  nextHard = 0;

  constructor(text: string) {
    this.setText(text);
  }

  setText(text: string): void {
    this.text = text;
    this.plain = isPlain(text);
    const lineEnd = this.plain ? -1 : text.indexOf('\n');
    this.multiline = lineEnd >= 0;
    this.width = this.plain ? text.length : widthOf(this.multiline ? text.slice(0, lineEnd) : text);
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

/** An array, or for a very long row a `PackedPieces`, which has nothing at its indexes. */
export interface Pieces {
  readonly length: number;
  readonly [index: number]: Piece | undefined;
  at(index: number): Piece | undefined;
}

function unpacked(pieces: Pieces, index: number): Piece {
  const piece = index >= 0 ? pieces.at(index) : undefined;
  if (!piece) throw new RangeError(`no piece ${index} among ${pieces.length}`);
  return piece;
}

export function pieceAt(pieces: Pieces, index: number): Piece {
  return pieces[index] ?? unpacked(pieces, index);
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
