import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project, UNTIDY } from '../support/process.js';

const untidy = (...names) => Object.fromEntries(names.map((name) => [name, UNTIDY]));
const found = ({ stdout }) => stdout.split('\n').slice(0, -1);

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

test('it skips Perl, Qt projects and binary files, and says so; a named file is Prolog', () => {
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
  expect(joli(['module.pl'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/^module.pl:2:\d+: /) });
});

test('a folder without Prolog is no error, but is remarked on', () => {
  expect(project({ 'a.txt': '' }).joli(['--check', '.'])).toEqual({
    status: 0,
    stdout: '',
    stderr: 'joli: found no Prolog files\n',
  });
});
