// Timing, and the corpus that the benchmark runs on.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const home = execFileSync('swipl', ['--home'], { encoding: 'utf8' }).trim();

export const files = ['library', 'boot'].flatMap((folder) =>
  readdirSync(join(home, folder), { recursive: true })
    .filter((name) => name.endsWith('.pl'))
    .map((name) => join(home, folder, name)),
);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function time(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** The median milliseconds of each job. They take turns, so that a busy machine slows all alike. */
export function race(rounds, jobs) {
  const times = Array.from({ length: rounds }, () => Object.values(jobs).map(time));
  return Object.fromEntries(Object.keys(jobs).map((name, index) => [name, median(times.map((round) => round[index]))]));
}

export function report(measure, value, ratio, baseline) {
  console.log(
    `| ${measure} | ${value} | ${ratio === undefined ? '' : `${ratio.toPrecision(ratio < 1 ? 2 : 3)} × ${baseline}`} |`,
  );
}

export const ms = (milliseconds) => `${milliseconds < 10 ? milliseconds.toFixed(2) : Math.round(milliseconds)} ms`;

export const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(bytes < 1e8 ? 1 : 0)} MB`;

export const repeat = (count, make, separator) =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

export const facts = (count) => repeat(count, (n) => `fact(${n},name_${n},"text",[a,b,c]).\n`, '');

/** Each shape at one size and at ten times that. */
export function growthInputs() {
  const list = (size) => `l([${repeat(size, (n) => `e${n % 1000}`, ',')}]).\n`;
  const nested = (depth) => `d:-${'(a(X),b;c->'.repeat(depth)}x${')'.repeat(depth)}.\n`.repeat(50);
  const table = (rows) => repeat(rows, (n) => `cost(${`at(${n % 99},1),`.padEnd(10)}${`n${n},`.padEnd(9)}low).\n`, '');
  return {
    "one table's rows": [table(10_000), table(100_000)],
    'the clauses': [facts(5000), facts(50_000)],
    "one list's length": [list(20_000), list(200_000)],
    'the nesting': [nested(99), nested(990)],
  };
}
