/** Turns pieces whose breaks are chosen into text, and places their notes. */
import { columnAfter, widthOf } from './cells.js';
import { indentationOf, type Note, type Page, type Piece } from './pieces.js';

/** The kinds of white space to leave as they were typed. */
export interface Kept {
  readonly spacing: boolean;
  readonly indent: boolean;
  readonly breaks: boolean;
}

export interface RenderOptions extends Page {
  /** Counts from 0. */
  readonly noteColumn: number;
  readonly lineEnd: string;
  readonly kept: Kept | undefined;
}

const SPACES = Array.from({ length: 257 }, (_, count) => ' '.repeat(count));

function spaces(count: number): string {
  return SPACES[count] ?? ' '.repeat(count);
}

/** Typed line breaks, without the indentation after them. */
export function typedBreaks(typed: string, keepsSpacing: boolean, lineEnd: string): string {
  const breaks = typed.slice(0, typed.lastIndexOf('\n') + 1);
  return keepsSpacing ? breaks : breaks.replace(/[^\n]*\n/g, lineEnd);
}

class Renderer {
  text = '';
  private column = 0;

  constructor(private readonly options: RenderOptions) {}

  pieces(pieces: readonly Piece[]): void {
    const { margin, kept } = this.options;
    this.column = margin;
    for (const piece of pieces) {
      const startsLine = piece.newlines > 0 || piece.notes !== undefined;
      const indentation = startsLine ? indentationOf(pieces, piece, margin) : 0;
      if (piece.notes) this.notes(piece.notes, indentation + piece.inset);
      if (piece.newlines > 0) this.gap(piece.newlines, this.indentation(indentation, piece.typed), piece.typed);
      else if (piece.space > 0 || kept) this.gap(0, spaces(piece.space), piece.typed);
      // What lines up with a piece does not follow it when a note pushes it right.
      piece.column = piece.break === 'noted' ? indentation : this.column;
      this.text += piece.text;
      this.column = piece.plain ? this.column + piece.width : columnAfter(piece.text, this.column);
    }
  }

  /** Typed tabs that reach the right column stay, unless the caller asks for indentation by name. */
  private indentation(column: number, typed: string): string {
    if (typed === '' || this.options.kept) return spaces(column);
    const blanks = typed.slice(typed.lastIndexOf('\n') + 1);
    return /^[ \t]*$/.test(blanks) && widthOf(blanks) === column ? blanks : spaces(column);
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
    this.text += this.text === '' ? horizontal : breaks + horizontal;
    this.column = columnAfter(horizontal, newlines > 0 ? 0 : this.column);
  }

  private notes(notes: readonly Note[], indentation: number): void {
    let edge: number | undefined;
    notes.forEach((note, index) => {
      const floatsAlone = note.placement === 'floating' && note.newlines > 0;
      if (!floatsAlone || note.newlines > 1) edge = undefined;
      if (floatsAlone) edge ??= this.edgeOfRun(notes, index, indentation);
      this.gap(note.newlines, edge === undefined ? this.blanksBefore(note, indentation) : spaces(edge), note.typed);
      this.text += note.text;
      this.column = columnAfter(note.text, this.column);
    });
  }

  private blanksBefore({ placement, lead, column, text, newlines }: Note, indentation: number): string {
    const { width, noteColumn } = this.options;
    if (placement === 'lead') return lead;
    if (placement === 'indented') return spaces(indentation + column);
    const wanted = placement === 'column' ? column : Math.min(noteColumn, width - widthOf(text));
    return spaces(Math.max(1, wanted - (newlines > 0 ? 0 : this.column)));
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

export function render(pieces: readonly Piece[], options: RenderOptions): string {
  const renderer = new Renderer(options);
  renderer.pieces(pieces);
  return renderer.text;
}
