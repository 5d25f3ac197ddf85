import { statSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { execute, isFullRun, JOLI, project, repeat, run, runProcess } from '../support/process.js';

const withoutSpace = (text) => text.replace(/\s+/g, '');

/** The longest clauses take seconds, so only CI has them at full length. */
const LENGTH = isFullRun ? 200_000 : 40_000;

test.each([
  ['a long list', () => `l([${repeat(LENGTH, (n) => `item(${n})`, ',')}]).`],
  ['a long body', () => `g:-${repeat(LENGTH / 4, (n) => `p(${n})`, ',')}.`],
  ['a long sum', () => `s(${repeat(LENGTH / 4, String, '+')}).`],
  ['arguments 1,000 deep', () => `${'f('.repeat(1000)}a${')'.repeat(1000)}.`],
  ['lists 1,000 deep', () => `${'[a,'.repeat(1000)}a${']'.repeat(1000)}.`],
  ['branches 1,000 deep', () => `d:-${'(a;b->c,X=1+'.repeat(1000)}a${')'.repeat(1000)}.`],
])('%s formats within a 1 GB heap and stays on the page', (_, make) => {
  const input = make();
  const { status, stdout, stderr } = execute(process.execPath, ['--max-old-space-size=1024', JOLI], { input });
  expect([status, stderr, withoutSpace(stdout) === input]).toEqual([0, '', true]);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test.runIf(isFullRun)('a clause of nearly 2,000,000 tokens formats within the default heap', () => {
  const input = `l([${repeat(990_000, () => 'a', ',')}]).`;
  const { status, stdout, stderr } = runProcess([], { input });
  expect([status, stderr, withoutSpace(stdout) === input]).toEqual([0, '', true]);
  expect(stdout.slice(0, 160)).toBe(run([], { input: `l([${'a,'.repeat(99)}a]).` }).stdout.slice(0, 160));
});

test.each([
  '--style=swi',
  '--style=compact',
  '--style=tree',
  '--simplify',
  '--highlight=html',
  '--print-tree',
  '--print-roles',
])('%s copes with 1,000 levels', (flag) => {
  expect(run([flag], { input: `d:-${'(a;f([b|'.repeat(333)}(c)${']))'.repeat(333)}.` })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test.each([
  ['1,001 levels', () => `${'f('.repeat(1001)}a${')'.repeat(1001)}.`, 'limit of 1,000'],
  ['200,000 open brackets', () => `b( ${'['.repeat(200_000)}.`, 'limit of 1,000'],
  ['a clause of over 2,000,000 tokens', () => `b( [${'1,'.repeat(1_000_001)}1]).`, 'limit of 2,000,000 tokens'],
])('%s is refused by name, and the other clauses are formatted', (_, make, limit) => {
  const clause = make();
  const { status, stdout, stderr } = run([], { input: `a( 1 ).\n${clause}\nc( 1 ).\n` });
  expect([status, stdout === `a(1).\n${clause}\nc(1).\n`]).toEqual([2, true]);
  expect(stderr).toMatch(new RegExp(`^<stdin>:2:\\d+: .*${limit}\n$`));
});

test('--print-tree leaves out a clause past a limit, and says so', () => {
  const { status, stdout, stderr } = run(['--print-tree'], { input: `b( ${'['.repeat(200_000)}.\nkept.\n` });
  expect([status, stdout.includes('"kept"'), stdout.length < 1000]).toEqual([2, true, true]);
  expect(stderr).toMatch(/^<stdin>:1:\d+: .*limit of 1,000\n$/);
});

test('a file over 200 MB is refused unread', () => {
  const { joli, path } = project({ 'a.pl': 'a( 1 ).\n' });
  truncateSync(path('a.pl'), 200 * 2 ** 20 + 1);
  expect(joli(['--write', 'a.pl'])).toMatchObject({
    status: 2,
    stderr: 'a.pl: left as it is: it is larger than the limit of 200 MB\n',
  });
  expect(statSync(path('a.pl')).size).toBe(200 * 2 ** 20 + 1);
});

test('standard input is refused as soon as it passes 200 MB, and a filter passes it on', () => {
  const { shell } = project();
  const stderr = '<stdin>: left as it is: it is larger than the limit of 200 MB\n';
  expect(shell('yes a. | joli --check')).toEqual({ status: 2, stdout: '', stderr });
  const { stdout, ...ending } = shell('set -o pipefail; yes a. | head -c 220000000 | joli | wc -c');
  expect([Number(stdout), ending]).toEqual([220_000_000, { status: 2, stderr }]);
});
