// The reader and the verifier split text alike in every dialect, by every way into the formatter.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS, SYSTEMS } from '../../src/dialects/dialects.ts';
import { notationOf } from '../../src/dialects/notation.ts';
import { applyEdits } from '../../src/index.ts';
import { Scanner } from '../../src/syntax/lexing/scanner.ts';
import { PrologParser } from '../../src/syntax/tree/parser.ts';
import { windowsOf } from '../../src/syntax/tree/windows.ts';
import { format, joli, language, lexemes, parser, treeSitter } from '../support/api.js';
import { awkwardText } from './awkward.js';

const reader = new PrologParser(new treeSitter.Parser(), language);

/** Tokens of the dialects that no reader in same-terms.test.js knows. */
const RARE = ["0'a'", "0''''", "16'ff'", "4'", "0'\\^A", '0XFF', "X''", '0o7_7', "'\\',a'", "'/\\'(a)"].map(
  (token) => `t(${token}, 'b').\n`,
);

function spellings(item) {
  return item.tokens?.flatMap(({ comments = [], text }) => [...comments.flatMap(spellings), text]) ?? [item.text];
}

test.each(DIALECTS)('the reader and the verifier find the same tokens in %s', (dialect) => {
  const notation = notationOf(SYSTEMS[dialect], true);
  for (const text of [...RARE, ...fc.sample(awkwardText, { seed: 1983, numRuns: 300 })]) {
    const tokens = [...reader.read(text, undefined, notation)].flatMap(spellings);
    expect(tokens, text).toEqual(lexemes(text, notation.syntax));
  }
});

test.each(DIALECTS)("the skimmer's scanner finds the tokens that the grammar does in %s", (dialect) => {
  const notation = notationOf(SYSTEMS[dialect], true);
  const numbers =
    't(0o7_7, 0o1 7, 0o1 8, 0b1_0, 0b1 0, 0b1_\n  1, 0xf_f, 0xf f, 1_\n0, 1_\u00a00, 1 0r1 0, 1.0Inf, 1e3).';
  for (const text of [numbers, ...RARE, ...fc.sample(awkwardText, { seed: 1984, numRuns: 200 })]) {
    const scanner = new Scanner(text, notation.syntax);
    const tokens = [];
    for (let start = 0, end; start < text.length; start = end) {
      end = scanner.scan(start);
      if (scanner.kind !== 'space') tokens.push(text.slice(start, end));
    }
    expect(tokens, text).toEqual([...reader.read(text, undefined, notation)].flatMap(spellings));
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

describe('across the windows of a large file', () => {
  const notation = notationOf(SYSTEMS.swi, false);
  const filler = `f('${'x'.repeat(100)}').\n`.repeat(1000);

  test('a flag holds', () => {
    const source = `:- set_prolog_flag(rational_syntax, natural).\n${filler}g( 1 / 3 ).\n`;
    expect([...windowsOf(source, notation)].length).toBeGreaterThan(1);
    expect(format(source).slice(-10)).toBe('g(1 / 3).\n');
  });

  test('a dispute holds', () => {
    const [first] = windowsOf(filler, notation);
    const disputed = `w($${'a'.repeat(200)}.  b( 1 ).  c$).\n`;
    const source = filler.slice(0, filler.lastIndexOf('\n', first.end - 1) + 1) + disputed;
    const [{ end, disputes }] = windowsOf(source, notation);
    expect(disputes.map((dispute) => dispute.start < end && end < dispute.end)).toEqual([true]);
    expect(format(source)).toBe(source);
  });
});
