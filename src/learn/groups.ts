/** Sorts files into groups by their style, and learns the settings of each group. */
import type { Settings } from '../format/options.js';
import { measuresOf } from '../format/settings-in-force.js';
import { STYLE_DEFAULTS, type Style } from '../roles/styles.js';
import { lossPerLine, ownLossPerLine, sampleOf, withEveryHabit, type Member } from './members.js';
import type { Bench, Model } from './search/model.js';
import { Search } from './search/search.js';
import type { Terms } from './search/settings.js';
import { SMALL_SAMPLE, weighed } from './search/trial.js';
import { firstUnits, sizeOf, type Unit } from './search/units.js';
import { widthFinder } from './search/width.js';

export interface Group {
  readonly model: Model;
  readonly members: readonly Member[];
}

export interface Brief {
  readonly bench: Bench;
  readonly fixed: Settings;
  /** Whether there is time for another group. */
  readonly mayGoOn: () => boolean;
}

/** The lines that settings are learned from. */
const SAMPLE = { style: 300, first: 700, main: 2000, other: 450 };

/** The main style is that of new code, and is learned with care. An override is to stay short, and to spare old code. */
const CARE = {
  main: {
    careless: 1.6,
    wild: 0.28,
    keyCost: 0.001,
    precision: 0.004,
    exampleLines: 110,
    widthSlack: 0.006,
    tightens: true,
  },
  other: {
    careless: 1.4,
    wild: 0.12,
    keyCost: 0.012,
    precision: 0.02,
    exampleLines: 50,
    widthSlack: 0.02,
    tightens: false,
  },
};

/** A file that loses less than this for each line as typed is served well enough. */
const CONTENT = 0.12;

/** A file that loses more is in another style, and has no say in the main one. */
const ALIEN = 0.45;

/** A longer file is no more in need of a group than one of this many lines. */
const MOST_NEED = 3000;

const MOST_GROUPS = 6;
const MOST_ATTEMPTS = 10;

function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

function greatest<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item | undefined {
  return items.map((item) => ({ item, value: valueOf(item) })).sort((a, b) => b.value - a.value)[0]?.item;
}

function sortedBy(members: readonly Member[], keyOf: (member: Member) => unknown): Member[][] {
  const sorts = new Map<unknown, Member[]>();
  for (const member of members) if (!sorts.get(keyOf(member))?.push(member)) sorts.set(keyOf(member), [member]);
  return [...sorts.values()];
}

const marginOf = ({ file }: Member): string | undefined => file.habits.margin;
const commasOf = ({ file }: Member): boolean => file.habits.hasTightCommas;

/** The files with the commonest indentation, and among those with the commonest commas. */
function coreOf(members: readonly Member[]): readonly Member[] {
  const withRules = members.filter((member) => marginOf(member) !== undefined);
  return [marginOf, commasOf].reduce<readonly Member[]>(
    (some, keyOf) => greatest(sortedBy(some, keyOf), (sort) => sum(sort, ({ say }) => say)) ?? members,
    withRules,
  );
}

/** Learns from the built-in style that is nearest. A small project has time for the next one too, if it needs it. */
function bestStart(sample: readonly Unit[], styles: readonly Style[], terms: Terms, bench: Bench): Search {
  const glance = firstUnits(sample, SAMPLE.style);
  const commas = sample[0]?.file.habits.hasTightCommas ? 'tight' : terms.base.commas;
  const probe = new Search(glance, { ...terms.base, style: styles[0], commas }, terms, bench);
  probe.open();
  // Compared with their own indents and commas, the style that happens to have the project's would win.
  const { settings } = probe.model;
  const indent = settings.indentation === 'tabs' ? settings.indent : measuresOf(settings).indent;
  const starts = styles
    .map((style) => ({ ...settings, style, indent: indent === STYLE_DEFAULTS[style].indent ? undefined : indent }))
    .map((start) => ({ start, score: new Search(glance, start, terms, bench).score() }))
    .sort((a, b) => a.score - b.score);
  const isSmall = sizeOf(sample) <= SMALL_SAMPLE;
  const searches: Search[] = [];
  for (const { start } of starts.slice(0, isSmall ? 2 : 1)) {
    const search = new Search(sample, start, terms, bench);
    searches.push(search);
    search.open();
    search.descend(isSmall ? 6 : 1);
    if (isSmall) search.tidy();
    if (isSmall && search.isPerfect()) break;
  }
  return greatest(searches, (search) => -search.score()) ?? probe;
}

/** The settings that most of the code follows. With `isUniform` they are to serve all of it. */
export function learnMain(
  members: readonly Member[],
  styles: readonly Style[],
  base: Settings,
  isUniform: boolean,
  { bench, fixed }: Brief,
): Model {
  const termsFor = (some: readonly Member[]): Terms => ({
    fixed,
    base,
    ...CARE.main,
    widthOf: widthFinder(some, CARE.main.widthSlack),
  });
  const core = isUniform ? members : coreOf(members);
  const terms = termsFor(core);
  const sample = sampleOf(core, SAMPLE.first);

  const first = bestStart(sample, styles, terms, bench);
  const isKin = (member: Member): boolean =>
    commasOf(member) === core.some(commasOf) && ownLossPerLine(member, first.model) < ALIEN;
  const served = members.filter((member) => core.includes(member) || isKin(member));
  if (served.length === core.length && sizeOf(sample) <= SMALL_SAMPLE) return first.model;
  const units = withEveryHabit(sampleOf(served, SAMPLE.main), served, bench.habits);
  const search = new Search(units, first.model.settings, termsFor(served), bench);
  search.descend(sizeOf(units) < SAMPLE.first ? 4 : 2);
  search.tighten();
  search.tidy();
  return search.model;
}

/** The lines that a file must win to be worth naming in a project of this size. A group must win several times that. */
export function listingCost(members: readonly Member[]): number {
  return Math.max(8, 0.0006 * sum(members, ({ lines }) => lines));
}

/** To have most of its lines rewritten is worse for a file than their number says, unless it is tiny. */
function restylingCost({ lines }: Member): number {
  return lines >= 15 ? 60 : 0;
}

/** The lines that a file wins by going from one model to another, if the difference is plain. */
function gainOf(member: Member, from: Model, to: Model): number {
  // The text as typed is the quicker test.
  const ownBefore = ownLossPerLine(member, from);
  if (ownBefore < CONTENT / 2 || ownLossPerLine(member, to, ownBefore) > ownBefore - CONTENT / 2) return 0;
  const before = lossPerLine(member, from);
  const gain = before - lossPerLine(member, to);
  if (gain < 0.15) return 0;
  const isSpared = ownBefore > ALIEN && ownLossPerLine(member, to) < ALIEN;
  return gain * member.lines + (isSpared ? restylingCost(member) : 0);
}

/** The groups of files that the main settings serve badly, and other settings well. */
export function learnOthers(members: readonly Member[], main: Model, { bench, fixed, mayGoOn }: Brief): Group[] {
  const listing = listingCost(members);
  const restless = members.filter((member) => ownLossPerLine(member, main) > CONTENT);
  const homes = new Map<Member, Model>();
  const homeOf = (member: Member): Model => homes.get(member) ?? main;
  const needOf = (member: Member): number => {
    const loss = ownLossPerLine(member, homeOf(member));

    return (
      Math.max(0, loss - 1.5 * CONTENT) * Math.min(member.lines, MOST_NEED) +
      (loss > ALIEN ? restylingCost(member) / 2 : 0)
    );
  };

  // A group grows from the files that look alike, or from one large file.
  const alike = sortedBy(restless, marginOf).flatMap((sort) => sortedBy(sort, commasOf));
  const seeds = new Set([...alike.filter(({ length }) => length > 1), ...restless.map((member) => [member])]);
  const models: Model[] = [];
  for (let attempt = 0; attempt < MOST_ATTEMPTS && mayGoOn(); attempt++) {
    const seed = greatest([...seeds], (some) => sum(some, needOf));
    if (!seed || sum(seed, needOf) < 2 * listing) break;
    seeds.delete(seed);
    const needy = seed.filter((member) => needOf(member) > 0).map((member) => ({ ...member, say: needOf(member) }));
    const sample = sampleOf(needy, SAMPLE.other);
    const terms: Terms = {
      fixed,
      base: main.settings,
      ...CARE.other,
      widthOf: widthFinder(needy, CARE.other.widthSlack),
    };
    const glance = weighed(firstUnits(sample, 60), terms);
    const start = greatest([main, ...models], (model) => -sum(glance, (unit) => model.loss(unit))) ?? main;
    const search = new Search(sample, start.settings, terms, bench);
    search.open();
    search.descend(2);
    search.tidy();
    const { model } = search;
    models.push(model);
    for (const member of restless) if (gainOf(member, homeOf(member), model) > 0) homes.set(member, model);
  }
  return worthKeeping(restless, main, models, listing);
}

/** Picks the models one by one, each for what it wins beyond those before it. */
function worthKeeping(members: readonly Member[], main: Model, models: readonly Model[], listing: number): Group[] {
  const worth = (member: Member, model: Model): number => gainOf(member, main, model);
  const worthOf = (some: readonly Model[]): number =>
    sum(members, (member) => Math.max(0, ...some.map((model) => worth(member, model) - listing / 4)));
  const kept: Model[] = [];
  while (kept.length < MOST_GROUPS) {
    const best = greatest(models, (model) => worthOf([...kept, model]));
    if (!best || worthOf([...kept, best]) - worthOf(kept) < 5 * listing) break;
    kept.push(best);
  }
  const homeOf = (member: Member): Model | undefined =>
    greatest([main, ...kept], (model) => (model === main ? listing / 4 : worth(member, model)));
  return kept.map((model) => ({ model, members: members.filter((member) => homeOf(member) === model) }));
}
