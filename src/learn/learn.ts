/** Learns the settings that print what a project already writes. */
import { dialectOfPath } from '../dialects/dialects.js';
import { DEFAULTS, SETTING_KEYS, type FormatOptions, type Settings } from '../format/options.js';
import type { Setup, SetupFactory } from '../format/setup.js';
import { STYLE_DEFAULTS, styleOfPath, STYLES, type Style } from '../roles/styles.js';
import type { ImportHooks } from '../syntax/imports/imports.js';
import { forecast, type Forecast } from './changes.js';
import { Model } from './model.js';
import { INDENTS, MOVES, OPENING_MOVES } from './moves.js';
import { extensionPattern, partsOf } from './parts.js';
import { pickPassages, type PickedFile, type SourceText } from './passages.js';
import { learnDialect, learnOperators } from './reading.js';
import { Effort, Search, withoutUnset } from './search.js';
import { specimensOf } from './specimens.js';
import { linesIn, unitsOf, type Unit } from './units.js';

export interface LearnOptions extends ImportHooks {
  /** Settings that are given, and not to be learned. */
  readonly settings?: Settings | undefined;
  /** The folder that the paths start from, for the hooks that read imports. */
  readonly root?: string | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface Override extends Settings {
  readonly files: readonly string[];
}

export interface Learned extends Forecast {
  /** The contents of a joli.json. */
  readonly config: Settings & { readonly overrides?: readonly Override[] };
  readonly sampledLines: number;
}

/** Some files that have settings of their own. */
interface Exception {
  readonly files: readonly string[];
  readonly units: readonly Unit[];
  readonly model: Model;
}

const SMALL_PROJECT = 150;

/** The lines that a search may lay out, for the project as a whole and for each part of it. */
const EFFORT = { whole: 70_000, part: 16_000, parts: 2 };

/** The units on which styles, and parts of the project, are compared. */
const GLANCE = 200;

/** A part gets settings of its own if they bring back this share of its lines. */
const PLAIN_GAIN = 0.25;

const GENERAL_STYLES = STYLES.filter((style) => STYLE_DEFAULTS[style].extensions.length === 0);

class Learner {
  private readonly fixed: Settings;
  private readonly effort: Effort;

  constructor(
    private readonly setups: SetupFactory,
    private readonly options: LearnOptions,
  ) {
    this.fixed = withoutUnset(options.settings ?? {});
    this.effort = new Effort(EFFORT.whole + EFFORT.part * EFFORT.parts, options.onProgress);
  }

  private readonly setupOf = (options: FormatOptions): Setup => this.setups.create({ ...options, ...this.fixed });

  private readonly modelOf = (settings: Settings): Model => new Model(settings, this.setupOf(settings));

  private read(files: readonly PickedFile[], reading: Settings): Unit[] {
    const { root, readImport, readProject } = this.options;
    const specimens = files.flatMap((file) => {
      const filepath = root === undefined ? file.path : `${root}/${file.path}`;
      return specimensOf(file, this.setupOf({ ...reading, filepath, readImport, readProject }));
    });
    return unitsOf(specimens);
  }

  private search(units: readonly Unit[], base: Settings): Search {
    return new Search(units, { ...base, ...this.fixed }, this.fixed, this.modelOf, this.effort);
  }

  private descend(search: Search, effort: number): void {
    const until = this.effort.spent + effort;
    search.descend(OPENING_MOVES, until, 1);
    search.descend(MOVES, until);
  }

  /** The nearest style gets the effort. A small project has enough for each. */
  private bestModel(units: readonly Unit[], base: Settings, styles: readonly Style[], effort: number): Model {
    const byScore = (a: Search, b: Search): number => a.score(GLANCE) - b.score(GLANCE);
    const searches = styles.map((style) => this.search(units, { ...base, style }));
    const isSmall = linesIn(units) <= SMALL_PROJECT;
    // Compared at their own indents, the style that happens to have the project's would win.
    if (!isSmall && searches.length > 1) for (const search of searches) search.descend([INDENTS], Infinity, 1);
    const finalists = isSmall ? searches : searches.sort(byScore).slice(0, 1);
    for (const search of finalists) this.descend(search, effort / finalists.length);
    return finalists.reduce((best, search) => (byScore(search, best) < 0 ? search : best)).model;
  }

  /** Tries the folders and extensions that the settings fit worst. */
  private partsApart(units: readonly Unit[], model: Model): Exception[] {
    const found: Exception[] = [];
    const suspects = partsOf(units)
      .map((part) => ({ ...part, excess: model.lossPerLine(part.units.slice(0, GLANCE)) - PLAIN_GAIN }))
      .filter(({ excess }) => excess > 0)
      .sort((a, b) => b.excess * Math.sqrt(linesIn(b.units)) - a.excess * Math.sqrt(linesIn(a.units)));
    for (const { pattern, units: inside } of suspects) {
      if (this.effort.spent + EFFORT.part / 2 > this.effort.limit) break;
      if (found.some((other) => overlap(inside, other.units))) continue;
      const search = this.search(inside, model.settings);
      const before = search.score(GLANCE);
      this.descend(search, EFFORT.part);
      if (before - search.score(GLANCE) >= PLAIN_GAIN)
        found.push({ files: [pattern], model: search.model, units: inside });
    }
    return found;
  }

  /** Files whose extension goes with another dialect or style than the project's, which must not be forced on them. */
  private kindsApart(files: readonly PickedFile[], base: Settings): Exception[] {
    return [...new Set(files.map(({ path }) => extensionPattern(path)))].sort().map((pattern) => {
      const some = files.filter(({ path }) => extensionPattern(path) === pattern);
      const dialect = this.fixed.dialect ?? learnDialect(some, this.setupOf) ?? DEFAULTS.dialect;
      const units = this.read(some, { dialect });
      return {
        files: [pattern],
        units,
        model: this.bestModel(units, { ...base, dialect }, stylesFor(some), EFFORT.part),
      };
    });
  }

  learn(texts: readonly SourceText[]): Learned {
    const files = pickPassages(texts);
    const dialect = this.fixed.dialect ?? learnDialect(files, this.setupOf);
    const hasOwnStyle = ({ path }: SourceText): boolean => styleOfPath(path) !== undefined;
    const mostHaveOwnStyle = files.filter(hasOwnStyle).length * 2 > files.length;
    const isUsual = (file: SourceText): boolean =>
      hasOwnStyle(file) === mostHaveOwnStyle && (this.fixed.dialect ?? dialectOfPath(file.path) ?? dialect) === dialect;
    const usual = files.some(isUsual) ? files.filter(isUsual) : files;

    let reading = withoutUnset({ dialect });
    let units = this.read(usual, reading);
    const operators = this.fixed.operators ? [] : learnOperators(texts, units, this.setupOf(reading));
    if (operators.length > 0) units = this.read(usual, (reading = { ...reading, operators }));
    const model = this.bestModel(units, reading, stylesFor(usual), EFFORT.whole);

    const kinds = this.kindsApart(
      files.filter((file) => !usual.includes(file)),
      model.settings,
    );
    const exceptions = [...this.partsApart(units, model), ...kinds];
    const models = new Map(exceptions.flatMap((each) => each.units.map((unit) => [unit, each.model])));
    const overrides = exceptions.map((each) => ({
      files: each.files,
      ...differences(each.model.settings, model.settings),
    }));
    const all = [...units, ...kinds.flatMap((each) => each.units)];
    return {
      config: { ...inOrder(model.settings), ...(overrides.length > 0 && { overrides }) },
      ...forecast(all, (unit) => models.get(unit) ?? model),
      sampledLines: linesIn(all),
    };
  }
}

function overlap(a: readonly Unit[], b: readonly Unit[]): boolean {
  const known = new Set(a);
  return b.some((unit) => known.has(unit));
}

function inOrder(settings: Settings): Settings {
  const keys = ['dialect', ...SETTING_KEYS];
  return Object.fromEntries(Object.entries(settings).sort(([a], [b]) => keys.indexOf(a) - keys.indexOf(b)));
}

function differences(settings: Settings, base: Settings): Settings {
  const known = new Map(Object.entries(base));
  return Object.fromEntries(Object.entries(inOrder(settings)).filter(([key, value]) => known.get(key) !== value));
}

/** Files whose extension has a style of its own start from that. */
function stylesFor([file]: readonly PickedFile[]): readonly Style[] {
  const own = file && styleOfPath(file.path);
  return own ? [own] : GENERAL_STYLES;
}

export function learn(files: readonly SourceText[], setups: SetupFactory, options: LearnOptions): Learned {
  return new Learner(setups, options).learn(files);
}
