/** The flags for the settings of layout. */
import type { Options } from 'yargs';
import { DEFAULTS, LINE_ENDS, PASSES, RANGES } from '../../format/options.js';
import { ALIGNMENTS } from '../../printer/align.js';
import { COMMENT_MODES } from '../../layout/layout-options.js';
import { CHOICE_KEYS, CHOICES } from '../../roles/choices.js';
import { STYLES } from '../../roles/styles.js';
import { toggle, value } from './flag-kinds.js';

function range([least, most]: readonly [number, number]): string {
  return `${least} to ${most}`;
}

export const LAYOUT_FLAGS: Readonly<Record<string, Options>> = {
  style: value(`${STYLES.join(', ')} (default ${DEFAULTS.style})`),
  width: value(`Line width, ${range(RANGES.width)} (default: the style's)`),
  indent: value(`Tab unit, ${range(RANGES.indent)} (default: the style's)`),
  'branch-indent': value(`How far in a branch starts, ${range(RANGES.branchIndent)} (default: the indent)`),
  'tab-width': value(`Columns between tab stops, ${range(RANGES.tabWidth)}`),
  'max-blank-lines': value(`Blank lines in a row that may stay, ${range(RANGES.maxBlankLines)}`),
  'line-end': value(`${LINE_ENDS.join(', ')} (default auto)`),
  'comment-column': value(`Column of free comments (default ${DEFAULTS.commentColumn})`),
  comments: value(`${COMMENT_MODES.join(', ')} (default: the style's)`),
  align: value(`Line up any of ${ALIGNMENTS.join(',')}`),
  only: value(`Change only some of ${PASSES.join(',')}`),
  'max-size': value(`Largest flat term of the tree style (default ${DEFAULTS.maxSize})`),
  simplify: toggle('Flatten list tails; drop needless parentheses and quotes'),
  banner: toggle('Add a mode line and a line that names joli'),
  query: value("Lay this query file over the style's"),
  ...Object.fromEntries(
    CHOICE_KEYS.map((key) => [
      key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      value(CHOICES[key].values.join(', ')),
    ]),
  ),
};
