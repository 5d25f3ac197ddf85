/** The settings that .editorconfig files give. Other tools share them, so a value that joli cannot use says nothing. */
import { parseSync, type Cache, type Props, type Visited } from 'editorconfig';
import { RANGES, type Settings } from '../format/options.js';
import { shown } from './config-file.js';
import { causeOf, UserError } from './errors.js';

function within(value: unknown, [least, most]: readonly [number, number]): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most ? value : undefined;
}

function settingsOf(properties: Props): Settings {
  const settings: Settings = {
    width: within(properties.max_line_length, RANGES.width),
    indent: within(properties.indent_size, RANGES.indent),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

export function readEditorconfig(path: string, cache: Cache): Settings {
  const files: Visited[] = [];
  try {
    return settingsOf(parseSync(path, { cache, files }));
  } catch (error) {
    const names = [...new Set(files.map(({ fileName }) => shown(fileName)))].join(' or ') || '.editorconfig';
    throw new UserError(`${names}: ${causeOf(error)}`);
  }
}
