/** Reads and checks one `joli.json`. */
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { checkSettings, OptionError, type Settings } from '../format/options.js';
import type { QueryError } from '../roles/query-check.js';
import { decode } from './encoding.js';
import { causeOf, UserError } from './errors.js';

/** Settings, and the file that the text of `settings.query` came from. */
export interface Layer {
  readonly settings: Settings;
  readonly queryPath: string | undefined;
}

export interface Config extends Layer {
  readonly path: string;
  /** Patterns as in .gitignore, relative to the file's folder. */
  readonly ignore: readonly string[];
}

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

function parseObject(path: string): object {
  const text = readText(path, 'configuration');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(causeOf(error))?.[1];
    const line = position === undefined ? '' : `:${text.slice(0, Number(position)).split('\n').length}`;
    throw new UserError(`${shown(path)}${line}: not valid JSON: ${causeOf(error).replace(/\s+/g, ' ')}`);
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new UserError(`${shown(path)}: must hold a JSON object`);
  return value;
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

export function readConfig(path: string): Config {
  const json = parseObject(path);
  try {
    const ignore = 'ignore' in json ? json.ignore : [];
    if (!isStrings(ignore))
      throw new OptionError('ignore', `must be a list of patterns, not ${JSON.stringify(ignore)}`);
    checkSettings(json, ['ignore', '$schema']);
    const settings: Settings = Object.fromEntries(
      Object.entries(json).filter(([key]) => key !== 'ignore' && key !== '$schema'),
    );
    if (settings.query === undefined) return { path, settings, queryPath: undefined, ignore };
    const queryPath = resolve(dirname(path), settings.query);
    return { path, settings: { ...settings, query: readText(queryPath, 'query') }, queryPath, ignore };
  } catch (error) {
    throw error instanceof OptionError ? new UserError(`${shown(path)}: ${error.message}`) : error;
  }
}
