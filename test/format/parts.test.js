import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinParts } from '../../src/format/parts.ts';
import { BatchFormatter } from '../../src/project/batch-formatter.ts';
import { language, treeSitter } from '../support/api.js';
import { choiceOptions, commentedProgram, runs, SHARE_OF_RUNS, shrapnel } from '../support/programs.js';

const joli = new BatchFormatter(treeSitter, language);

function inParts(text, count, options = {}) {
  const parts = Array.from({ length: count }, (_, index) => joli.formatPart(text, { index, count }, options));
  return parts.includes(undefined) ? undefined : joinParts(text, parts);
}

const facts = (name) => `${name}( 1 ).\n`.repeat(20);

test.each([
  ['operators', `:- op(700, xfx, ~>).\n${facts('a')}b(x~>y).\n`, {}],
  ['reader flags', `:- set_prolog_flag(character_escapes, false).\n${facts('a')}b('\\',x).\n`, {}],
  ['sections', `:- object(o).\n${facts('a')}:- end_object.\n`, { style: 'logtalk' }],
  ['blank lines between predicates', ['a', 'b', 'c'].map(facts).join(''), {}],
  ['tables that no seam comes near', `t(x,   1).\nt(yyy, 2).\n\n${facts('a').repeat(3)}\nu(x,   1).\nu(yyy, 2).\n`, {}],
  ['CRLF', facts('a').replaceAll('\n', '\r\n'), {}],
  ['the places of errors', `${facts('a')}b(1 2).\n${facts('c')}d(.\n`, {}],
])('%s carry across parts', (_, text, options) => {
  for (const count of [2, 3]) expect(inParts(text, count, options)).toEqual(joli.format(text, options));
});

test.each([
  ['a marker that reaches into the next part', `% joli: off\n${facts('a')}`, {}],
  ['the end of the file in an early part', `end_of_file.\n${facts('a')}`, {}],
  ['one clause', `a([${'b,'.repeat(99)}c]).\n`, {}],
  ['a table', 'a(x,   1).\na(yyy, 2).\n'.repeat(20), {}],
  ['aligned facts', facts('a'), { align: ['facts'] }],
])('%s is not formatted in parts', (_, text, options) => {
  expect(inParts(text, 2, options)).toBeUndefined();
});

const mixture = fc
  .array(fc.oneof(commentedProgram, fc.constant(`\n${facts('a')}\n${facts('b')}\n${facts('c')}`), shrapnel), {
    minLength: 4,
    maxLength: 12,
  })
  .map((texts) => texts.join(''));

test('any text gives in parts what it gives whole, or nothing', () => {
  let shared = 0;
  fc.assert(
    fc.property(mixture, fc.integer({ min: 2, max: 3 }), choiceOptions, (text, count, options) => {
      const result = inParts(text, count, options);
      if (!result) return;
      shared++;
      expect(result).toEqual(joli.format(text, options));
    }),
    runs(300),
  );
  expect(shared).toBeGreaterThan(20 * SHARE_OF_RUNS);
});

test('a text that was parsed on another thread gives the same', () => {
  fc.assert(
    fc.property(mixture, (text) => {
      expect(joli.formatParsed(text, structuredClone(joli.parse(text, {})), {})).toEqual(joli.format(text));
    }),
    runs(150),
  );
});
