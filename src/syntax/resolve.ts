/** Turns a clause's flat tokens into terms, by the operators in force. It uses a stack, not recursion. */
import { isQuoted, isSymbolic } from '../dialects/characters.js';
import { MAX_NESTING, withCommas } from './limits.js';
import { Lookahead } from './lookahead.js';
import type { Operator, OperatorTable } from '../dialects/operators.js';
import { quote, Refusal } from './refusal.js';
import type { Bracket, Chain, Reading, Shape, Term } from './terms.js';
import { at, isOnNewLine, touchesPrevious, type Problem, type Token } from './tokens.js';

const COMMA: Operator = { priority: 1000, type: 'xfy' };
const BAR: Operator = { priority: 1105, type: 'xfy' };

// A guessed operator binds as its spacing suggests: `list::member(X)` tightly, `X owes bob` loosely.
const GUESSED_INFIX = { tight: { priority: 200, type: 'xfy' }, loose: { priority: 700, type: 'xfx' } } as const;
const GUESSED_PREFIX = { tight: { priority: 200, type: 'fy' }, loose: { priority: 900, type: 'fy' } } as const;
const GUESSED_POSTFIX: Operator = { priority: 200, type: 'yf' };
const SUFFIX: Operator = { priority: 1, type: 'yf' };

const CLOSERS: Readonly<Record<Shape, string>> = {
  compound: ')',
  parenthesized: ')',
  list: ']',
  braces: '}',
  dict: '}',
};

/** What still waits for its right operand or its closer. */
type Pending =
  | { readonly is: 'prefix'; readonly operator: Operator; readonly index: number }
  | { readonly is: 'chain'; readonly operator: Operator; readonly chain: Chain }
  | { readonly is: 'bracket'; readonly bracket: Bracket; readonly suffixOf: Term | undefined };

class Resolver {
  private readonly look: Lookahead;
  private readonly pending: Pending[] = [];
  private readonly brackets: Bracket[] = [];
  private readonly terms: Term[] = [];
  /** The operand just read, if an operator is due. */
  private operand: Term | undefined;
  private certain = true;
  private index = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly end: number,
    table: OperatorTable,
  ) {
    this.look = new Lookahead(tokens, end, table);
  }

  run(): Reading {
    for (; this.index < this.end; this.index++) {
      const token = at(this.tokens, this.index);
      if (token.type === 'stray' && !')]}'.includes(token.text)) {
        const code = (token.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
        this.refuse(`the character U+${code} may stand only in quotes and comments`);
      }
      if (this.operand) this.afterOperand(token, this.operand);
      else this.beforeOperand(token);
    }
    const unclosed = this.brackets.at(-1);
    if (unclosed) this.refuse(`this ${quote(at(this.tokens, unclosed.open))} is never closed`, unclosed.open);
    if (!this.operand) {
      if (this.end === 0) this.refuse('a clause is missing before the full stop');
      this.refuse(`a term is missing after ${quote(at(this.tokens, this.end - 1))}`, this.end - 1);
    }
    return { root: this.reduce(this.operand, Infinity), terms: this.terms, certain: this.certain };
  }

  private refuse(message: string, index = this.index, kind: Problem['kind'] = 'syntax'): never {
    const { start, end } = at(this.tokens, index);
    throw new Refusal({ kind, start, end, message });
  }

  private beforeOperand(token: Token): void {
    const { index, look } = this;
    switch (token.type) {
      case 'atom':
        this.name(token);
        return;
      case '(':
        this.open('parenthesized', index);
        return;
      case '[':
        this.open('list', index);
        return;
      case '{':
        this.open('braces', index);
        return;
      case ')':
      case ']':
      case '}': {
        const bracket = this.brackets.at(-1);
        if (bracket?.open !== index - 1 || bracket.shape === 'parenthesized') break;
        this.close(token);
        return;
      }
      case ',':
      case '|':
      case 'stray':
        break;
      default:
        if (token.type === 'variable' && look.opens(index, '{')) this.open('dict', this.index++);
        else this.operand = { kind: 'leaf', first: index, last: index };
        return;
    }
    this.refuse(`a term is missing before ${quote(token)}`);
  }

  private name(token: Token): void {
    const { index, look, tokens } = this;
    if (look.opens(index, '(')) {
      this.open('compound', this.index++);
      return;
    }
    const meanings = look.meanings(index);
    if (look.opens(index, '{') && !(meanings?.prefix && isSymbolic(token.text))) {
      this.open('dict', this.index++);
    } else if (token.text === '-' && tokens[index + 1]?.type === 'number' && touchesPrevious(tokens, index + 1)) {
      this.operand = { kind: 'leaf', first: index, last: ++this.index };
    } else if (meanings?.prefix && look.appliesAsPrefix(index)) {
      this.prefix(token, meanings.prefix);
    } else if (!meanings && look.guessesPrefix(index) && !isOnNewLine(at(tokens, index + 1))) {
      this.guess(token);
      this.prefix(token, GUESSED_PREFIX[touchesPrevious(tokens, index + 1) ? 'tight' : 'loose']);
    } else {
      if (meanings) token.use = 'bare';
      this.operand = { kind: 'leaf', first: index, last: index };
    }
  }

  private afterOperand(token: Token, operand: Term): void {
    const { index, look } = this;
    const bracket = this.brackets.at(-1);
    switch (token.type) {
      case ',':
      case '|':
        if (bracket && this.separates(token, bracket)) this.endElement(bracket, operand);
        else this.infix(token, token.type === ',' ? COMMA : BAR, operand);
        return;
      case ')':
      case ']':
      case '}':
      case 'stray':
        if (!bracket) this.refuse(`this ${quote(token)} closes nothing`);
        this.endElement(bracket, operand);
        this.close(token);
        return;
      case '(':
      case '[':
      case '{':
        if (!look.isSuffix(index)) break;
        this.open(
          token.type === '(' ? 'compound' : token.type === '[' ? 'list' : 'braces',
          index,
          this.reduce(operand, 1),
        );
        return;
      case 'atom':
        if (this.operator(token, operand)) return;
        break;
      default:
    }
    const missing = bracket || !isOnNewLine(token) ? 'an operator or a comma' : 'a comma or a full stop';
    this.refuse(`${missing} is missing before ${quote(token)}`);
  }

  private separates(token: Token, bracket: Bracket): boolean {
    if (bracket.shape !== 'list')
      return token.type === ',' && (bracket.shape === 'compound' || bracket.shape === 'dict');
    const previous = bracket.elements.at(-1);
    if (previous && at(this.tokens, previous.last + 1).type === '|') this.refuse("a list's tail must be its last term");
    return true;
  }

  /** Takes a name after an operand for an infix or postfix operator, if it can be one. */
  private operator(token: Token, operand: Term): boolean {
    const { index, look, tokens } = this;
    const meanings = look.meanings(index);
    if (isQuoted(token.text)) this.certain = false;
    if (meanings?.infix && (!meanings.postfix || look.hasRightOperand(index))) {
      this.infix(token, meanings.infix, operand);
    } else if (meanings?.postfix) {
      this.postfix(token, meanings.postfix, operand);
    } else if (!look.isGuessable(index)) {
      return false;
    } else if (look.hasRightOperand(index)) {
      this.guess(token);
      const tight = touchesPrevious(tokens, index) && touchesPrevious(tokens, index + 1);
      this.infix(token, GUESSED_INFIX[tight ? 'tight' : 'loose'], operand);
    } else {
      if (isOnNewLine(token)) return false;
      this.guess(token);
      this.postfix(token, GUESSED_POSTFIX, operand);
    }
    return true;
  }

  private guess(token: Token): void {
    token.guessed = true;
    this.certain = false;
  }

  private prefix(token: Token, declared: Operator): void {
    token.use = 'prefix';
    const top = this.pending.at(-1);
    let operator = declared;
    if (top && top.is !== 'bracket') {
      const room = top.operator.priority - (top.operator.type.endsWith('y') ? 0 : 1);
      if (operator.priority > room) {
        // `X = \+ a` clashes. It is read as if it had parentheses.
        operator = { priority: Math.min(room, 999), type: 'fy' };
        this.certain = false;
      }
    }
    this.pending.push({ is: 'prefix', operator, index: this.index });
  }

  private infix(token: Token, operator: Operator, operand: Term): void {
    token.use = 'infix';
    this.operand = undefined;
    const { priority, type } = operator;
    const left = this.reduce(operand, priority);
    const top = this.pending.at(-1);
    if (top?.is === 'chain' && top.operator.priority === priority) {
      if (type !== top.operator.type || type === 'xfx') this.certain = false;
      top.chain.operands.push(left);
      return;
    }
    if (top?.is === 'prefix' && top.operator.priority === priority && type === 'yfx') this.certain = false;
    const chain: Chain = { kind: 'chain', first: left.first, last: left.last, priority, type, operands: [left] };
    this.pending.push({ is: 'chain', operator, chain });
  }

  private postfix(token: Token, { priority, type }: Operator, operand: Term): void {
    token.use = 'postfix';
    const inner = this.reduce(operand, priority);
    this.finish({
      kind: 'postfix',
      first: inner.first,
      last: this.index,
      priority,
      type,
      operand: inner,
      suffix: undefined,
    });
  }

  private finish(term: Term): Term {
    this.terms.push(term);
    this.operand = term;
    return term;
  }

  /** Applies the pending operators that bind tighter than `limit` to their last operand. */
  private reduce(operand: Term, limit: number): Term {
    let term = operand;
    for (let top = this.pending.at(-1); top && top.is !== 'bracket'; top = this.pending.at(-1)) {
      const { priority, type } = top.operator;
      if (priority > limit || (priority === limit && type !== 'fx')) break;
      this.pending.pop();
      if (top.is === 'prefix') {
        term = { kind: 'prefix', first: top.index, last: term.last, priority, type, operand: term, suffix: undefined };
      } else {
        top.chain.operands.push(term);
        top.chain.last = term.last;
        term = top.chain;
      }
      this.terms.push(term);
    }
    return term;
  }

  /** The opener is the current token; `first` is the functor or tag, if there is one. */
  private open(shape: Shape, first: number, suffixOf?: Term): void {
    if (this.brackets.length === MAX_NESTING) {
      this.refuse(`brackets nest deeper than the limit of ${withCommas(MAX_NESTING)}`, this.index, 'limit');
    }
    const bracket: Bracket = { kind: 'bracket', first, last: first, shape, open: this.index, elements: [] };
    this.brackets.push(bracket);
    this.pending.push({ is: 'bracket', bracket, suffixOf });
    this.operand = undefined;
  }

  private endElement(bracket: Bracket, operand: Term): void {
    bracket.elements.push(this.reduce(operand, Infinity));
    this.operand = undefined;
  }

  private close(token: Token): void {
    const top = this.pending.pop();
    if (top?.is !== 'bracket') throw new Error('an operator is pending at a closer');
    const { bracket, suffixOf: operand } = top;
    if (token.text !== CLOSERS[bracket.shape]) {
      this.refuse(`\`${CLOSERS[bracket.shape]}\` is missing before ${quote(token)}`);
    }
    this.brackets.pop();
    bracket.last = this.index;
    this.finish(bracket);
    if (!operand) return;
    this.certain = false;
    this.finish({ kind: 'postfix', first: operand.first, last: this.index, ...SUFFIX, operand, suffix: bracket });
  }
}

/** Reads the tokens before `end` as one term, and marks each with its use. */
export function resolve(tokens: readonly Token[], end: number, table: OperatorTable): Reading | Problem {
  try {
    return new Resolver(tokens, end, table).run();
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
}
