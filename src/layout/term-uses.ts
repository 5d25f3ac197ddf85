/** Tells the terms of a clause that are data from its heads, its goals and its arithmetic. */
import type { Roles } from '../roles/roles.js';
import { childrenOf, holdsOneTerm, type Chain, type Reading, type Term } from '../syntax/terms/terms.js';
import { at } from '../syntax/tokens.js';
import type { BareToken } from './sheet.js';

type TermUse = 'goal' | 'arithmetic' | 'data';

/** Operators that bind more tightly than `=` build terms, and are not called. */
const LOWEST_GOAL_PRIORITY = 700;

function startsWithAtom({ first, operands }: Chain, tokens: readonly BareToken[]): boolean {
  return at(operands, 0).last === first && at(tokens, first).type === 'atom';
}

function useInside(term: Term, use: TermUse, roles: readonly Roles[], tokens: readonly BareToken[]): TermUse {
  if (term.kind === 'bracket' && holdsOneTerm(term)) return use;
  const { operands, control, neck } = at(roles, term.kind === 'chain' ? at(term.operands, 0).last + 1 : term.first);
  // In a list, `date is 2024-01-31` is a pair.
  const isPair = use === 'data' && term.kind === 'chain' && startsWithAtom(term, tokens);
  if ((operands === 'operands.arithmetic' && !isPair) || use === 'arithmetic') return 'arithmetic';
  if (term.kind === 'chain' && (control ?? neck)) return 'goal';
  return use === 'goal' && (operands === 'operands.goals' || term.kind === 'prefix') ? 'goal' : 'data';
}

/** Compound terms that are not heads or goals, and operator terms that are neither those nor arithmetic. */
export function dataTerms(
  { terms }: Reading,
  roles: readonly Roles[],
  tokens: readonly BareToken[],
): ReadonlySet<Term> {
  const uses = new Map<Term, TermUse>();
  const data = new Set<Term>();
  for (const term of terms.toReversed()) {
    const use = uses.get(term) ?? 'goal';
    const isData =
      term.kind === 'chain'
        ? use === 'data' || (use === 'goal' && term.priority < LOWEST_GOAL_PRIORITY)
        : use !== 'goal';
    if (isData) data.add(term);
    const inside = useInside(term, use, roles, tokens);
    for (const child of childrenOf(term)) if (child.kind !== 'leaf') uses.set(child, inside);
  }
  return data;
}
