import { expect, test } from 'vitest';
import { project, run } from '../support/process.js';

const BEFORE = "% café\n:-op(700,xfx,~>).\nété(X):-X='naïve', % à côté\n  a~>b.\n";
const AFTER = `% café\n:- op(700, xfx, ~>).\n\nété(X) :-\n   X = 'naïve',${' '.repeat(32)}% à côté\n   a ~> b.\n`;

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', utf16],
  ['UTF-16BE with CRLF', (text) => utf16(text.replaceAll('\n', '\r\n')).swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  [
    'Windows-1252',
    (text) =>
      Buffer.from(
        text.replace('caf', '\x93\x80\x81\x85').replace('naï', '\x9c\xff\xa0').replace('ét', '\x9at'),
        'latin1',
      ),
  ],
  ['a closing Ctrl-Z', (text) => Buffer.from(`${text.replaceAll('\n', '\r\n')}\x1a`)],
])('a file in %s gets the same layout, and stays so', (_, save) => {
  const { joli, read } = project({ 'a.pl': save(BEFORE) });
  expect(joli(['a.pl'], { encoding: 'buffer' }).stdout).toEqual(save(AFTER));
  expect(joli(['--write', '.'])).toMatchObject({ status: 0, stderr: '' });
  expect(read('a.pl', null)).toEqual(save(AFTER));
});

test.each([
  ['no final newline', 'a( 1 ).', 'a(1).\n'],
  ['form feeds', 'a( 1 ).\n\f\n\f% page\n\fb( 1 ).\f', 'a(1).\n\n% page\nb(1).\n'],
  ['Ctrl-Z after the full stop', 'a( 1 ).\x1a', 'a(1).\n\x1a'],
  ['mixed line ends', 'a( 1 ).\r\na( 2 ).\n', 'a(1).\r\na(2).\r\n'],
  ['a mark before a script line', '\uFEFF#!/bin/swipl\na( 1 ).\n', '\uFEFF#!/bin/swipl\na(1).\n'],
  [
    'a NUL in a comment',
    `% ${'x'.repeat(70)}\0\n% ${'y'.repeat(70)}\na( 1 ).\n`,
    `% ${'x'.repeat(70)}\0\n% ${'y'.repeat(70)}\na(1).\n`,
  ],
])('%s', (_, input, stdout) => {
  expect(run([], { input })).toEqual({ status: 0, stdout, stderr: '' });
});

test('UTF-8 among 8-bit text loses no byte', () => {
  const mixed = Buffer.concat([Buffer.from('% caf\xe9\n', 'latin1'), Buffer.from('voilà(1).\n')]);
  expect(run([], { input: mixed, encoding: 'buffer' }).stdout).toEqual(mixed);
});

test.each([
  [Buffer.from('a( 1 ).\n', 'utf16le'), 'UTF-16 without a byte-order mark'],
  [Buffer.from([0xff, 0xfe, 0x61, 0x00, 0x00, 0xd8]), 'not valid UTF-16'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'UTF-32'],
  [Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), 'not valid UTF-8'],
  [Buffer.from('% c\ra( 1 ).\r'), 'CR alone'],
])('what cannot be read safely is refused and passed on: %#', (input, cause) => {
  expect(run([], { input, encoding: 'buffer' })).toEqual({
    status: 2,
    stdout: input,
    stderr: expect.stringContaining(cause),
  });
});
