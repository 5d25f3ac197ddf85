/** Builds terms from operands, operators and brackets in the order of the text. It uses a stack, not recursion. */
import type { Operator, OperatorType } from '../../dialects/operators.js';
import type { Bracket, Chain, BracketShape, Term } from './terms.js';

const SUFFIX: Operator = { priority: 1, type: 'yf', origin: 'built-in' };

/** What still waits for its right operand or its closer. */
type Pending =
  | { readonly is: 'prefix'; readonly operator: Operator; readonly index: number }
  | { readonly is: 'chain'; readonly operator: Operator; readonly chain: Chain }
  | { readonly is: 'bracket'; readonly bracket: Bracket; readonly suffixOf: Term | undefined };

const NO_TERM: Term = { kind: 'leaf', first: 0, last: 0 };

/** Every term but a leaf. One class for all kinds gives them the same fields, which keeps the code that reads them fast in V8. */
class Composite<Kind extends Term['kind']> {
  readonly elements: Term[] = [];
  readonly operands = this.elements;
  readonly priority: number;
  readonly type: OperatorType;
  readonly suffix: Bracket | undefined;

  constructor(
    readonly kind: Kind,
    readonly first: number,
    public last: number,
    { priority, type }: Operator,
    readonly operand: Term = NO_TERM,
    suffix?: Bracket,
    readonly shape: BracketShape = 'parenthesized',
    readonly open = first,
  ) {
    this.priority = priority;
    this.type = type;
    this.suffix = suffix;
  }
}

export class TermStack {
  /** Every finished term but the leaves. */
  readonly terms: Term[] = [];
  /** The brackets that are open, outermost first. */
  readonly brackets: Bracket[] = [];
  /** The operand just read, if an operator is due. */
  operand: Term | undefined = undefined;
  certain = true;
  private readonly pending: Pending[] = [];

  /** The priority of the operator whose right operand is due, if one is. */
  get waitingPriority(): number | undefined {
    const top = this.pending.at(-1);
    return top?.is === 'bracket' ? undefined : top?.operator.priority;
  }

  leaf(first: number, last: number): void {
    this.operand = { kind: 'leaf', first, last };
  }

  prefix(index: number, declared: Operator): void {
    const top = this.pending.at(-1);
    let operator = this.trusted(declared);
    if (top && top.is !== 'bracket') {
      const room = top.operator.priority - (top.operator.type.endsWith('y') ? 0 : 1);
      if (operator.priority > room) {
        // `X = \+ a` clashes. It is read as if it had parentheses.
        operator = { priority: Math.min(room, 999), type: 'fy', origin: 'doubtful' };
        this.certain = false;
      }
    }
    this.pending.push({ is: 'prefix', operator, index });
  }

  infix(operator: Operator, operand: Term): void {
    this.operand = undefined;
    const { priority, type } = this.trusted(operator);
    const left = this.reduce(operand, priority);
    const top = this.pending.at(-1);
    if (top?.is === 'chain' && top.operator.priority === priority) {
      if (type !== top.operator.type || type === 'xfx') this.certain = false;
      top.chain.operands.push(left);
      return;
    }
    if (top?.is === 'prefix' && top.operator.priority === priority && type === 'yfx') this.certain = false;
    const chain = new Composite('chain', left.first, left.last, operator);
    chain.operands.push(left);
    this.pending.push({ is: 'chain', operator, chain });
  }

  postfix(index: number, operator: Operator, operand: Term): void {
    const inner = this.reduce(operand, this.trusted(operator).priority);
    this.finish(new Composite('postfix', inner.first, index, operator, inner));
  }

  /** `first` is the functor or tag, if there is one. With `suffixOf` the brackets are that operand's postfix operator. */
  open(shape: BracketShape, first: number, open: number, suffixOf: Term | undefined): void {
    const operand = suffixOf && this.reduce(suffixOf, SUFFIX.priority);
    const bracket = new Composite('bracket', first, first, SUFFIX, NO_TERM, undefined, shape, open);
    this.brackets.push(bracket);
    this.pending.push({ is: 'bracket', bracket, suffixOf: operand });
    this.operand = undefined;
  }

  endElement(bracket: Bracket, operand: Term): void {
    bracket.elements.push(this.reduce(operand, Infinity));
    this.operand = undefined;
  }

  close(index: number): void {
    const top = this.pending.pop();
    if (top?.is !== 'bracket') throw new Error('an operator is pending at a closer');
    const { bracket, suffixOf: operand } = top;
    this.brackets.pop();
    bracket.last = index;
    this.finish(bracket);
    if (!operand) return;
    this.certain = false;
    this.finish(new Composite('postfix', operand.first, index, SUFFIX, operand, bracket));
  }

  /** Applies the pending operators that bind tighter than `limit` to their last operand. */
  reduce(operand: Term, limit: number): Term {
    let term = operand;
    for (let top = this.pending.at(-1); top && top.is !== 'bracket'; top = this.pending.at(-1)) {
      const { priority, type } = top.operator;
      if (priority > limit || (priority === limit && type !== 'fx')) break;
      this.pending.pop();
      if (top.is === 'prefix') {
        term = new Composite('prefix', top.index, term.last, top.operator, term);
      } else {
        top.chain.operands.push(term);
        top.chain.last = term.last;
        term = top.chain;
      }
      this.terms.push(term);
    }
    return term;
  }

  private trusted(operator: Operator): Operator {
    if (operator.origin === 'doubtful') this.certain = false;
    return operator;
  }

  private finish(term: Term): void {
    this.terms.push(term);
    this.operand = term;
  }
}
