/** Plans a rule: its head, its neck, and whether its body starts a line. */
import type { Break, Group } from '../../printer/pieces.js';
import { goalsOf, isControl, type Rule } from '../../roles/clause-parts.js';
import type { Roles } from '../../roles/roles.js';
import { principalOf, type Term } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
import type { Sheet } from '../sheet.js';
import { goalRole, planGoals } from './goals.js';
import type { Planner } from './planner.js';

class RulePlanner {
  private readonly sheet: Sheet;
  /** The whole rule, if it may take one line. */
  private readonly whole: Group | undefined;
  /** Whether it is a constraint rule whose name, heads, guard and body stay on the lines where they were typed. */
  private readonly keepsParts: boolean;

  constructor(
    private readonly planner: Planner,
    term: Term,
    private readonly rule: Rule,
    private readonly anchor: number,
    private readonly isNested: boolean,
  ) {
    this.sheet = planner.sheet;
    const { goals, neck } = this.sheet.rolesAt(rule.neck);
    if (goals !== undefined && !isNested) planner.keepsGoalLines = goals !== 'goals.lines';
    this.keepsParts = neck === 'neck.guarded' && this.sheet.keepsBreaks;
    const mayTakeOneLine = isNested || this.mayTakeOneLine();
    this.whole = mayTakeOneLine ? { first: term.first, last: term.last, broken: undefined } : undefined;
  }

  run(): void {
    this.planHead();
    this.planBody();
  }

  /** A role on the neck says more than one on the clause. */
  private bodyRole(): Roles['body'] {
    return this.sheet.rolesAt(this.rule.neck).body ?? this.sheet.clauseRoles.body;
  }

  private isBodyOnNeckLine(): boolean {
    return this.sheet.typed.isOneLine(this.rule.neck + 1, this.rule.body.last);
  }

  private mayTakeOneLine(): boolean {
    const body = this.bodyRole();
    if (this.keepsParts && body === undefined) return this.isBodyOnNeckLine();
    if (body !== 'body.typed') return body === 'body.compact' || body === 'body.fitted';
    return this.isBodyOnNeckLine() && (this.planner.keepsGoalLines || !this.hasLeadingOperator());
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
      if (isLabel) planner.gap(right.first, 'hang', anchor, this.partIndent(right.first), neck);
      else sheet.piece(left.last + 1).breaks(whole ? 'line' : 'hard', anchor, indent).group = whole;
    }
    planner.deferGoal(head, false);
    if (!this.isNested) {
      planner.plainGoals.push(head);
      planner.headEnd = neck;
    }
    const leads = this.keepsParts && sheet.typed.breaksBefore(neck);
    sheet.piece(neck).breaks(leads ? 'hard' : 'none', anchor, leads ? this.partIndent(neck) : indent);
    if (!leads) sheet.overtakers.push(neck);
  }

  /** The heads or the neck of a constraint rule may stand under its name. */
  private partIndent(index: number): number {
    const { typed, options } = this.sheet;
    const isLevel = this.keepsParts && typed.startsLine(index) && typed.distance(Math.max(0, this.anchor), index) <= 0;
    return isLevel ? 0 : options.indent;
  }

  /** As in `a(X) <=> X > 0 |` with the body below, and in `<=> b(X).` at the start of a line. */
  private keepsGuardBesideNeck(): boolean {
    const { typed } = this.sheet;
    const { neck, body } = this.rule;
    if (!this.keepsParts || typed.startsLine(body.first)) return false;
    const guard = this.guard();
    return (
      typed.breaksBefore(neck) ||
      (guard !== undefined && typed.isOneLine(body.first, guard) && typed.startsLine(guard + 1))
    );
  }

  /** Whether the author's lines decide where the goals stand, and the body has several. */
  private keepsBodyLines(): boolean {
    return this.planner.keepsGoalLines && !this.isBodyOnNeckLine();
  }

  /** As in `go :- pack,` with more goals below. */
  private keepsFirstGoalBesideNeck(): boolean {
    const { sheet } = this;
    const mayStay = this.isNested || this.bodyRole() === 'body.typed';
    return mayStay && this.keepsBodyLines() && !sheet.typed.startsLine(this.rule.body.first);
  }

  private breakAfterNeck(firstGoal: Term): Break {
    const { sheet } = this;
    const { body } = this.rule;
    const endsNeckLine = goalRole(sheet, firstGoal) === 'goal.cut' || goalRole(sheet, body) === 'goal.empty';
    if (endsNeckLine || sheet.isUnbreakable(body.first)) return 'none';
    if (this.keepsFirstGoalBesideNeck() || this.keepsGuardBesideNeck()) return 'soft';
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

    const isCompact = this.bodyRole() === 'body.compact';
    const group = isCompact ? { first: body.first, last: body.last, broken: undefined } : whole;
    const hangs = this.hangsUnderFirstGoal();
    planGoals(this.planner, this.withoutMark(group), {
      group,
      anchor: hangs ? body.first : anchor,
      offset: hangs ? 0 : indent,
      opener: hangs ? body.first : anchor,
      isTypedBroken: () => (this.planner.keepsGoalLines || this.isNested) && !this.isBodyOnNeckLine(),
      guard: this.guard(),
      startsLine: first.break === 'hard',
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
    const staysBeside = sheet.isUnbreakable(next) || (this.planner.keepsGoalLines && !sheet.typed.startsLine(next));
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
