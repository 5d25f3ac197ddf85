/** Finds the settings under which most lines come back: one move at a time, keeping what wins. */
import type { Settings } from '../format/options.js';
import { measuresOf, styleOf } from '../format/settings-in-force.js';
import { STYLE_DEFAULTS } from '../roles/styles.js';
import type { Model } from './model.js';
import { WIDTHS, type Move } from './moves.js';
import { weightOf, type Unit } from './units.js';

/** A key must win this share of all lines, or it is not worth writing down. */
const KEY_COST = 0.0004;

/** A wider page never loses a typed line, so each step must win this share. */
const WIDTH_COST = 0.004;

/** A trial ends at the first of these many units at which the result is clear. */
const CHECKPOINTS = [12, 24, 48, 96, 192, 384];

/** How many standard errors make a result clear. */
const CLEAR = 2;
const MANY = 96;

/** Counts the lines that were laid out, so that a search ends at the same place on any machine. */
export class Effort {
  spent = 0;

  constructor(
    readonly limit: number,
    private readonly onProgress: ((done: number, total: number) => void) | undefined,
  ) {}

  report(): void {
    this.onProgress?.(Math.min(this.spent, this.limit), this.limit);
  }
}

export function withoutUnset(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

function nameOf(settings: Settings): string {
  return JSON.stringify(Object.entries(settings).sort());
}

/** Branches that lie deeper than this only meet the columns of files with a wider indent by chance. */
function isPlausible(settings: Settings): boolean {
  const { indent, branchIndent } = measuresOf(settings);
  return branchIndent <= Math.max(indent, 4);
}

export class Search {
  model: Model;
  private readonly size: number;
  private readonly tried = new Set<string>();

  /** `fixed` are the user's own settings. `base` is what a key costs nothing to keep. */
  constructor(
    private readonly units: readonly Unit[],
    private readonly base: Settings,
    private readonly fixed: Settings,
    private readonly modelOf: (settings: Settings) => Model,
    private readonly effort: Effort,
  ) {
    this.model = modelOf(base);
    this.size = weightOf(units);
  }

  private cost(settings: Settings): number {
    const base = new Map(Object.entries(this.base));
    const keys = Object.entries(settings).filter(([key, value]) => base.get(key) !== value).length;
    const [usual, { width }] = [STYLE_DEFAULTS[styleOf(settings)], measuresOf(settings)];
    const steps = WIDTHS.filter((each) => each > usual.width && each <= width).length;
    // Narrower tabs look the same in the text, and only gain room as a wider page would.
    const hasNarrowTabs = (settings.indentation ?? usual.indentation) === 'tabs' && settings.indent !== undefined;
    return this.size * (KEY_COST * keys + WIDTH_COST * (steps + (hasNarrowTabs ? WIDTHS.length : 0)));
  }

  private loss(model: Model, unit: Unit): number {
    if (!model.knows(unit)) this.effort.spent += Math.max(1, unit.lines);
    return model.loss(unit);
  }

  /** What the first units lose under the present settings, with the cost of those. */
  score(count: number): number {
    return this.model.lossPerLine(this.units.slice(0, count)) + this.cost(this.model.settings) / this.size;
  }

  /** Whether a rival wins. Most lose so plainly that a few units show it. */
  private wins(rival: Model, affected: readonly Unit[]): boolean {
    const hurdle = (this.cost(rival.settings) - this.cost(this.model.settings)) / affected.length;
    let [count, sum, squares] = [0, 0, 0];
    for (const checkpoint of CHECKPOINTS) {
      for (const unit of affected.slice(count, checkpoint)) {
        const gain = this.loss(this.model, unit) - this.loss(rival, unit);
        [count, sum, squares] = [count + 1, sum + gain, squares + gain * gain];
      }
      const error = Math.sqrt(Math.max(0, squares - (sum * sum) / count)) / count;
      const lead = sum / count - hurdle;
      // A few units may show that a rival loses, but it takes many to show that it wins, or changes nothing.
      const isClear =
        lead < 0 && squares > 0
          ? -lead > CLEAR * error
          : count >= (lead < 0 ? MANY / 2 : MANY) && Math.abs(lead) >= CLEAR * error;
      if (isClear || count === affected.length) break;
    }
    // Where not all were seen, a small lead may be luck.
    const doubt = Math.sqrt(Math.max(0, squares - (sum * sum) / count) * (1 - count / affected.length)) / count;
    return sum / count - hurdle > (hurdle < 0 ? 0 : doubt / 2);
  }

  /** Says whether the settings changed. */
  private tryMove({ alternatives, matters }: Move): boolean {
    const isAffected = (unit: Unit): boolean => matters.test(unit.sign);
    const affected = this.units.filter(isAffected);
    const start = this.model;
    for (const alternative of alternatives) {
      const unset = Object.keys(alternative).filter((key) => key in this.base && !(key in withoutUnset(alternative)));
      const settings = withoutUnset({ ...this.model.settings, ...alternative, ...this.fixed });
      const name = nameOf(settings);
      // An override can change a key, but cannot take one away.
      if (unset.length > 0 || this.tried.has(name)) continue;
      this.tried.add(name);
      if (this.fixed.branchIndent === undefined && !isPlausible(settings)) continue;
      const rival = this.modelOf(settings);
      const isBetter =
        affected.length === 0 ? this.cost(settings) < this.cost(this.model.settings) : this.wins(rival, affected);
      if (!isBetter) continue;
      rival.inherit(this.model, isAffected);
      this.model = rival;
    }
    this.effort.report();
    return this.model !== start;
  }

  /** Goes round the moves until none wins, or `until` lines have been laid out in all. */
  descend(moves: readonly Move[], until: number, rounds = Infinity): void {
    this.tried.add(nameOf(this.model.settings));
    for (
      let step = 0, idle = 0;
      idle < moves.length && step < rounds * moves.length && this.effort.spent < until;
      step++
    ) {
      const move = moves[step % moves.length];
      idle = move && this.tryMove(move) ? 1 : idle + 1;
    }
  }
}
