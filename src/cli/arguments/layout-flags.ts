/** The flags for the settings of layout. */
import type { Options } from 'yargs';
import { DEFAULTS, PASSES, RANGES } from '../../format/options.js';
import { ALIGNMENTS } from '../../printer/align.js';
import { COMMENT_MODES } from '../../layout/layout-options.js';
import { STYLES } from '../../roles/styles.js';
import { toggle, value } from './flag-kinds.js';

function range([least, most]: readonly [number, number]): string {
  return `${least} to ${most}`;
}

export const LAYOUT_FLAGS: Readonly<Record<string, Options>> = {
  style: value(`${STYLES.join(', ')} (default ${DEFAULTS.style})`),
  width: value(`Line width, ${range(RANGES.width)} (default ${DEFAULTS.width})`),
  indent: value(`Tab unit, ${range(RANGES.indent)} (default: the style's)`),
  'comment-column': value(`Column of free comments (default ${DEFAULTS.commentColumn})`),
  comments: value(`${COMMENT_MODES.join(', ')} (default: the style's)`),
  align: value(`Line up any of ${ALIGNMENTS.join(',')}`),
  only: value(`Change only some of ${PASSES.join(',')}`),
  'max-size': value(`Largest flat term of the tree style (default ${DEFAULTS.maxSize})`),
  simplify: toggle('Flatten list tails; drop needless parentheses and quotes'),
  banner: toggle('Add a mode line and a line that names joli'),
  query: value("Lay this query file over the style's"),
};
