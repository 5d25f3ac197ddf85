/** Reads an output again, with a tokenizer that shares nothing with the grammar, and compares it with its source. */
import type { Notation } from '../dialects/notation.js';
import { FlagWatcher } from './flags.js';
import { isComment, Tokenizer, type Lexeme } from './tokenizer.js';
import { RecentTokens, type OperatorsAt } from './touches.js';

/** Steps over line comments and keeps their text. */
class CodeReader extends Tokenizer {
  readonly lineComments: string[] = [];
  /** Whether the current token directly follows the one before. */
  touches = false;

  nextCode(): Lexeme {
    const previousEnd = this.end;
    let lexeme = this.next();
    for (; lexeme === 'line_comment'; lexeme = this.next())
      this.lineComments.push(this.text.slice(this.start, this.end));
    this.touches = this.start === previousEnd;
    return lexeme;
  }
}

function sameSpelling(a: Tokenizer, b: Tokenizer): boolean {
  const length = a.end - a.start;
  if (length !== b.end - b.start) return false;
  for (let index = 0; index < length; index++) {
    if (a.text.charCodeAt(a.start + index) !== b.text.charCodeAt(b.start + index)) return false;
  }
  return true;
}

/** A ruler may lose repetitions of its pattern, and nothing else. */
function isShortened(before: string, after: string): boolean {
  let found = 0;
  for (const character of before) {
    if (after.startsWith(character, found)) found += character.length;
  }
  return (
    found === after.length &&
    /([^]{1,8})\1{2}/u.test(after) &&
    Array.from(before).every((character) => after.includes(character))
  );
}

/** Ignores white space, the percent signs that start a line, and the length of rulers. */
function sameLineComments(before: readonly string[], after: readonly string[]): boolean {
  if (before.length === after.length && before.every((comment, index) => comment === after[index])) return true;
  const [a = '', b = ''] = [before, after].map((comments) =>
    comments.map((comment) => comment.replace(/^%+|[ \t]+/g, '')).join(''),
  );
  if (a === b) return a !== '' || before.length <= after.length;
  const [old = [], now = []] = [a, b].map((text) => text.split(/([\p{L}\p{N}]+)/u));
  return (
    old.length === now.length &&
    old.every((part, index) => part === now[index] || (index % 2 === 0 && isShortened(part, now[index] ?? '')))
  );
}

const MOST_TAB_WIDTH = 16;

/** The lines of a comment, from the start of the line on which it opens. The setting `lineEnd` may convert their ends. */
function linesOf({ text, start, end }: Tokenizer): string[] {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  return text.slice(lineStart, end).split(/\r?\n/);
}

function indentOf(line: string, tabWidth: number): number {
  let column = 0;
  for (const blank of /^[ \t]*/.exec(line)?.[0] ?? '') column += blank === ' ' ? 1 : tabWidth - (column % tabWidth);
  return column;
}

/** Whether a comment that starts its line has moved as a whole: each of its lines by the same number of cells. */
function isShifted(before: readonly string[], after: readonly string[]): boolean {
  const unindented = (line: string): string => line.replace(/^[ \t]+(?=[^ \t])/, '');
  if (before.map(unindented).join('\n') !== after.map(unindented).join('\n') || !/^[ \t]*\/\*/.test(before[0] ?? ''))
    return false;
  const shiftsAt = (tabWidth: number): number[] =>
    before.flatMap((line, index) =>
      /[^ \t]/.test(line) ? indentOf(after[index] ?? '', tabWidth) - indentOf(line, tabWidth) : [],
    );
  return Array.from({ length: MOST_TAB_WIDTH }, (_, index) => index + 1).some(
    (width) => new Set(shiftsAt(width)).size === 1,
  );
}

function isSameComment(a: Tokenizer, b: Tokenizer): boolean {
  const [first, second] = [a, b].map(({ text, start, end }) => text.slice(start, end).replaceAll('\r\n', '\n'));
  return first === second || isShifted(linesOf(a), linesOf(b));
}

/** Compares and forgets the line comments that both have passed. */
function settleLineComments(old: CodeReader, now: CodeReader): boolean {
  if (old.lineComments.length + now.lineComments.length === 0) return true;
  return sameLineComments(old.lineComments.splice(0), now.lineComments.splice(0));
}

/** What differs between two texts that must be the same program, or undefined. */
export function findDifference(
  before: string,
  after: string,
  { syntax, flags }: Notation,
  operatorsAt: OperatorsAt,
): string | undefined {
  const old = new CodeReader(before, syntax);
  const now = new CodeReader(after, syntax);
  const recent = new RecentTokens(before, operatorsAt);
  const watcher = new FlagWatcher(flags);
  let followsComment = false;
  let followsClause = true;
  for (let lexeme = old.nextCode(); ; lexeme = old.nextCode()) {
    const isBlock = isComment(lexeme);
    if (now.nextCode() !== lexeme || !(sameSpelling(old, now) || (isBlock && isSameComment(old, now))))
      return isBlock ? 'a block comment' : 'its tokens';
    if (lexeme === 'end') break;
    if (!isBlock) {
      // A line comment may move past a full stop, but not into the next clause.
      if (followsClause && !settleLineComments(old, now)) return 'a line comment';
      followsClause = lexeme === 'full_stop';
      recent.add(lexeme, old.start, old.end);
      if (old.touches !== now.touches && !followsComment && recent.touchMatters()) return 'a space that matters';
      const changed = watcher.see(lexeme, old);
      if (changed) old.syntax = now.syntax = changed;
    }
    followsComment = isBlock;
  }
  return settleLineComments(old, now) ? undefined : 'a line comment';
}
