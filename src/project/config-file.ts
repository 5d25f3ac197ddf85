/** Reads and checks one `joli.json`. */
import { dirname, resolve } from 'node:path';
import { checkSettings, OptionError, SETTING_KEYS, type Settings } from '../format/options.js';
import { CHOICE_KEYS } from '../roles/choices.js';
import { UserError } from './errors.js';
import { isObject, type JsonObject } from './json-file.js';
import { Patterns } from './patterns.js';
import { checkVersion } from './required-version.js';
import { readText, shown } from './text-file.js';
import { refuseMistypedKeys } from './unknown-keys.js';

/** Settings, and the file that the text of `settings.query` came from. */
export interface Layer {
  readonly settings: Settings;
  readonly queryPath: string | undefined;
}

export interface NamedLayer extends Layer {
  /** Where its settings were stated, in words for the user. */
  readonly name: string;
}

interface Override extends NamedLayer {
  readonly files: Patterns;
}

export interface Config extends NamedLayer {
  readonly path: string;
  readonly ignore: Patterns;
  readonly include: Patterns;
  readonly overrides: readonly Override[];
}

export const CONFIG_NAME = 'joli.json';

/** The keys of the file that are not settings. */
export const PROJECT_KEYS = ['ignore', 'include', 'overrides', 'requiredVersion', '$schema'];

/** As the value of a layout choice, it takes back what a lower layer chose. */
export const LEFT_TO_STYLE = 'style';

function patternsOf(key: string, value: unknown, folder: string): Patterns {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return new Patterns(folder, value);
  throw new OptionError(
    key,
    `must be a list of patterns${value === undefined ? '' : `, not ${JSON.stringify(value)}`}`,
  );
}

function settingsOf(json: JsonObject, otherKeys: readonly string[]): Settings {
  refuseMistypedKeys(json, [...SETTING_KEYS, ...otherKeys]);
  const choices: readonly string[] = CHOICE_KEYS;
  const settings: object = Object.fromEntries(
    Object.entries(json)
      .filter(([key]) => !otherKeys.includes(key))
      .map(([key, value]) => [key, value === LEFT_TO_STYLE && choices.includes(key) ? undefined : value]),
  );
  checkSettings(settings, otherKeys);
  return settings;
}

function layerOf(json: JsonObject, otherKeys: readonly string[], folder: string): Layer {
  const settings = settingsOf(json, otherKeys);
  if (settings.query === undefined) return { settings, queryPath: undefined };
  const queryPath = resolve(folder, settings.query);
  return { settings: { ...settings, query: readText(queryPath, 'query') }, queryPath };
}

function overridesOf(list: unknown, folder: string, configName: string): Override[] {
  if (!Array.isArray(list) || !list.every(isObject))
    throw new OptionError('overrides', `must be a list such as [{"files": ["old/**"], "indent": 8}]`);
  return list.map((json, index) => {
    try {
      const name = `${configName}, overrides[${index}]`;
      return { name, ...layerOf(json, ['files'], folder), files: patternsOf('files', json.files, folder) };
    } catch (error) {
      throw error instanceof OptionError ? new OptionError(`overrides[${index}].${error.key}`, error.reason) : error;
    }
  });
}

/** The configuration that this JSON is, in a file at this path. */
export function configOf(json: JsonObject, path: string): Config {
  const { ignore = [], include = [], overrides = [] } = json;
  const folder = dirname(path);
  const name = shown(path);
  try {
    // This comes first, since a key that is unknown here may be one of the required version.
    checkVersion(json.requiredVersion, path);
    return {
      path,
      name,
      ignore: patternsOf('ignore', ignore, folder),
      include: patternsOf('include', include, folder),
      ...layerOf(json, PROJECT_KEYS, folder),
      overrides: overridesOf(overrides, folder, name),
    };
  } catch (error) {
    throw error instanceof OptionError ? new UserError(`${name}: ${error.message}`) : error;
  }
}
