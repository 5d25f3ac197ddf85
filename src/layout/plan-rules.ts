/** Plans a rule: its head, its neck, and whether its body starts a line. */
import type { Group } from '../printer/pieces.js';
import { goalsOf, isControl, type Rule } from '../roles/clause-parts.js';
import { principalOf, type Term } from '../syntax/terms/terms.js';
import { at } from '../syntax/tokens.js';
import { goalRole, planGoals } from './plan-goals.js';
import type { Planner } from './planner.js';
import type { Sheet } from './token-pieces.js';

function guardOf(sheet: Sheet, { neck, body }: Rule): number | undefined {
  if (sheet.rolesAt(neck).neck !== 'neck.guarded' || body.kind !== 'chain') return undefined;
  const operator = principalOf(body);
  return sheet.token(operator).type === '|' ? operator : undefined;
}

function isTypedOnOneLine(sheet: Sheet, { neck, body }: Rule): boolean {
  for (let index = neck + 1; index <= body.last; index++) if (sheet.startsTypedLine(index)) return false;
  return true;
}

function hasLeadingOperator(sheet: Sheet, { neck, body }: Rule): boolean {
  for (let index = neck + 1; index <= body.last; index++) {
    if (sheet.token(index).use === 'infix' && sheet.rolesAt(index).control?.endsWith('.leading')) return true;
  }
  return false;
}

function mayTakeOneLine(sheet: Sheet, rule: Rule): boolean {
  const { body } = sheet.clauseRoles;
  if (body !== 'body.typed') return body === 'body.compact' || body === 'body.fitted';
  return isTypedOnOneLine(sheet, rule) && (sheet.typedGoals || !hasLeadingOperator(sheet, rule));
}

/** `term` is the rule with its wrappers. A rule inside brackets stays on one line if it fits. */
export function planRule(planner: Planner, term: Term, rule: Rule, anchor: number, isNested: boolean): void {
  const { sheet } = planner;
  const { indent } = sheet.options;
  const { head, neck, body } = rule;
  const isTypedBroken = (sheet.typedGoals || isNested) && !isTypedOnOneLine(sheet, rule);
  const whole: Group | undefined =
    isNested || mayTakeOneLine(sheet, rule) ? { first: term.first, last: term.last, broken: undefined } : undefined;

  for (const { operands } of rule.wrappers) {
    const [left, right] = [at(operands, 0), at(operands, 1)];
    const isLabel = left.last < head.first;
    planner.defer(isLabel ? left : right);
    if (isLabel) planner.gap(right.first, 'hang', anchor, indent, neck);
    else sheet.piece(left.last + 1).breaks(whole ? 'line' : 'hard', anchor, indent).group = whole;
  }
  planner.defer(head, head.first, head.first, false, head.first);
  if (!isNested) {
    planner.plainGoals.push(head);
    planner.headEnd = neck;
  }
  sheet.piece(neck).breaks('none', anchor, indent);
  sheet.clinging.push(neck);

  const first = sheet.piece(body.first).breaks(whole ? 'line' : 'hard', anchor, indent);
  first.group = whole;
  const firstGoal = isControl(body, sheet.roles) ? at(goalsOf(body, sheet.roles), 0) : body;
  const role = goalRole(sheet, firstGoal);
  const isBesideAsTyped =
    isTypedBroken &&
    sheet.typedGoals &&
    (isNested || sheet.clauseRoles.body === 'body.typed') &&
    !sheet.startsTypedLine(body.first);
  if (role === 'goal.cut') sheet.clinging.push(body.first);
  if (role === 'goal.cut' || goalRole(sheet, body) === 'goal.empty' || sheet.isSealed(body.first)) {
    first.break = 'none';
  } else if (isBesideAsTyped) {
    first.break = 'soft';
    first.since = neck;
    first.until = firstGoal.last;
  } else if (isTypedBroken && sheet.typedGoals && sheet.startsTypedLine(body.first)) {
    first.break = 'hard';
  }

  const hangs =
    isBesideAsTyped && sheet.clauseRoles.goals === 'goals.typed.hanging' && sheet.token(body.first).text !== '!';
  const group =
    sheet.clauseRoles.body === 'body.compact' ? { first: body.first, last: body.last, broken: undefined } : whole;
  const isMarked = body.kind === 'prefix' && sheet.rolesAt(body.first).prefix === 'prefix.goals';
  if (isMarked) {
    if (sheet.typedBreaks && !sheet.startsTypedLine(body.first)) first.break = 'none';
    const isBeside = sheet.isSealed(body.first + 1) || (sheet.typedGoals && !sheet.startsTypedLine(body.first + 1));
    sheet.piece(body.first + 1).breaks(isBeside ? 'none' : group ? 'line' : 'hard', anchor, indent).group = group;
  }
  planGoals(planner, isMarked ? body.operand : body, {
    group,
    anchor: hangs ? body.first : anchor,
    offset: hangs ? 0 : indent,
    opener: hangs ? body.first : anchor,
    isTypedBroken,
    guard: guardOf(sheet, rule),
    areGoals: true,
  });
}
