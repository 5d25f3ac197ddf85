/** The flags, as yargs takes them. */
import type { Options } from 'yargs';
import { DEFAULTS } from '../../format/options.js';
import { toggle, value } from './flag-kinds.js';
import { LAYOUT_FLAGS } from './layout-flags.js';
import { DIALECTS } from '../../dialects/dialects.js';

export const FLAG_GROUPS: Readonly<Record<string, Readonly<Record<string, Options>>>> = {
  'Starting:': {
    init: toggle("Learn the project's style, and write it to joli.json"),
    uniform: toggle('With --init, learn one style for all files'),
  },
  'Output:': {
    write: toggle('Rewrite the files in place', 'w'),
    backup: toggle('With --write, keep each old file as FILE.orig'),
    output: value('Write the result to this file', 'o'),
    force: toggle('Overwrite that file, a backup, or joli.json'),
    check: toggle('List the files that would change'),
    diff: toggle('Show what would change, as a unified diff'),
    report: value('Check, and report for a program: github or json'),
    highlight: value('Colour the result: ansi or html'),
  },
  'Layout:': LAYOUT_FLAGS,
  'Input:': {
    dialect: value(`${DIALECTS.join(', ')} (default: by the extension, else ${DEFAULTS.dialect})`),
    'stdin-filepath': value('The file that standard input stands for'),
    config: value('Use this file in place of the nearest joli.json'),
    'print-config': value('Print the settings in force for this file, as JSON'),
    tolerant: toggle('Unreadable clauses are no error'),
    filter: toggle('Skip named files that are ignored, or are not Prolog'),
  },
  'Region:': {
    since: value('Only the clauses that differ from this git commit; REF... is the merge base'),
    lines: value('Only the clauses on lines A-B; repeatable'),
    at: value('Only the bracketed term at LINE:COLUMN'),
    fragment: toggle('The input is goals, at their own indentation'),
  },
  'Running:': {
    jobs: value('Threads to use (default: the available cores)'),
    cache: toggle('Skip files that .joli-cache knows to be formatted'),
    verbose: toggle('Say what happens to each file, or where settings come from', 'v'),
    lsp: toggle('Run the language server on standard input and output'),
    // Language clients add these two by themselves.
    stdio: { type: 'boolean', hidden: true },
    clientProcessId: { type: 'string', hidden: true },
    'print-tree': toggle('Print the syntax tree, for query authors'),
    'print-roles': toggle('Print the roles that the queries give'),
    help: toggle('Show this help', 'h'),
    version: toggle('Show the version'),
  },
};
