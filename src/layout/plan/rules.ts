/** Plans a rule: its head, its neck, and whether its body starts a line. */
import type { Break, Group } from '../../printer/pieces.js';
import { goalsOf, isControl, type Rule } from '../../roles/clause-parts.js';
import { principalOf, type Term } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
import type { Sheet } from '../sheet.js';
import { goalRole, planGoals } from './goals.js';
import type { Planner } from './planner.js';

class RulePlanner {
  private readonly sheet: Sheet;
  /** The whole rule, if it may take one line. */
  private readonly whole: Group | undefined;

  constructor(
    private readonly planner: Planner,
    term: Term,
    private readonly rule: Rule,
    private readonly anchor: number,
    private readonly isNested: boolean,
  ) {
    this.sheet = planner.sheet;
    const mayTakeOneLine = isNested || this.mayTakeOneLine();
    this.whole = mayTakeOneLine ? { first: term.first, last: term.last, broken: undefined } : undefined;
  }

  run(): void {
    this.planHead();
    this.planBody();
  }

  private isBodyOnNeckLine(): boolean {
    return this.sheet.typed.isOneLine(this.rule.neck + 1, this.rule.body.last);
  }

  private mayTakeOneLine(): boolean {
    const { sheet } = this;
    const { body } = sheet.clauseRoles;
    if (body !== 'body.typed') return body === 'body.compact' || body === 'body.fitted';
    return this.isBodyOnNeckLine() && (sheet.keepsGoalLines || !this.hasLeadingOperator());
  }

  private hasLeadingOperator(): boolean {
    const { sheet, rule } = this;
    for (let index = rule.neck + 1; index <= rule.body.last; index++) {
      if (sheet.token(index).use === 'infix' && sheet.rolesAt(index).control?.endsWith('.leading')) return true;
    }
    return false;
  }

  /** Plans what wraps the rule, as `Name @ Rule` and `Rule pragma Hint` do, and then its head and neck. */
  private planHead(): void {
    const { planner, sheet, anchor, whole } = this;
    const { head, neck, wrappers } = this.rule;
    const { indent } = sheet.options;
    for (const { operands } of wrappers) {
      const [left, right] = [at(operands, 0), at(operands, 1)];
      const isLabel = left.last < head.first;
      planner.defer(isLabel ? left : right);
      if (isLabel) planner.gap(right.first, 'hang', anchor, indent, neck);
      else sheet.piece(left.last + 1).breaks(whole ? 'line' : 'hard', anchor, indent).group = whole;
    }
    planner.deferGoal(head, false);
    if (!this.isNested) {
      planner.plainGoals.push(head);
      planner.headEnd = neck;
    }
    sheet.piece(neck).breaks('none', anchor, indent);
    sheet.overtakers.push(neck);
  }

  /** Whether the author's lines decide where the goals stand, and the body has several. */
  private keepsBodyLines(): boolean {
    return this.sheet.keepsGoalLines && !this.isBodyOnNeckLine();
  }

  /** As in `go :- pack,` with more goals below. */
  private keepsFirstGoalBesideNeck(): boolean {
    const { sheet } = this;
    const mayStay = this.isNested || sheet.clauseRoles.body === 'body.typed';
    return mayStay && this.keepsBodyLines() && !sheet.typed.startsLine(this.rule.body.first);
  }

  private breakAfterNeck(firstGoal: Term): Break {
    const { sheet } = this;
    const { body } = this.rule;
    const endsNeckLine = goalRole(sheet, firstGoal) === 'goal.cut' || goalRole(sheet, body) === 'goal.empty';
    if (endsNeckLine || sheet.isUnbreakable(body.first)) return 'none';
    if (this.keepsFirstGoalBesideNeck()) return 'soft';
    return !this.whole || (this.keepsBodyLines() && sheet.typed.startsLine(body.first)) ? 'hard' : 'line';
  }

  private planBody(): void {
    const { sheet, anchor, whole } = this;
    const { neck, body } = this.rule;
    const { indent } = sheet.options;
    const firstGoal = isControl(body, sheet.roles) ? at(goalsOf(body, sheet.roles), 0) : body;
    const first = sheet.piece(body.first).breaks(this.breakAfterNeck(firstGoal), anchor, indent);
    first.group = whole;
    if (first.break === 'soft') [first.since, first.until] = [neck, firstGoal.last];
    if (goalRole(sheet, firstGoal) === 'goal.cut') sheet.overtakers.push(body.first);

    const isCompact = sheet.clauseRoles.body === 'body.compact';
    const group = isCompact ? { first: body.first, last: body.last, broken: undefined } : whole;
    const hangs = this.hangsUnderFirstGoal();
    planGoals(this.planner, this.withoutMark(group), {
      group,
      anchor: hangs ? body.first : anchor,
      offset: hangs ? 0 : indent,
      opener: hangs ? body.first : anchor,
      isTypedBroken: () => (sheet.keepsGoalLines || this.isNested) && !this.isBodyOnNeckLine(),
      guard: this.guard(),
      areGoals: true,
    });
  }

  private hangsUnderFirstGoal(): boolean {
    const { sheet } = this;
    if (sheet.clauseRoles.goals !== 'goals.typed.hanging') return false;
    return this.keepsFirstGoalBesideNeck() && sheet.token(this.rule.body.first).text !== '!';
  }

  /** Plans a mark before the goals, such as ECLiPSe's `-?->`, and gives the goals. */
  private withoutMark(group: Group | undefined): Term {
    const { sheet } = this;
    const { body } = this.rule;
    if (body.kind !== 'prefix' || sheet.rolesAt(body.first).prefix !== 'prefix.goals') return body;
    if (sheet.keepsBreaks && !sheet.typed.startsLine(body.first)) sheet.piece(body.first).break = 'none';
    const next = body.first + 1;
    const staysBeside = sheet.isUnbreakable(next) || (sheet.keepsGoalLines && !sheet.typed.startsLine(next));
    sheet.piece(next).breaks(staysBeside ? 'none' : group ? 'line' : 'hard', this.anchor, sheet.options.indent).group =
      group;
    return body.operand;
  }

  /** The bar that ends the guard of a constraint rule. */
  private guard(): number | undefined {
    const { sheet } = this;
    const { neck, body } = this.rule;
    if (sheet.rolesAt(neck).neck !== 'neck.guarded' || body.kind !== 'chain') return undefined;
    const operator = principalOf(body);
    return sheet.token(operator).type === '|' ? operator : undefined;
  }
}

/** `term` is the rule with its wrappers. A rule inside brackets stays on one line if it fits. */
export function planRule(planner: Planner, term: Term, rule: Rule, anchor: number, isNested: boolean): void {
  new RulePlanner(planner, term, rule, anchor, isNested).run();
}
