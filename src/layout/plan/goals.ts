/** Plans a body: a goal a line, what shares a line with its neighbour, and where the operators between goals stand. */
import { isWord } from '../../dialects/characters.js';
import type { Break, Group } from '../../printer/pieces.js';
import { goalsOf } from '../../roles/clause-parts.js';
import type { Roles } from '../../roles/roles.js';
import { holdsOneTerm, type Term } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
import { TypedLeads } from './leads.js';
import type { Planner } from './planner.js';
import type { Sheet } from '../sheet.js';

type Control = Roles['control'];

export interface Body {
  /** Undefined if the goals always have a line each. */
  readonly group: Group | undefined;
  /** Where goals start. */
  readonly anchor: number;
  readonly offset: number;
  /** The token under which leading operators stand. */
  readonly opener: number;
  /** Whether they stand at the start of that token's line instead. */
  readonly fromLine?: boolean | undefined;
  /** Whether the author broke a line between the goals. */
  readonly isTypedBroken: () => boolean;
  /** The bar after a guard, which acts as an arrow. */
  readonly guard?: number | undefined;
  /** Whether the first goal starts a line, with no bracket before it there. */
  readonly startsLine?: boolean | undefined;
  /** Whether the goals are run as such, and are not the argument of another. */
  readonly areGoals: boolean;
}

/** An operator ends its line, starts it, has it to itself, or stands between two goals on it. */
type Stance = 'trailing' | 'leading' | 'alone' | 'inline';

/** The roles with which an operator sets branches apart from their conditions and from each other. */
const STANCES: Partial<Record<NonNullable<Control>, Stance>> = {
  'control.then.trailing': 'trailing',
  'control.then.leading': 'leading',
  'control.then.alone': 'alone',
  'control.then.typed': 'trailing',
  'control.or.leading': 'leading',
  'control.or.alone': 'alone',
  'control.or.bare': 'alone',
  'control.or.typed': 'leading',
};

export function partsBranches(control: Control): boolean {
  return control !== undefined && control !== 'control.and' && control in STANCES;
}

function isInline(control: Control): boolean {
  return control === 'control.or.inline' || control === 'control.then.inline';
}

export function goalRole(sheet: Sheet, goal: Term): Roles['goal'] {
  if (goal.kind !== 'leaf' && goal.kind !== 'bracket') return undefined;
  const role = (goal.kind === 'bracket' ? sheet.rolesAt(goal.open).goal : undefined) ?? sheet.rolesAt(goal.first).goal;
  if (role !== 'goal.cut.typed') return role;
  return sheet.typed.startsLine(goal.first) ? 'goal.plain' : 'goal.cut';
}

/** How a goal comes to share the line of the one before it, if its role has it do so. */
function sharingOf(sheet: Sheet, before: Term, goal: Term): 'cut' | 'output' | undefined {
  const role = goalRole(sheet, goal);
  if (role === 'goal.cut') return 'cut';
  return role === 'goal.output' && goalRole(sheet, before) === role ? 'output' : undefined;
}

/** Goals in brackets are planned as bodies of their own. */
function isGroup(term: Term): boolean {
  return term.kind === 'bracket' && holdsOneTerm(term);
}

class GoalPlanner {
  private readonly sheet: Sheet;
  /** Where the goals of the branch in hand start. */
  private anchor: number;
  private offset: number;
  private fromLine = false;
  private nextBranch = 0;
  /** Whether the first goal of the branch in hand starts a line, with no bracket or operator before it there. */
  private branchStartsLine: boolean;
  /** The `repeat` whose goals are being indented, and where goals stood before it. */
  private loop: { readonly goal: Term; readonly anchor: number; readonly offset: number } | undefined = undefined;
  private typedLeads: TypedLeads | undefined = undefined;
  /** Without brackets, how far from the body's anchor the operators stand that lead a line. */
  private leadOffset: number | undefined = undefined;

  constructor(
    private readonly planner: Planner,
    private readonly goals: readonly Term[],
    private readonly body: Body,
  ) {
    this.sheet = planner.sheet;
    this.anchor = body.anchor;
    this.offset = body.offset;
    this.branchStartsLine = body.startsLine === true;
  }

  run(): void {
    const { planner, goals, body } = this;
    for (let position = 0; position < goals.length; position++) {
      const goal = at(goals, position);
      planner.deferGoal(goal, body.areGoals);
      if (goal.kind === 'chain') planner.operatorGoals.push(goal);
      if (body.areGoals && !isGroup(goal)) planner.plainGoals.push(goal);
      if (position > 0) this.join(position);
    }
  }

  private controlBefore(position: number): Control {
    const operator = at(this.goals, position).first - 1;
    return operator === this.body.guard ? 'control.then' : this.sheet.rolesAt(operator).control;
  }

  /** The goal after the conjunction that a goal is part of, if there is one. Goals are asked about in order. */
  private afterConjunction(position: number): number | undefined {
    if (this.nextBranch <= position) {
      this.nextBranch = position + 1;
      while (this.nextBranch < this.goals.length && this.controlBefore(this.nextBranch) === 'control.and')
        this.nextBranch++;
    }
    return this.nextBranch < this.goals.length ? this.nextBranch : undefined;
  }

  private startsCondition(position: number): boolean {
    const next = this.afterConjunction(position);
    return next !== undefined && this.controlBefore(next)?.startsWith('control.then') === true;
  }

  private isIterator(position: number): boolean {
    const next = this.afterConjunction(position);
    return next !== undefined && this.sheet.rolesAt(at(this.goals, next).first - 1).operands === 'operands.iterators';
  }

  private typedStance(operator: number): Stance {
    const before = this.sheet.typed.startsLine(operator);
    const after = this.sheet.typed.startsLine(operator + 1);
    return before ? (after ? 'alone' : 'leading') : after ? 'trailing' : 'inline';
  }

  /** Whether a branch was typed whole on the line of its condition, and would leave only its first goal there. */
  private losesItsLine(position: number): boolean {
    const { sheet, goals } = this;
    if (this.planner.keepsGoalLines || this.typedStance(at(goals, position).first - 1) !== 'inline') return false;
    const later = goals.slice(position + 1, this.afterConjunction(position));
    return (
      later.every(({ first }) => !sheet.typed.startsLine(first)) &&
      later.some((goal, index) => !sharingOf(sheet, at(goals, position + index), goal))
    );
  }

  /** Whether the author's lines say anything. They do not in goals that were typed on one line and may keep it. */
  private hasTypedLines(): boolean {
    return !this.body.group || this.body.isTypedBroken();
  }

  /** Whether the operator before a goal stands where the author put it. */
  private followsAuthor(position: number, control: Control): boolean {
    const operator = at(this.goals, position).first - 1;
    if (operator === this.body.guard) return this.sheet.keepsBreaks && this.sheet.typed.breaksBefore(operator);
    if (control === 'control.or.typed') return this.hasTypedLines();
    return control === 'control.then.typed' && this.hasTypedLines() && !this.losesItsLine(position);
  }

  /** Undefined for an operator that only ends its line, as a comma does. */
  private stanceOf(position: number, control: Control): Stance | undefined {
    if (control === 'control.and' || control === undefined) return undefined;
    return control === 'control.or.bare' && this.startsCondition(position) ? 'leading' : STANCES[control];
  }

  /** Plans the operator before a goal, and the gap between the two. */
  private join(position: number): void {
    const { sheet, body } = this;
    const { first } = at(this.goals, position);
    const control = this.controlBefore(position);
    const isTyped = this.followsAuthor(position, control);
    const stance = isTyped ? this.typedStance(first - 1) : this.stanceOf(position, control);
    const startsLine = (stance === 'leading' || stance === 'alone') && !sheet.isUnbreakable(first);
    const rule = body.group && !isTyped ? 'line' : 'hard';

    if (control === 'control.and') this.followLoop(position);
    else this.loop = undefined;

    if (!startsLine) {
      if (stance && control?.startsWith('control.then')) this.indentTrailingBranch(position, stance);
      else if (stance) this.moveTo(body.anchor, body.offset);
      if (stance) this.branchStartsLine = stance === 'trailing';
      this.trail(position, control, isTyped);
      if (sheet.rolesAt(first - 1).separator === 'separator.leading') this.leadWithComma(position);
      return;
    }
    sheet.yielders.push(first - 1);
    this.branchStartsLine = stance === 'alone';
    if (this.isBracketed()) {
      sheet.piece(first - 1).breaks(rule, body.opener, 0, body.fromLine).group = body.group;
      if (stance === 'leading') this.lead(first, rule);
      else this.startBranchBelow(first, rule);
    } else if (rule === 'line' && body.offset > 0) {
      // A rule that could have had one line has its operators under its head, as if that were their bracket.
      sheet.piece(first - 1).breaks(rule, body.opener, 0).group = body.group;
      this.lead(first, rule);
    } else if (stance === 'leading') {
      this.leadUnbracketed(position, rule);
    } else {
      sheet.piece(first - 1).breaks(rule, body.anchor, body.offset).group = body.group;
      // The branches of a language's keywords are indented, since nothing else shows where they end.
      this.moveTo(
        body.anchor,
        body.offset +
          (isWord(sheet.token(first - 1).text) && sheet.token(first - 1).type === 'atom'
            ? sheet.options.branchIndent
            : 0),
      );
      sheet.piece(first).breaks(rule, this.anchor, this.offset).group = body.group;
    }
  }

  /** Indents the goals after `repeat`, up to its cut or as far as the author had them so. */
  private followLoop(position: number): void {
    const { sheet, loop, anchor, offset } = this;
    const before = at(this.goals, position - 1);
    const goal = at(this.goals, position);
    const typedDepth = ({ first }: Term): number | undefined =>
      sheet.typed.startsLine(goal.first) ? sheet.typed.distance(first, goal.first) : undefined;
    if (loop) {
      const isTyped = goalRole(sheet, loop.goal) === 'goal.loop.typed';
      const isOver = isTyped ? (typedDepth(loop.goal) ?? Infinity) <= 1 : sheet.token(goal.first).text === '!';
      if (isOver) [this.anchor, this.offset, this.loop] = [loop.anchor, loop.offset, undefined];
      return;
    }
    const role = before.kind === 'leaf' ? sheet.rolesAt(before.first).goal : undefined;
    if (role !== 'goal.loop' && role !== 'goal.loop.typed') return;
    const depth = role === 'goal.loop' ? sheet.options.indent : (typedDepth(before) ?? 0);
    if (role === 'goal.loop.typed' && (depth <= 1 || !sheet.typed.startsLine(before.first))) return;
    this.loop = { goal: before, anchor, offset };
    this.offset += Math.min(depth, sheet.options.indent);
  }

  /** Places the goals after an arrow that is on the line of its condition. */
  private indentTrailingBranch(position: number, stance: Stance): void {
    const { sheet } = this;
    const { first } = at(this.goals, position);
    const next = this.goals[position + 1];
    const goesOn = stance === 'inline' && next !== undefined && this.controlBefore(position + 1) === 'control.and';
    if (goesOn && sheet.typed.startsLine(next.first) && sheet.typed.distance(first, next.first) === 0)
      this.moveTo(first, 0);
    // Level with a condition that starts its own line, the branch would look like more of it.
    else if (this.branchStartsLine && stance === 'trailing') this.offset += sheet.options.branchIndent;
    else this.indentBranch();
  }

  /** In brackets a comma stands left of its goal's column. In a body it stands in that column. */
  private leadWithComma(position: number): void {
    const { sheet } = this;
    const { first } = at(this.goals, position);
    const width = sheet.piece(first - 1).width + sheet.piece(first).space;
    const isInBody = !this.isBracketed() && this.anchor === this.body.anchor;
    const offset = isInBody ? this.unbracketedLead(position, width) : this.offset - width;
    this.planner.leadWithComma(first - 1, this.anchor, offset, this.fromLine);
  }

  /**
   * How far from the body's anchor a leading operator stands, where there is no bracket to stand under. That is the
   * body's indent, unless the author had the first goal level with the others, which it then stays.
   */
  private unbracketedLead(position: number, width: number): number {
    if (this.leadOffset !== undefined) return this.leadOffset;
    const { sheet, body } = this;
    const { typed } = sheet;
    const start = at(this.goals, 0).first;
    const { first } = at(this.goals, position);
    const isLevel =
      body.startsLine === true &&
      typed.startsLine(start) &&
      typed.startsLine(first - 1) &&
      !typed.startsLine(first) &&
      typed.distance(start, first) === 0;
    const isOutdented =
      isLevel && width < body.offset && typed.distance(Math.max(0, body.anchor), start) <= body.offset;
    for (const goal of isLevel && !isOutdented ? this.goals.slice(0, position) : []) {
      const piece = sheet.piece(goal.first);
      if (piece.anchor === body.anchor) piece.offset += width;
    }
    return (this.leadOffset = body.offset - (isOutdented ? width : 0));
  }

  private isBracketed(): boolean {
    return this.body.opener >= 0 && this.body.anchor !== this.body.opener;
  }

  private moveTo(anchor: number, offset: number, fromLine = false): void {
    this.anchor = anchor;
    this.offset = offset;
    this.fromLine = fromLine;
  }

  private indentBranch(): void {
    if (this.isBracketed()) this.moveTo(this.body.opener, this.sheet.options.branchIndent, this.body.fromLine);
  }

  private startBranchBelow(first: number, rule: Break): void {
    this.indentBranch();
    this.sheet.piece(first).breaks(rule, this.anchor, this.offset, this.fromLine).group = this.body.group;
  }

  private leadUnbracketed(position: number, rule: Break): void {
    const { sheet, body } = this;
    const { first } = at(this.goals, position);
    const operator = sheet.piece(first - 1);
    const wasLeading = sheet.typed.startsLine(first - 1) && !sheet.typed.startsLine(first);
    const padding = Math.max(1, wasLeading ? sheet.keepPadding(first) : sheet.options.branchIndent - operator.width);
    operator.breaks(rule, body.anchor, this.unbracketedLead(position, operator.width + padding)).group = body.group;
    this.moveTo(first - 1, operator.width + padding);
    this.padAfterLead(first, rule, padding);
  }

  /** `;   Goal`: the operator starts the line, and the goal keeps its column. */
  private lead(first: number, rule: Break): void {
    const { sheet, body } = this;
    const operator = sheet.piece(first - 1);
    const { lead } = this.isBracketed() ? sheet.rolesAt(body.opener) : { lead: undefined };
    const isColumn = lead === undefined || lead.startsWith('lead.column');
    const column = Math.max(1, sheet.options.branchIndent - operator.width);
    const padding = isColumn
      ? column
      : lead === 'lead.typed'
        ? (this.typedLeads ??= new TypedLeads(sheet, this.goals)).paddingBefore(first)
        : 1;
    if (isColumn) this.moveTo(body.anchor, body.offset);
    else this.moveTo(first - 1, operator.width + padding);
    this.padAfterLead(first, rule, padding);
  }

  private padAfterLead(first: number, rule: Break, padding: number): void {
    const { sheet, body } = this;
    sheet.piece(first - 1).leads = true;
    const goal = sheet.piece(first).breaks('pad', this.anchor, this.offset);
    goal.group = rule === 'hard' ? { first: first - 1, last: first, broken: true } : body.group;
    goal.padding = padding;
  }

  /** The operator follows the goal before it. */
  private trail(position: number, control: Control, isTyped: boolean): void {
    const { sheet, body, anchor, offset } = this;
    const { group } = body;
    const before = at(this.goals, position - 1);
    const goal = at(this.goals, position);
    sheet.overtakers.push(goal.first - 1);
    sheet.piece(goal.first - 1).breaks('none', body.opener, group ? 0 : offset);
    const piece = sheet.piece(goal.first).breaks(group ? 'line' : 'hard', anchor, offset, this.fromLine);
    piece.group = group;
    piece.blank = control === 'control.or.blank';
    piece.since = before.first;
    piece.until = goal.last;
    const sharing = sharingOf(sheet, before, goal);
    if (sheet.isUnbreakable(goal.first)) {
      piece.break = 'none';
    } else if (sharing === 'cut' && !control?.startsWith('control.or')) {
      piece.break = 'none';
      sheet.overtakers.push(goal.first);
    } else if (isTyped || this.keepsLineOf(position, control)) {
      const startsLine = sheet.typed.startsLine(goal.first) || (!isTyped && sheet.typed.startsLine(goal.first - 1));
      piece.break = startsLine ? 'hard' : 'soft';
      piece.since = goal.first - 1;
    } else if (control === 'control.and' ? sharing === 'output' || this.isIterator(position) : isInline(control)) {
      piece.break = 'fill';
    }
  }

  /** Whether a goal starts a line exactly if the author had it do so. */
  private keepsLineOf(position: number, control: Control): boolean {
    const { sheet } = this;
    const next = control === 'control.and' ? this.afterConjunction(position) : undefined;
    const operator = next === undefined ? undefined : at(this.goals, next).first - 1;
    if (operator !== undefined && this.startsCondition(position)) {
      const isGuard = operator === this.body.guard;
      if (isGuard ? sheet.keepsBreaks : sheet.rolesAt(operator).goals === 'goals.typed') return true;
    }
    const isIterator = sheet.keepsBreaks && control === 'control.and' && this.isIterator(position);
    const keepsLines = this.planner.keepsGoalLines || isIterator;
    return keepsLines && control !== 'control.or.blank' && this.hasTypedLines();
  }
}

export function planGoals(planner: Planner, term: Term, body: Body): void {
  new GoalPlanner(planner, goalsOf(term, planner.sheet.roles), body).run();
}
