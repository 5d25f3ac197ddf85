/** The pieces of a clause, named as the grammar names them. Offsets count UTF-16 units. */

export type TokenType =
  | 'atom'
  | 'variable'
  | 'number'
  | 'string'
  | 'back_quoted'
  | 'quasi_quotation'
  | '('
  | ')'
  | '['
  | ']'
  | '{'
  | '}'
  | ','
  | '|'
  | 'full_stop'
  | 'unclosed'
  | 'stray';

export type CommentType = 'line_comment' | 'block_comment' | 'preprocessor_line';

/** What the resolver took a token for. A `bare` atom names an operator but stands as an operand. */
export type Use = 'operand' | 'bare' | 'prefix' | 'infix' | 'postfix';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Disputable extends Span {
  /** The end of a stretch that overlaps it and that two dialects split differently. That stretch must stay as typed. Else 0. */
  disputedTo: number;
}

export interface Comment extends Disputable {
  readonly type: CommentType;
  readonly text: string;
  /** The white space between it and whatever precedes it. */
  readonly before: string;
  /** The line breaks in `before`; the start of the text counts as one. */
  readonly newlines: number;
  readonly captures: readonly Capture[];
}

export interface Token extends Span {
  readonly type: TokenType;
  readonly text: string;
  /** The comments between the previous token of the clause and this one. */
  readonly comments: readonly Comment[] | undefined;
  /** The line breaks since the previous token or comment; the start of the text counts as one. */
  readonly newlines: number;
  /** It stands in the first column, as the start of a clause does. */
  readonly atMargin: boolean;
  use: Use;
  /** An operator that nothing declares. */
  guessed: boolean;
  /** The gap before it may change the reading: it must stay empty if it is, and not become so otherwise. */
  pinned: boolean;
}

export interface Clause extends Disputable {
  readonly type: 'clause' | 'directive';
  readonly tokens: readonly Token[];
  /** What the query's patterns captured here, when they need the tree. */
  readonly captures: readonly Capture[];
}

/** A node of the tree that a pattern captured. */
export interface Capture {
  readonly type: string;
  readonly start: number;
  readonly name: string;
  readonly pattern: number;
}

/** Why some text was left as typed, and where. */
export interface Problem extends Span {
  /** A `warning` is about text that Prolog accepts but that looks like a mistake. It does not fail a run. */
  readonly kind: 'syntax' | 'limit' | 'verification' | 'warning';
  readonly message: string;
}

function outOfRange(): never {
  throw new RangeError('an index is out of range');
}

/** `items[index]`, for an index that cannot be out of range. It is short enough for V8 always to inline it. */
export function at<T>(items: readonly T[], index: number): T {
  return items[index] ?? outOfRange();
}

/** Whether nothing, not even a comment, stands between a token and the one before it. */
export function touchesPrevious(tokens: readonly Token[], index: number): boolean {
  return index > 0 && tokens[index]?.start === tokens[index - 1]?.end;
}

/** Whether a line ends between a token and the one before it. */
export function isOnNewLine(token: Token): boolean {
  return token.newlines > 0 || (token.comments?.some((each) => each.newlines > 0 || each.text.includes('\n')) ?? false);
}
