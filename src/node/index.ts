/** `joli-prolog/node`: what the command line knows of a file, for other tools. Each call reads the disk as it is then. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkSettings } from '../format/options.js';
import type { FormatOptions, FormatResult, Settings } from '../index.js';
import { Configuration } from '../project/configuration.js';
import { decode } from '../project/encoding.js';
import { causeOf, codeOf, UserError } from '../project/errors.js';
import { formatFileText, optionsFor } from '../project/format-file.js';
import { readSourceFile, shown, withFileNamed } from '../project/text-file.js';

export type { Diagnostic, FormatOptions, FormatResult, Settings } from '../index.js';
export { UserError };

/** Settings that are given here lie over those of the project, as flags do. */
export interface ConfigOptions extends Settings {
  /** The path of a file to use in place of the nearest `joli.json`. */
  readonly config?: string | undefined;
}

export interface FileOptions extends ConfigOptions {
  /** Unsaved text to format in place of the file's. The file then need not exist. */
  readonly text?: string | undefined;
}

function configurationWith({ config, ...given }: ConfigOptions): Configuration {
  checkSettings(given, []);
  const settings = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  return new Configuration({ config, settings, queryPath: undefined });
}

function readFileText(path: string): string {
  try {
    return decode(readSourceFile(path)).text;
  } catch (error) {
    if (codeOf(error) !== undefined) throw new UserError(`${shown(path)}: ${causeOf(error)}`, { cause: error });
    throw withFileNamed(error, shown(path), undefined);
  }
}

/** The options with which the API formats a file as the command line does. The file need not exist. */
export async function resolveConfig(path: string, options: ConfigOptions = {}): Promise<FormatOptions> {
  const file = resolve(path);
  return optionsFor(file, await configurationWith(options).forFile(file));
}

/** Whether the `ignore` of its `joli.json` covers a file or folder. */
export function isIgnored(path: string, options: ConfigOptions = {}): Promise<boolean> {
  // As with the other two functions, a broken configuration is a rejection.
  return new Promise((settle) => {
    const isFolder = existsSync(path) && statSync(path).isDirectory();
    settle(configurationWith(options).isIgnored(resolve(path), isFolder));
  });
}

/** What `joli PATH` prints, or with `text`, what `joli --stdin-filepath PATH` does. It writes nothing. */
export async function formatFile(path: string, { text, ...options }: FileOptions = {}): Promise<FormatResult> {
  const given: unknown = text;
  if (given !== undefined && typeof given !== 'string') throw new TypeError('"text" must be a string');
  const file = resolve(path);
  const configuration = configurationWith(options);
  if (text !== undefined && configuration.isIgnored(file)) return { text, diagnostics: [] };
  const layer = await configuration.forFile(file);
  return formatFileText(text ?? readFileText(file), file, layer);
}
