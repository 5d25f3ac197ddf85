/** The settings that .editorconfig files give. Other tools share them, so a value that joli cannot use says nothing. */
import { parseSync, type Cache, type Props, type Visited } from 'editorconfig';
import { LINE_ENDS, RANGES, type Settings } from '../format/options.js';
import { causeOf, UserError } from './errors.js';
import { shown } from './text-file.js';

function within(value: unknown, [least, most]: readonly [number, number]): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most ? value : undefined;
}

function indentationOf({
  indent_style: style,
  indent_size: size,
  tab_width: tabWidth,
}: Props): Settings['indentation'] {
  if (style !== 'tab') return style === 'space' ? 'spaces' : undefined;
  return within(size, RANGES.indent) && within(tabWidth, RANGES.tabWidth) && size !== tabWidth ? 'mixed' : 'tabs';
}

/** The library fills in a missing tab_width with indent_size, so only the sections that matched can tell. */
function statesTabWidth(sections: readonly Visited[], cache: Cache): boolean {
  return sections.some(({ fileName, glob }) =>
    cache.get(fileName)?.config.some(([name, properties]) => name === glob && 'tab_width' in properties),
  );
}

function settingsOf(properties: Props, hasTabWidth: boolean): Settings {
  const { indent_style: style, indent_size: size, tab_width: tabWidth, end_of_line: lineEnd } = properties;
  const settings: Settings = {
    width: within(properties.max_line_length, RANGES.width),
    indent: within(size, RANGES.indent),
    indentation: indentationOf(properties),
    // An indent_size alone says nothing of the tabs in a file that is indented with spaces.
    tabWidth: style === 'tab' || hasTabWidth ? within(tabWidth, RANGES.tabWidth) : undefined,
    lineEnd: LINE_ENDS.find((name) => name === lineEnd),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

export function readEditorconfig(path: string, cache: Cache): Settings {
  const files: Visited[] = [];
  try {
    const properties = parseSync(path, { cache, files });
    return settingsOf(properties, statesTabWidth(files, cache));
  } catch (error) {
    const names = [...new Set(files.map(({ fileName }) => shown(fileName)))].join(' or ') || '.editorconfig';
    throw new UserError(`${names}: ${causeOf(error)}`);
  }
}
