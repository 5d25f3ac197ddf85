/** What `--init --force` does with the joli.json that it replaces: it keeps what code cannot teach, and names the rest. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LEARNED_KEYS } from '../../learn/search/moves.js';
import { CONFIG_NAME, configOf, type Layer } from '../../project/config-file.js';
import { UserError } from '../../project/errors.js';
import { isObject, readJson, type JsonObject } from '../../project/json-file.js';
import { readText } from '../../project/text-file.js';
import type { Draft } from './draft.js';

export interface OldConfig {
  readonly json: JsonObject;
  /** The keys that code cannot teach, as the file has them. */
  readonly kept: Draft;
  /** Those of them that the learner must go by. */
  readonly given: Layer['settings'];
  readonly hasComments: boolean;
}

function unlearned<Keys extends object>(keys: Keys): Partial<Keys> {
  const kept: Partial<Keys> = { ...keys };
  for (const key of LEARNED_KEYS) Reflect.deleteProperty(kept, key);
  return kept;
}

function overridesOf({ overrides }: JsonObject): JsonObject[] {
  return Array.isArray(overrides) ? overrides.filter(isObject) : [];
}

/** Throws a `UserError` if the file has a mistake, since what it was meant to say would be lost. */
export function readOldConfig(): OldConfig {
  const path = resolve(CONFIG_NAME);
  if (!existsSync(path)) return { json: {}, kept: {}, given: {}, hasComments: false };
  try {
    const json = readJson(path);
    const { settings } = configOf(json, path);
    const overrides = overridesOf(json)
      .map(unlearned)
      .filter((each) => Object.keys(each).length > 1);
    // A given dialect is for every file, which is not so where an override names another.
    const dialect = overrides.some((each) => 'dialect' in each) ? undefined : settings.dialect;
    const outsideStrings = readText(path, 'configuration').replace(/"(?:[^"\\\n]|\\.)*"/g, '');
    const kept: JsonObject = { ...unlearned(json), overrides };
    return { json, kept, given: { ...unlearned(settings), dialect }, hasComments: outsideStrings.includes('/') };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${error.message}; mend or delete the file, so that --force loses nothing of it`);
  }
}

/** The old settings that the new file no longer has, each as the user would find it there. */
export function replacedSettings({ json, hasComments }: OldConfig, draft: Draft): string[] {
  const lost = (old: JsonObject, now: object | undefined): string[] => {
    const known = new Map(Object.entries(now ?? {}));
    return Object.entries(old)
      .filter(
        ([key, value]) => !['overrides', 'include', 'files'].includes(key) && !isDeepStrictEqual(known.get(key), value),
      )
      .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  };
  const inOverrides = overridesOf(json).flatMap((old) => {
    const same = draft.overrides?.filter(({ files }) => isDeepStrictEqual(files, old.files)) ?? [];
    const keys = lost(
      old,
      same.reduce((all, each) => ({ ...all, ...each }), {}),
    );
    return keys.length > 0 ? `for ${String(old.files)}: ${keys.join(', ')}` : [];
  });
  return [...lost(json, draft), ...inOverrides, ...(hasComments ? ['its comments'] : [])];
}
