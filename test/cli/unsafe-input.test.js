// Warnings, and the texts that no way in may change: other languages and merge conflicts.
import { describe, expect, test } from 'vitest';
import { has, manyFiles, project, repeat, repository, run, TIDY, UNTIDY } from '../support/process.js';

const PERL = 'use strict;\nprint <<END;\na( 1 ).\nb:-c.\nEND\n';
const CONFLICT = `${UNTIDY}<<<<<<< HEAD\nb( 1 ).\n=======\nb( 2 ).\n>>>>>>> topic\n${UNTIDY}`;

describe.each([
  ['Perl', PERL, /a.pl:1:1: .*Perl/],
  ['a conflict', CONFLICT, /a.pl:2:1: .*conflict/],
])('%s', (_, text, message) => {
  const stderr = expect.stringMatching(message);

  test.each(['', '--lines 3-3', '--lines 1-1', '--at 3:4', '--fragment', '--banner --simplify', '--line-end crlf'])(
    'comes back from a filter with %j',
    (flags) => {
      const args = ['--stdin-filepath', 'a.pl', ...flags.split(' ').filter(Boolean)];
      expect(run(args, { input: text })).toMatchObject({ stdout: text, stderr });
    },
  );

  test.each([[[]], [['--tolerant']]])('is not written when it is named with %j', (flags) => {
    const { joli, read } = project({ 'a.pl': text });
    expect([joli(['--write', ...flags, 'a.pl']).stderr, read('a.pl')]).toEqual([stderr, text]);
  });

  test.runIf(has('git'))('is not written by --since', () => {
    const { joli, write, read } = repository({ 'a.pl': TIDY });
    write('a.pl', text);
    expect([joli(['--since', 'HEAD', '--write', 'a.pl']).stderr, read('a.pl')]).toEqual([stderr, text]);
  });

  test('is not written when another thread parses it', () => {
    const files = manyFiles(7);
    const { joli, read } = project({ ...files, 'a.pl': text });
    const result = joli(['--write', '--jobs', '2', ...Object.keys(files), 'a.pl']);
    expect([result.stderr, read('a.pl')]).toEqual([stderr, text]);
  });

  test('is not written in parts', () => {
    const large = text + repeat(900, (n) => `a( ${n},${'b'.repeat(3000)} ).\n`);
    const { joli, read } = project({ 'a.pl': large });
    expect([joli(['--write', '--jobs', '2', 'a.pl']).stderr, read('a.pl') === large]).toEqual([stderr, true]);
  });

  test('stays in a fence', () => {
    const input = `> ~~~prolog\n${text.replace(/^(?=.)/gm, '> ')}> ~~~\n`;
    expect(run(['--stdin-filepath', 'a.md'], { input }).stdout).toBe(input);
  });
});

test('Perl from an editor is a warning, since editors take any .pl file for Prolog; a conflict is always an error', () => {
  const status = (input, ...args) => run(args, { input }).status;
  expect([status(PERL, '--stdin-filepath', 'a.pl'), status(PERL, '--tolerant'), status(PERL)]).toEqual([0, 0, 2]);
  expect([status(CONFLICT, '--stdin-filepath', 'a.pl'), status(CONFLICT, '--tolerant')]).toEqual([2, 2]);
});

test('Markdown with a conflict is left whole, but the line under a heading is no marker', () => {
  const fence = (code) => `~~~prolog\n${code}~~~\n`;
  const format = (input) => run(['--stdin-filepath', 'a.md'], { input });
  const input = `Heading\n=======\n<<<<<<< HEAD\n${fence(UNTIDY)}=======\n${fence(TIDY)}>>>>>>> topic\n`;
  expect(format(input)).toEqual({ status: 2, stdout: input, stderr: expect.stringMatching(/^a.md:3:1: .*conflict/) });
  expect(format(`Heading\n=======\n${fence(UNTIDY)}`).stdout).toBe(`Heading\n=======\n${fence(TIDY)}`);
});

test('a warning is printed, even by a tolerant run, and changes no status', () => {
  const slip = 'p(X) :-\n   a(X).\n   b(X),\n   c.\n';
  const stderr = expect.stringMatching(/^<stdin>:2:8: warning: .*\n$/);
  for (const args of [[], ['--tolerant']])
    expect(run(args, { input: slip })).toEqual({ status: 0, stdout: slip, stderr });
  expect([slip, `${UNTIDY}\n${slip}`].map((input) => run(['--check'], { input }).status)).toEqual([0, 1]);
  expect(JSON.parse(run(['--report', 'json'], { input: slip }).stdout).diagnostics).toMatchObject([
    { severity: 'warning', kind: 'warning', line: 2, column: 8 },
  ]);
});

test("a query's warning is given once, also for cached files, and changes no status", () => {
  const { joli } = project({ 'a.pl': TIDY, 'b.pl': TIDY, 'house.scm': '\n(clause) @verbatim\n' });
  const args = ['--check', '--cache', '--query', 'house.scm', '.'];
  const stderr =
    /^house\.scm:2: warning: @verbatim has no effect.*\n2 files: 0 would change, 2 unchanged, 1 warning\n$/;
  for (const result of [joli(args), joli(args)])
    expect(result).toEqual({ status: 0, stdout: '', stderr: expect.stringMatching(stderr) });
  expect(joli([...args, '--report', 'github']).stdout).toMatch(
    /^::warning file=house.scm,line=2,title=joli::[^\n]*\n$/,
  );
});
