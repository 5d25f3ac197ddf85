/** Plans parentheses and braces, whose contents are laid out as goals. */
import type { Group } from '../printer/pieces.js';
import { goalsOf, ruleOf } from '../roles/clause-parts.js';
import type { Bracket, Term } from '../syntax/terms/terms.js';
import { at } from '../syntax/tokens.js';
import { isTypedBlock } from './plan-blocks.js';
import { partsBranches, planGoals, type Body } from './plan-goals.js';
import { planRule } from './plan-rules.js';
import type { Place, Planner } from './planner.js';
import type { Sheet } from './token-pieces.js';

interface Shape {
  /** Whether its operators set branches apart. */
  readonly hasBranches: boolean;
  /** Whether it has other operators than commas between its goals. */
  readonly hasChoices: boolean;
  /** False for parentheses around one term. */
  readonly holdsGoals: boolean;
  /** Whether the author broke a line between its goals or before its closer. */
  readonly isTypedBroken: boolean;
  /** Whether it is indented from the start of its line, with the opener ending that. */
  readonly isBlock: boolean;
}

function shapeOf(sheet: Sheet, term: Bracket, later: readonly Term[], { isGoal, base }: Place): Shape {
  const { open, last } = term;
  const { bracket: role } = sheet.rolesAt(open);
  const hasBranches = later.some(({ first }) => partsBranches(sheet.rolesAt(first - 1).control));
  const hasChoices = later.some(({ first }) => sheet.rolesAt(first - 1).control !== 'control.and');
  const holdsGoals = later.length > 0 || term.shape === 'braces';
  // Branches that are a goal of their own take the shape of the style.
  const mayBeBlock = role === 'bracket.group.typed' || (sheet.typedBreaks && !(hasBranches && isGoal && base === open));
  // Pulled up behind an opener that ends a line of other code, the goals would start far to the right.
  const endsLine =
    sheet.token(open + 1).newlines > 0 && !sheet.token(open + 1).comments && !sheet.startsTypedLine(open);
  const opensLine =
    role === 'bracket.group.typed'
      ? sheet.startsTypedLine(open + 1)
      : isTypedBlock(sheet, term) || (endsLine && holdsGoals);
  const isTypedBroken =
    (holdsGoals && sheet.startsTypedLine(last)) ||
    later.some(({ first }) => sheet.startsTypedLine(first) || sheet.startsTypedLine(first - 1));
  return { hasBranches, hasChoices, holdsGoals, isTypedBroken, isBlock: mayBeBlock && opensLine };
}

/** Undefined leaves it to the width. */
function isBroken(sheet: Sheet, open: number, shape: Shape, isGoal: boolean): true | undefined {
  const { bracket, branches: chosen } = sheet.rolesAt(open);
  const branches = chosen ?? (bracket === 'bracket.group' ? 'branches.fitted' : 'branches.broken');
  const { hasBranches, hasChoices, isTypedBroken, isBlock } = shape;
  if (isBlock || ((chosen ? hasChoices : hasBranches) && isGoal && branches === 'branches.broken')) return true;
  if (branches === 'branches.fitted' && (hasBranches || bracket === 'bracket.group')) return undefined;
  return (isTypedBroken && (sheet.typedBreaks || sheet.typedGoals || branches === 'branches.typed')) || undefined;
}

/** The spaces between the opener and a first goal that stands beside it. */
function paddingOf(sheet: Sheet, term: Bracket, { hasBranches }: Shape, { isGoal, base }: Place): number {
  const { lead, padding } = sheet.rolesAt(term.open);
  const first = term.open + 1;
  const typed = sheet.startsTypedLine(first) ? 1 : Math.max(sheet.typedSpace(first), sheet.extraSpace(first));
  const column = Math.max(1, sheet.options.branchIndent - 1);
  const isParenthesized = term.shape === 'parenthesized';
  if (lead === 'lead.typed') return sheet.keepPadding(first);
  if (lead === 'lead.none') return padding === 'padding.spaced' ? 1 : 0;
  if (lead === 'lead.column.always') return column;
  if (hasBranches || (isGoal && base === term.open && isParenthesized)) return lead === 'lead.space' ? 1 : column;
  if (lead === 'lead.column' && isParenthesized) return typed > 0 ? column : 0;
  return padding === 'padding.typed.sides' ? typed : 1;
}

function planCloser(sheet: Sheet, { open, last }: Bracket, group: Group, shape: Shape, opensLine: boolean): void {
  const { closer: role } = sheet.rolesAt(open);
  const isTyped = role === 'closer.typed' && (shape.isTypedBroken || sheet.startsTypedLine(open + 1));
  const staysBeside =
    role === 'closer.beside' || (isTyped && !sheet.startsTypedLine(last)) || !(shape.holdsGoals || opensLine);
  sheet.piece(last).breaks(staysBeside ? 'none' : isTyped ? 'hard' : 'line', open, 0, shape.isBlock).group = group;
}

/** On one line if that is allowed and it fits. Else the opener, leading operators and the closer stand in a column. */
export function planGroup(planner: Planner, term: Bracket, place: Place): void {
  const { sheet } = planner;
  const { open, last } = term;
  const { indent, branchIndent } = sheet.options;
  const contents = at(term.elements, 0);
  const shape = shapeOf(sheet, term, goalsOf(contents, sheet.roles).slice(1), place);
  const group: Group = { first: open, last, broken: isBroken(sheet, open, shape, place.isGoal) };
  const opensLine = shape.isBlock || sheet.rolesAt(open).bracket === 'bracket.group';
  const inset = opensLine ? (shape.hasBranches ? branchIndent : indent) : paddingOf(sheet, term, shape, place) + 1;

  const first = sheet
    .piece(open + 1)
    .breaks(opensLine ? 'line' : shape.holdsGoals ? 'pad' : 'none', open, inset, shape.isBlock);
  first.group = group;
  first.padding = inset - 1;
  sheet.piece(open).leads = first.break === 'pad';
  planCloser(sheet, term, group, shape, opensLine);
  sheet.piece(last).inset = inset;

  const rule = ruleOf(contents, sheet.roles);
  const body: Body = {
    group,
    anchor: open + 1,
    offset: 0,
    opener: open,
    fromLine: shape.isBlock,
    isTypedBroken: shape.isTypedBroken || shape.isBlock,
    areGoals: place.isGoal,
  };
  if (rule) planRule(planner, contents, rule, open + 1, true);
  else planGoals(planner, contents, body);
}
