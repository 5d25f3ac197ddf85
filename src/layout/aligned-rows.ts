/** The lines of a laid-out clause that `--align` may line up. */
import { isCompound, principalOf, type Term } from '../syntax/terms/terms.js';
import { at } from '../syntax/tokens.js';
import { alignRows, rowOf, type Alignment, type Row } from '../printer/align.js';
import type { Rule } from '../roles/clause-parts.js';
import type { ClauseLines } from '../typed/arrangement.js';
import type { Stop } from '../typed/lines.js';
import type { Sheet } from './sheet.js';

/** Tells the stops that `--align` places by itself. */
export function isComputedStop(align: readonly Alignment[]): (stop: Stop, clause: ClauseLines) => boolean {
  return ({ line, index, kind }, { tokens, neck }) => {
    if (line.first === 0 && line.last === tokens.length - 1)
      return neck < 0
        ? align.includes('facts') && tokens[0]?.use !== 'prefix'
        : align.includes('necks') && index === neck;
    const isAmongGoals = line.container < 0 || tokens[line.container]?.type !== '[';
    return align.includes('operators') && kind === 'operator' && line.first > 0 && isAmongGoals;
  };
}

function lastOnLine(sheet: Sheet, index: number): number {
  let last = index;
  while (last + 1 < sheet.tokens.length && !sheet.piece(last + 1).startsLine && sheet.piece(last).form !== 'lines')
    last++;
  return last;
}

/** Lines up the operators of consecutive goals that have a line each. */
export function alignOperators(sheet: Sheet, goals: readonly Term[]): void {
  const rows: Row[] = [];
  let run = 0;
  let previousEnd = -1;
  for (const goal of [...goals].sort((a, b) => a.first - b.first)) {
    const { newlines, notes, column } = sheet.piece(goal.first);
    const startsLine =
      newlines > 0 || (sheet.piece(goal.first).break === 'pad' && sheet.piece(goal.first).group?.broken === true);
    if (goal.kind !== 'chain' || !startsLine) continue;
    const operator = principalOf(goal);
    const end = lastOnLine(sheet, goal.first);
    if (end < goal.last || sheet.piece(end).form === 'lines' || sheet.piece(operator).space === 0) continue;
    const followsBlank = newlines > 1 || (notes?.some((note) => note.newlines > 1) ?? false);
    if (followsBlank || previousEnd !== goal.first - 1) run++;
    rows.push(rowOf(`${run} ${column}`, sheet.pieces, [operator], end));
    // A goal that ends in an arrow or a semicolon is the last of its branch.
    const { control } = sheet.rolesAt(end);
    previousEnd = control === undefined || control === 'control.and' ? end : -1;
  }
  alignRows(rows, sheet.options.width);
}

/** The row of a clause on one line: the arguments of a fact, or the neck of a rule. */
export function clauseRow(
  sheet: Sheet,
  root: Term,
  rule: Rule | undefined,
  group: string,
  align: readonly Alignment[],
): Row | undefined {
  const last = sheet.tokens.length - 1;
  if (lastOnLine(sheet, 0) < last || sheet.piece(last).form === 'lines' || sheet.piece(0).notes) return undefined;
  if (rule) return align.includes('necks') ? rowOf('neck', sheet.pieces, [rule.neck], last) : undefined;
  const fact =
    root.kind === 'chain' && sheet.token(principalOf(root)).text === ':'
      ? at(root.operands, root.operands.length - 1)
      : root;
  if (!align.includes('facts') || !isCompound(fact) || sheet.rolesAt(fact.open).bracket === 'bracket.verbatim')
    return undefined;
  return rowOf(
    group,
    sheet.pieces,
    fact.elements.slice(1).map(({ first }) => first),
    last,
  );
}
