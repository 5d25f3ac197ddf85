/** Plans blocks: brackets whose opener ends a line and whose closer starts one, both indented from the opener's line. */
import type { Group } from '../../printer/pieces.js';
import { holdsOneTerm, type Bracket, type Term } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
import type { Planner } from './planner.js';
import type { Sheet } from '../sheet.js';

export function isTypedBlock(sheet: Sheet, term: Bracket): boolean {
  return sheet.typed.startsLine(term.open + 1) && sheet.typed.startsLine(term.last);
}

/** The bracket with which a term ends, as in `key = [a, b]`. */
function closingBracket(term: Term): Bracket | undefined {
  let inner = term;
  while (inner.kind === 'chain' || inner.kind === 'prefix')
    inner = inner.kind === 'chain' ? at(inner.operands, inner.operands.length - 1) : inner.operand;
  return inner.kind === 'bracket' && inner.elements.length > 0 ? inner : undefined;
}

function hasTypedBreakAmongElements(sheet: Sheet, { elements }: Bracket): boolean {
  return elements.some(({ first }) => sheet.typed.startsLine(first));
}

/** For a bracket with the role of a block. Among typed breaks, one that has none of its own stays on its line. */
export function takesBlockShape(sheet: Sheet, term: Bracket): boolean {
  if (!sheet.keepsBreaks || sheet.rolesAt(term.open).bracket === 'bracket.block.always') return true;
  return hasTypedBreakAmongElements(sheet, term) || sheet.isCramped(term.open);
}

/**
 * The opener of a last element that may be the block instead, so that the two share an indent: `findall(X, [`.
 * A compound term is one only as the sole element, or if the author made it so.
 */
function huggedOpener(sheet: Sheet, { shape, elements }: Bracket): number | undefined {
  const inner = closingBracket(at(elements, elements.length - 1));
  if (!inner) return undefined;
  if (isTypedBlock(sheet, inner)) return inner.open;
  const isData = inner.shape !== 'compound' && !holdsOneTerm(inner);
  return shape === 'compound' && isData && inner.elements.length > 1 ? inner.open : undefined;
}

/** It is indented from the start of its opener's line, or else from the token `from`. */
export function planBlock(planner: Planner, term: Bracket, from?: number): void {
  const { sheet } = planner;
  const { open, last, elements } = term;
  const { indent } = sheet.options;
  const anchor = from ?? open;
  const fromLine = from === undefined;
  const keepsBreaks = sheet.keepsBreaks && hasTypedBreakAmongElements(sheet, term);
  const isBroken = keepsBreaks || isTypedBlock(sheet, term) || sheet.rolesAt(open).bracket === 'bracket.block.always';
  const group: Group = { first: open, last: huggedOpener(sheet, term) ?? last, broken: isBroken ? true : undefined };
  const { elements: filling, separator: separatorRole } = sheet.rolesAt(open);
  const hasLines = filling === 'elements.lines';
  const isTypedShape = keepsBreaks && isTypedBlock(sheet, term);
  const line = (index: number, offset: number): void => {
    if (isTypedShape && (offset === 0 || index === open + 1))
      planner.gap(index, 'line', anchor, offset, index, fromLine);
    const piece = sheet.piece(index);
    if (piece.break !== 'hard')
      piece.breaks(sheet.isUnbreakable(index) ? 'none' : 'line', anchor, offset, fromLine).group = group;
  };
  elements.forEach((element, position) => {
    planner.deferElement(element);
    const separator = element.first - 1;
    if (position > 0 && planner.gap(separator, 'none', anchor, indent, separator, fromLine).break === 'none')
      sheet.overtakers.push(separator);
    const isTail = planner.isTail(term, position);
    if (position > 0 && ((keepsBreaks && !hasLines) || isTail))
      planner.gap(element.first, isTail ? 'none' : 'fill', anchor, indent, element.last, fromLine).since = separator;
    else line(element.first, indent);
    if (position > 0 && !isTail && separatorRole === 'separator.leading')
      planner.leadWithComma(separator, anchor, indent, fromLine);
  });
  line(last, 0);
  sheet.piece(last).inset = indent;
}
