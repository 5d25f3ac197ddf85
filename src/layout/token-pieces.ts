/** A clause on its way to a document: a piece for each token, and what the passes over them share. */
import type { Roles } from '../roles/roles.js';
import { columnAfter, columnAt } from '../printer/cells.js';
import { at, isOnNewLine, type Token } from '../syntax/tokens.js';
import { LONGEST_UNPACKED, PackedPieces } from '../printer/packed-pieces.js';
import { MARGIN, Piece, pieceAt } from '../printer/pieces.js';
import type { LayoutOptions } from './layout-options.js';

export class Sheet {
  readonly pieces: Piece[] | PackedPieces;
  /** Gaps that must not break, because they must stay empty or on one line. By the token after them. */
  readonly sealed = new Set<number>();
  /** Gaps that the author left empty beside an operator. They break only where a line is too long otherwise. */
  readonly glued = new Set<number>();
  /** Tokens that move in front of the line comments before them. */
  readonly clinging: number[] = [];
  /** Whether the author's line breaks inside terms stand. */
  readonly typedBreaks: boolean;
  /** Whether goals share a line where the author had them do so. */
  readonly typedGoals: boolean;
  /** Whether lines inside a goal keep their distance from it. Not where a comment before code has pushed that aside. */
  readonly keepsIndentation: boolean;
  /** Those of the first tokens, as far as they were asked for. */
  private readonly typedColumns: number[] = [];

  constructor(
    public tokens: readonly Token[],
    readonly roles: readonly Roles[],
    readonly clauseRoles: Roles,
    readonly options: LayoutOptions,
    readonly source: string,
    /** By token, those of the goals that did not fit at a first try. */
    readonly cramped: Uint8Array | undefined,
  ) {
    // One more piece may come, for the comments after the last token.
    this.pieces = tokens.length > LONGEST_UNPACKED ? new PackedPieces(tokens.length + 1) : [];
    for (let index = 0; index < tokens.length; index++)
      this.pieces.push(new Piece(at(tokens, index).text).breaks('none', MARGIN, options.indent));
    this.piece(0).offset = 0;
    this.typedBreaks = clauseRoles.breaks !== undefined && clauseRoles.breaks !== 'breaks.fitted';
    this.keepsIndentation =
      clauseRoles.breaks === 'breaks.typed.indented' &&
      tokens.every(({ comments, newlines }, index) => newlines > 0 || (index > 0 && !comments));
    this.typedGoals = clauseRoles.goals !== undefined && clauseRoles.goals !== 'goals.lines';
  }

  isCramped(index: number): boolean {
    return this.cramped?.[index] === 1;
  }

  /** Whether the gap before a token must not break. */
  isSealed(index: number): boolean {
    const { sealed, glued } = this;
    return (sealed.size > 0 && sealed.has(index)) || (glued.size > 0 && glued.has(index) && !this.isCramped(index));
  }

  startsTypedLine(index: number): boolean {
    return isOnNewLine(this.token(index));
  }

  /** Where a token stood in the source. */
  typedColumn(index: number): number {
    const { source, typedColumns } = this;
    const { tabWidth } = this.options;
    if (typedColumns.length === 0) typedColumns.push(columnAt(source, this.token(0).start, tabWidth));
    for (let known = typedColumns.length - 1; known < index; known++) {
      const between = source.slice(this.token(known).start, this.token(known + 1).start);
      typedColumns.push(columnAfter(between, at(typedColumns, known), tabWidth));
    }
    return at(typedColumns, index);
  }

  token(index: number): Token {
    return at(this.tokens, index);
  }

  piece(index: number): Piece {
    return pieceAt(this.pieces, index);
  }

  rolesAt(index: number): Roles {
    return at(this.roles, index);
  }

  /** The width of several blanks that the author typed before a token, if those are to stay. Else 0. */
  extraSpace(index: number): number {
    return this.clauseRoles.spaces === 'spaces.typed' ? this.severalBlanks(index) : 0;
  }

  /** The width of the author's blanks between a bracket or an operator and its goal. A tab among them may stay. */
  keepPadding(index: number): number {
    if (this.startsTypedLine(index)) return 1;
    const width = this.severalBlanks(index);
    if (width > 0) this.piece(index).typed = this.source.slice(this.token(index - 1).end, this.token(index).start);
    return Math.max(width, this.typedSpace(index));
  }

  private severalBlanks(index: number): number {
    const { start, newlines, comments } = this.token(index);
    const { end, text } = this.token(index - 1);
    if (newlines > 0 || comments || start === end || (start === end + 1 && this.source[end] !== '\t')) return 0;
    const width = this.typedColumn(index) - columnAfter(text, this.typedColumn(index - 1));
    return width > 1 ? width : 0;
  }

  /** One if the author left white space before a token, else none. */
  typedSpace(index: number): number {
    return this.token(index).start > this.token(index - 1).end ? 1 : 0;
  }
}
