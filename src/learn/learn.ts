/** Learns the settings that print what a project already writes. docs/learning.md describes the method. */
import { dialectOfPath, extensionsOf, type Dialect } from '../dialects/dialects.js';
import { obstacleIn } from '../format/guard/guard.js';
import type { FormatOptions, Settings } from '../format/options.js';
import type { Setup, SetupFactory } from '../format/setup.js';
import { STYLE_DEFAULTS, styleOfPath, STYLES, type Style } from '../roles/styles.js';
import type { ImportHooks } from '../syntax/imports/imports.js';
import { forecast, type Forecast } from './changes.js';
import { learnDialect } from './dialect.js';
import { learnMain, learnOthers, type Brief } from './groups.js';
import { Habits } from './habits.js';
import { isGenerated, membersOf } from './members.js';
import { Model } from './search/model.js';
import { Lore } from './search/moves.js';
import { declaredOperators, guessesAny, learnOperators, unreadClauses, type Unread } from './operators.js';
import {
  dialectOverrides,
  extensionPattern,
  mergedOverrides,
  nameGroups,
  patternsFor,
  type NamedGroup,
  type Override,
} from './overrides.js';
import { pickPassages, type PickedFile, type SourceText } from './passages.js';
import { readFile, type Place, type ReadFile } from './reading.js';
import { differences, inOrder, withoutUnset } from './search/settings.js';

export interface LearnOptions extends ImportHooks {
  /** Settings that are given, and not to be learned. */
  readonly settings?: Settings | undefined;
  /** Learns one style for all files, and no overrides for those in another. */
  readonly uniform?: boolean | undefined;
  /** The folder that the paths start from, for the hooks that read imports. */
  readonly root?: string | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export type { Override };

export interface Learned extends Forecast {
  /** The contents of a joli.json. */
  readonly config: Settings & { readonly overrides?: readonly Override[] };
  /** Whether only some of the text was looked at. */
  readonly isSample: boolean;
  /** The clauses that cannot be read, of those that were looked at. */
  readonly unread: readonly Unread[];
  /** The files that teach nothing, since they have a merge conflict or are in another language. */
  readonly skipped: readonly (Place & { readonly message: string })[];
  /** Patterns for the files that a program seems to have written, to offer for `ignore`. */
  readonly generated: readonly string[];
}

/** The lines that may be laid out before no further group is begun. */
const EFFORT = 300_000;
const PROGRESS_STEP = 1000;

const GENERAL_STYLES = STYLES.filter((style) => STYLE_DEFAULTS[style].extensions.length === 0);

function styleOfDialect(dialect: Dialect | undefined): Style | undefined {
  return dialect && styleOfPath(extensionsOf(dialect)[0] ?? '');
}

/** Files that are read alike. A style that goes with an extension may indent sections, which the reader must count. */
interface Kind {
  readonly style: Style | undefined;
  readonly files: readonly PickedFile[];
}

/** The kind with most text comes first. */
function kindsOf(files: readonly PickedFile[], styleOf: (file: PickedFile) => Style | undefined): Kind[] {
  const lengthOf = (kind: Kind): number => kind.files.reduce((sum, { text }) => sum + Math.min(text.length, 60_000), 0);
  return [...new Set(files.map(styleOf))]
    .map((style) => ({ style, files: files.filter((file) => styleOf(file) === style) }))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
}

class Learner {
  private readonly given: Settings;
  private readonly brief: Brief;
  private spent = 0;

  constructor(
    private readonly setups: SetupFactory,
    private readonly options: LearnOptions,
  ) {
    this.given = withoutUnset(options.settings ?? {});
    this.brief = {
      // The models lay out what has been read already, and are compared with it token by token.
      fixed: withoutUnset({ ...this.given, dialect: undefined, operators: undefined, simplify: undefined }),
      bench: {
        setupOf: (each): Setup => setups.create(each),
        habits: new Habits(),
        lore: new Lore(),
        spend: this.spend,
      },
      mayGoOn: (): boolean => this.spent < EFFORT,
    };
  }

  private readonly spend = (lines: number): void => {
    const isNextStep = (this.spent % PROGRESS_STEP) + lines >= PROGRESS_STEP;
    this.spent += lines;
    if (isNextStep) this.options.onProgress?.(Math.min(this.spent, EFFORT), EFFORT);
  };

  private read(file: PickedFile, reading: FormatOptions): ReadFile {
    const { root, readImport, readProject } = this.options;
    const filepath = root === undefined ? file.path : `${root}/${file.path}`;
    const dialect = dialectOfPath(file.path) ?? reading.dialect;
    return readFile(
      file,
      this.setups.create({ ...reading, dialect, ...this.given, filepath, readImport, readProject }),
    );
  }

  /** The first group is for all the files, and the others lie over it. */
  private groupsOf(
    files: readonly ReadFile[],
    style: Style | undefined,
    base: Settings,
    otherPaths: readonly string[],
  ): [NamedGroup, ...NamedGroup[]] {
    const { uniform = false } = this.options;
    const members = membersOf(files);
    const model = learnMain(members, style ? [style] : GENERAL_STYLES, base, uniform, this.brief);
    const main = { model, members, patterns: [...new Set(files.map(({ path }) => extensionPattern(path)))].sort() };
    return [main, ...nameGroups(uniform ? [] : learnOthers(members, model, this.brief), main, otherPaths)];
  }

  learn(texts: readonly SourceText[]): Learned {
    const { given, brief, setups } = this;
    const skipped = texts.flatMap(({ path, text }) => {
      const obstacle = obstacleIn(text, setups.create({ ...given, filepath: path }));
      return obstacle ? { path, line: obstacle.line, message: obstacle.message } : [];
    });
    const wanted = texts.filter(({ path, text }) => text.trim() !== '' && !skipped.some((each) => each.path === path));
    const picked = pickPassages(wanted);
    const spoken = learnDialect(picked, (dialect) => setups.create({ ...given, dialect }));
    const dialect = given.dialect ?? spoken;
    const plainStyle = styleOfDialect(given.dialect) ?? styleOfDialect(spoken);
    let kinds = kindsOf(
      picked,
      ({ path }) => given.style ?? styleOfPath(path) ?? (dialectOfPath(path) ? undefined : plainStyle),
    );
    if (this.options.uniform) kinds = [{ style: kinds[0]?.style, files: picked }];

    const firstRead = kinds.flatMap(({ style, files }) =>
      files.map((file) => this.read(file, { dialect, style: style ?? GENERAL_STYLES[0] })),
    );
    const declared = declaredOperators(firstRead);
    const operators = given.operators ? [] : learnOperators(firstRead, declared);
    const files = firstRead.map((file) =>
      guessesAny(file, operators) ? this.read(file, { ...file.setup.options, operators }) : file,
    );
    for (const file of files) brief.bench.habits.add(file.habits);

    const models = new Map<ReadFile, Model>();
    const overrides = given.dialect ? [] : dialectOverrides(wanted, dialect);
    let top: Model | undefined;
    for (const kind of kinds) {
      const paths = new Set(kind.files.map(({ path }) => path));
      const own = files.filter(({ path }) => paths.has(path));
      const otherPaths = wanted.map(({ path }) => path).filter((path) => !paths.has(path));
      const [main, ...others] = this.groupsOf(own, kind.style, top?.settings ?? {}, otherPaths);
      if (top) overrides.push({ files: main.patterns, ...differences(main.model.settings, top.settings) });
      top ??= main.model;
      for (const file of own) models.set(file, main.model);
      for (const { model, members, patterns } of others) {
        overrides.push({ files: patterns, ...differences(model.settings, main.model.settings) });
        for (const { file } of members) models.set(file, model);
      }
    }
    const main = top ?? new Model(brief.fixed, brief.bench);
    const settings = { ...main.settings, dialect, operators: operators.length > 0 ? operators : undefined, ...given };
    const exceptions = mergedOverrides(overrides);

    const unread = unreadClauses(files, declared);
    const isSample = files.length < wanted.length || files.some(({ represents }) => represents > 1);
    const generated = files.filter(isGenerated);
    const outlook = forecast(
      files,
      (file) => models.get(file) ?? main,
      brief.bench.habits,
      !isSample && unread.length + skipped.length === 0,
    );
    this.options.onProgress?.(EFFORT, EFFORT);
    return {
      config: { ...inOrder(withoutUnset(settings)), ...(exceptions.length > 0 && { overrides: exceptions }) },
      ...outlook,
      isSample,
      unread,
      skipped: skipped.sort((a, b) => (a.path < b.path ? -1 : 1)),
      generated: patternsFor(
        generated.map(({ path }) => path),
        wanted.map(({ path }) => path),
      ),
    };
  }
}

export function learn(files: readonly SourceText[], setups: SetupFactory, options: LearnOptions): Learned {
  return new Learner(setups, options).learn(files);
}
