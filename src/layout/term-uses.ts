/** Tells the terms of a clause that are data from its heads, its goals and its arithmetic. */
import { unquote } from '../dialects/characters.js';
import { goalArgumentsOf, type MetaPredicates } from '../dialects/meta-predicates.js';
import type { Roles } from '../roles/roles.js';
import { childrenOf, holdsOneTerm, isCompound, type Chain, type Reading, type Term } from '../syntax/terms/terms.js';
import { at } from '../syntax/tokens.js';
import type { BareToken } from './sheet.js';

type TermUse = 'goal' | 'arithmetic' | 'data';

export interface TermUses {
  /** Compound terms that are not heads or goals, and operator terms that are neither those nor arithmetic. */
  readonly data: ReadonlySet<Term>;
  /** The arguments that are run as goals. */
  readonly goalArguments: ReadonlySet<Term>;
}

export interface UseInput {
  readonly reading: Reading;
  readonly tokens: readonly BareToken[];
  readonly roles: readonly Roles[];
  readonly metaPredicates: MetaPredicates;
}

/** Operators that bind more tightly than `=` build terms, and are not called. */
const LOWEST_GOAL_PRIORITY = 700;

/** Whether a query says that an argument is a body. */
export function isBodyArgument(term: Term, roles: readonly Roles[]): boolean {
  return at(roles, term.kind === 'bracket' ? term.open : term.first).argument === 'argument.body';
}

/** As in `[X]>>Goal` and `Free/[X]>>Goal`, and not in `1 >> N`. */
function startsWithParameters({ operands }: Chain, tokens: readonly BareToken[]): boolean {
  return at(tokens, at(operands, operands.length - 2).last).type === ']';
}

function useInside(term: Term, use: TermUse, { roles, tokens }: UseInput): TermUse {
  if (term.kind === 'bracket' && holdsOneTerm(term)) return use;
  const { operands, control, neck } = at(roles, term.kind === 'chain' ? at(term.operands, 0).last + 1 : term.first);
  // In a list, `date is 2024-01-31` is a pair.
  const startsWithAtom =
    term.kind === 'chain' && at(term.operands, 0).last === term.first && at(tokens, term.first).type === 'atom';
  const isPair = use === 'data' && startsWithAtom;
  if ((operands === 'operands.arithmetic' && !isPair) || use === 'arithmetic') return 'arithmetic';
  if (term.kind === 'chain' && (control ?? neck)) return 'goal';
  return use === 'goal' && (operands === 'operands.goals' || term.kind === 'prefix') ? 'goal' : 'data';
}

function goalsAmongChildren(term: Term, use: TermUse, input: UseInput): readonly Term[] {
  const { roles, tokens } = input;
  if (term.kind === 'chain') {
    const body = at(term.operands, term.operands.length - 1);
    const isLambda = at(roles, body.first - 1).operands === 'operands.lambda' && startsWithParameters(term, tokens);
    return isLambda && use !== 'arithmetic' ? [body] : [];
  }
  if (term.kind !== 'bracket' || holdsOneTerm(term)) return [];
  const isCalled = use === 'goal' && isCompound(term);
  const declared = isCalled
    ? goalArgumentsOf(input, unquote(at(tokens, term.first).text), term.elements.length)
    : undefined;
  return term.elements.filter((element, position) => declared?.[position] ?? isBodyArgument(element, roles));
}

export function termUses(input: UseInput): TermUses {
  const uses = new Map<Term, TermUse>();
  const [data, goalArguments] = [new Set<Term>(), new Set<Term>()];
  for (const term of input.reading.terms.toReversed()) {
    const use = uses.get(term) ?? 'goal';
    const isData =
      term.kind === 'chain'
        ? use === 'data' || (use === 'goal' && term.priority < LOWEST_GOAL_PRIORITY)
        : use !== 'goal';
    if (isData) data.add(term);
    const inside = useInside(term, use, input);
    for (const child of childrenOf(term)) if (child.kind !== 'leaf') uses.set(child, inside);
    for (const goal of goalsAmongChildren(term, use, input)) {
      uses.set(goal, 'goal');
      goalArguments.add(goal);
    }
  }
  return { data, goalArguments };
}
