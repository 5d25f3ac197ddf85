// Whole processes, from start to exit.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { facts, files, growthInputs, home, megabytes, ms, race, report, time } from './measure.js';

function run(program, args, options = {}) {
  const result = spawnSync(program, args, {
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8' },
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    ...options,
  });
  if (result.status !== 0) throw new Error(`${program} ${args.slice(0, 4).join(' ')} failed`);
  return result;
}

const JOLI = resolve('bin/joli.js');
const node = (args, options) => run(process.execPath, args, options);
const peak = (args) => Number(node(['--require', resolve('bench/peak.cjs'), ...args]).output[3]);

export function library() {
  const { portray, parse, one, all } = race(5, {
    portray: () => run('swipl', ['bench/portray.pl', '--', ...files]),
    parse: () => node(['bench/bare-parse.js', ...files]),
    one: () => node([JOLI, '--jobs', '1', ...files]),
    all: () => node([JOLI, ...files]),
  });
  report('`portray_clause`', ms(portray));
  report('bare parse', ms(parse));
  report(`joli, ${availableParallelism()} threads`, ms(all), all / portray, '`portray_clause`');
  report('joli, one thread', ms(one), one / parse, 'bare parse');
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
    flags: () => node([JOLI, '--width', '80'], { input }),
  });
  report('a small file', ms(plain), plain / empty, 'empty Node');
  report('a small file, with a flag', ms(flags), flags / empty, 'empty Node');
}

export function cache(scratch) {
  for (const folder of ['library', 'boot']) cpSync(join(home, folder), join(scratch, folder), { recursive: true });
  node([JOLI, '--write', '.'], { cwd: scratch });
  const check = () => node([JOLI, '--check', '--cache', '.'], { cwd: scratch });
  const { first, second } = race(3, {
    first: () => {
      rmSync(join(scratch, '.joli-cache'), { force: true });
      check();
    },
    second: check,
  });
  report('second `--check --cache`', ms(second), second / first, 'the first');
}

export function largeFile(scratch) {
  const file = join(scratch, 'facts.txt');
  writeFileSync(file, facts(500_000));
  let bytes;
  const taken = time(() => (bytes = peak(['--max-old-space-size=512', JOLI, file])));
  const name = `500,000 facts (${megabytes(statSync(file).size)}) in a 512 MB heap`;
  report(
    name,
    `${ms(taken)}, ${megabytes(bytes)} resident`,
    bytes / peak(['bench/bare-parse.js', file]),
    "a bare parse's memory",
  );
}

export function growth() {
  for (const [name, [small, large]] of Object.entries(growthInputs())) {
    const times = race(5, { small: () => node([JOLI], { input: small }), large: () => node([JOLI], { input: large }) });
    report(`ten times ${name}`, ms(times.large), times.large / times.small, 'the time');
  }
}
