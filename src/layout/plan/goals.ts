/** Plans a body: a goal a line, what shares a line with its neighbour, and where the operators between goals stand. */
import type { Break, Group } from '../../printer/pieces.js';
import { goalsOf } from '../../roles/clause-parts.js';
import type { Roles } from '../../roles/roles.js';
import { holdsOneTerm, type Term } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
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

  constructor(
    private readonly planner: Planner,
    private readonly goals: readonly Term[],
    private readonly body: Body,
  ) {
    this.sheet = planner.sheet;
    this.anchor = body.anchor;
    this.offset = body.offset;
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
    const [before, after] = [this.sheet.typed.startsLine(operator), this.sheet.typed.startsLine(operator + 1)];
    return before ? (after ? 'alone' : 'leading') : after ? 'trailing' : 'inline';
  }

  /** Whether a branch was typed whole on the line of its condition, and would leave only its first goal there. */
  private losesItsLine(position: number): boolean {
    const { sheet, goals } = this;
    if (sheet.keepsGoalLines || this.typedStance(at(goals, position).first - 1) !== 'inline') return false;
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

    if (!startsLine) {
      if (stance && control?.startsWith('control.then')) this.indentBranch();
      else if (stance) this.moveTo(body.anchor, body.offset);
      this.trail(position, control, isTyped);
    } else if (this.isBracketed()) {
      sheet.piece(first - 1).breaks(rule, body.opener, 0, body.fromLine).group = body.group;
      if (stance === 'leading') this.lead(first, rule);
      else this.startBranchBelow(first, rule);
    } else {
      // Without brackets there is no column to stand in, so the operator gets a line between its goals.
      this.leadUnbracketed(first, stance === 'leading' && !control?.endsWith('.leading'), rule);
    }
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

  private leadUnbracketed(first: number, staysBeside: boolean, rule: Break): void {
    const { sheet, body } = this;
    const isInColumn = body.group !== undefined && rule === 'line';
    sheet.piece(first - 1).breaks(rule, isInColumn ? body.opener : body.anchor, isInColumn ? 0 : body.offset).group =
      body.group;
    if (isInColumn) this.lead(first, rule);
    else sheet.piece(first).breaks(staysBeside ? 'none' : rule, body.anchor, body.offset).group = body.group;
    if (staysBeside) sheet.piece(first).space = 1;
  }

  /** `;   Goal`: the operator starts the line, and the goal keeps its column. */
  private lead(first: number, rule: Break): void {
    const { sheet, body } = this;
    const operator = sheet.piece(first - 1);
    const { lead } = this.isBracketed() ? sheet.rolesAt(body.opener) : { lead: undefined };
    const isColumn = lead === undefined || lead.startsWith('lead.column');
    const column = Math.max(1, sheet.options.branchIndent - operator.width);
    const padding = isColumn ? column : lead === 'lead.typed' ? sheet.keepPadding(first) : 1;
    if (isColumn) this.moveTo(body.anchor, body.offset);
    else this.moveTo(first - 1, operator.width + padding);
    operator.leads = true;
    const goal = sheet.piece(first).breaks('pad', this.anchor, this.offset);
    goal.group = rule === 'hard' ? { first: first - 1, last: first, broken: true } : body.group;
    goal.padding = padding;
  }

  /** The operator follows the goal before it. */
  private trail(position: number, control: Control, isTyped: boolean): void {
    const { sheet, body, anchor, offset } = this;
    const { group } = body;
    const [before, goal] = [at(this.goals, position - 1), at(this.goals, position)];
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
      piece.break = sheet.typed.startsLine(goal.first) ? 'hard' : 'soft';
      piece.since = goal.first - 1;
    } else if (control === 'control.and' ? sharing === 'output' || this.isIterator(position) : isInline(control)) {
      piece.break = 'fill';
    }
  }

  /** Whether a goal starts a line exactly if the author had it do so. */
  private keepsLineOf(position: number, control: Control): boolean {
    const { sheet } = this;
    const isIterator = sheet.keepsBreaks && control === 'control.and' && this.isIterator(position);
    return (sheet.keepsGoalLines || isIterator) && control !== 'control.or.blank' && this.hasTypedLines();
  }
}

export function planGoals(planner: Planner, term: Term, body: Body): void {
  new GoalPlanner(planner, goalsOf(term, planner.sheet.roles), body).run();
}
