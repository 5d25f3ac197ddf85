/** A file as a member of a group: how much say it has, and how well some settings serve it. */
import type { Block } from '../syntax/blocks.js';
import { at } from '../syntax/tokens.js';
import { formOf, spotsOf, type Habits } from './habits.js';
import type { Model } from './search/model.js';
import type { ReadFile } from './reading.js';
import { codeLinesOf, firstUnits, sizeOf, unitsOf, type Unit } from './search/units.js';

/** A file counts as no longer than this, so that a few large ones do not outvote the rest. */
const MOST_SAY = 1500;
/** The say of a line in a file of data, and of a line of facts among rules. */
const DATA_SAY = 0.15;
const FACT_SAY = 0.4;

/** However much data there is, it counts for no more than this share of the code. */
const MOST_DATA = 0.08;

/** The lines on which groups are compared, for all files together, and for one at least. */
const GLANCE = { all: 12_000, least: 36 };

/** A file is data if facts fill this share of it, and this many lines. With the second number, hardly anyone typed it. */
const DATA = { share: 0.95, lines: 100, generatedLines: 1000 };

const NECKS = new Set([':-', '-->', '=>', '<=>', '==>']);
const GENERATED =
  /\b(?:(?:auto(?:matically)?|machine)[- ]?generated|generated (?:by|from|automatically|file)|do not (?:edit|modify))\b/i;

/** Whether a comment at the top of a text says that a program wrote it. */
function saysGenerated({ text, clauses }: ReadFile): boolean {
  return GENERATED.test(text.slice(0, Math.min(2000, clauses[1]?.start ?? Infinity)));
}

function isFact({ parsed }: Block): boolean {
  return parsed?.clause.type === 'clause' && !parsed.clause.tokens.some(({ text }) => NECKS.has(text));
}

/** An estimate of a file's lines of code, in the blocks that are wanted. */
function linesOf({ read, represents }: ReadFile, isWanted: (block: Block) => boolean = () => true): number {
  return (
    represents * read.reduce((sum, { text, blocks }) => sum + codeLinesOf({ text, blocks: blocks.filter(isWanted) }), 0)
  );
}

function isData(file: ReadFile, fewestLines: number): boolean {
  const facts = linesOf(file, isFact);
  return facts > fewestLines && facts >= DATA.share * linesOf(file);
}

export function isGenerated(file: ReadFile): boolean {
  return saysGenerated(file) || isData(file, DATA.generatedLines);
}

export interface Member {
  readonly file: ReadFile;
  /** Shuffled. */
  readonly units: readonly Unit[];
  /** The first of them. */
  readonly glance: readonly Unit[];
  /** An estimate of the lines of code in the whole file. */
  readonly lines: number;
  /** The lines that it counts as when a style is learned. */
  readonly say: number;
}

export function membersOf(files: readonly ReadFile[]): Member[] {
  const counted = files
    .map((file) => {
      const units = unitsOf(file);
      return {
        file,
        units,
        lines: linesOf(file) || 1,
        facts: linesOf(file, isFact),
        isCode: !saysGenerated(file) && !isData(file, DATA.lines),
      };
    })
    .filter(({ units }) => units.length > 0);
  const sayOf = (isCode: boolean): number =>
    counted.reduce((sum, each) => sum + (each.isCode === isCode ? Math.min(each.lines, MOST_SAY) : 0), 0);
  const [code, data] = [sayOf(true), sayOf(false)];
  const dataSay = code === 0 ? 1 : Math.min(DATA_SAY, (MOST_DATA * code) / data);
  const roots = counted.reduce((sum, { lines }) => sum + Math.sqrt(lines), 0);
  return counted.map(({ file, units, lines, facts, isCode }) => ({
    file,
    units,
    glance: firstUnits(units, Math.max(GLANCE.least, (GLANCE.all * Math.sqrt(lines)) / roots)),
    lines,
    say: isCode ? Math.min(lines - (1 - FACT_SAY) * facts, MOST_SAY) : Math.min(lines, MOST_SAY) * dataSay,
  }));
}

/** About this many lines, from each file by its say. Any start of the sample is a fair sample too. */
export function sampleOf(members: readonly Member[], lines: number): Unit[] {
  const fullest = Math.max(...members.map((each) => each.say / each.lines));
  const ranked = members.flatMap(({ units, say, lines: length }) => {
    // A file with little say for its length gives only some of its units, even where there is room for all.
    const share = Math.min(1, (4 * say) / length / fullest);
    const offered = units.slice(0, Math.ceil(units.length * share));
    const size = sizeOf(units);
    return offered.map((unit, place) => ({
      unit,
      rank: ((place + (unit.seed % 97) / 97) * size) / units.length / say,
    }));
  });
  return firstUnits(
    ranked.sort((a, b) => a.rank - b.rank).map(({ unit }) => unit),
    lines,
  );
}

/** Adds a case of each steady habit that a sample lacks, so that a rare one is not reversed unseen. */
export function withEveryHabit(sample: readonly Unit[], members: readonly Member[], habits: Habits): Unit[] {
  const seen = new Set<string>();
  const showsNewHabit = ({ own: { text, blocks } }: Unit): boolean => {
    let isNew = false;
    for (const { parsed } of blocks) {
      const tokens = parsed?.clause.tokens ?? [];
      spotsOf(tokens).forEach((spot, index) => {
        if (spot === '' || seen.has(spot)) return;
        seen.add(spot);
        const form = formOf(text.slice(at(tokens, index - 1).end, at(tokens, index).start));
        isNew ||= habits.standing(spot, form, form === 'a line break') === 'steady';
      });
    }
    return isNew;
  };
  sample.forEach(showsNewHabit);
  return [...sample, ...members.flatMap(({ units }) => units.filter(showsNewHabit))];
}

/** What a file loses for each line as typed. It may stop early, once that is plainly over `limit`. */
export function ownLossPerLine({ glance }: Member, model: Model, limit = Infinity): number {
  let [loss, lines] = [0, 0];
  for (const unit of glance) {
    loss += model.faults(unit, 'own').loss;
    lines += unit.lines;
    if (lines >= 10 && loss / lines > limit + 5 / lines) break;
  }
  return loss / lines;
}

/** The same, with what it loses when it is typed carelessly. */
export function lossPerLine(member: Member, model: Model): number {
  const careless = member.glance.reduce((sum, unit) => sum + model.faults(unit, 'careless').loss, 0);
  return ownLossPerLine(member, model) + careless / sizeOf(member.glance);
}
