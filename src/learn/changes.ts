/** What formatting would still change under the settings that were learned, sorted into kinds. */
import { widthOf } from '../printer/cells.js';
import { linesOf, lostLines, type Model } from './model.js';
import type { Unit } from './units.js';

export interface Change {
  /** A few words for people. */
  readonly kind: string;
  /** An estimate, for the whole project. */
  readonly lines: number;
  readonly example?: { readonly path: string; readonly line: number } | undefined;
}

export interface Forecast {
  /** The share of all lines that formatting leaves as they are. */
  readonly keptPercent: number;
  /** Commonest first. */
  readonly changes: readonly Change[];
}

const squeezed = (line: string): string => line.replace(/\s+/g, '');

function spacingKind(typed: string, printed: string): string {
  let index = 0;
  while (typed[index] === printed[index]) index++;
  const before = typed.slice(0, index).trimEnd().at(-1) ?? '';
  const after = typed.slice(index).trimStart().charAt(0);
  if (after === '%' || typed.slice(0, index).includes('%')) return 'comments';
  if (before === ',') return 'spaces after commas';
  return '([{'.includes(before) || ')]}'.includes(after) ? 'spaces inside brackets' : 'spaces around operators';
}

function kindOf(line: string, printed: readonly string[]): string {
  const text = line.trimStart();
  if (text === '') return 'blank lines';
  const twin = printed.find((each) => squeezed(each) === squeezed(line));
  if (twin?.trimStart() === text && widthOf(twin) === widthOf(line)) return 'tabs and spaces';
  if (/^(?:%|\/\*)/.test(text)) return 'comments';
  if (twin !== undefined) return twin.trimStart() === text ? 'indentation' : spacingKind(text, twin.trimStart());
  return printed.some((each) => squeezed(each).includes(squeezed(line))) ? 'lines joined' : 'lines broken';
}

function exampleOf({ specimen: { file, passage, own }, start, end }: Unit, line: string): Change['example'] {
  const above = file.text.slice(0, passage.start) + own.text.slice(0, start);
  const within = linesOf(own.text.slice(start, end)).indexOf(line, line === '' ? 1 : 0);
  return { path: file.path, line: above.split('\n').length + Math.max(0, within) };
}

export function forecast(units: readonly Unit[], modelFor: (unit: Unit) => Model): Forecast {
  const changes = new Map<string, Change>();
  let [all, lost] = [0, 0];
  for (const unit of units) {
    const { passage, own } = unit.specimen;
    all += unit.lines * passage.represents;
    const typed = own.text.slice(unit.start, unit.end);
    const [lines, others] = lostLines(typed, modelFor(unit).print(unit, own) ?? typed);
    for (const line of lines) {
      const kind = kindOf(line, others);
      const { lines: count = 0, example = exampleOf(unit, line) } = changes.get(kind) ?? {};
      changes.set(kind, { kind, lines: count + passage.represents, example });
      lost += passage.represents;
    }
  }
  return {
    keptPercent: all === 0 ? 100 : Math.floor((1000 * Math.max(0, all - lost)) / all) / 10,
    changes: [...changes.values()]
      .map((each) => ({ ...each, lines: Math.round(each.lines) }))
      .sort((a, b) => b.lines - a.lines),
  };
}
