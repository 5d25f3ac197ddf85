import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { applyEdits } from '../../src/index.ts';
import { format, joli, treeSitter } from '../support/api.js';
import { commentedProgram, editFor, layoutOptions, looseEdit, runs } from '../support/programs.js';

const blanksOf = (line) => /^[ \t]*/.exec(line)[0];

/** The answer at the `¦` of a text, which a formatter and a document must agree on. */
function indentAt(marked, options) {
  const [text, offset] = [marked.replace('¦', ''), marked.indexOf('¦')];
  const answer = joli.indentAt(text, offset, options);
  expect(joli.open(text, options).indentAt(offset)).toBe(answer);
  return answer;
}

/** Types a text without its indentation, into an editor that asks after Enter and after a line's leading token. */
function type(text, options) {
  const document = joli.open('', options);
  for (const key of text.replace(/^[ \t]+/gm, '')) {
    const { length } = document.text;
    const lineStart = () => document.text.lastIndexOf('\n') + 1;
    const isBlank = document.text.slice(lineStart()).trim() === '';
    document.edit({ start: key === '\n' && isBlank ? lineStart() : length, end: length, text: key });
    const line = document.text.slice(lineStart());
    if (!/^\s*(?:[)\]};|,]|\*?->)?$/.test(line)) continue;
    const start = lineStart();
    document.edit({ start, end: start + blanksOf(line).length, text: document.indentAt(start) });
  }
  return document.text;
}

const PROGRAM = `report(Kind, Lines) :- prepare(Kind),
findall(line(Name, Amount, Currency),
(booking(Kind, Name, Amount, Currency), Amount > 1000, known_currency(Currency), active(Name)),
Lines), (Lines == [], strict_mode_is_on(Kind) -> complain_about(Kind), fail ; Lines = [_] -> true ; sort_out(Lines), print_all(Lines)).
report(_, []).
`;

const SETTINGS = [
  {},
  { style: 'swi' },
  { style: 'compact' },
  { style: 'tree' },
  { style: 'logtalk' },
  { indentation: 'tabs', branches: 'alone', brackets: 'block' },
  { style: 'swi', indentation: 'mixed', branchIndent: 2 },
  { branches: 'trailing', indent: 2, brackets: 'hanging' },
];

describe.each(SETTINGS)('with %j', (options) => {
  test('a program typed key by key is what joli prints', () => {
    const formatted = format(PROGRAM, options);
    expect(type(formatted, options)).toBe(formatted);
  });

  test('indenting every line restores formatted code, and then moves nothing', () => {
    const formatted = format(PROGRAM, options);
    const flat = formatted.replace(/^[ \t]+/gm, '');
    for (const text of [flat, formatted]) {
      const document = joli.open(text, options);
      const edits = [...text.matchAll(/^[ \t]*(?=\S)/gm)].map(({ 0: blanks, index }) => ({
        start: index,
        end: index + blanks.length,
        text: document.indentAt(index, { reindenting: true }),
      }));
      expect(applyEdits(text, edits)).toBe(formatted);
    }
  });
});

test.each([
  ['an empty text', '¦', 0],
  ['a neck', 'a :-\n¦', 3],
  ['a head', 'a(X)\n¦', 3],
  ['a goal', 'a :-\n   b,\n¦', 3],
  ['a full stop', 'a :-\n   b.\n   ¦', 0],
  ['a full stop and a comment', 'a :-\n   b. % c\n¦\nd.\n', 0],
  ['a comment in a body', 'a :-\n   b, % c\n% d\n¦', 3],
  ['a goal, for a comment in the margin', 'a :-\n   b,\n¦% d', 0],
  ['CRLF', 'a :-\r\n   foo(b,\r\n¦\r\n', 7],
  ['a byte-order mark', '\uFEFFa :-\n¦', 3],
  ['an argument, with more clauses below', 'a :-\n   findall(X,\n¦\nb(1).\nc :- d.\n', 11],
  ['wide characters', "a :-\n   X = '日本'-f(a,\n¦", 16],
  ['a bracket that stands elsewhere than joli would put it', 'a :-\n      findall(X,\n¦', 14],
  ['an opener, with the closer that an editor added', 'a :-\n   (\n¦)', 6],
  ['a comma, with the closers that an editor added', 'a :-\n   f([b,\n¦])', 6],
  ['an operator that awaits its operand', 'a :-\n   X is\n¦', 6],
  ['a declared operator', ':- op(700, xfx, owes).\na :-\n   X owes\n¦', 6],
  ['a rule whose predecessor lacks its full stop', 'a :-\n   b(1)\n\nc :-\n   d(1,\n¦', 5],
  ['a mistake, where it keeps to the line above', 'a :-\n     b(1) c(2),\n¦', 5],
  ['a clause that shares its line', 'a. b :-\n¦', 3],
])('after %s', (_, text, column) => {
  expect(indentAt(text)).toBe(' '.repeat(column));
});

test.each([
  ['a :-\n    (   b\n¦->', 4],
  ['a :-\n    (   b\n    ->  c,\n¦', 8],
  ['a :-\n    (   b\n        ;¦', 4],
  ['a :-\n    (   b\n¦|', 4],
  ['a :-\n    (   b\n    ;   c\n¦)', 4],
  ['a :-\n    X = [ b\n¦,', 8],
  ['a :-\n    X = [ b,\n          c\n¦]', 8],
  ['a :-\n    b,\n¦  % why\n    c.\n', 4],
])('in the swi style, %j', (text, column) => {
  expect(indentAt(text, { style: 'swi' })).toBe(' '.repeat(column));
});

test('where tabs stay as typed, a new line takes those of the line above', () => {
  const options = { indentation: 'typed', indent: 8 };
  expect(indentAt('a :-\n\tb(1,\n¦', options)).toBe('\t  ');
  expect(indentAt('a :-\n        b,\n¦', options)).toBe(' '.repeat(8));
});

test('a Logtalk entity indents its clauses', () => {
  const options = { filepath: 'a.lgt' };
  expect(indentAt(':- object(a).\n¦', options)).toBe('\t');
  expect(indentAt(':- object(a).\n\n\tb :-\n¦', options)).toBe('\t\t');
  expect(indentAt(':- object(a).\n\n\tb :-\n\t\tc.\n¦', options)).toBe('\t');
  expect(indentAt(':- object(a).\n\n\tb.\n\t¦:- end_object.', options)).toBe('');
});

test.each([
  ['a quote', "a :-\n   write('b\n¦     c').\n"],
  ['an open quote', "a :-\n   write('b\n¦     "],
  ['a block comment', '/* a\n¦     b */\n'],
  ['an open block comment', '/* a\n¦     '],
  ['a block comment in a clause', 'a :-\n   /* b\n¦     c */\n   d.\n'],
  ['a block comment in an unfinished clause', 'a :-\n   b, /* b\n¦     c */'],
  ['code that is switched off', '% joli: off\na.\nb.\nc :-\n¦     d.\n'],
  ['a skipped clause', 'a.\n% joli: skip\nc :-\n¦     d.\n'],
  ['what follows end_of_file', 'end_of_file.\na.\nb.\n¦     text\n'],
  ['goals after a full stop that should be a comma', 'a :-\n     b.\n¦     write(c).\n'],
])('a line in %s stays where it is', (_, text) => {
  expect(indentAt(text)).toBe('     ');
});

test('no line of formatted code moves', () => {
  fc.assert(
    fc.property(commentedProgram, layoutOptions, (source, options) => {
      const text = format(source, options);
      fc.pre(format(text, options) === text);
      const document = joli.open(text, options);
      for (const { 0: blanks, index } of text.matchAll(/^[ \t]*(?=\S)/gm))
        expect([text, index, document.indentAt(index, { reindenting: true })]).toEqual([text, index, blanks]);
    }),
    runs(40),
  );
});

test('any half-typed text gets white space, and the same from a document', () => {
  fc.assert(
    fc.property(commentedProgram, looseEdit, fc.nat(1000), layoutOptions, (source, edit, at, options) => {
      const text = applyEdits(source, [editFor(source, edit)]);
      const offset = Math.floor((text.length * at) / 1000);
      for (const marked of [`${text.slice(0, offset)}\n¦`, `${text.slice(0, offset)}¦${text.slice(offset)}`])
        expect(indentAt(marked, options)).toMatch(/^[ \t]*$/);
    }),
    runs(100),
  );
});

test('the clauses far above a line are not parsed', () => {
  const text = `${'fact(1, 2).\n'.repeat(3000)}a :-\n`;
  const document = joli.open(text);
  const parse = vi.spyOn(treeSitter.Parser.prototype, 'parse');
  expect([document.indentAt(text.length), joli.indentAt(text, text.length)]).toEqual(['   ', '   ']);
  const lengths = parse.mock.calls.map(([read]) => read(0).length);
  parse.mockRestore();
  expect(Math.max(...lengths)).toBeLessThan(50);
});
