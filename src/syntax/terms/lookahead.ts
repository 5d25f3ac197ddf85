/**
 * Whether a name acts as an operator where it stands. No answer depends on where lines break,
 * so formatted text resolves as its source did.
 */
import { isQuoted, isSymbolic, isWord, unquote } from '../../dialects/characters.js';
import type { Meanings, OperatorTable } from '../../dialects/operators.js';
import type { Syntax } from '../../dialects/system.js';
import { at, touchesPrevious, type Token } from '../tokens.js';

export class Lookahead {
  constructor(
    private readonly tokens: readonly Token[],
    /** The index after the term's last token. */
    private readonly end: number,
    private readonly table: OperatorTable,
    private readonly syntax: Syntax,
  ) {}

  meanings(index: number): Meanings | undefined {
    const token = this.tokens[index];
    return token?.type === 'atom' ? this.table.get(unquote(token.text)) : undefined;
  }

  startsOperand(index: number): boolean {
    if (index >= this.end) return false;
    const { type } = at(this.tokens, index);
    return type !== ',' && type !== ')' && type !== ']' && type !== '}' && type !== '|' && type !== 'full_stop';
  }

  /** Whether the given opener directly follows a token. */
  opens(index: number, opener: '(' | '[' | '{'): boolean {
    return this.tokens[index + 1]?.type === opener && touchesPrevious(this.tokens, index + 1);
  }

  /** Whether a name that nothing declares may be guessed to be an operator. */
  isGuessable(index: number): boolean {
    const { type, text } = at(this.tokens, index);
    if (type !== 'atom' || isQuoted(text) || text === '!' || this.meanings(index)) return false;
    return isSymbolic(text) || !(this.opens(index, '(') || this.opens(index, '{'));
  }

  /** After a name that may be a postfix operator or an operand: does an infix operator follow? `-1` may be an operand. */
  looksInfix(index: number): boolean {
    const meanings = this.meanings(index);
    if (!meanings?.infix || !this.startsOperand(index + 1) || this.opens(index, '(')) return false;
    return !meanings.prefix || !touchesPrevious(this.tokens, index + 1);
  }

  /** Whether an operator at `index` has a right operand. */
  hasRightOperand(index: number): boolean {
    return this.startsOperand(index + 1) && !this.looksInfix(index + 1);
  }

  /** A declared prefix operator is an atom in `- = -` and `dynamic/1`, and an operator in `dynamic is/2`. */
  appliesAsPrefix(index: number): boolean {
    const next = index + 1;
    if (!this.startsOperand(next) || isQuoted(at(this.tokens, index).text)) return false;
    if (!this.startsOperand(next + 1) || this.opens(next, '(')) return true;
    const meanings = this.meanings(next);
    if (!meanings)
      return !(isWord(at(this.tokens, index).text) && touchesPrevious(this.tokens, next) && this.isGuessable(next));
    // `:-` is a prefix operator too, but not after the head of a rule such as `help :- true`.
    if (index === 0 && meanings.infix?.priority === 1200) return false;
    if (!meanings.infix || meanings.prefix) return true;
    const after = this.meanings(next + 1);
    return after?.infix !== undefined && !after.prefix && this.startsOperand(next + 2);
  }

  /** Whether a token is all of the last argument, or all that parentheses hold, as the bar is in `op(1100, xfy, |)`. */
  standsAlone(index: number): boolean {
    const before = this.tokens[index - 1]?.type;
    return (before === '(' || before === ',') && this.tokens[index + 1]?.type === ')';
  }

  /** Whether a name is that of `name/2`. */
  startsIndicator(index: number): boolean {
    return /^\/\/?$/.test(this.tokens[index + 1]?.text ?? '') && this.tokens[index + 2]?.type === 'number';
  }

  /** The last of the quoted tokens that make one text or atom with the token at `index`. */
  endOfJoinedQuotes(index: number): number {
    const { tokens, syntax } = this;
    if (syntax.joinedQuotes === '') return index;
    const quote = at(tokens, index).text.charAt(0);
    let last = index;
    while (syntax.joinedQuotes.includes(quote) && last + 1 < this.end && at(tokens, last + 1).text.startsWith(quote))
      last++;
    return last;
  }

  /** Whether a bar is the first of the two in `"ab"||Tail`. */
  endsPartialString(index: number): boolean {
    const { tokens } = this;
    return (
      this.syntax.partialStrings &&
      tokens[index - 1]?.type === 'string' &&
      tokens[index + 1]?.type === '|' &&
      index + 1 < this.end
    );
  }

  /** Whether brackets after an operand act as its postfix operator: `Array[1]`, `{}(X)`, `P(X)`, or as `op/3` declares. */
  isSuffix(index: number): boolean {
    const { type } = at(this.tokens, index);
    if (type === '{') return this.table.get('{}')?.postfix !== undefined;
    if (type === '[') return touchesPrevious(this.tokens, index) || this.table.get('[]')?.postfix !== undefined;
    const opener = this.tokens[index - 2]?.type;
    if (type !== '(' || !touchesPrevious(this.tokens, index)) return false;
    return this.syntax.hilog || ((opener === '{' || opener === '[') && !this.startsOperand(index - 1));
  }
}
