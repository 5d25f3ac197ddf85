/** Estimates what a change of settings wins, from as few layouts as make the answer clear. */
import type { Spoiling } from './spoil.js';
import { sizeOf, type Unit, type Version } from './units.js';

/** A unit, with the versions in which it is judged and the weight of each. */
export interface Weighed {
  readonly unit: Unit;
  readonly weights: readonly (readonly [Version, number])[];
}

/**
 * The text as typed, at a weight of one, shows how small the first commit is. The careless one shows whether new code
 * is put right. The wild one makes `typed` cost something, so that it wins only where no rule fits.
 */
export type Weights = Readonly<Record<Spoiling, number>>;

/** With no more lines than this, every unit is judged in every version. */
export const SMALL_SAMPLE = 200;

/** In a larger sample only every second unit is judged in its wild version, which then counts twice. */
export function weighed(units: readonly Unit[], { careless, wild }: Weights): Weighed[] {
  const isSmall = sizeOf(units) <= SMALL_SAMPLE;
  const tame = [
    ['own', 1],
    ['careless', careless],
  ] as const;
  const all = [...tame, ['wild', isSmall ? wild : 2 * wild]] as const;
  return units.map((unit) => ({ unit, weights: isSmall || unit.seed % 2 === 0 ? all : tame }));
}

/** The estimate is looked at after this many units of each kind. The first look only ends a plain disaster. */
const CHECKPOINTS = [3, 6, 12, 24, 48, 96];

/** A few units may show that a change loses, but it takes this many to trust that it wins. */
const FEWEST_TO_WIN = 24;

/** How many standard errors make a result clear. */
const CLEAR = 1.7;

class Estimate {
  private count = 0;
  private sum = 0;
  private squares = 0;

  constructor(private readonly units: readonly Weighed[]) {}

  extend(count: number, gainAt: (unit: Weighed) => number): void {
    for (const unit of this.units.slice(this.count, count)) {
      const gain = gainAt(unit);
      this.count++;
      this.sum += gain;
      this.squares += gain * gain;
    }
  }

  get total(): number {
    return this.count === 0 ? 0 : (this.sum * this.units.length) / this.count;
  }

  /** That of the total. It is nothing once all the units have been seen. */
  get variance(): number {
    const { count, sum, squares, units } = this;
    if (count < 2) return 0;
    return (Math.max(0, squares - (sum * sum) / count) / (count - 1)) * (units.length / count) * (units.length - count);
  }
}

/**
 * The `ailing` units, where a gain is expected, are sampled apart from the others, so that a rare one is not missed.
 * An error below `precision` is not worth more work.
 */
export function gainOf(
  gainAt: (unit: Weighed) => number,
  sample: readonly Weighed[],
  ailing: ReadonlySet<Weighed>,
  hurdle: number,
  precision: number,
): number {
  const size = sizeOf(sample.map(({ unit }) => unit));
  if (size <= SMALL_SAMPLE) return sample.reduce((sum, each) => sum + gainAt(each), 0);
  const parts = [true, false].map((isAiling) => new Estimate(sample.filter((each) => ailing.has(each) === isAiling)));
  let [gain, error] = [0, 0];
  for (const count of CHECKPOINTS) {
    for (const part of parts) part.extend(count, gainAt);
    gain = parts.reduce((sum, { total }) => sum + total, 0);
    error = Math.sqrt(parts.reduce((sum, { variance }) => sum + variance, 0));
    if (count < 6 && gain > -size / 2) continue;
    const isClear = count < 6 || Math.abs(gain - hurdle) >= CLEAR * error || (error < precision && count > 6);
    if (isClear && (gain <= hurdle || count >= FEWEST_TO_WIN)) break;
  }
  // A small lead may be luck.
  return gain - error / 2;
}
