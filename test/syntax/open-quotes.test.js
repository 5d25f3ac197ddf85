// A quote that is left open: where it is blamed, and what may be formatted after it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SYSTEMS } from '../../src/dialects/dialects.ts';
import { applyEdits } from '../../src/index.ts';
import { Tokenizer } from '../../src/verify/tokenizer.ts';
import { joli, parser } from '../support/api.js';

const report = ({ diagnostics }) =>
  diagnostics.map(({ line, column, kind, message }) => `${line}:${column} ${kind} ${message}`);

const NEXT = '\nnext( \'a  b\', "c  d" ).\n';
const FORMATTED_NEXT = '\nnext(\'a  b\', "c  d").\n';

describe.each([
  ['before another atom', "a :-\n   write( 'hello), nl.\n", /^2:11 syntax this quote is not closed on its line$/],
  ['before another string', 'a :-\n   write( "hello), nl.\n', /^2:11 syntax this quote is not closed on its line$/],
  ['with no other of its kind', 'a :-\n   write( `hello), nl.\n', /^2:11 syntax this quote is never closed/],
  ['before a text like a closer', "a :-\n   b( 'c),\n   d(', ').\n", /^2:7 syntax/],
  ['before an apostrophe', "a :-\n   b( 'c), % it\n   d. % isn't\n", /^2:7 syntax/],
  ['before a text with a percent sign', "a :-\n   b( 'c, '~d  % e').\n", /^2:7 syntax this quote seems to lack/],
  ['before a text with a full stop', "a :-\n   b( 'c, '.  e').\n", /^2:7 syntax this quote seems to lack/],
  ['at a sentence', "a :-\n   write( 'Done.\n   nl,\n   halt.\n", /^2:11 syntax/],
  ['after a text that spans lines', "a( 'one\ntwo',\n   'three ).\n", /^3:4 syntax/],
])('an open quote %s', (_, clause, diagnostic) => {
  const source = clause + NEXT;

  test('is blamed, and costs only its clause', () => {
    const result = joli.format(source);
    expect(report(result)).toEqual([expect.stringMatching(diagnostic)]);
    expect(result.text).toBe(clause + FORMATTED_NEXT);
  });

  test("reads the same in a host's tree, in a range and in a document that is typed", () => {
    const whole = joli.format(source);
    expect(joli.formatTree(parser.parse(source), source)).toEqual(whole);
    expect(applyEdits(source, joli.formatRange(source, { start: 0, end: source.length }).edits)).toBe(whole.text);
    const document = joli.open('');
    for (let end = 0; end < source.length; end++) {
      document.edit({ start: end, end, text: source[end] });
      expect(document.diagnostics).toEqual(joli.format(document.text).diagnostics);
    }
  });
});

test.each([
  ['a text that lost its closer', "help('Usage:\nrun( a ).\nstop( b ).\n).\n" + NEXT],
  ['a text with a mistake after it', "help('Usage:\nrun( a ).\nstop( b ).\n'nl).\n" + NEXT],
  ['a second open quote', "a('x).\nb( 1 ).\nc('y).\nd( 2 ).\n"],
])('nothing is formatted in or after %s', (_, source) => {
  const result = joli.format(source);
  expect(result.text).toBe(source);
  expect(report(result)).toEqual([expect.stringMatching(/^1:\d+ syntax this quote .*rest of the file/)]);
});

test('a text that is meant to span lines is not blamed for another mistake', () => {
  expect(report(joli.format("a :- write('one\ntwo'),\n   b(1) c(2).\n"))).toEqual([expect.stringMatching(/^3:9 /)]);
});

test.each([
  'a( X ) :- X = "b". c(0\'").',
  "a( 'b' ). % not ').",
  "a( 'one\ntwo'-[b] ).",
  'a( ["one\n", "\ntwo", ","] ).',
  "a( 'one\\\ntwo'mod 2 ).",
])('%j is formatted without a word', (source) => {
  expect(joli.format(source)).toEqual({ text: expect.stringMatching(/^a\((?! )/), diagnostics: [] });
});

test('an open quote that Prolog can read gets a warning, and its clause stays', () => {
  const clause = "a :-\n   write('oops\n   ( b(X, '%  c')\n   ;  d ).\n";
  const result = joli.format(clause + NEXT);
  expect(report(result)).toEqual([expect.stringMatching(/^2:10 warning this quote is not closed/)]);
  expect(result.text).toBe(clause + FORMATTED_NEXT);
});

test('the clauses after an open quote keep their operators, across windows', () => {
  const filler = 'f(1).\n'.repeat(6000);
  const source = `:- op(700, xfx, ~>).\n\na('x).\n\n${filler}\ng(a~>'b').\n\nh("y).\n\ni( 1 ).\n`;
  const result = joli.format(source, { simplify: true });
  expect(result.text).toBe(source.replace("a~>'b'", 'a ~> b').replace('( 1 )', '(1)'));
  expect(result.diagnostics.map(({ line }) => line)).toEqual([3, 6008]);
});

test('an edit far below an open quote changes how an open document reads it', () => {
  const document = joli.open("a('x).\n\nb(1).\n\nc(2).\n\nd(3).\n");
  expect(document.diagnostics).toHaveLength(1);
  const start = document.text.indexOf('3');
  document.edit({ start, end: start + 1, text: "'3'" });
  expect(document.diagnostics).toEqual(joli.format(document.text).diagnostics);
  expect(document.diagnostics[0].message).toContain('on its line');
});

describe.runIf(process.env.JOLI_ALL_TESTS)("in a rule of each file of SWI-Prolog's library", () => {
  let seed = Number(process.env.JOLI_SEED ?? 1);
  const pick = (choices) => choices[(seed = (seed * 48271) % 0x7fffffff) % choices.length];

  function tokensOf(text) {
    const tokenizer = new Tokenizer(text, SYSTEMS.swi.syntax);
    const tokens = [];
    let [isInBody, count] = [false, 0];
    for (let kind = tokenizer.next(); kind !== 'end'; kind = tokenizer.next()) {
      const { start, end } = tokenizer;
      if (kind.endsWith('comment')) continue;
      tokens.push({ start, end, text: text.slice(start, end), isInBody });
      isInBody = kind !== 'full_stop' && (isInBody || (count > 0 && tokens.at(-1).text === ':-'));
      count = kind === 'full_stop' ? 0 : count + 1;
    }
    return tokens;
  }

  const isQuoted = ({ text }) => /^['"`]/.test(text);
  const isWord = ({ text }) => /^[a-z]/.test(text);

  test.each([
    ['a quote is typed before a word', isWord, ({ text }) => `'${text}`],
    ['a double quote is typed before a word', isWord, ({ text }) => `"${text}`],
    ['a closer is deleted', (token) => isQuoted(token) && !token.text.includes('\n'), ({ text }) => text.slice(0, -1)],
  ])('%s', { timeout: 300_000 }, (_, isSuitable, spoil) => {
    const library = `${execFileSync('swipl', ['--home'], { encoding: 'utf8' }).trim()}/library`;
    const outcomes = readdirSync(library, { recursive: true }).flatMap((path) => {
      const text = path.endsWith('.pl') ? readFileSync(`${library}/${path}`, 'utf8') : '';
      const tokens = tokensOf(text);
      const target = pick(tokens.filter((token) => token.isInBody && isSuitable(token)));
      if (!target) return [];
      const result = joli.format(text.slice(0, target.start) + spoil(target) + text.slice(target.end));
      let position = 0;
      for (const token of tokens.filter((each) => isQuoted(each) && each !== target)) {
        position = result.text.indexOf(token.text, position);
        expect(position, `${path}: ${token.text}`).toBeGreaterThanOrEqual(0);
        position += token.text.length;
      }
      expect(
        result.diagnostics.map(({ kind }) => kind),
        path,
      ).not.toContain('verification');
      const line = text.slice(0, target.start).split('\n').length;
      const [first] = result.diagnostics;
      return { isNear: Math.abs(first?.line - line) <= 1, goesOn: !first?.message.includes('rest of the file') };
    });
    const share = (key) => outcomes.filter((outcome) => outcome[key]).length / outcomes.length;
    expect(outcomes.length).toBeGreaterThan(200);
    expect(share('isNear')).toBeGreaterThan(0.95);
    expect(share('goesOn')).toBeGreaterThan(0.85);
  });
});
