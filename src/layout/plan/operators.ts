/** Plans operator terms that are not control constructs. */
import { isWord } from '../../dialects/characters.js';
import type { Chain, Term, Unary } from '../../syntax/terms/terms.js';
import { at } from '../../syntax/tokens.js';
import { hasKeywords, planConstruct } from './constructs.js';
import type { Place, Planner } from './planner.js';
import type { Sheet } from '../sheet.js';

/** An operand no wider than this looks lost on a line of its own. */
const SHORT_OPERAND = 2;

function isShort(sheet: Sheet, { first, last }: Term): boolean {
  return (
    last - first < SHORT_OPERAND &&
    sheet.piece(first).width + (last > first ? sheet.piece(last).width : 0) <= SHORT_OPERAND
  );
}

/** Associative operators fill lines under the first operand. Any other keeps its right operand beside it, if it can. */
export function planChain(planner: Planner, chain: Chain, { base, start }: Place): void {
  const { sheet } = planner;
  const { indent } = sheet.options;
  const { first, operands } = chain;
  planner.defer(at(operands, 0), { base, start });
  for (let position = 1; position < operands.length; position++) {
    const left = at(operands, position - 1);
    const right = at(operands, position);
    const operator = right.first - 1;
    const { control, operator: role } = sheet.rolesAt(operator);
    const isTight = sheet.piece(right.first).space === 0;
    const isPair = operands.length === 2;
    const staysBeside = chain.type === 'xfx' && isPair && !control;
    // After a break there, the value in `key: value` would look like the next element.
    const isKeyed = sheet.keepsBreaks && isPair && !isTight && sheet.piece(operator).space === 0;
    const strands =
      !control &&
      (isKeyed ||
        (position === 1 && isShort(sheet, left)) ||
        (position === operands.length - 1 && isShort(sheet, right)));

    const gap = planner.gap(operator, 'none', first, staysBeside ? indent : 0);
    if (control && gap.break === 'none') sheet.overtakers.push(operator);
    if (
      isTight &&
      isPair &&
      (role === 'operator.tight.glued' ||
        sheet.isUnbreakable(right.first) ||
        (sheet.isReluctant(right.first) && left.kind === 'leaf'))
    ) {
      planner.gap(right.first, strands ? 'none' : 'squeeze', first, indent);
      planner.defer(right, { base, start: left.kind === 'leaf' ? start : right.first });
    } else if (isTight && isPair && right.kind === 'leaf' && sheet.token(right.last).type === 'number') {
      planner.gap(right.first, 'none', first, 0);
    } else if (staysBeside) {
      planner.gap(right.first, strands ? 'none' : 'hang', first, indent, right.last);
      planner.defer(right, { base });
    } else {
      planner.gap(right.first, strands ? 'none' : 'fill', first, 0, right.last).since = left.first;
      planner.defer(right);
    }
  }
}

export function planPrefix(planner: Planner, { first, operand }: Unary, place: Place): void {
  const { sheet } = planner;
  const { base, isGoal } = place;
  if (isWord(sheet.token(first).text) && operand.kind === 'chain' && hasKeywords(sheet, operand)) {
    planConstruct(planner, operand, first, place);
    return;
  }
  const rule = isWord(sheet.token(first).text) ? 'hang' : 'none';
  planner.gap(operand.first, rule, base, sheet.options.indent, operand.last);
  planner.defer(operand, { base, isGoal: isGoal && operand.kind === 'bracket' });
}

export function planPostfix(planner: Planner, { first, operand, suffix }: Unary, { base, start }: Place): void {
  planner.sheet.piece(operand.last + 1).breaks('none', first, planner.sheet.options.indent);
  planner.defer(operand, { base, start });
  if (suffix) planner.defer(suffix, { base });
}

/** Tokens that make one term, such as adjacent strings, may stand on several lines. */
export function planLeaf(planner: Planner, { first, last }: Term): void {
  for (let index = first + 1; index <= last; index++) {
    if (planner.sheet.typed.isApart(index)) planner.gap(index, 'fill', first, 0).since = index - 1;
  }
}
