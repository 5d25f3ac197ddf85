/** Resolved terms. They point at tokens by index and cover the tokens from `first` to `last`. */
import { unquote } from '../../dialects/characters.js';
import type { OperatorType } from '../../dialects/operators.js';
import { at, type Token } from '../tokens.js';

interface Extent {
  readonly first: number;
  last: number;
}

/** One token, or a minus sign and its number. */
export interface Leaf extends Extent {
  readonly kind: 'leaf';
}

export type BracketShape = 'compound' | 'dict' | 'list' | 'parenthesized' | 'braces';

/** A separator follows each element but the last. Parentheses and braces hold at most one. */
export interface Bracket extends Extent {
  readonly kind: 'bracket';
  readonly shape: BracketShape;
  readonly open: number;
  readonly elements: Term[];
}

/** Infix operators of one priority, kept flat so that long ones need no recursion. One follows each operand but the last. */
export interface Chain extends Extent {
  readonly kind: 'chain';
  readonly priority: number;
  /** That of its first operator. */
  readonly type: OperatorType;
  readonly operands: Term[];
}

export interface Unary extends Extent {
  readonly kind: 'prefix' | 'postfix';
  readonly priority: number;
  readonly type: OperatorType;
  readonly operand: Term;
  /** Brackets that act as the postfix operator, as in `Array[1]`. */
  readonly suffix: Bracket | undefined;
}

export type Term = Leaf | Bracket | Chain | Unary;

export interface Reading {
  readonly root: Term;
  /** Every term but the leaves, each after those inside it. */
  readonly terms: readonly Term[];
  /** False if an operator was guessed or priorities clash, so that Prolog may group the clause otherwise. */
  readonly certain: boolean;
  /** No kind of term holds both operands of a binary prefix operator, so a clause that has one is not laid out. */
  readonly isPartial: boolean;
}

export function childrenOf(term: Term): readonly Term[] {
  if (term.kind === 'leaf') return [];
  if (term.kind === 'bracket') return term.elements;
  if (term.kind === 'chain') return term.operands;
  return term.suffix ? [term.operand, term.suffix] : [term.operand];
}

/** The token of a chain's principal operator. */
export function principalOf(chain: Chain): number {
  return at(chain.operands, chain.type === 'yfx' ? chain.operands.length - 2 : 0).last + 1;
}

export function isCompound(term: Term): term is Bracket {
  return term.kind === 'bracket' && term.shape === 'compound';
}

/** Parentheses and braces hold one term, commas and all, where other brackets hold elements. */
export function holdsOneTerm({ shape }: Bracket): boolean {
  return shape === 'parenthesized' || shape === 'braces';
}

export function withoutParentheses(term: Term): Term {
  let inner = term;
  while (inner.kind === 'bracket' && inner.shape === 'parenthesized') inner = at(inner.elements, 0);
  return inner;
}

/** The name of an atom, of a compound term or of a term's principal operator. */
export function nameOf(term: Term, tokens: readonly Token[]): string {
  const index =
    term.kind === 'chain' ? principalOf(term) : term.kind === 'postfix' ? term.operand.last + 1 : term.first;
  return unquote(at(tokens, index).text);
}

export function arityOf(term: Term): number {
  if (term.kind === 'leaf') return 0;
  if (term.kind === 'bracket') return term.shape === 'compound' ? term.elements.length : 0;
  return term.kind === 'chain' ? 2 : 1;
}

export function isAtom(term: Term, tokens: readonly Token[]): boolean {
  return term.kind === 'leaf' && term.first === term.last && at(tokens, term.first).type === 'atom';
}

/** The terms other than leaves that stand in an argument or an element, with no parentheses or braces between them and it. */
export function argumentParts({ terms }: Reading): ReadonlySet<Term> {
  const parts = new Set<Term>();
  for (const term of terms.toReversed()) {
    const holdsParts = term.kind === 'bracket' ? !holdsOneTerm(term) : parts.has(term);
    if (!holdsParts) continue;
    for (const child of childrenOf(term)) if (child.kind !== 'leaf') parts.add(child);
  }
  return parts;
}
