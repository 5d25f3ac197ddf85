/** The tokens that `--simplify` replaces in a clause: list tails, dotted pairs, and needless parentheses and quotes. */
import { unquote } from '../dialects/characters.js';
import { knownMeanings } from '../dialects/known-operators.js';
import { mayHold } from '../dialects/notation.js';
import type { TermScope } from '../syntax/terms/resolve.js';
import {
  argumentParts,
  childrenOf,
  holdsOneTerm,
  isAtom,
  isCompound,
  nameOf,
  type Bracket,
  type Reading,
  type Term,
} from '../syntax/terms/terms.js';
import { at, touchesPrevious, type Token } from '../syntax/tokens.js';

const ARGUMENT_PRIORITY = 999;
const PLAIN_NAME = /^'[a-z][a-zA-Z0-9_]*'$/;

/** The highest priority that the child at `position` may have without parentheses. */
function roomFor(parent: Term, position: number): number {
  if (parent.kind === 'leaf') return 0;
  if (parent.kind === 'bracket') return holdsOneTerm(parent) ? 1200 : ARGUMENT_PRIORITY;
  const isLeft = parent.kind === 'postfix' || (parent.kind === 'chain' && position === 0);
  const isRight = parent.kind === 'prefix' || (parent.kind === 'chain' && position === parent.operands.length - 1);
  const associates = (isLeft && parent.type.startsWith('y')) || (isRight && parent.type.endsWith('y'));
  return parent.priority - (associates ? 0 : 1);
}

class Simplifier {
  /** The new text of each token that is replaced, by its index. */
  readonly replacements = new Map<number, string>();

  constructor(
    private readonly tokens: readonly Token[],
    private readonly scope: TermScope,
    private readonly cons: string,
    private readonly inArguments: ReadonlySet<Term>,
  ) {}

  /** Replaces tokens all together, unless one is not free or a comment stands in one of the `gaps` that would go. */
  private replace(gaps: readonly number[], ...changes: readonly (readonly [index: number, text: string])[]): void {
    if (gaps.some((index) => at(this.tokens, index).comments) || changes.some(([index]) => !this.isFree(index))) return;
    for (const [index, text] of changes) this.replacements.set(index, text);
  }

  /** Whether a token is not replaced yet, and has no gap beside it that must stay. */
  private isFree(index: number): boolean {
    return !this.replacements.has(index) && !at(this.tokens, index).pinned && !this.tokens[index + 1]?.pinned;
  }

  private namesOperator(atom: string): boolean {
    return (this.scope.operators.get(unquote(atom)) ?? knownMeanings(unquote(atom))) !== undefined;
  }

  quotes(): void {
    this.tokens.forEach(({ type, text }, index) => {
      if (type !== 'atom' || !PLAIN_NAME.test(text) || this.namesOperator(text)) return;
      // A space keeps the name from running into a word operator before it.
      const space = touchesPrevious(this.tokens, index) && /\w$/.test(at(this.tokens, index - 1).text) ? ' ' : '';
      const after = touchesPrevious(this.tokens, index + 1) && /^\w/.test(at(this.tokens, index + 1).text) ? ' ' : '';
      if (this.isFree(index) && text !== "'end_of_file'") this.replacements.set(index, space + unquote(text) + after);
    });
  }

  term(term: Term): void {
    childrenOf(term).forEach((child, position) => {
      if (child.kind === 'bracket' && child.shape === 'parenthesized' && this.isNeedless(child, term, position)) {
        this.replace(
          [child.open + 1, child.last],
          [child.open, this.spaceFor(child.open - 1)],
          [child.last, this.spaceFor(child.last + 1)],
        );
      }
    });
    if (term.kind !== 'bracket') return;
    if (term.shape === 'list') this.tail(term);
    else if (isCompound(term) && term.elements.length === 2 && nameOf(term, this.tokens) === this.cons) {
      const comma = at(term.elements, 0).last + 1;
      this.replace([comma, comma + 1], [term.first, ' '], [term.open, '['], [comma, '|'], [term.last, ']']);
    }
  }

  /** An operator must not run into what the parenthesis kept it from. */
  private spaceFor(index: number): string {
    return this.tokens[index]?.type === 'atom' ? ' ' : '';
  }

  private tail({ elements }: Bracket): void {
    const tail = elements.at(-1);
    if (tail?.kind !== 'bracket' || tail.shape !== 'list' || at(this.tokens, tail.first - 1).type !== '|') return;
    this.replace(
      [tail.first - 1, tail.open, tail.open + 1, tail.last],
      [tail.first - 1, tail.elements.length > 0 ? ',' : ''],
      [tail.open, ''],
      [tail.last, ''],
    );
  }

  private isNeedless(pair: Bracket, parent: Term, position: number): boolean {
    const { tokens } = this;
    const inner = at(pair.elements, 0);
    const [first, last] = [at(tokens, inner.first), at(tokens, inner.last)];
    if (first.use === 'bare' || last.use === 'bare' || /^[^\w'"`)\]}]/.test(last.text)) return false;
    // Where `1/3` is a number, `(1)/3` is not.
    const isBesideSlash = tokens[pair.first - 1]?.text === '/' || tokens[pair.last + 1]?.text === '/';
    if (isBesideSlash && mayHold(this.scope.notation, 'naturalRationals')) return false;
    // A name in an indicator has parentheses only if it is an operator somewhere: `(block)/1`.
    const isIndicated = /^\/\/?$/.test(tokens[pair.last + 1]?.text ?? '');
    if (isAtom(inner, tokens) && (isIndicated || this.namesOperator(first.text))) return false;
    if (parent.kind === 'bracket') {
      if (parent.shape === 'dict') return false;
    } else {
      // `- (1)` is not `-1`, `X.(a)` is no key, and a prefix operator that stands bare would take the term as its operand.
      const neighbours = [tokens[inner.first - 2], tokens[inner.first - 3], tokens[inner.last + 2]];
      if (neighbours.some((token) => token?.text === '.' || token?.use === 'bare')) return false;
      const isSymbolBefore =
        tokens[inner.first - 2]?.use === 'prefix' && /^[-+]$/.test(at(tokens, inner.first - 2).text);
      if (isSymbolBefore && (first.type === 'number' || first.text === '-')) return false;
      if (tokens[inner.first - 2]?.use === 'prefix' && this.scope.operators.get(unquote(first.text))?.infix)
        return false;
    }
    // Of two pairs, one goes now and the other is judged afterwards.
    if (inner.kind === 'leaf' || inner.kind === 'bracket') return !this.replacements.has(inner.first);
    if (
      parent.kind !== 'bracket' &&
      parent.kind !== 'leaf' &&
      inner.priority === parent.priority &&
      inner.type !== parent.type
    )
      return false;
    // SWI-Prolog lets `f((a, b) -> c)` pass, where a bare comma would end the argument.
    return inner.priority <= Math.min(roomFor(parent, position), this.inArguments.has(pair) ? ARGUMENT_PRIORITY : 1200);
  }
}

export function simplifications(
  reading: Reading,
  tokens: readonly Token[],
  scope: TermScope,
  cons: string,
): ReadonlyMap<number, string> {
  const simplifier = new Simplifier(tokens, scope, cons, argumentParts(reading));
  for (const term of reading.terms) simplifier.term(term);
  simplifier.quotes();
  return simplifier.replacements;
}
