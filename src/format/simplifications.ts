/** The tokens that `--simplify` replaces in a clause: list tails, dotted pairs, and needless parentheses and quotes. */
import { isQuoted, unquote } from '../syntax/characters.js';
import type { OperatorTable } from '../syntax/operators.js';
import { childrenOf, isCompound, nameOf, type Bracket, type Reading, type Term } from '../syntax/terms.js';
import { at, type Token } from '../syntax/tokens.js';

const ARGUMENT_PRIORITY = 999;
const PLAIN_NAME = /^'[a-z][a-zA-Z0-9_]*'$/;

/** The highest priority that the child at `position` may have without parentheses. */
function roomFor(parent: Term, position: number): number {
  if (parent.kind === 'leaf') return 0;
  if (parent.kind === 'bracket')
    return parent.shape === 'parenthesized' || parent.shape === 'braces' ? 1200 : ARGUMENT_PRIORITY;
  const isLeft = parent.kind === 'postfix' || (parent.kind === 'chain' && position === 0);
  const isRight = parent.kind === 'prefix' || (parent.kind === 'chain' && position === parent.operands.length - 1);
  const associates = (isLeft && parent.type.startsWith('y')) || (isRight && parent.type.endsWith('y'));
  return parent.priority - (associates ? 0 : 1);
}

class Simplifier {
  /** By token. */
  readonly replacements = new Map<number, string>();

  constructor(
    private readonly tokens: readonly Token[],
    private readonly operators: OperatorTable,
    private readonly cons: string,
  ) {}

  /** Replaces tokens all together, unless a comment stands beside one or it is replaced already. */
  private replace(...changes: readonly (readonly [index: number, text: string])[]): void {
    const isFree = ([index]: readonly [number, string]): boolean =>
      !this.replacements.has(index) && !this.tokens[index]?.comments && !this.tokens[index + 1]?.comments;
    if (changes.every(isFree)) for (const [index, text] of changes) this.replacements.set(index, text);
  }

  quotes(): void {
    this.tokens.forEach(({ type, text }, index) => {
      if (type !== 'atom' || !isQuoted(text) || !PLAIN_NAME.test(text) || this.operators.get(unquote(text))) return;
      // A space keeps the name from running into a word operator before it.
      const space =
        this.tokens[index - 1]?.end === at(this.tokens, index).start && /\w$/.test(at(this.tokens, index - 1).text)
          ? ' '
          : '';
      const after =
        this.tokens[index + 1]?.start === at(this.tokens, index).end && /^\w/.test(at(this.tokens, index + 1).text)
          ? ' '
          : '';
      if (!this.replacements.has(index) && text !== "'end_of_file'")
        this.replacements.set(index, space + unquote(text) + after);
    });
  }

  term(term: Term): void {
    childrenOf(term).forEach((child, position) => {
      if (child.kind === 'bracket' && child.shape === 'parenthesized' && this.isNeedless(child, term, position)) {
        this.replace([child.open, this.spaceFor(child.open - 1)], [child.last, this.spaceFor(child.last + 1)]);
      }
    });
    if (term.kind !== 'bracket') return;
    if (term.shape === 'list') this.tail(term);
    else if (isCompound(term) && term.elements.length === 2 && nameOf(term, this.tokens) === this.cons) {
      this.replace([term.first, ' '], [term.open, '['], [at(term.elements, 0).last + 1, '|'], [term.last, ']']);
    }
  }

  /** An operator must not run into what the parenthesis kept it from. */
  private spaceFor(index: number): string {
    return this.tokens[index]?.type === 'atom' ? ' ' : '';
  }

  private tail({ elements }: Bracket): void {
    const tail = elements.at(-1);
    if (tail?.kind !== 'bracket' || tail.shape !== 'list' || at(this.tokens, tail.first - 1).type !== '|') return;
    this.replace([tail.first - 1, tail.elements.length > 0 ? ',' : ''], [tail.open, ''], [tail.last, '']);
  }

  private isNeedless({ elements }: Bracket, parent: Term, position: number): boolean {
    const { tokens } = this;
    const inner = at(elements, 0);
    const [first, last] = [at(tokens, inner.first), at(tokens, inner.last)];
    if (first.use === 'bare' || last.use === 'bare' || /^[^\w'"`)\]}]/.test(last.text)) return false;
    if (parent.kind === 'bracket') {
      if (parent.shape === 'dict') return false;
    } else {
      // `- (1)` is not `-1`, `X.(a)` is no key, and a prefix operator that stands bare would take the term as its operand.
      const neighbours = [tokens[inner.first - 2], tokens[inner.first - 3], tokens[inner.last + 2]];
      if (neighbours.some((token) => token?.text === '.' || token?.use === 'bare')) return false;
      const isSymbolBefore =
        tokens[inner.first - 2]?.use === 'prefix' && /^[-+]$/.test(at(tokens, inner.first - 2).text);
      if (isSymbolBefore && (first.type === 'number' || first.text === '-')) return false;
      if (tokens[inner.first - 2]?.use === 'prefix' && this.operators.get(unquote(first.text))?.infix) return false;
    }
    if (inner.kind === 'leaf' || inner.kind === 'bracket') return true;
    if (
      parent.kind !== 'bracket' &&
      parent.kind !== 'leaf' &&
      inner.priority === parent.priority &&
      inner.type !== parent.type
    )
      return false;
    return inner.priority <= roomFor(parent, position);
  }
}

export function simplifications(
  { terms }: Reading,
  tokens: readonly Token[],
  operators: OperatorTable,
  cons: string,
): ReadonlyMap<number, string> {
  const simplifier = new Simplifier(tokens, operators, cons);
  for (const term of terms) simplifier.term(term);
  // Around a block comment or a dict's dot a name keeps its place, so quotes go whatever stands beside them.
  simplifier.quotes();
  return simplifier.replacements;
}
