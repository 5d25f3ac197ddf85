/** Reads and checks one `joli.json`. */
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { checkSettings, OptionError, type Settings } from '../format/options.js';
import type { QueryError } from '../roles/query-check.js';
import { decode } from './encoding.js';
import { causeOf, UserError } from './errors.js';
import { Patterns } from './patterns.js';

/** Settings, and the file that the text of `settings.query` came from. */
export interface Layer {
  readonly settings: Settings;
  readonly queryPath: string | undefined;
}

interface Override extends Layer {
  readonly files: Patterns;
}

export interface Config extends Layer {
  readonly path: string;
  readonly ignore: Patterns;
  readonly include: Patterns;
  readonly overrides: readonly Override[];
}

export const CONFIG_NAME = 'joli.json';

/** The keys of the file that are not settings. */
const PROJECT_KEYS = ['ignore', 'include', 'overrides', '$schema'];

/** A path as the user would type it. */
export function shown(path: string): string {
  const local = relative('.', path);
  return local.startsWith('..') ? path : local;
}

/** Without a path, the query is one of the package's own. */
export function describeQueryError({ line, reason }: QueryError, path: string | undefined): string {
  return `${path === undefined ? 'queries' : shown(path)}:${line}: ${reason}`;
}

export function readText(path: string, what: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new UserError(`${shown(path)}: cannot read the ${what}: ${causeOf(error)}`);
  }
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function readJson(path: string): Readonly<Record<string, unknown>> {
  const text = readText(path, 'configuration');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(causeOf(error))?.[1];
    const line = position === undefined ? '' : `:${text.slice(0, Number(position)).split('\n').length}`;
    throw new UserError(`${shown(path)}${line}: not valid JSON: ${causeOf(error).replace(/\s+/g, ' ')}`);
  }
  if (!isObject(value)) throw new UserError(`${shown(path)}: must hold a JSON object`);
  return value;
}

function patternsOf(key: string, value: unknown, folder: string): Patterns {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return new Patterns(folder, value);
  throw new OptionError(
    key,
    `must be a list of patterns${value === undefined ? '' : `, not ${JSON.stringify(value)}`}`,
  );
}

function layerOf(json: object, otherKeys: readonly string[], folder: string): Layer {
  checkSettings(json, otherKeys);
  const settings: Settings = Object.fromEntries(Object.entries(json).filter(([key]) => !otherKeys.includes(key)));
  if (settings.query === undefined) return { settings, queryPath: undefined };
  const queryPath = resolve(folder, settings.query);
  return { settings: { ...settings, query: readText(queryPath, 'query') }, queryPath };
}

function overridesOf(list: unknown, folder: string): Override[] {
  if (!Array.isArray(list) || !list.every(isObject))
    throw new OptionError('overrides', `must be a list such as [{"files": ["old/**"], "indent": 8}]`);
  return list.map((json, index) => {
    try {
      return { files: patternsOf('files', json.files, folder), ...layerOf(json, ['files'], folder) };
    } catch (error) {
      throw error instanceof OptionError ? new OptionError(`overrides[${index}].${error.key}`, error.reason) : error;
    }
  });
}

/** The configuration that this JSON is, in a file at this path. */
export function configOf(json: Readonly<Record<string, unknown>>, path: string): Config {
  const { ignore = [], include = [], overrides = [] } = json;
  const folder = dirname(path);
  try {
    return {
      path,
      ignore: patternsOf('ignore', ignore, folder),
      include: patternsOf('include', include, folder),
      ...layerOf(json, PROJECT_KEYS, folder),
      overrides: overridesOf(overrides, folder),
    };
  } catch (error) {
    throw error instanceof OptionError ? new UserError(`${shown(path)}: ${error.message}`) : error;
  }
}
