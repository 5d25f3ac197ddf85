/** Plans bracketed terms by their role: wrapped, stacked, as a block, or as a group of goals. */
import type { Group } from '../../printer/pieces.js';
import type { Roles } from '../../roles/roles.js';
import { holdsOneTerm, isCompound, type Bracket, type Term } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
import { isTypedBlock, planBlock, takesBlockShape } from './blocks.js';
import { planGroup } from './groups.js';
import type { Place, Planner } from './planner.js';
import type { Sheet } from '../sheet.js';

/** A run of closers may break after this many, so that it cannot leave the page. */
const CLOSERS_IN_A_ROW = 8;

/** A last element no wider than this looks lost on a line of its own. */
const SHORT_ELEMENT = 5;

/** In a broken list the opener and the bar stand in one column, each with a space after it. */
function planPadded(planner: Planner, index: number, open: number, group: Group): void {
  const { sheet } = planner;
  if (index > open && planner.gap(index, 'none', open, 0).break !== 'hard')
    sheet.piece(index).breaks('line', open, 0).group = group;
  if (index > open) sheet.yielders.push(index);
  const next = sheet.piece(index + 1).breaks('pad', open, 2);
  next.group = group;
  next.padding = 1;
}

/** A list that was typed with its padding and with its closer on a line of its own loses neither half of that form. */
function isTypedPadded({ keepsBreaks, typed }: Sheet, { open, last }: Bracket): boolean {
  return keepsBreaks && typed.lineBreaks(last) > 0 && typed.isApartOnLine(open + 1) && typed.breaksBefore(last);
}

function hasCommentsAround({ typed }: Sheet, separator: number): boolean {
  return typed.hasComments(separator) || typed.hasComments(separator + 1);
}

function isShortLast(sheet: Sheet, { last }: Bracket, { first }: Term): boolean {
  return first === last - 1 && sheet.piece(first).width <= SHORT_ELEMENT && !hasCommentsAround(sheet, first - 1);
}

/** The last token that must share a line with an element: its own, or that of a tail or a short last element after it. */
function endOfRun(planner: Planner, term: Bracket, position: number): number {
  const next = term.elements[position + 1];
  const joinsNext = (next && isShortLast(planner.sheet, term, next)) ?? false;
  return joinsNext || planner.isTail(term, position + 1) ? term.last - 1 : at(term.elements, position).last;
}

/** As many elements as fit on a line. Later lines start under the first, or hang from the line of the opener. */
function planWrap(planner: Planner, term: Bracket, place: Place, role: Roles['bracket']): void {
  const { sheet } = planner;
  const { open, last, elements } = term;
  const first = open + 1;
  const isNamed = term.first < open;
  // A list whose opener ends a line has nothing to line up with.
  const opensLine = sheet.keepsBreaks && term.shape !== 'compound' && sheet.typed.startsLine(first);
  const hangs = role === 'bracket.wrap.hanging';
  const isPadded = !opensLine && (role === 'bracket.wrap.padded' || isTypedPadded(sheet, term));
  const { elements: filling, separator: separatorRole } = sheet.rolesAt(open);
  const hasLines = filling === 'elements.lines';
  const group: Group | undefined = isPadded || hasLines ? { first: term.first, last, broken: undefined } : undefined;
  const [anchor, offset] = hangs ? [open, planner.hangingIndent(open)] : [first, 0];
  const [usualAnchor, usualOffset] = isNamed ? [place.start, sheet.options.indent] : [open, 1];
  if (opensLine && role === 'bracket.wrap.nested')
    planner.gap(first, 'hang', nestedAnchor(planner, term, place), sheet.options.indent, last);
  else if (hangs || (opensLine && !planner.isTypedAt(first, usualAnchor, usualOffset)))
    planner.gap(first, 'hang', open, planner.hangingIndent(open), last, true);
  else planner.gap(first, 'hang', usualAnchor, usualOffset, last);

  for (let position = 0; position < elements.length; position++) {
    const element = at(elements, position);
    planner.deferElement(element);
    if (position === 0) continue;
    if (role === 'bracket.wrap.nested' && !sheet.typed.startsLine(element.first))
      (planner.firstElements ??= new Map()).set(element.first, first);
    const separator = element.first - 1;
    const since = at(elements, position - 1).first;
    if (planner.isTail(term, position) && group && isPadded) {
      planPadded(planner, separator, open, group);
    } else if (planner.isTail(term, position)) {
      planner.gap(separator, 'none', open, 0);
      // A bar that a comment has pushed onto the next line keeps its tail beside it.
      planner.gap(element.first, 'fill', anchor, offset, last, hangs).since = sheet.typed.hasComments(separator)
        ? separator
        : since;
    } else {
      if (planner.gap(separator, 'none', open, 0).break === 'none') sheet.overtakers.push(separator);
      const piece = planner.gap(element.first, 'fill', anchor, offset, endOfRun(planner, term, position), hangs);
      if (hangs && piece.break === 'hard') planner.followFirst(element.first, first);
      // Where typed breaks stand, a short last element also follows a broken compound term on its line.
      const followsCompound = sheet.keepsBreaks && isCompound(at(elements, position - 1));
      piece.since = followsCompound && isShortLast(sheet, term, element) ? separator : since;
      if (hasLines && piece.break !== 'hard' && piece.break !== 'none') [piece.break, piece.group] = ['line', group];
      if (separatorRole === 'separator.leading') planner.leadWithComma(separator, open, hangs ? offset : 0, hangs);
    }
  }

  planner.gap(last, endsManyClosers(planner, last) ? 'squeeze' : 'none', open, 0).inset = 1;
  if (!group || !isPadded) return;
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
    planner.defer(element, { base: planner.isTail(term, position) ? open + 1 : element.first });
    const piece = sheet.piece(element.first).breaks('line', base, indent);
    piece.group = group;
    if (position === 0) return;
    piece.breaks(planner.isTail(term, position) ? 'none' : 'line', open + 1, 0);
    sheet.piece(element.first - 1).breaks('none', open + 1, 0);
    if (piece.break === 'line') sheet.overtakers.push(element.first - 1);
  });
  const closer = sheet.piece(last).breaks(endsManyClosers(planner, last) ? 'squeeze' : 'pad', base, 0);
  closer.group = group;
  closer.padding = 1;
  closer.inset = indent;
}

/** The first element beside the opener, and each other on a line one indent in. */
function planStackedDirective(planner: Planner, { open, last, elements }: Bracket): void {
  const { sheet } = planner;
  const { directive } = sheet.clauseRoles;
  const mayFit =
    directive === 'directive.stacked.fitted' ||
    (directive === 'directive.stacked.typed' && sheet.typed.isOneLine(open + 1, last));
  const group: Group = { first: open, last, broken: mayFit ? undefined : true };
  for (const element of elements) {
    planner.defer(element);
    if (element.first === open + 1) continue;
    sheet.overtakers.push(element.first - 1);
    sheet.piece(element.first).breaks('line', open, sheet.options.indent, true).group = group;
  }
  sheet.piece(last).breaks('none', open, 0, true);
}

/** A named term is indented from its name, and a list from the goal or the arguments that it stands among. */
function nestedAnchor(planner: Planner, term: Bracket, { base, start }: Place): number {
  return term.first < term.open ? start : (planner.firstElements?.get(base) ?? base);
}

export function planBracket(planner: Planner, term: Bracket, place: Place): void {
  const { sheet } = planner;
  const role = sheet.rolesAt(term.open).bracket;
  if (role === 'bracket.verbatim') {
    planner.verbatim.push(term);
    return;
  }
  sheet.piece(term.open).nest = 1;
  sheet.piece(term.last).nest = -1;
  if (term.elements.length === 0) sheet.piece(term.last).breaks('none', term.open, 0).inset = 1;
  else if (term.first === 1 && sheet.clauseRoles.directive?.startsWith('directive.stacked'))
    planStackedDirective(planner, term);
  else if (role === 'bracket.stack') planStack(planner, term, place);
  else if (role?.startsWith('bracket.group') && holdsOneTerm(term)) planGroup(planner, term, place);
  else if (
    role?.startsWith('bracket.block') ? takesBlockShape(sheet, term) : sheet.keepsBreaks && isTypedBlock(sheet, term)
  )
    planBlock(planner, term, role === 'bracket.wrap.nested' ? nestedAnchor(planner, term, place) : undefined);
  else planWrap(planner, term, place, role);
}
