/**
 * The clauses and comment lines of a text that an older text lacks. Whole clauses are compared, not lines: a line
 * diff can slide into the next clause, and has no line to show for a goal that was deleted.
 */
import { diffArrays } from 'diff';
import { skimClauses } from '../../syntax/lexing/skim.js';
import type { Span } from '../../syntax/tokens.js';

/** Past this many clauses that only moved or were repeated, those count as unchanged. */
const MOST_MOVES = 2000;

interface Unit extends Span {
  readonly text: string;
}

/** A text without what git changes as it checks a file out: line ends, and `$Id$` under the attribute `ident`. */
export function asCommitted(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/\$Id:[^$\n]*\$/g, () => '$Id$');
}

/** The lines that are not blank, with those of one clause joined. */
function unitsOf(text: string): Unit[] {
  const spans: { start: number; end: number }[] = [];
  const clauses = [...skimClauses(text)];
  let next = 0;
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    while ((clauses[next]?.end ?? Infinity) <= start) next++;
    const last = spans.at(-1);
    if (last && (clauses[next]?.start ?? Infinity) < start) last.end = start + line.length;
    else if (line.trim() !== '') spans.push({ start, end: start + line.length });
  }
  return spans.map((span) => ({ ...span, text: asCommitted(text.slice(span.start, span.end)) }));
}

/** Of units that both texts have, those that the newer has in another place or once more. */
function displaced(old: readonly string[], units: readonly Unit[]): Unit[] {
  const changes = diffArrays(
    [...old],
    units.map(({ text }) => text),
    { maxEditLength: MOST_MOVES },
  );
  let position = 0;
  return (changes ?? []).flatMap(({ added, removed, count }) => {
    if (!removed) position += count;
    return added ? units.slice(position - count, position) : [];
  });
}

export function changedSpans(before: string, after: string): Span[] {
  const old = unitsOf(before).map(({ text }) => text);
  const units = unitsOf(after);
  const [oldTexts, texts] = [new Set(old), new Set(units.map(({ text }) => text))];
  const moved = new Set(
    displaced(
      old.filter((text) => texts.has(text)),
      units.filter(({ text }) => oldTexts.has(text)),
    ),
  );
  const isChanged = (unit: Unit | undefined): boolean =>
    unit !== undefined && (!oldTexts.has(unit.text) || moved.has(unit));
  const spans: { start: number; end: number }[] = [];
  units.forEach((unit, index) => {
    if (!isChanged(unit)) return;
    const last = spans.at(-1);
    if (last && isChanged(units[index - 1])) last.end = unit.end;
    else spans.push({ start: unit.start, end: unit.end });
  });
  return spans;
}
