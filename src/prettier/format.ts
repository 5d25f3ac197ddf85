/** Formats a text that Prettier passes, under the project's settings or else Prettier's. */
import { dirname, resolve } from 'node:path';
import type { ParserOptions } from 'prettier';
import { RANGES } from '../format/options.js';
import type { Diagnostic, Settings } from '../index.js';
import type { Layer } from '../project/config-file.js';
import { Configuration, merged, NO_SETTINGS } from '../project/configuration.js';
import { UserError } from '../project/errors.js';
import { formatFenceText, formatFileText } from '../project/format-file.js';
import { shown } from '../project/text-file.js';
import { savedText } from './saved-text.js';

function clamp(value: number, [least, most]: readonly [number, number]): number {
  return Math.min(Math.max(value, least), most);
}

function settingsOf({ printWidth, tabWidth, useTabs, endOfLine }: ParserOptions): Settings {
  return {
    width: clamp(printWidth, RANGES.width),
    indent: clamp(tabWidth, RANGES.indent),
    indentation: useTabs ? 'tabs' : 'spaces',
    ...(useTabs && { tabWidth: clamp(tabWidth, RANGES.tabWidth) }),
    lineEnd: lineEndOf(endOfLine),
  };
}

function lineEndOf(endOfLine: ParserOptions['endOfLine']): Settings['lineEnd'] {
  return endOfLine === 'crlf' ? 'crlf' : 'lf';
}

function withSettings(layer: Layer, settings: Settings): Layer {
  return merged([layer, { settings, queryPath: undefined }]);
}

/** Prettier is run on whole folders, so a file of another language is passed over, as in a walk. */
function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.kind !== 'warning' && !('obstacle' in diagnostic && diagnostic.obstacle === 'foreign');
}

/** Prettier shows the lines around an error that has a `loc`. */
function syntaxError({ message, line, column }: Diagnostic): SyntaxError {
  return Object.assign(new SyntaxError(`${message} (${line}:${column})`), { loc: { start: { line, column } } });
}

export async function formatForPrettier(passed: string, options: ParserOptions): Promise<string> {
  // A call of Prettier's API need not pass a path, whatever its type says.
  const path = resolve(options.filepath || 'stdin.pl');
  const configuration = new Configuration({ ...NO_SETTINGS, config: undefined });
  const isIgnored = configuration.isIgnored(path);
  const ofProject = await configuration.forFile(path);
  const layer = configuration.configIn(dirname(path)) ? ofProject : withSettings(ofProject, settingsOf(options));
  // A fence comes without the line feed of its last line, and its line ends are those of the Markdown around it.
  if (options.parentParser !== undefined)
    return isIgnored
      ? passed
      : (await formatFenceText(`${passed}\n`, path, withSettings(layer, { lineEnd: 'lf' }))).text;

  const saved = savedText(path, passed);
  const source = saved?.text ?? (options.endOfLine === 'crlf' ? passed.replaceAll('\n', '\r\n') : passed);
  // The result has its line ends already, so Prettier must not convert them.
  options.endOfLine = 'lf';
  if (isIgnored) return source;
  const { text, diagnostics } = await formatFileText(source, path, layer);
  const error = diagnostics.find(isError);
  if (error) throw syntaxError(error);
  if (saved?.isUtf8 === false && text !== source)
    throw new UserError(`${shown(path)}: left as it is: Prettier writes only UTF-8; format this file with joli itself`);
  return text;
}
