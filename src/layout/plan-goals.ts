/** Plans rules and bodies: a goal a line, and what shares a line with its neighbour. */
import type { Roles } from '../roles/roles.js';
import { principalOf, type Term } from '../syntax/terms.js';
import { at, isOnNewLine, type Token } from '../syntax/tokens.js';
import type { Group } from '../printer/pieces.js';
import type { Planner } from './planner.js';
import { goalsOf, isControl, type Rule } from '../roles/clause-parts.js';
import type { Sheet } from './token-pieces.js';

export interface Body {
  /** Undefined if the goals always have a line each. */
  readonly group: Group | undefined;
  /** Where goals start. */
  readonly anchor: number;
  readonly offset: number;
  /** The token under which leading operators stand. */
  readonly opener: number;
  /** The bar after a guard, which acts as an arrow. */
  readonly guard?: number | undefined;
  /** Whether the goals are run as such, and are not the argument of another. */
  readonly areGoals: boolean;
}

function goalRole(sheet: Sheet, goal: Term): Roles['goal'] {
  if (goal.kind === 'leaf') return sheet.rolesAt(goal.first).goal;
  if (goal.kind !== 'bracket') return undefined;
  return sheet.rolesAt(goal.open).goal ?? sheet.rolesAt(goal.first).goal;
}

export function isLeading(control: Roles['control']): boolean {
  return control === 'control.or.leading' || control === 'control.then.leading';
}

/** `;   Goal`: the operator starts the line and the goal keeps its column. */
function planLeading({ sheet }: Planner, operator: number, { group, opener, anchor, offset }: Body): void {
  sheet.piece(operator).breaks('line', opener, 0).group = group;
  const goal = sheet.piece(operator + 1).breaks('pad', anchor, offset);
  goal.group = group;
  goal.padding = Math.max(1, sheet.options.indent - sheet.piece(operator).width);
}

export function planGoals(planner: Planner, term: Term, body: Body): void {
  const { sheet } = planner;
  const { group, anchor, offset } = body;
  let previous: Term | undefined;
  for (const goal of goalsOf(term, sheet.roles)) {
    planner.defer(goal, goal.first, goal.first, body.areGoals);
    if (goal.kind === 'chain') planner.operatorGoals.push(goal);
    const before = previous;
    previous = goal;
    if (!before) continue;

    const operator = goal.first - 1;
    const control = operator === body.guard ? 'control.then' : sheet.rolesAt(operator).control;
    if (isLeading(control) && group && !sheet.sealed.has(goal.first)) {
      planLeading(planner, operator, body);
      continue;
    }
    sheet.clinging.push(operator);
    sheet.piece(operator).breaks('none', body.opener, group ? 0 : offset);
    const piece = sheet.piece(goal.first).breaks(group ? 'line' : 'hard', anchor, offset);
    piece.group = group;
    piece.blank = control === 'control.or.blank';
    const role = goalRole(sheet, goal);
    const isOutputRun = control === 'control.and' && role === 'goal.output' && goalRole(sheet, before) === role;
    if (sheet.sealed.has(goal.first)) {
      piece.break = 'none';
    } else if (role === 'goal.cut' && !control?.startsWith('control.or')) {
      piece.break = 'none';
      sheet.clinging.push(goal.first);
    } else if (isOutputRun || control === 'control.or.inline' || control === 'control.then.inline') {
      piece.break = 'fill';
      piece.since = before.first;
      piece.until = goal.last;
    } else if (isLeading(control)) {
      // Without brackets there is no column to stand in: the operator gets a line between its goals.
      sheet.clinging.pop();
      sheet.piece(operator).breaks('hard', anchor, offset);
    }
  }
}

function guardOf(sheet: Sheet, { neck, body }: Rule): number | undefined {
  if (sheet.rolesAt(neck).neck !== 'neck.guarded' || body.kind !== 'chain') return undefined;
  const operator = principalOf(body);
  return sheet.token(operator).type === '|' ? operator : undefined;
}

function staysOnOneLine({ clauseRoles, tokens, roles }: Sheet, { neck, body }: Rule): boolean {
  if (clauseRoles.body !== 'body.typed') return false;
  const isPlain = (token: Token, index: number): boolean =>
    !isOnNewLine(token) && (token.use !== 'infix' || !isLeading(at(roles, neck + 1 + index).control));
  return tokens.slice(neck + 1, body.last + 1).every(isPlain);
}

/** `term` is the rule with its wrappers. A rule inside brackets stays on one line if it fits. */
export function planRule(planner: Planner, term: Term, rule: Rule, anchor: number, isNested: boolean): void {
  const { sheet } = planner;
  const { indent } = sheet.options;
  const { head, neck, body } = rule;
  const isCompact = sheet.clauseRoles.body === 'body.compact' || (!isNested && staysOnOneLine(sheet, rule));
  const whole: Group | undefined =
    isNested || isCompact ? { first: term.first, last: term.last, broken: undefined } : undefined;

  for (const { operands } of rule.wrappers) {
    const [left, right] = [at(operands, 0), at(operands, 1)];
    const isLabel = left.last < head.first;
    planner.defer(isLabel ? left : right);
    if (isLabel) planner.gap(right.first, 'hang', anchor, indent, neck);
    else sheet.piece(left.last + 1).breaks(whole ? 'line' : 'hard', anchor, indent).group = whole;
  }
  planner.defer(head);
  sheet.piece(neck).breaks('none', anchor, indent);
  sheet.clinging.push(neck);

  const first = sheet.piece(body.first).breaks(whole ? 'line' : 'hard', anchor, indent);
  first.group = whole;
  const role = goalRole(sheet, isControl(body, sheet.roles) ? at(goalsOf(body, sheet.roles), 0) : body);
  if (role === 'goal.cut') sheet.clinging.push(body.first);
  if (role === 'goal.cut' || goalRole(sheet, body) === 'goal.empty' || sheet.sealed.has(body.first))
    first.break = 'none';

  const group =
    sheet.clauseRoles.body === 'body.compact' ? { first: body.first, last: body.last, broken: undefined } : whole;
  planGoals(planner, body, {
    group,
    anchor,
    offset: indent,
    opener: anchor,
    guard: guardOf(sheet, rule),
    areGoals: true,
  });
}
