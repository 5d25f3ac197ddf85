import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/index.ts';
import { BatchFormatter } from '../../src/project/batch-formatter.ts';
import { format, joli, language, parser, treeSitter } from '../support/api.js';

const batch = new BatchFormatter(treeSitter, language);
const all = (text) => ({ start: 0, end: text.length });
const applied = (text, { edits, diagnostics }) => ({ text: applyEdits(text, edits), diagnostics });

const WAYS_IN = {
  format: (text) => joli.format(text),
  formatTree: (text) => joli.formatTree(parser.parse(text), text),
  formatFragment: (text) => joli.formatFragment(text),
  formatRange: (text) => applied(text, joli.formatRange(text, all(text))),
  formatTreeRange: (text) => applied(text, joli.formatTreeRange(parser.parse(text), text, all(text))),
  formatAt: (text) => applied(text, joli.formatAt(text, text.indexOf('( 1'))),
  'document.format': (text) => applied(text, joli.open(text).format()),
  'document.formatRange': (text) => applied(text, joli.open(text).formatRange(all(text))),
  'document.formatFinished': (text) => applied(text, joli.open(text).formatFinished(text.indexOf('1 ).') + 4)),
  'document.formatChanged': (text) => {
    const document = joli.open('');
    document.edit({ start: 0, end: 0, text });
    return applied(text, document.formatChanged());
  },
};

const CONFLICT = 'a( 1 ).\n<<<<<<< HEAD\nb.\n=======\nc.\n>>>>>>> topic\nd.\n';
const PERL = 'use strict;\nprint <<END;\nb.\na( 1 ).\nEND\n';

describe.each(Object.entries(WAYS_IN))('%s', (_, run) => {
  test('leaves a conflict whole, and names it', () => {
    const diagnostic = { kind: 'syntax', obstacle: 'conflict', line: 2, message: expect.stringMatching(/conflict/) };
    expect(run(CONFLICT)).toMatchObject({ text: CONFLICT, diagnostics: [diagnostic] });
  });

  test('leaves Perl alone', () => {
    const diagnostic = { obstacle: 'foreign', message: expect.stringMatching(/Perl/) };
    expect(run(PERL)).toMatchObject({ text: PERL, diagnostics: [diagnostic] });
  });

  test('keeps a DOS end mark', () => {
    expect(run('a( 1 ).\n\x1a')).toEqual({ text: 'a(1).\n\x1a', diagnostics: [] });
  });
});

test.each([CONFLICT, PERL, 'a.\nb.\nc.\n\x1a'])('%j is not shared among threads', (text) => {
  expect(batch.parse(text, {})).toBeUndefined();
  expect(batch.formatPart(text, { index: 0, count: 1 }, {})).toBeUndefined();
});

test.each([CONFLICT, PERL])('no line of %j is indented, and nothing is learnt from it', (start) => {
  const text = `${start}e :-\n`;
  expect([joli.indentAt(text, text.length), joli.open(text).indentAt(text.length)]).toEqual(['', '']);
  expect(joli.learn([{ path: 'a.pl', text }]).sampledLines).toBe(0);
});

test.each([
  ['its base', '<<<<<<< ours\na.\n||||||| base\nb.\n=======\nc.\n>>>>>>> theirs\n', 1],
  ['CRLF', CONFLICT.replaceAll('\n', '\r\n'), 2],
  ['a byte-order mark', '\uFEFF<<<<<<< HEAD\nb.\n=======\n>>>>>>> topic\n', 1],
  ['longer markers', CONFLICT.replace(/([<=>])\1+/g, '$&$1$1$1'), 2],
  ['only its last marker left', 'a.\n/*\n=======\n*/\n>>>>>>> topic\nb.\n', 5],
  ['only its middle left', "a('x', 0'\").\n=======\nb.\n", 2],
  ['a comment around it', '/*\n<<<<<<< HEAD\n2019\n=======\n2020\n>>>>>>> topic\n*/\n', 2],
])('a conflict with %s is found', (_, text, line) => {
  expect(joli.obstacleIn(text)).toMatchObject({ obstacle: 'conflict', line });
});

test.each([
  ['a Perl script', '#!/usr/bin/env perl\n'],
  ['a Perl script', 'open(F, ">a.pl");\nprint F <<"EOT";\na( 1 ) :- b.\nEOT\n'],
  ['a Perl script', 'foreach my $x (@a) {\r\n  f(1) .\r\n  g(2);\r\n}\r\n'],
  ['a Perl script', "+{\n   entry => <<'END',\na( 1 ).\nEND\n};\n"],
  ['a script for python', '#!/usr/bin/python3\nf( 1 )\n'],
  ['a Qt project', 'TEMPLATE = app\nSOURCES += main.cpp\n'],
  ['a ProGuard file', '-keep class a.B.\n'],
  ['an IDL program', 'pro plot, x\n  y = 1.\nend\n'],
  ['PostScript', '%!PS\n/a { 1 } def\n'],
  ['Erlang', '-module(a).\n-export([f/0]).\n'],
])('%s is told: %j', (kind, text) => {
  expect(joli.obstacleIn(text).message).toContain(kind);
});

test('a name counts only for a text that shows no Prolog', () => {
  expect(joli.obstacleIn('Ala ma kota.\n', { filepath: 'doc/index.html.pl' }).message).toContain('a document');
  expect(joli.obstacleIn('a(1).\n', { filepath: 'doc/index.html.pl' })).toBeUndefined();
});

test.each([
  '',
  '\n',
  'foo',
  'foo(X',
  'a ;',
  'Hello there',
  'TARGET = a',
  'X is 1<<N;',
  'function f,\n',
  '-module(a).\n',
  '-keep(a).\n',
  '% use strict;\n% print <<A;\nA\n',
  '/*\nuse strict;\n*/\n',
  '% Perl.\r\nscript("\r\nuse strict;\r\n").\r\n',
  'a :-\n   my(X);\n   print "b";\n',
  '#!/opt/perl/bin/swipl\n',
  '/*\nTitle\n=======\n<<<<<<<<<<<<\n============\n>>>>>>>>>>>>\n*/\na.\n',
  '% <<<<<<< HEAD\n% =======\n% >>>>>>> topic\n',
  'a("\n=======\n").\n',
])('%j has no obstacle', (text) => {
  expect(joli.obstacleIn(text)).toBeUndefined();
});

test('a document notices a conflict come and go, far from its start', () => {
  const above = 'fact(1).\n'.repeat(2500);
  const document = joli.open(`${above}b( 2 ).\n`);
  expect(document.obstacle).toBeUndefined();
  document.edit({ start: above.length, end: above.length, text: CONFLICT });
  expect(document.diagnostics).toMatchObject([{ obstacle: 'conflict', line: 2502 }]);
  document.edit({ start: 0, end: 0, text: '\n' });
  expect(document.obstacle.line).toBe(2503);
  document.edit({ start: above.length + 1, end: above.length + 1 + CONFLICT.length, text: '' });
  expect(document.diagnostics).toEqual([]);
  document.edit({ start: 0, end: 0, text: 'use strict;' });
  expect(document.obstacle.obstacle).toBe('foreign');
});

test('a fragment that is nested past the limit is told so', () => {
  const text = `${'f('.repeat(2000)}a${')'.repeat(2000)},\n`;
  expect(joli.formatFragment(text)).toMatchObject({ text, diagnostics: [{ kind: 'limit' }] });
  expect(format(text)).toBe(text);
});

test('a fragment with too many tokens is told so', () => {
  const text = `a( 1 ).\n${'b,'.repeat(1_000_001)}c.\n`;
  expect(joli.formatFragment(text).diagnostics.map(({ kind }) => kind)).toEqual(['limit']);
});
