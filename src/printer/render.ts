/** Turns pieces whose breaks are chosen into text, and places their notes. */
import { Blanks, spaces, type Tabs } from './blanks.js';
import { columnAfter, widthOf } from './cells.js';
import { indentationOf, pieceAt, type Note, type Page, type Piece, type Pieces, type Spelling } from './pieces.js';

export interface RenderOptions extends Page, Tabs {
  /** Counts from 0. */
  readonly noteColumn: number;
  readonly lineEnd: string;
}

/** A note as it was printed: the column where the text before it ends, and its own. */
export interface PlacedNote {
  readonly note: Note;
  readonly from: number;
  readonly to: number;
}

/** Joining the text after this many pieces lets go of the small strings behind it. */
const BATCH = 4096;

class Renderer {
  private earlier = '';
  private text = '';
  private column = 0;

  private readonly blanks: Blanks;

  constructor(
    private readonly pieces: Pieces,
    private readonly options: RenderOptions,
    private readonly placed: Map<number, PlacedNote> | undefined,
  ) {
    this.blanks = new Blanks(pieces, options);
  }

  run(): string {
    const { pieces, blanks } = this;
    const { margin } = this.options;
    this.column = margin;
    let previous: Piece | undefined;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieceAt(pieces, index);
      const { newlines, notes, spelling } = piece;
      const indentation = newlines > 0 || notes ? indentationOf(pieces, piece, margin) : 0;
      if (notes) this.notes(piece, notes, indentation + piece.inset);
      if (newlines > 0) this.gap(newlines, blanks.indentation(piece, indentation, spelling?.tabsAtStart), spelling);
      else if (spelling || (piece.space > 0 && piece.break === 'pad'))
        this.gap(0, blanks.before(index, piece, this.column), spelling);
      else if (piece.space > 0) this.space(piece.space);
      // What lines up with a piece does not follow it when a note pushes it right.
      if (piece.break === 'noted') piece.place(indentation, undefined);
      else piece.place(this.column, newlines > 0 ? undefined : previous);
      blanks.next();
      if (index % BATCH === BATCH - 1) this.endBatch(piece.text);
      else this.text += piece.text;
      this.column = piece.endFrom(this.column);
      previous = piece;
    }
    return this.earlier + this.text;
  }

  private endBatch(last: string): void {
    this.earlier += [this.text, last].join('');
    this.text = '';
  }

  /** The usual gap, which needs no measuring. */
  private space(count: number): void {
    this.text += spaces(count);
    this.column += count;
  }

  /** After line breaks `blanks` is the indentation. Breaks at the very start are the caller's to print. */
  private gap(newlines: number, blanks: string, spelling: Spelling | undefined): void {
    const { lineEnd } = this.options;
    const breaks = newlines === 0 ? '' : (spelling?.lineBreaks ?? (newlines === 1 ? lineEnd : lineEnd + lineEnd));
    const horizontal = (newlines === 0 ? spelling?.inLine : spelling?.indentation) ?? blanks;
    this.text += this.text === '' && this.earlier === '' ? horizontal : breaks + horizontal;
    this.column = columnAfter(horizontal, newlines > 0 ? 0 : this.column, this.options.tabWidth);
  }

  private notes(piece: Piece, notes: readonly Note[], indentation: number): void {
    let edge: number | undefined;
    notes.forEach((note, index) => {
      const floatsAlone = note.placement === 'floating' && note.newlines > 0;
      if (!floatsAlone || note.newlines > 1) edge = undefined;
      if (floatsAlone) edge ??= this.edgeOfRun(notes, index, indentation);
      const from = this.column;
      this.gap(note.newlines, this.blanksBefore(piece, note, edge, indentation), note.spelling);
      this.placed?.set(note.id, { note, from, to: this.column });
      this.text += note.text;
      this.column = columnAfter(note.text, this.column);
    });
  }

  private blanksBefore(piece: Piece, note: Note, edge: number | undefined, indentation: number): string {
    const { placement, lead, column, text, newlines, spelling } = note;
    const { width, noteColumn, tabs } = this.options;
    if (placement === 'lead') return lead;
    if (edge !== undefined) return tabs === 'columns' ? this.blanks.indentation(piece, edge) : spaces(edge);
    if (placement === 'indented')
      return this.blanks.indentation(piece, indentation + column, tabs === 'none' ? '' : lead);
    const wanted = placement === 'column' ? column : Math.min(noteColumn, width - widthOf(text));
    const from = newlines > 0 ? 0 : this.column;
    return this.blanks.between(from, Math.max(from + 1, wanted), spelling);
  }

  /** Floating notes on consecutive lines share a left edge, which the longest decides. */
  private edgeOfRun(notes: readonly Note[], first: number, indentation: number): number {
    const { width, noteColumn } = this.options;
    let longest = 0;
    for (let index = first, note = notes[index]; note?.placement === 'floating'; note = notes[++index]) {
      if (index > first && note.newlines !== 1) break;
      longest = Math.max(longest, widthOf(note.text));
    }
    return Math.max(1, Math.min(noteColumn, Math.max(width - longest, indentation)));
  }
}

/** Each note is added to `placed`, by its id. */
export function render(pieces: Pieces, options: RenderOptions, placed?: Map<number, PlacedNote>): string {
  return new Renderer(pieces, options, placed).run();
}
