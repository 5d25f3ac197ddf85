/** Finds the parts of a clause that layout and grouping go by: its neck, its head and its goals. */
import type { Roles } from './roles.js';
import { arityOf, nameOf, withoutParentheses, type Chain, type Reading, type Term } from '../syntax/terms/terms.js';
import { isDirective } from '../syntax/imports/declarations.js';
import { at, type Token } from '../syntax/tokens.js';

/** A neck binds more loosely than the comma. The same name at a lower priority is the program's own operator. */
const COMMA_PRIORITY = 1000;

export interface Rule {
  readonly head: Term;
  readonly neck: number;
  readonly body: Term;
  /** Outside the rule proper, outermost first: `name @ Rule` and `Rule pragma Hint`. */
  readonly wrappers: readonly Chain[];
}

export function ruleOf(term: Term, roles: readonly Roles[]): Rule | undefined {
  if (term.kind !== 'chain' || term.priority <= COMMA_PRIORITY || term.operands.length !== 2) return undefined;
  const head = at(term.operands, 0);
  const body = at(term.operands, 1);
  const { neck, control } = at(roles, head.last + 1);
  if (neck && neck !== 'neck.none') return { head, neck: head.last + 1, body, wrappers: [] };
  const inner = control ? undefined : (ruleOf(body, roles) ?? ruleOf(head, roles));
  return inner && { head: inner.head, neck: inner.neck, body: inner.body, wrappers: [term, ...inner.wrappers] };
}

export function isControl(term: Term, roles: readonly Roles[]): term is Chain {
  if (term.kind !== 'chain') return false;
  const { control } = at(roles, at(term.operands, 0).last + 1);
  return control !== undefined && control !== 'control.none' && control !== 'control.arrow';
}

/** The goals of a body in order, whatever control operators join them. An operator follows each but the last. */
export function goalsOf(body: Term, roles: readonly Roles[], goals: Term[] = []): readonly Term[] {
  if (!isControl(body, roles)) goals.push(body);
  else for (let index = 0; index < body.operands.length; index++) goalsOf(at(body.operands, index), roles, goals);
  return goals;
}

/** The group of each directive starts with this. */
export const ANY_DIRECTIVE = ':- ';

/** Equal for clauses that belong together: those of one predicate, and directives of one name. */
export function groupOf(reading: Reading, tokens: readonly Token[], roles: readonly Roles[]): string {
  const { root } = reading;
  const rule = ruleOf(root, roles);
  const directive = !rule && isDirective(reading, tokens);
  let head = withoutParentheses(rule?.head ?? (directive && root.kind === 'prefix' ? root.operand : root));
  if (head.kind === 'chain' && nameOf(head, tokens) === ',') head = withoutParentheses(at(head.operands, 0));
  let modules = '';
  if (head.kind === 'chain' && nameOf(head, tokens) === ':') {
    modules = head.operands
      .slice(0, -1)
      .map((module) => `${nameOf(module, tokens)}:`)
      .join('');
    head = withoutParentheses(at(head.operands, head.operands.length - 1));
  }
  if (directive) return ANY_DIRECTIVE + nameOf(head, tokens);
  const isGrammarRule = rule !== undefined && at(tokens, rule.neck).text === '-->';
  return `${modules}${nameOf(head, tokens)}${isGrammarRule ? '//' : '/'}${arityOf(head)}`;
}
