import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { found, project, untidy, UNTIDY } from '../support/process.js';

test("a walk finds Prolog's extensions in any case, in a fixed order", () => {
  const { joli } = project(
    untidy(
      'z.pl',
      'B.PL',
      'sub/c.plt',
      'sub/d.Pro',
      'e.prolog',
      'f.txt',
      'g.pl.orig',
      '.git/h.pl',
      'node_modules/i.pl',
    ),
  );
  expect(found(joli(['--check', '.']))).toEqual(['B.PL', 'e.prolog', 'sub/c.plt', 'sub/d.Pro', 'z.pl']);
});

test('it honours .gitignore files above and below, and the ignore of joli.json', () => {
  const { joli } = project({
    ...untidy(
      'src/a.pl',
      'src/a.gen.pl',
      'src/deep/keep.gen.pl',
      'src/deep/local.pl',
      'src/build/b.pl',
      'src/vendor/c.pl',
    ),
    '.git/HEAD': '',
    '.gitignore': '*.gen.pl\nbuild/\n',
    'src/deep/.gitignore': '!keep.gen.pl\n/local.pl\n',
    'joli.json': '{ "ignore": ["src/vendor"] }',
  });
  for (const folder of ['.', 'src'])
    expect(found(joli(['--check', folder]))).toEqual(['src/a.pl', 'src/deep/keep.gen.pl']);
  expect(found(joli(['--check', 'src/build', 'src/a.gen.pl']))).toEqual(['src/build/b.pl', 'src/a.gen.pl']);
  expect(found(joli(['--check', '--filter', 'src/a.pl', 'src/a.gen.pl', 'src/vendor/c.pl']))).toEqual(['src/a.pl']);
});

test('it does not loop on links, and formats a file once', () => {
  const { joli, path } = project(untidy('sub/a.pl'));
  symlinkSync('..', path('sub/up'));
  symlinkSync('a.pl', path('sub/same.pl'));
  symlinkSync('gone.pl', path('sub/broken.pl'));
  expect(joli(['--check', '.', 'sub/a.pl'])).toEqual({ status: 1, stdout: 'sub/a.pl\n', stderr: '' });
});

test('it skips Perl, Qt projects and binary files, and says so; a named one is an error', () => {
  const { joli } = project({
    'script.pl': '#!/usr/bin/env perl\nprint 1;\n',
    'module.pl': 'use strict;\nmy $x = 1;\n',
    'app.pro': 'TEMPLATE = app\nSOURCES += main.cpp\n',
    'blob.pl': Buffer.from([0, 1, 2, 3, 255]),
    'about-perl.pl': '/*\nuse strict;\n*/\na( 1 ).\n',
    'rule.pro': 't(QT,CONFIG):-\n  QT = 1,\n  CONFIG = 2.\n',
  });
  const result = joli(['--check', '--verbose', '.']);
  expect(found(result)).toEqual(['about-perl.pl', 'rule.pro']);
  for (const line of [
    'script.pl: skipped, a Perl script',
    'module.pl: skipped, a Perl script',
    'app.pro: skipped, a Qt project',
    'blob.pl: skipped, a binary file',
  ]) {
    expect(result.stderr).toContain(line);
  }
  expect(joli(['module.pl'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/^module.pl:1:1: .*Perl/) });
});

test('a folder without Prolog is no error, but is remarked on', () => {
  expect(project({ 'a.txt': '' }).joli(['--check', '.'])).toEqual({
    status: 0,
    stdout: '',
    stderr: 'joli: found no Prolog files\n',
  });
});

describe('what only looks like Prolog', () => {
  const FOREIGN = {
    'bare.pl': 'require "conf.pl";\n&start( $a . $b );\nprint $x .\n  "y";\n',
    'calls.pl': '# Start it.\nstart( 1,2 );\n',
    'joined.pl': 'report(\n  join(1, 2) .\n  "y");\nmy $x;\n',
    'table.pl': '%names = ( a => 1 );\n1;\n',
    'heredoc.pl': 'use strict;\nprint <<END;\n:- dynamic a/1.\na( 1 ).\nEND\n',
    'wide.pl': Buffer.from('\uFEFFuse strict;\nprint 1;\n', 'utf16le'),
    'Makefile.prolog': '# Build it.\nall:\n\tcd ..\n',
    '.indent.pro': '-kr -i4\n',
    'plot.pro': '; Plot it.\npro plot_it, x\n  y = x * 2.\nend\n',
    'board.pro': 'update=22/05/2015\n[general]\nversion=1\n',
    'tex.pro': '%!\n/TeXDict 300 dict def\n/N{def}def\n',
    'font.pl': '(FAMILY CMR)\n(DESIGNSIZE R 10.0)\n',
    'README.pl': 'Ten program jest wolnym oprogramowaniem.\n',
    'index.html.pl': 'Witaj.\n',
    'run.pl': '#!/usr/bin/env python3\nx = 1.\n',
    'main.P': 'main.o: main.c \\\n  main.h\n',
    'query.ecl': 'IMPORT Std;\n// Count them.\nOUTPUT(COUNT(people));\n',
  };

  test.each([[['.']], [['--filter', ...Object.keys(FOREIGN)]]])('is left alone by %j', (args) => {
    const { joli } = project({ ...FOREIGN, ...untidy('a.pl'), 'joli.json': '{ "include": ["*.P", "*.ecl"] }' });
    const result = joli(['--check', ...args, 'a.pl']);
    expect(result).toEqual({ status: 1, stdout: 'a.pl\n', stderr: '' });
  });

  test.each([
    ['comments alone', '% Nothing yet.\n'],
    ['nothing', ''],
    ['facts with operators', 'john likes mary.\n0.5::heads.\n'],
    ['one long term', `words([\n${'  "A sentence of more than five words",\n'.repeat(1000)}  end]).\n`],
    ['a missing full stop', 'a(1)\n'],
    ['a script', '#!/bin/sh\n#if 0\n#endif\nmain :- true.\n'],
    ['Perl in a string', 'main :- run("\nuse strict;\n").\n'],
    ['a mark and UTF-16', Buffer.from('\uFEFFa( 1 ).\n', 'utf16le')],
  ])('Prolog with %s is taken', (_, text) => {
    expect(project({ 'a.pl': text }).joli(['--check', '-v', '.']).stderr).toMatch(/^1 file: /m);
  });
});

describe('the extensions of dialects', () => {
  const FILES = untidy('a.pl', 'b.lgt', 'c.P', 'd.p', 'e.ecl', 'f.chr', 'g.txt');

  test('are passed over, and the summary says how to take them', () => {
    const { joli, write } = project({ ...FILES, ...untidy('gen/h.yap'), 'i.cpl': '\0\0\0', '.gitignore': 'h.yap' });
    const { stdout, stderr } = joli(['--check', '.']);
    expect([stdout, stderr]).toEqual([
      'a.pl\n',
      '4 files of other extensions passed over; add "include": ["*.P", "*.chr", "*.ecl", "*.lgt"] to joli.json\n',
    ]);
    write('joli.json', `{ ${/"include".*]/.exec(stderr)[0]} }`);
    expect(found(joli(['--check', '.']))).toEqual(['a.pl', 'b.lgt', 'c.P', 'e.ecl', 'f.chr']);
  });

  test.each([
    ['{ "dialect": "xsb" }', ['c.P']],
    ['{ "dialect": "swi" }', []],
    ['{ "overrides": [{ "files": ["e.*"], "dialect": "eclipse" }] }', ['e.ecl']],
    ['{ "include": ["*.txt", "*.lgt"], "ignore": ["b.*"] }', ['g.txt']],
  ])('%s adds %j', (config, added) => {
    expect(found(project({ ...FILES, 'joli.json': config }).joli(['--check', '.']))).toEqual(['a.pl', ...added]);
  });

  test('follow --dialect, and a named file is not counted as passed over', () => {
    const result = project(untidy('b.lgt', 'e.ecl')).joli(['--check', '--dialect', 'logtalk', '.', 'e.ecl']);
    expect([found(result), result.stderr]).toEqual([['b.lgt', 'e.ecl'], '2 files: 2 would change, 0 unchanged\n']);
  });

  test('a broken joli.json fails no walk that has no Prolog under it', () => {
    expect(project({ 'a.pl': 'a.\n', 'web/joli.json': '{', 'web/a.js': '' }).joli(['--check', '.']).status).toBe(0);
  });
});

test('--filter skips all that a walk of the current folder ignores, and other extensions', () => {
  const names = [
    'a.pl',
    'build/deep/b.pl',
    'node_modules/x/c.pl',
    'vendor/own/d.pl',
    'e.erl',
    'f.txt',
    'g.md',
    'h.lgt',
  ];
  const { joli, path } = project({
    ...untidy(...names),
    '.gitignore': 'build/\n',
    'build/.gitignore': '!*.pl\n',
    'joli.json': '{ "ignore": ["vendor"] }',
    'vendor/own/joli.json': '{}',
  });
  expect(found(joli(['--check', '--filter', ...names, 'build', 'vendor/own']))).toEqual(['a.pl', 'h.lgt']);
  expect(found(joli(['--check', '--filter', ...names.map(path)]))).toEqual(['a.pl', 'h.lgt'].map(path));
  expect(joli(['--check', '--filter', '../../build/deep/b.pl'], { cwd: path('vendor/own') }).stdout).toBe('');
});

test('standard input that stands for an ignored file comes back as it is', () => {
  const { joli } = project({ 'joli.json': '{ "ignore": ["gen/"] }' });
  const filter = (...args) => joli([...args, '--stdin-filepath', 'gen/deep/a.pl'], { input: UNTIDY });
  expect([filter(), filter('--check')]).toEqual([
    { status: 0, stdout: UNTIDY, stderr: '' },
    { status: 0, stdout: '', stderr: '' },
  ]);
});
