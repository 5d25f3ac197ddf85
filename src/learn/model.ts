/** The formatter as its own model: a setting is as good as the lines that come back under it. */
import type { Settings } from '../format/options.js';
import { layoutContext, type Setup } from '../format/setup.js';
import { gapBetween } from '../layout/block-gaps.js';
import { layOutBlock } from '../layout/block.js';
import type { LayoutContext } from '../layout/clause.js';
import { render } from '../printer/render.js';
import { tagBlock, type TaggedBlock } from '../roles/tag-blocks.js';
import { at } from '../syntax/tokens.js';
import type { Version } from './specimens.js';
import { weightOf, type Unit } from './units.js';

/** A line that only stands in the wrong column shows that the other choices are right. */
const MISPLACED_LINE = 0.25;

/** So that "as typed" beats a rule only where more than about one line in twenty breaks the rule. */
const WILD_WEIGHT = 0.12;

function takeLine(lines: string[], line: string): boolean {
  const index = lines.indexOf(line);
  if (index >= 0) lines.splice(index, 1);
  return index >= 0;
}

export function linesOf(text: string): string[] {
  return text.split('\n').map((line) => line.trimEnd());
}

/** The lines of `typed` that `printed` lacks, and those of `printed` that are left over. */
export function lostLines(typed: string, printed: string): [lost: string[], others: string[]] {
  const others = linesOf(printed);
  return [linesOf(typed).filter((line) => !takeLine(others, line)), others];
}

/** The lines that do not come back. Blank lines that are added count too. */
function lossOf(typed: string, printed: string): number {
  const [lost, others] = lostLines(typed, printed);
  if (typed.trim() === '') return lost.length + others.length / 2;
  const unindented = others.map((line) => line.trimStart());
  return lost.reduce((sum, line) => sum + (takeLine(unindented, line.trimStart()) ? 1 - MISPLACED_LINE : 1), 0);
}

export class Model {
  private readonly context: LayoutContext;
  private readonly losses = new Map<Unit, number>();

  constructor(
    readonly settings: Settings,
    private readonly setup: Setup,
  ) {
    this.context = { ...layoutContext(setup, ''), reread: undefined };
  }

  /** Formats a unit from one version of its specimen, without verifying it. Undefined if it stays as typed. */
  print({ index, isGap }: Unit, { text, blocks }: Version): string | undefined {
    const context = { ...this.context, source: text };
    const tagged = (position: number): TaggedBlock => tagBlock(at(blocks, position), text, this.setup.tagger);
    if (isGap) return gapBetween(tagged(index - 1), tagged(index), context);
    const draft = layOutBlock(tagged(index), context);
    return draft && render(draft.pieces, context.options);
  }

  knows(unit: Unit): boolean {
    return this.losses.has(unit);
  }

  /** Takes over what is known of the units to which the settings that differ cannot matter. */
  inherit(other: Model, isAffected: (unit: Unit) => boolean): void {
    for (const [unit, loss] of other.losses) if (!isAffected(unit)) this.losses.set(unit, loss);
  }

  lossPerLine(units: readonly Unit[]): number {
    return units.reduce((sum, each) => sum + this.loss(each), 0) / weightOf(units);
  }

  /** The lines that do not come back, from the text as it is and from spoilt ones. */
  loss(unit: Unit): number {
    let loss = this.losses.get(unit);
    if (loss !== undefined) return loss;
    const { specimen, start, end } = unit;
    const typed = specimen.own.text.slice(start, end);
    const lossIn = (version: Version | undefined): number => {
      const printed = version && this.print(unit, version);
      return printed === undefined || printed === typed ? 0 : lossOf(typed, printed);
    };
    loss = lossIn(specimen.own) + lossIn(specimen.version('careless')) + WILD_WEIGHT * lossIn(specimen.version('wild'));
    this.losses.set(unit, (loss *= specimen.passage.weight));
    return loss;
  }
}
