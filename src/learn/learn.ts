/** Learns the settings that print what a project already writes. docs/learning.md describes the method. */
import type { Settings } from '../format/options.js';
import type { Setup, SetupFactory } from '../format/setup.js';
import { forecast, type Forecast } from './changes.js';
import { learnMain, learnOthers, type Brief } from './groups.js';
import { Habits } from './habits.js';
import { isGenerated, membersOf } from './members.js';
import {
  dialectOverrides,
  extensionPatterns,
  mergedOverrides,
  nameGroups,
  patternsFor,
  type Override,
} from './overrides.js';
import type { SourceText } from './passages.js';
import type { ReadFile } from './reading.js';
import { Model } from './search/model.js';
import { Lore } from './search/moves.js';
import { differences, inOrder, withoutUnset } from './search/settings.js';
import { survey, type Gaps, type Survey, type SurveyOptions } from './survey.js';

export interface LearnOptions extends SurveyOptions {
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export type { Override };

export interface Learned extends Forecast, Gaps {
  /** The contents of a joli.json. */
  readonly config: Settings & { readonly overrides?: readonly Override[] };
  /** Patterns for the files that a program seems to have written, to offer for `ignore`. */
  readonly generated: readonly string[];
}

/** The lines that may be laid out before no further group is begun. */
const EFFORT = 300_000;
const PROGRESS_STEP = 1000;

function briefOf(
  files: readonly ReadFile[],
  setups: SetupFactory,
  given: Settings,
  { onProgress }: LearnOptions,
): Brief {
  const habits = new Habits();
  for (const file of files) habits.add(file.habits);
  let spent = 0;
  const spend = (lines: number): void => {
    const isNextStep = (spent % PROGRESS_STEP) + lines >= PROGRESS_STEP;
    spent += lines;
    if (isNextStep) onProgress?.(Math.min(spent, EFFORT), EFFORT);
  };
  return {
    // The models lay out what has been read already, and are compared with it token by token.
    fixed: withoutUnset({ ...given, dialect: undefined, operators: undefined, simplify: undefined }),
    bench: { setupOf: (options): Setup => setups.create(options), habits, lore: new Lore(), spend },
    mayGoOn: (): boolean => spent < EFFORT,
  };
}

interface Styles {
  readonly top: Model;
  readonly overrides: readonly Override[];
  readonly models: ReadonlyMap<ReadFile, Model>;
}

/** The main style of the first kind is the top level, and that of another an override. Other groups lie over their kind's. */
function learnStyles({ kinds, paths }: Survey, isUniform: boolean, brief: Brief): Styles {
  const models = new Map<ReadFile, Model>();
  const overrides: Override[] = [];
  let top: Model | undefined;
  for (const { styles, files } of kinds) {
    const own = new Set(files.map(({ path }) => path));
    const members = membersOf(files);
    const main = learnMain(members, styles, top?.settings ?? {}, isUniform, brief);
    if (top) overrides.push({ files: extensionPatterns([...own]), ...differences(main.settings, top.settings) });
    top ??= main;
    for (const file of files) models.set(file, main);

    const others = isUniform ? [] : learnOthers(members, main, brief);
    const otherPaths = paths.filter((path) => !own.has(path));
    for (const group of nameGroups(others, { model: main, members }, otherPaths)) {
      overrides.push({ files: group.patterns, ...differences(group.model.settings, main.settings) });
      for (const { file } of group.members) models.set(file, group.model);
    }
  }
  return { top: top ?? new Model(brief.fixed, brief.bench), overrides, models };
}

export function learn(texts: readonly SourceText[], setups: SetupFactory, options: LearnOptions): Learned {
  const given = withoutUnset(options.settings ?? {});
  const project = survey(texts, setups, given, options);
  const { kinds, paths, dialect, operators, gaps } = project;
  const files = kinds.flatMap((kind) => kind.files);
  const brief = briefOf(files, setups, given, options);
  const { top, models, ...styles } = learnStyles(project, options.uniform ?? false, brief);

  const settings = { ...top.settings, dialect, operators: operators.length > 0 ? operators : undefined, ...given };
  const overrides = mergedOverrides([...(given.dialect ? [] : dialectOverrides(paths, dialect)), ...styles.overrides]);
  const isAllRead = !gaps.isSample && gaps.unread.length + gaps.skipped.length === 0;
  const outlook = forecast(files, (file) => models.get(file) ?? top, brief.bench.habits, isAllRead);
  options.onProgress?.(EFFORT, EFFORT);
  const generated = files.filter(isGenerated).map(({ path }) => path);
  return {
    config: { ...inOrder(withoutUnset(settings)), ...(overrides.length > 0 && { overrides }) },
    ...outlook,
    ...gaps,
    generated: patternsFor(generated, paths),
  };
}
