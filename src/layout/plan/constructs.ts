/** Plans control constructs that have no brackets of their own: in a meta-call, or as `if A then B else C`. */
import { isWord } from '../../dialects/characters.js';
import { isControl } from '../../roles/clause-parts.js';
import { principalOf, type Chain, type Term } from '../../syntax/terms/terms.js';
import type { Sheet } from '../sheet.js';
import { planGoals } from './goals.js';
import type { Place, Planner } from './planner.js';

/** Whether a term is made of a language's own keywords, such as `then`. Those always get lines where they are run. */
export function hasKeywords(sheet: Sheet, term: Term): boolean {
  return (
    isControl(term, sheet.roles) &&
    isWord(sheet.token(principalOf(term)).text) &&
    sheet.token(principalOf(term)).type === 'atom'
  );
}

/** Whether an operator term is laid out as goals. Data keeps the layout of any other term. */
export function isConstruct({ sheet }: Planner, term: Chain): boolean {
  if (!isControl(term, sheet.roles) || sheet.rolesAt(principalOf(term)).control === 'control.and') return false;
  return hasKeywords(sheet, term) || sheet.uses().goalArguments.has(term);
}

/** `opener` is the prefix operator before it, or else its own first token. */
export function planConstruct(planner: Planner, term: Chain, opener: number, { isBody }: Place): void {
  const { sheet } = planner;
  const { first, last } = term;
  const isTypedBroken = (): boolean => sheet.keepsBreaks && !sheet.typed.isOneLine(first + 1, last);
  const isBroken = isBody || (hasKeywords(sheet, term) && !sheet.uses().data.has(term)) || isTypedBroken();
  const group = { first: opener, last, broken: isBroken ? true : undefined };
  planGoals(planner, term, { group, anchor: first, offset: 0, opener, isTypedBroken, areGoals: false });
}
