/** Says what each name of a clause stands for. Only the resolved term can tell a goal from data, or an operator from an atom. */
import { ruleOf } from '../roles/clause-parts.js';
import type { Roles } from '../roles/roles.js';
import type { Parsed, Scope } from '../syntax/blocks.js';
import { isDirective } from '../syntax/imports/declarations.js';
import { arityOf, childrenOf, holdsOneTerm, isAtom, isCompound, nameOf, type Term } from '../syntax/terms/terms.js';
import { at, type Span, type Token } from '../syntax/tokens.js';
import { isCalled } from './meta-predicates.js';

export type NameKind = 'head' | 'goal' | 'keyword' | 'module' | 'functor' | 'atom' | 'operator' | 'variable';

export interface Name extends Span {
  readonly kind: NameKind;
}

/** Where a term stands. One that has no place is data. */
type Place = 'head' | 'goal' | 'directive' | 'module';

/** Operators from the comma up join goals, or the heads of a constraint rule. */
const COMMA_PRIORITY = 1000;
/** What stands left of these is a module or an object. */
const QUALIFIERS = new Set([':', '::']);
/** The last operand of these is called in their stead. */
const CALLING_OPERATORS = new Set([...QUALIFIERS, '\\+', '^', '^^', '>>']);
const CONTROL = new Set([';', '->', '*->', '\\+', '!']);

function placeInside(
  term: Term,
  place: Place,
  index: number,
  tokens: readonly Token[],
  scope: Scope,
): Place | undefined {
  if (place === 'module') return undefined;
  if (term.kind === 'bracket' && !isCompound(term)) return holdsOneTerm(term) ? place : undefined;
  if (term.kind === 'chain' && term.priority >= COMMA_PRIORITY) return place;
  const name = nameOf(term, tokens);
  if (!isCompound(term) && CALLING_OPERATORS.has(name)) {
    if (index === childrenOf(term).length - 1) return place === 'directive' ? 'goal' : place;
    return QUALIFIERS.has(name) ? 'module' : undefined;
  }
  return place !== 'head' && isCalled(scope, name, arityOf(term), index) ? 'goal' : undefined;
}

function placesOf(
  { clause: { tokens }, reading }: Parsed,
  roles: readonly Roles[],
  scope: Scope,
): ReadonlyMap<Term, Place> {
  const { root, terms } = reading;
  const places = new Map<Term, Place>();
  const rule = ruleOf(root, roles);
  if (rule) places.set(rule.head, 'head').set(rule.body, 'goal');
  else if (!isDirective(reading, tokens)) places.set(root, 'head');
  else for (const child of childrenOf(root)) places.set(child, 'directive');

  // Reversed, each term comes before those inside it.
  for (const term of terms.toReversed()) {
    const place = places.get(term);
    if (!place) continue;
    childrenOf(term).forEach((child, index) => {
      const inside = placeInside(term, place, index, tokens, scope);
      if (inside) places.set(child, inside);
    });
  }
  return places;
}

/** Whether a token is the name in `name/1` or `name//1`. */
function startsIndicator(tokens: readonly Token[], index: number): boolean {
  return /^\/\/?$/.test(tokens[index + 1]?.text ?? '') && tokens[index + 2]?.type === 'number';
}

/** By the index of the token, for the atoms whose place makes them more than data or an operator. */
function placedKinds(parsed: Parsed, roles: readonly Roles[], scope: Scope): ReadonlyMap<number, NameKind> {
  const { tokens } = parsed.clause;
  const kinds = new Map<number, NameKind>();
  for (const [term, place] of placesOf(parsed, roles, scope)) {
    const isCallable = isAtom(term, tokens) || isCompound(term);
    if (place === 'directive' && (isCallable || term.kind === 'prefix')) kinds.set(term.first, 'keyword');
    else if (CONTROL.has(at(tokens, term.first).text)) kinds.set(term.first, 'keyword');
    else if (isCallable && place !== 'directive') kinds.set(term.first, place);
    if (term.kind !== 'chain') continue;
    for (const { last } of term.operands.slice(0, -1))
      if (CONTROL.has(at(tokens, last + 1).text)) kinds.set(last + 1, 'keyword');
  }
  const neck = isDirective(parsed.reading, tokens) ? 0 : ruleOf(parsed.reading.root, roles)?.neck;
  return neck === undefined ? kinds : kinds.set(neck, 'keyword');
}

/** In the order of the text. Numbers and quoted data have no kind: their spelling tells what they are. */
export function namesOf(parsed: Parsed, roles: readonly Roles[], scope: Scope): Name[] {
  const { tokens, type: clauseType } = parsed.clause;
  const kinds = placedKinds(parsed, roles, scope);
  const functors = new Set(parsed.reading.terms.filter(isCompound).map(({ first }) => first));

  const kindOf = ({ type, use, text }: Token, index: number): NameKind | undefined => {
    if (type !== 'atom') return type === 'variable' ? type : undefined;
    const placed = kinds.get(index);
    if (placed) return placed;
    if (functors.has(index)) return 'functor';
    if (use !== 'operand' && use !== 'bare') return 'operator';
    if (clauseType === 'directive' && startsIndicator(tokens, index)) return 'goal';
    const isSign = text === '-' && tokens[index + 1]?.type === 'number';
    return isSign || text.startsWith("'") ? undefined : 'atom';
  };
  return tokens.flatMap((token, index) => {
    const kind = kindOf(token, index);
    return kind && !token.text.includes('\n') ? [{ start: token.start, end: token.end, kind }] : [];
  });
}
