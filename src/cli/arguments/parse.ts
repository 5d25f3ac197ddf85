/** Parses and checks the command line. */
import { resolve } from 'node:path';
import { checkSettings, OptionError, RANGES, SETTING_KEYS } from '../../format/options.js';
import type { Overrides } from '../../project/configuration.js';
import { UserError } from '../../project/errors.js';
import { version } from '../../project/installation.js';
import { readText } from '../../project/text-file.js';
import { plainCommand, STDIN, type Action, type Command, type Region } from './command.js';
import { readFlags } from './read-flags.js';

/** At most one of each row may be given. */
const EXCLUSIVE = [
  ['init', 'print-config', 'write', 'check', 'highlight', 'print-tree', 'print-roles', 'lsp'],
  ['init', 'print-config', 'write', 'diff', 'highlight', 'print-tree', 'print-roles', 'lsp'],
  ['init', 'print-config', 'output', 'write', 'check'],
  ['init', 'since', 'lines', 'at', 'fragment'],
  ['init', 'print-config', 'report', 'diff', 'highlight', 'print-tree', 'print-roles', 'lsp'],
  ['report', 'output'],
  ['init', 'config'],
  ['since', 'print-tree', 'print-roles', 'lsp'],
];

class Flags {
  constructor(private readonly values: Readonly<Record<string, unknown>>) {}

  has(name: string): boolean {
    return this.values[name] !== undefined && this.values[name] !== false;
  }

  all(name: string): unknown[] {
    return this.values[name] === undefined ? [] : [this.values[name]].flat();
  }

  /** The last wins, so that a flag can override one in a script. */
  text(name: string): string | undefined {
    const last = this.all(name).at(-1);
    if (last === '' || (last !== undefined && typeof last !== 'string')) throw new UserError(`--${name} needs a value`);
    return last;
  }
}

function kebab(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function settingOf(flags: Flags, key: string): unknown {
  const name = kebab(key);
  if (key === 'align' || key === 'only')
    return flags
      .all(name)
      .flatMap((list) => String(list).split(','))
      .filter((item) => item !== '' || key === 'only');
  if (key === 'simplify' || key === 'banner') return flags.all(name).at(-1);
  const text = flags.text(name) ?? '';
  if (key === 'query') return readText(resolve(text), 'query');
  return key in RANGES && /^\d+$/.test(text) ? Number(text) : text;
}

function overridesOf(flags: Flags): Overrides {
  const settings = Object.fromEntries(
    SETTING_KEYS.filter((key) => flags.all(kebab(key)).length > 0).map((key) => [key, settingOf(flags, key)]),
  );
  try {
    checkSettings(settings, []);
  } catch (error) {
    throw error instanceof OptionError ? new UserError(`--${kebab(error.key)} ${error.reason}`) : error;
  }
  const query = flags.text('query');
  return { settings, queryPath: query && resolve(query), config: flags.text('config') };
}

function regionOf(flags: Flags): Region {
  const at = flags.text('at');
  if (at !== undefined) {
    const [, line, column] = /^([1-9]\d*):([1-9]\d*)$/.exec(at) ?? [];
    if (!line) throw new UserError(`--at must be LINE:COLUMN, both counted from 1, not "${at}"`);
    return { kind: 'at', line: Number(line), column: Number(column) };
  }
  const lines = flags.all('lines').map((range): [number, number] => {
    const [, first, last = first] = /^([1-9]\d*)(?:-(\d+))?$/.exec(String(range)) ?? [];
    if (!first || Number(last) < Number(first))
      throw new UserError(`--lines must be FIRST-LAST, counted from 1, not "${String(range)}"`);
    return [Number(first), Number(last)];
  });
  return lines.length > 0 ? { kind: 'lines', lines } : { kind: flags.has('fragment') ? 'fragment' : 'whole' };
}

function actionOf(flags: Flags): Action {
  const highlight = flags.text('highlight');
  if (highlight === 'ansi' || highlight === 'html') return highlight;
  if (highlight !== undefined) throw new UserError(`--highlight must be one of ansi, html, not "${highlight}"`);
  if (flags.has('print-tree')) return 'tree';
  if (flags.has('print-roles')) return 'roles';
  return (
    (['write', 'diff', 'check'] as const).find((action) => flags.has(action)) ??
    (flags.has('report') ? 'check' : 'print')
  );
}

function reportOf(flags: Flags): Command['report'] {
  const report = flags.text('report');
  if (report === undefined || report === 'github' || report === 'json') return report;
  throw new UserError(`--report must be one of github, json, not "${report}"`);
}

function jobsOf(flags: Flags): number | undefined {
  const jobs = flags.text('jobs');
  if (jobs !== undefined && !/^[1-9]\d{0,2}$/.test(jobs))
    throw new UserError(`--jobs must be a whole number from 1 to 999, not "${jobs}"`);
  return jobs === undefined ? undefined : Number(jobs);
}

/** What is about a whole project starts from the current folder, not from standard input. */
function pathsOf(flags: Flags, named: readonly string[]): readonly string[] {
  const isForProject = flags.has('init') || (flags.has('since') && !flags.has('stdin-filepath'));
  return named.length === 0 && isForProject ? ['.'] : plainCommand(named).paths;
}

function checkCombination(flags: Flags, paths: readonly string[]): void {
  for (const row of EXCLUSIVE) {
    const [first, second] = row.filter((name) => flags.has(name));
    if (first && second) throw new UserError(`--${first} and --${second} cannot be used together`);
  }
  if (flags.has('print-config') && paths.some((path) => path !== STDIN))
    throw new UserError('--print-config takes one file');
  if (flags.has('backup') && !flags.has('write')) throw new UserError('--backup goes with --write');
  if (flags.has('uniform') && !flags.has('init')) throw new UserError('--uniform goes with --init');
  if (flags.has('since') && paths.includes(STDIN) && !flags.has('stdin-filepath'))
    throw new UserError('--since needs files or folders, or --stdin-filepath');
  const needsFiles = ['write', 'init'].find((name) => flags.has(name));
  if (needsFiles && paths.includes(STDIN))
    throw new UserError(`--${needsFiles} needs files or folders, not standard input`);
}

/** A command, or the text that `--help` or `--version` asks for. */
export async function parseArguments(args: readonly string[]): Promise<Command | string> {
  const values = readFlags(args);
  const flags = new Flags(values);
  if (flags.has('help')) return (await import('./help.js')).helpText();
  if (flags.has('version')) return `${version()}\n`;

  const paths = pathsOf(flags, values._.map(String));
  checkCombination(flags, paths);
  return {
    paths,
    isPathImplied: values._.length === 0,
    action: actionOf(flags),
    report: reportOf(flags),
    region: regionOf(flags),
    overrides: overridesOf(flags),
    output: flags.text('output'),
    stdinFilepath: flags.text('stdin-filepath'),
    since: flags.text('since'),
    printConfig: flags.text('print-config'),
    jobs: jobsOf(flags),
    backup: flags.has('backup'),
    force: flags.has('force'),
    tolerant: flags.has('tolerant'),
    filter: flags.has('filter'),
    cache: flags.has('cache'),
    verbose: flags.has('verbose'),
    init: flags.has('init'),
    uniform: flags.has('uniform'),
    lsp: flags.has('lsp'),
  };
}
