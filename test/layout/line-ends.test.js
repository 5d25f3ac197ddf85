// These are not in choices.cases, where each case must keep the line ends of its input.
import { expect, test } from 'vitest';
import { format } from '../support/api.js';

const SOURCE = '/* Two\n   lines. */\ngo :-\npack,\n% Now.\nleave.\n\nstay.\n';
const PRINTED = '/* Two\n   lines. */\ngo :-\n   pack,\n% Now.\n   leave.\n\nstay.\n';
const crlf = (text) => text.replaceAll('\n', '\r\n');

test.each([
  ['lf', PRINTED],
  ['crlf', crlf(PRINTED)],
])('lineEnd %s converts every line, those of comments too', (lineEnd, expected) => {
  for (const source of [SOURCE, crlf(SOURCE)]) expect(format(source, { lineEnd })).toBe(expected);
});

test('lineEnd auto follows the first line', () => {
  expect(format('a.\r\na.\na.\n', { lineEnd: 'auto' })).toBe('a.\r\na.\r\na.\r\n');
  expect(format('a.\na.\r\na.\r\n', { lineEnd: 'auto' })).toBe('a.\na.\na.\n');
});

test('a line end inside quotes is part of the program, and stays', () => {
  expect(format('say("a\nb").\n', { lineEnd: 'crlf' })).toBe('say("a\nb").\r\n');
});
