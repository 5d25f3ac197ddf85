/** The joli.json that `--init` is about to write, and what it needs besides the learned settings. */
import { extname, resolve } from 'node:path';
import type { Settings } from '../../format/options.js';
import { settingsInForce } from '../../format/settings-in-force.js';
import type { Override } from '../../learn/learn.js';
import { CONFIG_NAME, configOf } from '../../project/config-file.js';
import { Configuration, NO_SETTINGS } from '../../project/configuration.js';
import { hasCommonExtension, hasPrologExtension } from '../../project/extensions.js';
import { Patterns } from '../../project/patterns.js';
import { isWalked } from '../files/walk.js';

export interface Draft extends Settings {
  readonly $schema?: string | undefined;
  readonly requiredVersion?: string | undefined;
  readonly ignore?: readonly string[] | undefined;
  readonly include?: readonly string[] | undefined;
  readonly overrides?: readonly Override[] | undefined;
}

/** Those that .editorconfig can set and that are learned too. */
const SHARED_KEYS = ['width', 'indentation', 'indent', 'tabWidth'] as const;

/** The configuration as it will be once the draft is written. */
export function configurationUnder(draft: Draft): Configuration {
  return new Configuration({ ...NO_SETTINGS, config: undefined }, configOf({ ...draft }, resolve(CONFIG_NAME)));
}

/** Adds `include` for the extensions of those files that a walk would pass over. */
export function withIncludes(draft: Draft, paths: readonly string[]): Draft {
  const configuration = configurationUnder(draft);
  const missed = new Set<string>();
  for (const path of paths) {
    const pattern = `*${extname(path)}`;
    if (missed.has(pattern) || hasCommonExtension(path) || !hasPrologExtension(path)) continue;
    if (!isWalked(resolve(path), configuration)) missed.add(pattern);
  }
  return missed.size === 0 ? draft : { ...draft, include: [...(draft.include ?? []), ...[...missed].sort()] };
}

/** Code shows little of its width and its tab stops, so the word of .editorconfig counts, if it is the same for all files. */
export async function statedMeasures(paths: readonly string[]): Promise<Settings> {
  const configuration = configurationUnder({});
  const stated = await Promise.all(paths.map((path) => configuration.editorconfig(resolve(path))));
  const [first = {}] = stated;
  const agreed = (['width', 'tabWidth'] as const).filter(
    (key) => key in first && stated.every((each) => each[key] === first[key]),
  );
  return Object.fromEntries(agreed.map((key) => [key, first[key]]));
}

/** Puts settings in the last part of the draft that speaks of a file. A dialect's extension may have a style to itself. */
function withSettingsFor(draft: Draft, path: string, settings: Settings): Draft {
  const { overrides = [] } = draft;
  const last = overrides.findLast(({ files }) => new Patterns(process.cwd(), files).cover(path));
  if (last) return { ...draft, overrides: overrides.map((each) => (each === last ? { ...each, ...settings } : each)) };
  if (hasCommonExtension(path) || draft.style !== undefined) return { ...draft, ...settings };
  return { ...draft, overrides: [{ files: [`*${extname(path)}`], ...settings }, ...overrides] };
}

/** A setting that is left to the style would fall to .editorconfig, so it is spelt out where the two differ. */
export async function overEditorconfig(learned: Draft, paths: readonly string[]): Promise<Draft> {
  const meant = configurationUnder(learned);
  let [draft, actual] = [learned, meant];
  // Twice, since what is spelt out for one file may reach another.
  for (const filepath of [...paths, ...paths].map((path) => resolve(path))) {
    const below = await meant.editorconfig(filepath);
    if (Object.keys(below).length === 0) continue;
    const wanted = settingsInForce({ ...meant.stated(filepath).settings, filepath });
    for (const key of SHARED_KEYS) {
      if (settingsInForce({ ...below, ...actual.stated(filepath).settings, filepath })[key] === wanted[key]) continue;
      draft = withSettingsFor(draft, filepath, { [key]: wanted[key] });
      actual = configurationUnder(draft);
    }
  }
  return draft;
}
