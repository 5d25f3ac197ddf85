/** The things that a setting is judged on: each block of a specimen, and each gap between two. */
import type { Span } from '../syntax/tokens.js';
import { hash } from './passages.js';
import type { Specimen } from './specimens.js';

export interface Unit extends Span {
  readonly specimen: Specimen;
  /** That of the block, or of the one after the gap. */
  readonly index: number;
  readonly isGap: boolean;
  /** What tells which choices can matter to it: a clause's text, `%` for comments, and nothing for a gap. */
  readonly sign: string;
  readonly lines: number;
}

function unitsOfOne(specimen: Specimen): Unit[] {
  const { text, blocks } = specimen.own;
  return blocks.flatMap(({ kind, start, end }, index): Unit[] => {
    const typed = text.slice(start, end);
    const sign = kind === 'clause' ? typed : '%';
    const block = { specimen, index, isGap: false, start, end, sign, lines: typed.split('\n').length };
    const from = blocks[index - 1]?.end;
    if (from === undefined) return [block];
    const lines = Math.max(0, text.slice(from, start).split('\n').length - 2);
    return [{ specimen, index, isGap: true, start: from, end: start, sign: '', lines }, block];
  });
}

/** Shuffled, so that the first few are a fair sample of them all. */
export function unitsOf(specimens: readonly Specimen[]): Unit[] {
  return specimens
    .flatMap(unitsOfOne)
    .map((unit) => ({ unit, order: hash(`${unit.start} ${unit.specimen.seed}`) }))
    .sort((a, b) => a.order - b.order)
    .map(({ unit }) => unit);
}

export function linesIn(units: readonly Unit[]): number {
  return units.reduce((sum, { lines }) => sum + lines, 0);
}

/** Their lines, each counting for as much as it has a say. Never nothing, so that it can divide. */
export function weightOf(units: readonly Unit[]): number {
  return units.reduce((sum, { lines, specimen }) => sum + lines * specimen.passage.weight, 0) || 1;
}
