/** Turns a clause's flat tokens into terms, by the operators in force, or says what is wrong with them. */
import { isQuoted, isSymbolic } from '../../dialects/characters.js';
import type { Notation } from '../../dialects/notation.js';
import type { Operator, OperatorTable } from '../../dialects/operators.js';
import { Guesser } from './guesses.js';
import { MAX_NESTING, withCommas } from '../limits.js';
import { Lookahead } from './lookahead.js';
import { missingBefore, neverClosed } from './missing-tokens.js';
import { pinGaps, pinRegroupings } from './pins.js';
import { quote, Refusal } from './refusal.js';
import { TermStack } from './term-stack.js';
import type { Bracket, Reading, BracketShape, Term } from './terms.js';
import { at, touchesPrevious, type Problem, type Token } from '../tokens.js';

/** As much of a scope as the reading of a clause depends on. */
export interface TermScope {
  readonly operators: OperatorTable;
  readonly notation: Notation;
}

const COMMA: Operator = { priority: 1000, type: 'xfy', origin: 'built-in' };
/** Where nothing declares the bar, some Prologs give it this priority and others that of `;`. */
const UNDECLARED_BAR: Operator = { priority: 1105, type: 'xfy', origin: 'doubtful' };

/** Two different necks clash only if both are standard. Any other may have been given a lower priority where joli cannot see. */
const ISO_NECKS = new Set([':-', '-->', '?-']);

const CLOSERS: Readonly<Record<BracketShape, string>> = {
  compound: ')',
  parenthesized: ')',
  list: ']',
  braces: '}',
  dict: '}',
};

class Resolver {
  private readonly look: Lookahead;
  private readonly guesser: Guesser;
  private readonly stack = new TermStack();
  private neck: Token | undefined = undefined;
  private index = 0;
  private readonly bar: Operator;
  /** How many binary prefix operators, as in `some X p(X)`, still lack their second operand. */
  private secondOperands = 0;
  private isPartial = false;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly end: number,
    { operators, notation }: TermScope,
  ) {
    this.look = new Lookahead(tokens, end, operators, notation.syntax);
    this.guesser = new Guesser(tokens, this.look);
    this.bar = operators.get('|')?.infix ?? UNDECLARED_BAR;
  }

  run(): Reading {
    const { stack } = this;
    for (; this.index < this.end; this.index++) {
      const token = at(this.tokens, this.index);
      if (token.type === 'stray' && !')]}'.includes(token.text)) {
        const code = (token.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
        this.refuse(`the character U+${code} may stand only in quotes and comments`);
      }
      if (stack.operand) this.afterOperand(token, stack.operand);
      else this.beforeOperand(token);
    }
    const unclosed = stack.brackets.at(-1);
    if (unclosed) throw new Refusal(neverClosed(at(this.tokens, unclosed.open)));
    if (!stack.operand) {
      if (this.end === 0) this.refuse('a clause is missing before the full stop');
      this.refuse(`a term is missing after ${quote(at(this.tokens, this.end - 1))}`, this.end - 1);
    }
    const root = stack.reduce(stack.operand, Infinity);
    return { root, terms: stack.terms, certain: stack.certain, isPartial: this.isPartial };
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
        const bracket = this.stack.brackets.at(-1);
        if (bracket?.open !== index - 1 || bracket.shape === 'parenthesized') break;
        this.close(token, bracket);
        return;
      }
      case '|':
        if (!look.standsAlone(index)) break;
        token.use = 'bare';
        this.leaf(index);
        return;
      case ',':
      case 'stray':
        break;
      default:
        if (token.type === 'variable' && look.opens(index, '{')) this.open('dict', this.index++);
        else this.leaf(look.endOfJoinedQuotes(index));
        return;
    }
    this.refuse(`a term is missing before ${quote(token)}`);
  }

  private leaf(last: number): void {
    this.stack.leaf(this.index, last);
    while (this.index < last) {
      at(this.tokens, ++this.index).pinned = true;
      this.stack.certain = false;
    }
  }

  private name(token: Token): void {
    const { index, look, tokens, stack } = this;
    if (look.opens(index, '(')) {
      this.open('compound', this.index++);
      return;
    }
    const meanings = look.meanings(index);
    if (look.endOfJoinedQuotes(index) > index) {
      this.leaf(look.endOfJoinedQuotes(index));
    } else if (look.opens(index, '{') && !(meanings?.prefix && isSymbolic(token.text))) {
      this.open('dict', this.index++);
    } else if (token.text === '-' && tokens[index + 1]?.type === 'number' && touchesPrevious(tokens, index + 1)) {
      stack.leaf(index, ++this.index);
    } else {
      const declared = meanings?.prefix && look.appliesAsPrefix(index) ? meanings.prefix : undefined;
      const prefix = declared ?? this.guessed(token, this.guesser.prefix(index, stack.waitingPriority));
      if (prefix) {
        this.use(token, 'prefix', prefix);
        stack.prefix(index, prefix);
        if (prefix.isBinary) this.secondOperands++;
        this.isPartial ||= prefix.isBinary === true;
      } else {
        if (meanings) token.use = 'bare';
        stack.leaf(index, index);
      }
    }
  }

  private afterOperand(token: Token, operand: Term): void {
    const { index, look, stack } = this;
    const bracket = stack.brackets.at(-1);
    switch (token.type) {
      case ',':
      case '|':
        if (token.type === '|' && look.endsPartialString(index)) this.partialString(operand);
        else if (bracket && this.separates(token, bracket)) stack.endElement(bracket, operand);
        else this.infix(token, token.type === ',' ? COMMA : this.bar, operand);
        return;
      case ')':
      case ']':
      case '}':
      case 'stray':
        if (!bracket) this.refuse(`this ${quote(token)} closes nothing`);
        stack.endElement(bracket, operand);
        this.close(token, bracket);
        return;
      case '(':
      case '[':
      case '{':
        if (!look.isSuffix(index)) break;
        this.open(token.type === '(' ? 'compound' : token.type === '[' ? 'list' : 'braces', index, operand);
        return;
      case 'atom':
        if (this.operator(token, operand)) return;
        break;
      default:
    }
    if (this.secondOperands === 0) throw new Refusal(missingBefore(this.tokens, index, bracket, look));
    this.secondOperands--;
    stack.operand = undefined;
    this.beforeOperand(token);
  }

  /** In `"ab"||Tail` the first bar is part of the string's leaf, and the second is an operator that binds tightly. */
  private partialString(string: Term): void {
    const { tokens, stack } = this;
    string.last = this.index++;
    for (const token of tokens.slice(string.last, string.last + 3)) token.pinned = true;
    const bar = at(tokens, this.index);
    this.guessed(bar, this.bar);
    bar.use = 'infix';
    stack.infix({ priority: 1, type: 'xfy', origin: 'built-in' }, string);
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
    const { index, look, guesser } = this;
    const { infix: declared, postfix: declaredPostfix } = look.meanings(index) ?? {};
    if (isQuoted(token.text)) this.stack.certain = false;
    let infix = declaredPostfix && !look.hasRightOperand(index) ? undefined : declared;
    if (!declared && !declaredPostfix)
      infix = this.guessed(token, guesser.infix(index, this.stack.brackets.length > 0));
    const mayBePostfix = !infix || !look.startsOperand(index + 1);
    const postfix = mayBePostfix ? (declaredPostfix ?? this.guessed(token, guesser.postfix(index))) : undefined;
    if (postfix) {
      token.use = 'postfix';
      this.stack.postfix(index, postfix, operand);
    } else if (infix) {
      this.infix(token, infix, operand);
    }
    return (postfix ?? infix) !== undefined;
  }

  private guessed(token: Token, operator: Operator | undefined): Operator | undefined {
    if (!operator) return undefined;
    token.guessed = true;
    this.stack.certain = false;
    return operator;
  }

  private infix(token: Token, operator: Operator, operand: Term): void {
    this.use(token, 'infix', operator);
    this.stack.infix(operator, operand);
  }

  /** A clause has one neck, so a second one shows that a full stop is missing. */
  private use(token: Token, use: 'prefix' | 'infix', { priority, type }: Operator): void {
    token.use = use;
    if (priority < 1200 || type.includes('y') || this.stack.brackets.length > 0) return;
    const { neck } = this;
    if (neck && (neck.text === token.text || (ISO_NECKS.has(neck.text) && ISO_NECKS.has(token.text))))
      this.refuse(`this ${quote(token)} belongs to a new clause, but the clause before it does not end in a full stop`);
    this.neck ??= token;
  }

  /** The opener is the current token; `first` is the functor or tag, if there is one. */
  private open(shape: BracketShape, first: number, suffixOf?: Term): void {
    if (this.stack.brackets.length === MAX_NESTING) {
      this.refuse(`brackets nest deeper than the limit of ${withCommas(MAX_NESTING)}`, this.index, 'limit');
    }
    this.stack.open(shape, first, this.index, suffixOf);
  }

  private close(token: Token, { shape }: Bracket): void {
    const closer = token.type === 'stray' ? token.text : token.type;
    if (closer !== CLOSERS[shape]) this.refuse(`\`${CLOSERS[shape]}\` is missing before ${quote(token)}`);
    this.stack.close(this.index);
  }
}

/** Reads the tokens before `end` as one term, marks each with its use, and pins the gaps that must stay. */
export function resolve(tokens: readonly Token[], end: number, scope: TermScope): Reading | Problem {
  try {
    const reading = new Resolver(tokens, end, scope).run();
    pinGaps(tokens, end, scope.notation);
    if (scope.notation.syntax.regroupsAtParenthesis) pinRegroupings(reading, tokens);
    return reading;
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
}
