/**
 * What the author's white space says about one clause, by the index of the token after each gap.
 * It remembers which facts it was asked for, because only a change in those can make a second run differ.
 */
import { columnAfter, columnAfterPart, columnAt } from '../printer/cells.js';
import type { Spelling } from '../printer/pieces.js';
import { at, isOnNewLine, type Token } from '../syntax/tokens.js';
import { followsCode, typedComments, type TypedComment } from './typed-comment.js';
import { spellingOf, type TypedText } from './typed-text.js';

/** The same facts about a layout that has been printed. */
export interface PrintedClause {
  breaksBefore(index: number): boolean;
  startsLine(index: number): boolean;
  isApart(index: number): boolean;
  column(index: number): number;
  padding(index: number): number;
}

/** In the log of questions, a token's index is multiplied by `QUESTIONS` and one of these is added. */
const [BREAKS_BEFORE, STARTS_LINE, IS_APART, COLUMN, PADDING] = [0, 1, 2, 3, 4];
const QUESTIONS = 8;

const NO_COMMENTS: readonly TypedComment[] = [];

function hasTab(text: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (text.charCodeAt(index) === 0x09) return true;
  return false;
}

export class TypedClause {
  /** Those of the first tokens, as far as they were needed. */
  private readonly columns: number[] = [];
  private readonly asked: number[] = [];
  /** Pairs of tokens whose distance was asked for. */
  private readonly measured: number[] = [];
  private isCommented: boolean | undefined = undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly within: TypedText,
  ) {}

  /** Whether a line ends just before the token. */
  breaksBefore(index: number): boolean {
    this.countBreak(index);
    return at(this.tokens, index).newlines > 0;
  }

  /** Notes that the layout would be another if a line break came or went before the token. */
  countBreak(index: number): void {
    this.asked.push(index * QUESTIONS + BREAKS_BEFORE);
  }

  /** Whether the token is the first of its line, though a block comment may stand before it. */
  startsLine(index: number): boolean {
    this.asked.push(index * QUESTIONS + STARTS_LINE);
    return isOnNewLine(at(this.tokens, index));
  }

  /** Whether no token from `first` to `last` starts a line. */
  isOneLine(first: number, last: number): boolean {
    for (let index = first; index <= last; index++) if (this.startsLine(index)) return false;
    return true;
  }

  /** Whether anything stands between the token and the one before it. */
  isApart(index: number): boolean {
    this.asked.push(index * QUESTIONS + IS_APART);
    return this.gapLength(index) > 0;
  }

  isApartOnLine(index: number): boolean {
    return this.isApart(index) && !this.breaksBefore(index);
  }

  /** The line breaks just before the token. Two make a blank line. */
  lineBreaks(index: number): number {
    return at(this.tokens, index).newlines;
  }

  column(index: number): number {
    this.countColumn(index);
    return this.columnOf(index);
  }

  /** Notes that the layout would be another if the token stood in another column. */
  countColumn(index: number): void {
    this.asked.push(index * QUESTIONS + COLUMN);
  }

  /** How far right of the token `from` another one starts. */
  distance(from: number, to: number): number {
    this.measured.push(from, to);
    return this.columnOf(to) - this.columnOf(from);
  }

  /** The column, for a caller that calls `countColumn` if it comes to decide something. */
  columnOf(index: number): number {
    const { columns, tokens } = this;
    const { source, options } = this.within;
    if (columns.length === 0) columns.push(columnAt(source, at(tokens, 0).start, options.tabWidth));
    for (let known = columns.length - 1; known < index; known++) {
      const { start } = at(tokens, known);
      columns.push(columnAfterPart(source, start, at(tokens, known + 1).start, at(columns, known), options.tabWidth));
    }
    return at(columns, index);
  }

  /** The column after the token. */
  endOf(index: number): number {
    return columnAfter(at(this.tokens, index).text, this.columnOf(index));
  }

  /** The width of what stands before a token that does not start its line. */
  gapOf(index: number): number {
    return this.gapLength(index) === 0 ? 0 : this.columnOf(index) - this.endOf(index - 1);
  }

  /** The width of the blanks before the token, if it is more than one cell. Else 0. */
  padding(index: number): number {
    this.asked.push(index * QUESTIONS + PADDING);
    return this.paddingOf(index);
  }

  private paddingOf(index: number): number {
    const { start, newlines, comments } = at(this.tokens, index);
    const { end } = at(this.tokens, index - 1);
    if (newlines > 0 || comments || start === end || (start === end + 1 && this.within.source[end] !== '\t')) return 0;
    const width = this.gapOf(index);
    return width > 1 ? width : 0;
  }

  spelling(index: number): Spelling | undefined {
    const { start, comments } = at(this.tokens, index);
    const { end } = comments?.at(-1) ?? at(this.tokens, index - 1);
    const { source, options } = this.within;
    return options.untouched || hasTab(source, end, start) ? spellingOf(source.slice(end, start), options) : undefined;
  }

  hasComments(index: number): boolean {
    return at(this.tokens, index).comments !== undefined;
  }

  /** Whether a line comment ends the line before the token, after code. */
  followsRemark(index: number): boolean {
    const first = at(this.tokens, index).comments?.[0];
    return first !== undefined && followsCode(first);
  }

  commentsBefore(index: number): readonly TypedComment[] {
    const { comments } = at(this.tokens, index);
    return comments ? typedComments(comments, this.within) : NO_COMMENTS;
  }

  hasAnyComment(): boolean {
    return (this.isCommented ??= this.tokens.some(({ comments }) => comments));
  }

  /** Whether a comment stands before code on a line, so that the columns of that code say nothing. */
  isPushedByComment(): boolean {
    if (at(this.tokens, 0).newlines === 0) return true;
    return this.hasAnyComment() && this.tokens.some(({ comments, newlines }) => newlines === 0 && comments);
  }

  /** Some tokens with all that stands between them. */
  textOf(first: number, last: number): string {
    return this.within.source.slice(at(this.tokens, first).start, at(this.tokens, last).end);
  }

  /** Whether a fact that was asked for is otherwise in the printed clause. */
  differsFrom(printed: PrintedClause): boolean {
    const { measured } = this;
    for (let pair = 0; pair < measured.length; pair += 2) {
      const from = at(measured, pair);
      const to = at(measured, pair + 1);
      if (printed.column(to) - printed.column(from) !== this.columnOf(to) - this.columnOf(from)) return true;
    }
    return this.asked.some((entry) => this.answerDiffers(Math.floor(entry / QUESTIONS), entry % QUESTIONS, printed));
  }

  private answerDiffers(index: number, question: number, printed: PrintedClause): boolean {
    const token = at(this.tokens, index);
    if (question === COLUMN) return printed.column(index) !== this.columnOf(index);
    if (index === 0) return false;
    if (question === PADDING) return printed.padding(index) !== this.paddingOf(index);
    if (question === BREAKS_BEFORE) return printed.breaksBefore(index) !== token.newlines > 0;
    if (question === STARTS_LINE) return printed.startsLine(index) !== isOnNewLine(token);
    return printed.isApart(index) !== this.gapLength(index) > 0;
  }

  private gapLength(index: number): number {
    return at(this.tokens, index).start - at(this.tokens, index - 1).end;
  }
}
