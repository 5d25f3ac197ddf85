/** The flags, as yargs takes them. */
import type { Options } from 'yargs';
import { DEFAULTS, PASSES, RANGES } from '../../format/options.js';
import { ALIGNMENTS } from '../../printer/align.js';
import { COMMENT_MODES } from '../../layout/layout-options.js';
import { STYLES } from '../../roles/styles.js';
import { DIALECTS } from '../../dialects/known-operators.js';

function toggle(describe: string, alias?: string): Options {
  return { type: 'boolean', describe, ...(alias && { alias }) };
}

/** Numbers are taken as strings, so that a mistake can be quoted back. */
function value(describe: string, alias?: string): Options {
  return { type: 'string', requiresArg: true, describe, ...(alias && { alias }) };
}

function range([least, most]: readonly [number, number]): string {
  return `${least} to ${most}`;
}

export const FLAG_GROUPS: Readonly<Record<string, Readonly<Record<string, Options>>>> = {
  'Output:': {
    write: toggle('Rewrite the files in place', 'w'),
    backup: toggle('With --write, keep each old file as FILE.orig'),
    output: value('Write the result to this file', 'o'),
    force: toggle('Overwrite that file, or a backup'),
    check: toggle('List the files that would change'),
    diff: toggle('Show what would change, as a unified diff'),
    highlight: value('Colour the result: ansi or html'),
  },
  'Layout:': {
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
  },
  'Input:': {
    dialect: value(`Operators of ${DIALECTS.join(', ')} (default ${DEFAULTS.dialect})`),
    'stdin-filepath': value('The file that standard input stands for'),
    config: value('Use this file in place of the nearest joli.json'),
    tolerant: toggle('Unreadable clauses are no error'),
    filter: toggle('Skip named files that a walk would skip'),
  },
  'Region:': {
    lines: value('Only the clauses on lines A-B; repeatable'),
    at: value('Only the bracketed term at LINE:COLUMN'),
    fragment: toggle('The input is goals, at their own indentation'),
  },
  'Running:': {
    jobs: value('Threads to use (default: the available cores)'),
    cache: toggle('Skip files that .joli-cache knows to be formatted'),
    verbose: toggle('Say what happens to each file', 'v'),
    lsp: toggle('Run the language server on standard input and output'),
    stdio: { type: 'boolean', hidden: true },
    'print-tree': toggle('Print the syntax tree, for query authors'),
    'print-roles': toggle('Print the roles that the queries give'),
    help: toggle('Show this help', 'h'),
    version: toggle('Show the version'),
  },
};
