/** Plans bracketed terms by their role: wrapped, stacked, or as a group of goals. */
import { holdsOneTerm, type Bracket } from '../syntax/terms.js';
import { at, isOnNewLine } from '../syntax/tokens.js';
import type { Group } from '../printer/pieces.js';
import { isLeading, planGoals, planRule } from './plan-goals.js';
import type { Place, Planner } from './planner.js';
import { goalsOf, ruleOf } from '../roles/clause-parts.js';

/** A run of closers may break after this many, so that it cannot leave the page. */
const CLOSERS_IN_A_ROW = 8;

function isTail(planner: Planner, { elements }: Bracket, position: number): boolean {
  const element = elements[position];
  return position > 0 && element !== undefined && planner.sheet.token(element.first - 1).type === '|';
}

/** In a broken list the opener and the bar stand in one column, each with a space after it. */
function planPadded(planner: Planner, index: number, open: number, group: Group): void {
  const { sheet } = planner;
  if (index > open && planner.gap(index, 'none', open, 0).break !== 'hard')
    sheet.piece(index).breaks('line', open, 0).group = group;
  const next = sheet.piece(index + 1).breaks('pad', open, 2);
  next.group = group;
  next.padding = 1;
}

/** As many elements as fit on a line, later lines starting under the first. */
function planWrap(planner: Planner, term: Bracket, { start }: Place, isPadded: boolean): void {
  const { sheet } = planner;
  const { open, last, elements } = term;
  const first = open + 1;
  const isNamed = term.first < open;
  const group: Group | undefined = isPadded ? { first: term.first, last, broken: undefined } : undefined;
  if (isNamed) planner.gap(first, 'hang', start, sheet.options.indent, last);
  else planner.gap(first, 'hang', open, 1, last);

  for (let position = 0; position < elements.length; position++) {
    const element = at(elements, position);
    planner.defer(element);
    if (position === 0) continue;
    const separator = element.first - 1;
    const since = at(elements, position - 1).first;
    if (isTail(planner, term, position) && group) {
      planPadded(planner, separator, open, group);
    } else if (isTail(planner, term, position)) {
      planner.gap(separator, 'none', open, 0);
      planner.gap(element.first, 'fill', first, 0, last).since = since;
    } else {
      if (planner.gap(separator, 'none', open, 0).break === 'none') sheet.clinging.push(separator);
      const until = isTail(planner, term, position + 1) ? last - 1 : element.last;
      planner.gap(element.first, 'fill', first, 0, until).since = since;
    }
  }

  planner.gap(last, endsManyClosers(planner, last) ? 'squeeze' : 'none', open, 0).inset = 1;
  if (!group) return;
  planPadded(planner, open, open, group);
  const closer = sheet.piece(last);
  if (closer.break !== 'hard') closer.breaks('line', open, 0).group = group;
  closer.inset = 2;
}

function endsManyClosers({ sheet }: Planner, index: number): boolean {
  if (index % CLOSERS_IN_A_ROW !== 0 || index <= CLOSERS_IN_A_ROW) return false;
  for (let before = 1; before <= CLOSERS_IN_A_ROW; before++) {
    const { type } = sheet.token(index - before);
    if (type !== ')' && type !== ']' && type !== '}') return false;
  }
  return true;
}

/** Flat if small enough and it fits; else an element a line, and the closer after a space. */
function planStack(planner: Planner, term: Bracket, { base }: Place): void {
  const { sheet } = planner;
  const { indent, maxSize } = sheet.options;
  const { open, last, elements } = term;
  const group: Group = { first: term.first, last, broken: planner.sizeOf(term) > maxSize ? true : undefined };
  elements.forEach((element, position) => {
    planner.defer(element, isTail(planner, term, position) ? open + 1 : element.first);
    const piece = sheet.piece(element.first).breaks('line', base, indent);
    piece.group = group;
    if (position === 0) return;
    piece.breaks(isTail(planner, term, position) ? 'none' : 'line', open + 1, 0);
    sheet.piece(element.first - 1).breaks('none', open + 1, 0);
    if (piece.break === 'line') sheet.clinging.push(element.first - 1);
  });
  const closer = sheet.piece(last).breaks(endsManyClosers(planner, last) ? 'squeeze' : 'pad', base, 0);
  closer.group = group;
  closer.padding = 1;
  closer.inset = indent;
}

function planContents(planner: Planner, { open, elements }: Bracket, group: Group, areGoals: boolean): void {
  const contents = at(elements, 0);
  const rule = ruleOf(contents, planner.sheet.roles);
  if (rule) planRule(planner, contents, rule, open + 1, true);
  else planGoals(planner, contents, { group, anchor: open + 1, offset: 0, opener: open, areGoals });
}

/** Short style if it fits; else the contents one tab right of the opener, and the closer under it. */
function planGroup(planner: Planner, term: Bracket, { isGoal }: Place): void {
  const { sheet } = planner;
  const { open, last } = term;
  const group: Group = { first: open, last, broken: undefined };
  sheet.piece(open + 1).breaks('line', open, sheet.options.indent).group = group;
  const closer = sheet.piece(last).breaks('line', open, 0);
  closer.group = group;
  closer.inset = sheet.options.indent;
  planContents(planner, term, group, isGoal);
}

/** The first goal beside the opener; the opener, leading operators and closer in a column. */
function planColumn(planner: Planner, term: Bracket, { isGoal, base }: Place): void {
  const { sheet } = planner;
  const { open, last } = term;
  const contents = at(term.elements, 0);
  const later = goalsOf(contents, sheet.roles).slice(1);
  const holdsGoals = later.length > 0 || term.shape === 'braces';
  const hasBranches = later.some(({ first }) => isLeading(sheet.rolesAt(first - 1).control));
  const isTypedBroken =
    sheet.typedBreaks &&
    ((holdsGoals && isOnNewLine(sheet.token(last))) ||
      later.some(({ first }) => isOnNewLine(sheet.token(first)) || isOnNewLine(sheet.token(first - 1))));
  const group: Group = { first: open, last, broken: (hasBranches && isGoal) || isTypedBroken ? true : undefined };
  const padding =
    hasBranches || (isGoal && base === open && term.shape === 'parenthesized')
      ? Math.max(1, sheet.options.indent - 1)
      : 1;
  const first = sheet.piece(open + 1).breaks('none', open, padding + 1);
  const closer = sheet.piece(last).breaks('none', open, 0);
  closer.inset = padding + 1;
  if (holdsGoals) {
    first.break = 'pad';
    first.padding = padding;
    closer.break = 'line';
    first.group = closer.group = group;
  }
  planContents(planner, term, group, isGoal);
}

export function planBracket(planner: Planner, term: Bracket, place: Place): void {
  const role = planner.sheet.rolesAt(term.open).bracket;
  if (role === 'bracket.verbatim') planner.verbatim.push(term);
  else if (term.elements.length === 0) planner.sheet.piece(term.last).breaks('none', term.open, 0).inset = 1;
  else if (role === 'bracket.stack') planStack(planner, term, place);
  else if (role === 'bracket.group' && holdsOneTerm(term)) planGroup(planner, term, place);
  else if (role === 'bracket.group.column' && holdsOneTerm(term)) planColumn(planner, term, place);
  else planWrap(planner, term, place, role === 'bracket.wrap.padded');
}
