/** Where the author put a comment. */
import { trailingBlanks } from '../dialects/characters.js';
import { columnAfter, columnAt } from '../printer/cells.js';
import type { Spelling } from '../printer/pieces.js';
import type { Comment, CommentType } from '../syntax/tokens.js';
import { spellingOf, type TypedText } from './typed-text.js';

/** A comment this close after code was not lined up with anything. */
const NEAR = /^ {1,2}$/;

/** Whether a comment is a remark at the end of a line of code. */
export function followsCode({ newlines, type }: Comment): boolean {
  return newlines === 0 && type === 'line_comment';
}

export class TypedComment {
  readonly type: CommentType;
  readonly text: string;
  /** How many lines ended between it and what precedes it. */
  readonly lineBreaks: number;
  /** The spaces and tabs just before it. */
  readonly blanks: string;

  constructor(
    readonly node: Comment,
    private readonly within: TypedText,
  ) {
    this.type = node.type;
    this.text = node.text;
    this.lineBreaks = node.newlines;
    this.blanks = trailingBlanks(node.before);
  }

  get column(): number {
    return columnAt(this.within.source, this.node.start, this.within.options.tabWidth);
  }

  /** Its text with each later line moved by some cells, or undefined if one of them has not that far to go. */
  shifted(cells: number, indentation: (column: number) => string): string | undefined {
    if (cells === 0) return this.text;
    const [first = '', ...later] = this.text.split('\n');
    const lines = [first];
    for (const line of later) {
      const start = line.search(/[^ \t]|$/);
      const column = columnAfter(line.slice(0, start), 0, this.within.options.tabWidth) + cells;
      if (/^\r?$/.test(line.slice(start))) lines.push(line);
      else if (column >= 0) lines.push(indentation(column) + line.slice(start));
      else return undefined;
    }
    return lines.join('\n');
  }

  get isNearCode(): boolean {
    return NEAR.test(this.node.before);
  }

  get spelling(): Spelling | undefined {
    const { before, newlines } = this.node;
    // The start of the text counts as a line break.
    return spellingOf(newlines > 0 && !before.includes('\n') ? `\n${before}` : before, this.within.options);
  }
}

export function typedComments(comments: readonly Comment[], within: TypedText): TypedComment[] {
  const typed: TypedComment[] = [];
  for (const comment of comments) typed.push(new TypedComment(comment, within));
  return typed;
}
