/** Reads `meta_predicate` directives, and the export lists that say which of them reach other modules. */
import { goalKindOf, type MetaPredicate } from '../../dialects/meta-predicates.js';
import { isCompound, nameOf, withoutParentheses, type Term } from '../terms/terms.js';
import { at, type Token } from '../tokens.js';

const DIRECTIVE = 'meta_predicate';

/** The terms between the commas of a directive, however they are bracketed or qualified with modules. */
function headsIn(term: Term, tokens: readonly Token[]): Term[] {
  const inner = withoutParentheses(term);
  const name = nameOf(inner, tokens);
  const within = (parts: readonly Term[]): Term[] => parts.flatMap((part) => headsIn(part, tokens));
  if (inner.kind === 'chain' && (name === ',' || name === ':')) return within(inner.operands);
  if (inner.kind === 'prefix' && inner.operand.kind !== 'prefix') return within([inner.operand]);
  if (inner.kind === 'bracket' && (inner.shape === 'list' || name === DIRECTIVE)) return within(inner.elements);
  return [inner];
}

/** What the goal of a directive declares, if it is `meta_predicate`. */
export function metaPredicatesOf(goal: Term, tokens: readonly Token[]): MetaPredicate[] {
  if (at(tokens, goal.first).text !== DIRECTIVE) return [];
  return headsIn(goal, tokens)
    .filter(isCompound)
    .map((head) => ({
      name: nameOf(head, tokens),
      goals: head.elements
        .map(withoutParentheses)
        .map(({ kind, first }) => (kind === 'leaf' ? goalKindOf(at(tokens, first).text) : undefined)),
    }));
}

/** The names of the predicates and nonterminals in an export list. Undefined if the term is no list, as in Ciao's `module(_, _)`. */
export function exportedNames(list: Term | undefined, tokens: readonly Token[]): ReadonlySet<string> | undefined {
  if (list?.kind !== 'bracket' || list.shape !== 'list') return undefined;
  return new Set(
    list.elements.flatMap((indicator) =>
      indicator.kind === 'chain' ? [nameOf(withoutParentheses(at(indicator.operands, 0)), tokens)] : [],
    ),
  );
}
