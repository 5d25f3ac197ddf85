/** Lines up a text with its formatted form, and says in a few words what kind each difference is. */
import { widthOf } from '../printer/cells.js';

export interface Hunk {
  readonly kind: string;
  /** The index of the first line of `before`. */
  readonly line: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The lines that do not come back. One that only loses the blanks at its end does. */
  readonly lost: number;
  /** Whether it shows its kind and nothing else. */
  readonly isPlain: boolean;
}

/** Formatting keeps all else in its order, so two runs of lines that have as much of it hold the same code. */
const squeezed = (line: string): string => line.replace(/[\s%]+/g, '');

function spacingKind(typed: string, printed: string): string {
  let index = 0;
  while (typed[index] === printed[index]) index++;
  const before = typed.slice(0, index).trimEnd().at(-1) ?? '';
  const after = typed.slice(index).trimStart().charAt(0);
  if (after === '%' || typed.slice(0, index).includes('%')) return 'comments';
  if (before === ',' || after === ',') return 'spaces after commas';
  return '([{'.includes(before) || ')]}'.includes(after) ? 'spaces inside brackets' : 'spaces around operators';
}

function kindOfLine(typed: string, printed: string): string {
  const [was, now] = [typed.trimEnd(), printed.trimEnd()];
  if (was === now) return 'blanks at line ends';
  const isMoved = was.trimStart() === now.trimStart();
  if (isMoved && widthOf(was) === widthOf(now)) return 'tabs and spaces';
  if (/^\s*(?:%|\/\*)/.test(was)) return 'comments';
  return isMoved ? 'indentation' : spacingKind(was.trimStart(), now.trimStart());
}

function kindOf(before: readonly string[], after: readonly string[]): string {
  const [was, now] = [before[0], after[0]];
  if (was === undefined || now === undefined) return 'blank lines';
  if (before.length === 1 && after.length === 1) return kindOfLine(was, now);
  return after.length < before.length ? 'lines joined' : 'lines broken';
}

/** `above` is the line before it, if that stays. Indentation and blank lines show only beside it. */
function hunkOf(line: number, before: readonly string[], after: readonly string[], above: string | undefined): Hunk {
  const kept = new Set(after.map((each) => each.trimEnd()));
  const lost = before.filter((each) => !kept.has(each.trimEnd())).length;
  const kind = kindOf(before, after);
  const needsContext = kind === 'indentation' || kind === 'blank lines';
  if (needsContext && above?.trim())
    return { kind, line: line - 1, before: [above, ...before], after: [above, ...after], lost, isPlain: true };
  const marginOf = ([first = '']: readonly string[]): string => first.slice(0, first.search(/\S/));
  return { kind, line, before, after, lost, isPlain: !needsContext && marginOf(before) === marginOf(after) };
}

export function* hunksOf(typed: readonly string[], printed: readonly string[]): Generator<Hunk> {
  let [from, to, lastEnd] = [0, 0, -1];
  while (from < typed.length || to < printed.length) {
    const [start, newStart] = [from, to];
    const [was, now] = [typed[from], printed[to]];
    if (was === now) {
      [from, to] = [from + 1, to + 1];
      continue;
    }
    const [wasBlank, isBlank] = [was?.trim() === '', now?.trim() === ''];
    if (now === undefined || (wasBlank && !isBlank)) from++;
    else if (was === undefined || (isBlank && !wasBlank)) to++;
    else {
      let lead = squeezed(typed[from++] ?? '').length - squeezed(printed[to++] ?? '').length;
      while (lead > 0 ? to < printed.length : lead < 0 && from < typed.length)
        lead += lead > 0 ? -squeezed(printed[to++] ?? '').length : squeezed(typed[from++] ?? '').length;
    }
    yield hunkOf(
      start,
      typed.slice(start, from),
      printed.slice(newStart, to),
      start === lastEnd ? undefined : typed[start - 1],
    );
    lastEnd = from;
  }
}
