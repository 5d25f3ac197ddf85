// The reader and the verifier split text alike in every dialect, by every way into the formatter.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS, SYSTEMS } from '../../src/dialects/dialects.ts';
import { notationOf } from '../../src/dialects/notation.ts';
import { applyEdits } from '../../src/index.ts';
import { PrologParser } from '../../src/syntax/tree/parser.ts';
import { format, joli, language, lexemes, parser, treeSitter } from '../support/api.js';
import { awkwardText } from './awkward.js';

const reader = new PrologParser(new treeSitter.Parser(), language);

function spellings(item) {
  return item.tokens?.flatMap(({ comments = [], text }) => [...comments.flatMap(spellings), text]) ?? [item.text];
}

test.each(DIALECTS)('the reader and the verifier find the same tokens in %s', (dialect) => {
  const notation = notationOf(SYSTEMS[dialect], true);
  for (const text of fc.sample(awkwardText, { seed: 1983, numRuns: 300 })) {
    const tokens = [...reader.read(text, undefined, notation)].flatMap(spellings);
    expect(tokens, text).toEqual(lexemes(text, notation.syntax));
  }
});

describe.each([
  ['a dialect', { dialect: 'amzi' }, 'a( $x,  y. z$ ).\n', 'a($x,  y. z$).\n'],
  ['a flag', {}, ":- set_prolog_flag(character_escapes, false).\na( '\\',1 / 2 ).\n", "a('\\', 1/2).\n"],
  ['a dispute', {}, '/* a/*b */\nc( 1 ).\n%*/ d( 2 ).\n', 'c( 1 ).\n%*/ d( 2 ).\n'],
])('%s is followed', (_, options, source, part) => {
  const whole = format(source, options);

  test("in a host's tree", () => {
    expect(whole).toContain(part);
    expect(joli.formatTree(parser.parse(source), source, options)).toEqual({ text: whole, diagnostics: [] });
  });

  test('in a range', () => {
    const { edits } = joli.formatRange(source, { start: source.length - 3, end: source.length }, options);
    expect(applyEdits(source, edits)).toContain(part);
  });

  test('in a document that is typed a character at a time', () => {
    const document = joli.open('', options);
    for (let end = 0; end < source.length; end++) {
      document.edit({ start: end, end, text: source[end] });
      expect(document.diagnostics).toEqual(joli.format(document.text, options).diagnostics);
    }
    document.formatChanged();
    expect(document.text).toBe(whole);
  });
});

test('a flag and a dispute reach across the windows of a large file', () => {
  const filler = `f('${'x'.repeat(1000)}').\n`.repeat(1100);
  const flagged = `:- set_prolog_flag(rational_syntax, natural).\n${filler}g( 1 / 3 ).\n`;
  expect(format(flagged).slice(-10)).toBe('g(1 / 3).\n');
  const disputed = 'w($a.  b( 1 ).  c$).\n';
  const padding = 512 * 1024 - 'w($a'.length - "f('').\n".length;
  expect(format(`f('${'x'.repeat(padding)}').\n${disputed}`).slice(-disputed.length)).toBe(disputed);
});
