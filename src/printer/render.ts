/** Turns pieces whose breaks are chosen into text, and places their notes. */
import { Blanks, spaces, type Tabs } from './blanks.js';
import { columnAfter, widthOf } from './cells.js';
import { indentationOf, pieceAt, type Note, type Page, type Piece, type Pieces } from './pieces.js';

/** The kinds of white space to leave as they were typed. */
export interface Kept {
  readonly spacing: boolean;
  readonly indent: boolean;
  readonly breaks: boolean;
}

export interface RenderOptions extends Page, Tabs {
  /** Counts from 0. */
  readonly noteColumn: number;
  readonly lineEnd: string;
  readonly kept: Kept | undefined;
}

/** Typed line breaks, without the indentation after them. */
export function typedBreaks(typed: string, keepsSpacing: boolean, lineEnd: string): string {
  const breaks = typed.slice(0, typed.lastIndexOf('\n') + 1);
  return keepsSpacing ? breaks : breaks.replace(/[^\n]*\n/g, lineEnd);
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
  ) {
    this.blanks = new Blanks(pieces, options);
  }

  run(): string {
    const { pieces, blanks } = this;
    const { margin, kept } = this.options;
    this.column = margin;
    let previous: Piece | undefined;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieceAt(pieces, index);
      const { newlines, notes, typed } = piece;
      const indentation = newlines > 0 || notes ? indentationOf(pieces, piece, margin) : 0;
      if (notes) this.notes(piece, notes, indentation + piece.inset);
      // A caller that asks for indentation by name gets it, whatever was typed.
      if (newlines > 0) this.gap(newlines, blanks.indentation(piece, indentation, kept ? '' : typed), typed);
      else if (piece.space > 0 || kept) this.gap(0, blanks.before(index, piece, this.column), typed);
      // What lines up with a piece does not follow it when a note pushes it right.
      if (piece.break === 'noted') piece.place(indentation, undefined);
      else piece.place(this.column, newlines > 0 ? undefined : previous);
      blanks.next();
      if (index % BATCH === BATCH - 1) this.endBatch(piece.text);
      else this.text += piece.text;
      this.column = piece.plain ? this.column + piece.width : columnAfter(piece.text, this.column);
      previous = piece;
    }
    return this.earlier + this.text;
  }

  private endBatch(last: string): void {
    this.earlier += [this.text, last].join('');
    this.text = '';
  }

  /** After line breaks `blanks` is the indentation. Breaks at the very start are the caller's to print. */
  private gap(newlines: number, blanks: string, typed: string): void {
    const { kept, lineEnd } = this.options;
    let breaks = newlines === 0 ? '' : newlines === 1 ? lineEnd : lineEnd + lineEnd;
    let horizontal = blanks;
    if (kept) {
      const typedLine = typed.lastIndexOf('\n') + 1;
      if (newlines === 0) {
        if (typedLine === 0 && kept.spacing) horizontal = typed;
      } else if (typedLine > 0) {
        if (kept.breaks) breaks = typedBreaks(typed, kept.spacing, lineEnd);
        if (kept.indent) horizontal = typed.slice(typedLine);
      }
    }
    this.text += this.text === '' && this.earlier === '' ? horizontal : breaks + horizontal;
    this.column = columnAfter(horizontal, newlines > 0 ? 0 : this.column, this.options.tabWidth);
  }

  private notes(piece: Piece, notes: readonly Note[], indentation: number): void {
    let edge: number | undefined;
    notes.forEach((note, index) => {
      const floatsAlone = note.placement === 'floating' && note.newlines > 0;
      if (!floatsAlone || note.newlines > 1) edge = undefined;
      if (floatsAlone) edge ??= this.edgeOfRun(notes, index, indentation);
      this.gap(note.newlines, this.blanksBefore(piece, note, edge, indentation), note.typed);
      this.text += note.text;
      this.column = columnAfter(note.text, this.column);
    });
  }

  private blanksBefore(piece: Piece, note: Note, edge: number | undefined, indentation: number): string {
    const { placement, lead, column, text, newlines, typed } = note;
    const { width, noteColumn, tabs } = this.options;
    if (placement === 'lead') return lead;
    if (edge !== undefined) return tabs === 'columns' ? this.blanks.indentation(piece, edge, '') : spaces(edge);
    if (placement === 'indented')
      return this.blanks.indentation(piece, indentation + column, tabs === 'none' ? '' : lead);
    const wanted = placement === 'column' ? column : Math.min(noteColumn, width - widthOf(text));
    const from = newlines > 0 ? 0 : this.column;
    return this.blanks.between(from, Math.max(from + 1, wanted), typed);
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

export function render(pieces: Pieces, options: RenderOptions): string {
  return new Renderer(pieces, options).run();
}
