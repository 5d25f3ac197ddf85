/** Reads a laid-out block again, with a tokenizer that shares nothing with the grammar, and compares it with its source. */
import { unquote } from '../dialects/characters.js';
import type { OperatorTable } from '../dialects/operators.js';
import { isComment, Tokenizer, type Lexeme } from './tokenizer.js';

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

const OPERAND_ENDS: ReadonlySet<Lexeme> = new Set(['variable', 'number', 'text', 'close']);

interface Seen {
  lexeme: Lexeme;
  start: number;
  end: number;
}

/** Whether it changes the term if `next` touches `name` or not: `f(`, `_{`, `-1` and a dict's dot. */
function touchMatters(text: string, beforeName: Seen, name: Seen, next: Seen, operators: OperatorTable): boolean {
  const first = text[next.start];
  if (next.lexeme === 'name') return first === '.' && next.end === next.start + 1 && OPERAND_ENDS.has(name.lexeme);
  if (name.lexeme === 'variable') return first === '(' || first === '{';
  if (name.lexeme !== 'name') return false;
  const isSigned = next.lexeme === 'number' && /^[-+]$/.test(text.slice(name.start, name.end));
  if (!isSigned && first !== '(' && first !== '{') return false;
  // After a whole operand a name is an infix operator, and spaces around that are free.
  if (beforeName.lexeme === 'name')
    return operators.get(unquote(text.slice(beforeName.start, beforeName.end))) !== undefined;
  return !OPERAND_ENDS.has(beforeName.lexeme);
}

/** What differs between two texts that must be the same program, or undefined. */
export function findDifference(before: string, after: string, operators: OperatorTable): string | undefined {
  const old = new CodeReader(before);
  const now = new CodeReader(after);
  let beforeName: Seen = { lexeme: 'end', start: 0, end: 0 };
  let name: Seen = { ...beforeName };
  let next: Seen = { ...beforeName };
  let followsComment = false;
  for (let lexeme = old.nextCode(); ; lexeme = old.nextCode()) {
    const isBlock = isComment(lexeme);
    if (now.nextCode() !== lexeme || !sameSpelling(old, now)) return isBlock ? 'a block comment' : 'its tokens';
    if (lexeme === 'end') break;
    if (!isBlock) {
      const spare = beforeName;
      beforeName = name;
      name = next;
      next = spare;
      next.lexeme = lexeme;
      next.start = old.start;
      next.end = old.end;
      if (old.touches !== now.touches && !followsComment && touchMatters(before, beforeName, name, next, operators))
        return 'a space that matters';
    }
    followsComment = isBlock;
  }
  return sameLineComments(old.lineComments, now.lineComments) ? undefined : 'a line comment';
}
