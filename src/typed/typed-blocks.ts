/** What the author's white space says before, between and after blocks. */
import { columnAt } from '../printer/cells.js';
import type { Block } from '../syntax/blocks.js';
import type { Span } from '../syntax/tokens.js';
import type { TypedText } from './typed-text.js';

const NOT_SPACE = /\S|$/g;

export function lineEndsIn(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let index = from; index < to; index++) if (text.charCodeAt(index) === 0x0a) count++;
  return count;
}

export function blankLinesIn(space: string): number {
  return Math.max(0, lineEndsIn(space) - 1);
}

/** What stands between two blocks. Undefined stands for an end of the file. */
export function spaceBetween(before: Span | undefined, after: Span | undefined, { source }: TypedText): string {
  return source.slice(before?.end ?? 0, after?.start ?? source.length);
}

export function hasBlankLineBetween(before: Span, after: Span, text: TypedText): boolean {
  return after.start - before.end > 1 && blankLinesIn(spaceBetween(before, after, text)) > 0;
}

/** The white space before a block's clause, with a line break if the clause starts its line. */
export function spaceBeforeClause({ start, leading }: Block, clause: Span, { source }: TypedText): string {
  const comment = leading.at(-1);
  return comment ? source.slice(comment.end, clause.start) : `\n${source.slice(start, clause.start)}`;
}

/** Whether a clause follows another on its line, and has white space whose meaning depends on where it starts. */
export function dependsOnClauseBefore({ start, end, parsed, leading }: Block, { source }: TypedText): boolean {
  const isFirst = (leading[0] ?? parsed?.clause.tokens[0])?.newlines !== 0;
  return !isFirst && /[\t\n]/.test(source.slice(start, end));
}

/** The column of the first text from an offset on. */
export function columnFrom(offset: number, { source, options }: TypedText): number {
  NOT_SPACE.lastIndex = offset;
  return columnAt(source, NOT_SPACE.exec(source)?.index ?? offset, options.tabWidth);
}

/** The text of a block up to the comments that end it. */
export function codeOf({ start, codeEnd }: Block, { source }: TypedText): string {
  return source.slice(start, codeEnd);
}
