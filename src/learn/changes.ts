/** What formatting would still change under the settings that were learned, sorted into kinds. */
import { layOutBlocks, printBlocks, type Printed } from '../format/block-stages.js';
import { joinBlocks } from '../format/join-blocks.js';
import { layoutContext } from '../format/setup.js';
import { tagBlocks } from '../roles/tag-blocks.js';
import { addFaults, Faults } from './search/faults.js';
import { describeHabit, type Habits } from './habits.js';
import { hunksOf, type Hunk } from './hunks.js';
import type { Model } from './search/model.js';
import { placeOf, type Place, type ReadFile, type ReadPassage } from './reading.js';

export interface Example extends Place {
  /** The lines from there on as they are, and as they would be. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface Change {
  /** A few words for people. */
  readonly kind: string;
  /** An estimate, for the whole project. */
  readonly lines: number;
  readonly example?: Example | undefined;
}

/** A steady habit that the settings go against. */
export interface LostHabit extends Place {
  /** Such as "a space before a full stop". */
  readonly habit: string;
  /** How often it was kept in the text that was read, and of how many cases. */
  readonly kept: number;
  readonly cases: number;
}

export interface Forecast {
  /** The share of all lines that formatting leaves as they are, but for blanks at their ends. */
  readonly keptPercent: number;
  readonly sampledLines: number;
  /** Commonest first. */
  readonly changes: readonly Change[];
  readonly lostHabits: readonly LostHabit[];
}

/** An example is best short, and of one kind of change alone. */
function bulkOf({ before, after, isPlain }: Hunk): number {
  const lines = [...before, ...after];
  const longest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  return lines.length * 20 + Math.abs(longest - 36) + (isPlain ? 0 : 200);
}

class Forecaster {
  private readonly kinds = new Map<string, { lines: number; bulk: number; example: () => Example }>();
  private readonly reversed = new Map<string, { count: number; kept: number; cases: number; place: Place }>();
  private sampledLines = 0;
  private lines = 0;
  private lostLines = 0;

  constructor(private readonly habits: Habits) {}

  add(file: ReadFile, passage: ReadPassage, model: Model): void {
    const setup = model.setupFor(file);
    const context = layoutContext(setup, passage.text);
    const tagged = tagBlocks(passage.blocks, passage.text, setup.tagger);
    const blocks = [...printBlocks(layOutBlocks(tagged, context, setup), context)];
    for (const block of blocks) this.addReversed(file, passage, block);

    // The blank lines at the start of a later passage are a gap between clauses, which is not printed here.
    const start = passage.offset === 0 ? 0 : (passage.blocks[0]?.start ?? 0);
    const linesOf = (text: string): string[] => text.replace(/\r?\n$/, '').split(/\r?\n/);
    const lines = linesOf(passage.text).length;
    this.sampledLines += lines;
    this.lines += lines * file.represents;
    for (const hunk of hunksOf(linesOf(passage.text.slice(start)), linesOf(joinBlocks(blocks, context).text))) {
      this.lostLines += hunk.lost * file.represents;
      const example = (): Example => {
        const { path, line } = placeOf(file, passage, start);
        return { path, line: line + hunk.line, before: hunk.before, after: hunk.after };
      };
      const bulk = bulkOf(hunk);
      const kind = this.kinds.get(hunk.kind) ?? { lines: 0, bulk, example };
      kind.lines += (hunk.lost || 1) * file.represents;
      this.kinds.set(hunk.kind, bulk < kind.bulk ? { lines: kind.lines, bulk, example } : kind);
    }
  }

  private addReversed(file: ReadFile, passage: ReadPassage, { block, text }: Printed): void {
    addFaults(new Faults(), passage.text, block, text, (spot, typed, isAboutBreaks, offset) => {
      if (this.habits.standing(spot, typed, isAboutBreaks) !== 'steady') return 0;
      const habit = describeHabit(spot, typed, isAboutBreaks);
      const [kept, cases] = this.habits.cases(spot, typed, isAboutBreaks);
      const known = this.reversed.get(habit) ?? { count: 0, kept, cases, place: placeOf(file, passage, offset) };
      this.reversed.set(habit, { ...known, count: known.count + 1 });
      return 0;
    });
  }

  result(isAllRead: boolean): Forecast {
    const share = this.lines === 0 ? 0 : Math.floor((1000 * (this.lines - this.lostLines)) / this.lines) / 10;
    return {
      keptPercent: isAllRead && this.kinds.size === 0 ? share : Math.min(share, 99.9),
      sampledLines: this.sampledLines,
      changes: [...this.kinds]
        .map(([kind, { lines, example }]) => ({ kind, lines: Math.round(lines), example: example() }))
        .sort((a, b) => b.lines - a.lines),
      lostHabits: [...this.reversed]
        .filter(([, { count, kept }]) => count * 2 > kept)
        .map(([habit, { kept, cases, place }]) => ({ habit, kept, cases, ...place }))
        .sort((a, b) => b.kept - a.kept),
    };
  }
}

/** Formats all that was read. Unless `isAllRead`, it does not promise that nothing changes. */
export function forecast(
  files: readonly ReadFile[],
  modelOf: (file: ReadFile) => Model,
  habits: Habits,
  isAllRead: boolean,
): Forecast {
  const forecaster = new Forecaster(habits);
  for (const file of files) for (const passage of file.read) forecaster.add(file, passage, modelOf(file));
  return forecaster.result(isAllRead);
}
