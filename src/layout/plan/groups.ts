/** Plans parentheses and braces, whose contents are laid out as goals. */
import type { Break, Group } from '../../printer/pieces.js';
import { goalsOf, ruleOf } from '../../roles/clause-parts.js';
import type { Roles } from '../../roles/roles.js';
import type { Bracket, Term } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
import type { Sheet } from '../sheet.js';
import { isTypedBlock } from './blocks.js';
import { hasKeywords } from './constructs.js';
import { partsBranches, planGoals } from './goals.js';
import type { Place, Planner } from './planner.js';
import { planRule } from './rules.js';

class GroupPlanner {
  private readonly sheet: Sheet;
  private readonly roles: Roles;
  private readonly contents: Term;
  /** All its goals but the first, each of which follows an operator. */
  private readonly laterGoals: readonly Term[];
  /** Whether its operators set branches apart, as a leading `;` does and JOLI's trailing one does not. */
  private readonly hasBranches: boolean;
  /** False for parentheses around one term, as in `(A + B) * C`. */
  private readonly holdsGoals: boolean;
  /** Whether the brackets are a whole goal of a body, and not an argument or an operand. */
  private readonly isWholeGoal: boolean;
  /** Whether its opener ends a line, and its contents are indented from the start of that line. */
  private readonly isBlock: boolean;
  private typedBroken: boolean | undefined = undefined;

  constructor(
    private readonly planner: Planner,
    private readonly term: Bracket,
    private readonly place: Place,
  ) {
    const sheet = (this.sheet = planner.sheet);
    this.roles = sheet.rolesAt(term.open);
    this.contents = at(term.elements, 0);
    this.laterGoals = goalsOf(this.contents, sheet.roles).slice(1);
    this.hasBranches = this.laterGoals.some(({ first }) => partsBranches(sheet.rolesAt(first - 1).control));
    this.holdsGoals = this.laterGoals.length > 0 || term.shape === 'braces';
    this.isWholeGoal = place.isGoal && place.base === term.open;
    this.isBlock = this.staysBlock();
  }

  run(): void {
    const { sheet, planner, contents, isBlock } = this;
    const { open, last } = this.term;
    const { indent, branchIndent } = sheet.options;
    const group: Group = { first: open, last, broken: this.mustBreak() ? true : undefined };
    const opensLine = isBlock || this.roles.bracket === 'bracket.group';
    const inset = opensLine ? (this.hasBranches ? branchIndent : indent) : this.padding() + 1;

    const first = sheet.piece(open + 1);
    first.breaks(opensLine ? 'line' : this.holdsGoals ? 'pad' : 'none', open, inset, isBlock).group = group;
    first.padding = inset - 1;
    sheet.piece(open).leads = first.break === 'pad';
    sheet.piece(last).breaks(this.closerBreak(opensLine), open, 0, isBlock).group = group;
    sheet.piece(last).inset = inset;

    const rule = ruleOf(contents, sheet.roles);
    if (rule) {
      planRule(planner, contents, rule, open + 1, true);
      return;
    }
    planGoals(planner, contents, {
      group,
      anchor: open + 1,
      offset: 0,
      opener: open,
      fromLine: isBlock,
      startsLine: opensLine,
      isTypedBroken: () => isBlock || this.isTypedBroken(),
      areGoals: this.place.isGoal,
    });
  }

  /** Whether the author broke a line between its goals or before its closer. */
  private isTypedBroken(): boolean {
    const { typed } = this.sheet;
    return (this.typedBroken ??=
      (this.holdsGoals && typed.startsLine(this.term.last)) ||
      this.laterGoals.some(({ first }) => typed.startsLine(first) || typed.startsLine(first - 1)));
  }

  private staysBlock(): boolean {
    const { sheet, term } = this;
    const { typed } = sheet;
    if (this.roles.bracket === 'bracket.group.typed') {
      // After `( % Why` at the start of a line, the first goal stands where it would without the comment.
      const isLedByRemark = typed.followsRemark(term.open + 1) && typed.startsLine(term.open);
      return !isLedByRemark && typed.startsLine(term.open + 1);
    }
    // Branches that are a goal of their own take the shape of the style.
    if (!sheet.keepsBreaks || (this.hasBranches && this.isWholeGoal)) return false;
    if (isTypedBlock(sheet, term)) return true;
    // If goals were pulled up behind an opener that ends a line of other code, they would start far to the right.
    const openerEndsLine = typed.breaksBefore(term.open + 1) && !typed.hasComments(term.open + 1);
    return this.holdsGoals && openerEndsLine && !typed.startsLine(term.open);
  }

  /** Whether it takes several lines even if one would do. */
  private mustBreak(): boolean {
    if (this.isBlock || (this.place.isBody && this.holdsGoals)) return true;
    const { sheet, roles, hasBranches } = this;
    const isJoliGroup = roles.bracket === 'bracket.group';
    const branches = roles.branches ?? (isJoliGroup ? 'branches.fitted' : 'branches.broken');
    if (branches === 'branches.broken' && this.isRun() && (roles.branches ? this.hasChoices() : hasBranches))
      return true;
    if (branches === 'branches.fitted' && (hasBranches || isJoliGroup)) return false;
    const followsAuthor = sheet.keepsBreaks || this.planner.keepsGoalLines || branches === 'branches.typed';
    return followsAuthor && this.isTypedBroken();
  }

  /** Whether its branches are those of a body. In a meta-call only a language's keywords make them so. */
  private isRun(): boolean {
    const { sheet, term } = this;
    return this.place.isGoal || (hasKeywords(sheet, this.contents) && sheet.uses().goalArguments.has(term));
  }

  /** Whether other operators than commas stand between its goals. */
  private hasChoices(): boolean {
    return this.laterGoals.some(({ first }) => this.sheet.rolesAt(first - 1).control !== 'control.and');
  }

  /** The spaces between the opener and a first goal that stands beside it. */
  private padding(): number {
    const { sheet, term } = this;
    const { lead, padding } = this.roles;
    const toColumn = Math.max(1, sheet.options.branchIndent - 1);
    const isParenthesized = term.shape === 'parenthesized';
    if (lead === 'lead.typed') return sheet.keepPadding(term.open + 1);
    if (lead === 'lead.none') return padding === 'padding.spaced' ? 1 : 0;
    if (lead === 'lead.column.always') return toColumn;
    if (this.hasBranches || (this.isWholeGoal && isParenthesized)) return lead === 'lead.space' ? 1 : toColumn;
    if (lead === 'lead.column' && isParenthesized) return this.typedPadding() > 0 ? toColumn : 0;
    return padding === 'padding.typed.sides' ? this.typedPadding() : 1;
  }

  private typedPadding(): number {
    const { sheet } = this;
    const first = this.term.open + 1;
    return sheet.typed.startsLine(first) ? 1 : Math.max(sheet.typedSpace(first), sheet.extraSpace(first));
  }

  private closerBreak(opensLine: boolean): Break {
    const { typed } = this.sheet;
    const { open, last } = this.term;
    const { closer } = this.roles;
    if (closer === 'closer.beside' || !(this.holdsGoals || opensLine)) return 'none';
    const followsAuthor = closer === 'closer.typed' && (this.isTypedBroken() || typed.startsLine(open + 1));
    if (!followsAuthor) return 'line';
    return typed.startsLine(last) ? 'hard' : 'none';
  }
}

/** On one line if that is allowed and it fits. Else the opener, leading operators and the closer stand in a column. */
export function planGroup(planner: Planner, term: Bracket, place: Place): void {
  new GroupPlanner(planner, term, place).run();
}
