// Whole processes, from start to exit.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { COMMAND_LINE } from '../scripts/bundling.js';
import { facts, files, growthInputs, home, megabytes, ms, race, repeat, report, time } from './measure.js';

function run(program, args, options = {}) {
  const result = spawnSync(program, args, {
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8' },
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    ...options,
  });
  if (result.status !== 0) throw new Error(`${program} ${args.slice(0, 4).join(' ')} failed`);
  return result;
}

/** Much as `--init` writes them. */
const LEARNT =
  '--style swi --branches typed --short-rules typed --indentation typed --breaks indented --cut typed'.split(' ');

const JOLI = resolve('bin/joli.js');
const node = (args, options) => run(process.execPath, args, options);
const peak = (args) => Number(node(['--require', resolve('bench/peak.cjs'), ...args]).output[3]);

/** The command line as it is built, but with the names of its functions. Gives its entry. */
function namedBuild(root) {
  const built = ['bin', 'queries', 'grammar/tree-sitter-prolog.wasm', 'package.json', 'dist/web-tree-sitter.wasm'];
  for (const path of built) cpSync(path, join(root, path), { recursive: true });
  buildSync({ ...COMMAND_LINE, outfile: join(root, 'dist/cli.cjs'), minify: false });
  return join(root, 'bin/joli.js');
}

function copyOfLibrary(root) {
  for (const folder of ['library', 'boot']) cpSync(join(home, folder), join(root, folder), { recursive: true });
  return root;
}

export function library() {
  const { portray, parse, one, all, learnt } = race(5, {
    portray: () => run('swipl', ['bench/portray.pl', '--', ...files]),
    parse: () => node(['bench/bare-parse.js', ...files]),
    one: () => node([JOLI, '--jobs', '1', ...files]),
    all: () => node([JOLI, ...files]),
    learnt: () => node([JOLI, ...LEARNT, ...files]),
  });
  report('`portray_clause`', ms(portray));
  report('bare parse', ms(parse));
  report('the library, under learnt settings', ms(learnt), learnt / portray, '`portray_clause`');
  report('the library, by default', ms(all), all / portray, '`portray_clause`');
  report('the same on one thread', ms(one), one / parse, 'bare parse');
  const baseline = peak(['bench/bare-parse.js', ...files]);
  for (const [name, args] of [
    ['one thread', ['--jobs', '1']],
    ['all threads', []],
  ]) {
    const bytes = peak([JOLI, ...args, ...files]);
    report(`peak memory, ${name}`, megabytes(bytes), bytes / baseline, 'bare parse');
  }
}

export function startUp() {
  const input = readFileSync(join(home, 'library/pairs.pl'), 'utf8').repeat(2);
  const { empty, plain, flags } = race(31, {
    empty: () => node(['-e', '0']),
    plain: () => node([JOLI], { input }),
    flags: () => node([JOLI, ...LEARNT], { input }),
  });
  report('a small file', ms(plain), plain / empty, 'empty Node');
  report('a small file, under learnt settings', ms(flags), flags / empty, 'empty Node');
}

export function cache(scratch) {
  const cwd = copyOfLibrary(join(scratch, 'cached'));
  node([JOLI, '--write', '.'], { cwd });
  const check = () => node([JOLI, '--check', '--cache', '.'], { cwd });
  const { first, second } = race(3, {
    first: () => {
      rmSync(join(cwd, '.joli-cache'), { force: true });
      check();
    },
    second: check,
  });
  report('second `--check --cache`', ms(second), second / first, 'the first');
}

export function factFile(scratch) {
  const file = join(scratch, 'facts.txt');
  writeFileSync(file, facts(235_000));
  const { portray, joli } = race(5, {
    portray: () => run('swipl', ['bench/portray.pl', '--', file]),
    joli: () => node([JOLI, file]),
  });
  report(`one file of facts, ${megabytes(statSync(file).size)}`, ms(joli), joli / portray, '`portray_clause`');
}

export function imports(scratch) {
  const rules = repeat(40, (n) => `rule${n}(X,Y):-X#=Y+${n},check(X,[Y]).\n`, '');
  const write = (name, directive) => {
    const folder = join(scratch, name);
    mkdirSync(folder);
    cpSync(join(home, 'library/clp/clpfd.pl'), join(folder, 'large.txt'));
    for (let n = 0; n < 300; n++) writeFileSync(join(folder, `${n}.pl`), directive + rules);
    return folder;
  };
  const folders = [write('importing', ":- use_module('large.txt').\n"), write('alone', '')];
  const { importing, alone } = race(7, {
    importing: () => node([JOLI, folders[0]]),
    alone: () => node([JOLI, folders[1]]),
  });
  report('300 files that import clpfd.pl', ms(importing), importing / alone, 'the same without the import');
}

export function operators() {
  const declare = (count) => () => node([JOLI], { input: repeat(count, (n) => `:- op(700, xfx, op${n}).\n`, '') });
  const { few, many } = race(5, { few: declare(2000), many: declare(20_000) });
  report('20,000 `op/3` directives', ms(many), many / few, '2,000');
}

export function hugeClause(scratch) {
  const file = join(scratch, 'list.txt');
  writeFileSync(file, `l([${repeat(500_000, (n) => 'abcdefghij'[n % 10], ',')}]).\n`);
  let bytes;
  const taken = time(() => (bytes = peak([JOLI, file])));
  report(
    'one clause of a million tokens',
    `${ms(taken)}, ${megabytes(bytes)} resident`,
    bytes / peak(['bench/bare-parse.js', file]),
    "a bare parse's memory",
  );
}

export function learning(scratch) {
  const cwd = copyOfLibrary(join(scratch, 'project'));
  const { plain, init } = race(3, {
    plain: () => node([JOLI, ...files]),
    init: () => node([JOLI, '--init', '--force'], { cwd }),
  });
  report('`--init` on the library', ms(init), init / plain, 'one run over it');
}

/** Each stage's share of the samples that V8's profiler takes of the command line, by the functions that start it. */
const STAGES = {
  parse: ['parse'],
  'read the tree and the terms': ['keepStrayGoals'],
  roles: ['tagBlock'],
  'find tables': ['findTables', 'findCommentColumns', 'mayLineUpWithin'],
  'lay out and print': ['layOutAlone', 'layOutParagraph'],
  verify: ['findDifference'],
};

export function stages(scratch) {
  const cwd = join(scratch, 'profiled');
  mkdirSync(cwd);
  node(['--cpu-prof', '--cpu-prof-name', 'run.json', namedBuild(cwd), '--jobs', '1', ...LEARNT, ...files], { cwd });
  const { nodes } = JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8'));
  const names = new Set(nodes.map(({ callFrame }) => callFrame.functionName));
  const missing = Object.values(STAGES)
    .flat()
    .find((name) => !names.has(name));
  if (missing) throw new Error(`the profile has no function ${missing}; bring STAGES up to date`);
  const byId = new Map(nodes.map((each) => [each.id, each]));
  const samples = new Map([...Object.keys(STAGES), 'all else'].map((stage) => [stage, 0]));
  const count = ({ callFrame, hitCount = 0, children = [] }, outer) => {
    const stage = Object.keys(STAGES).find((name) => STAGES[name].includes(callFrame.functionName)) ?? outer;
    samples.set(stage, samples.get(stage) + hitCount);
    for (const id of children) count(byId.get(id), stage);
  };
  count(nodes[0], 'all else');
  const total = [...samples.values()].reduce((a, b) => a + b);
  for (const [stage, taken] of samples) report(`stage: ${stage}`, `${taken} samples`, taken / total, 'all stages');
}

export function growth() {
  for (const [name, [small, large]] of Object.entries(growthInputs())) {
    const times = race(5, { small: () => node([JOLI], { input: small }), large: () => node([JOLI], { input: large }) });
    report(`ten times ${name}`, ms(times.large), times.large / times.small, 'the time');
  }
}
