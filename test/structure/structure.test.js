import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flattened } from '../../src/structure/outline.ts';
import { folds, names, outline, selections } from '../../src/structure/structure.ts';
import { joli } from '../support/api.js';
import { runs } from '../support/programs.js';

const shown = (items) =>
  items.map(({ title, children }) => (children.length > 0 ? `${title} {${shown(children)}}` : title)).join(', ');

const textsOf = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));

describe('the outline', () => {
  test.each([
    ['p(1).\np(2) :- q.\np.\ng --> [].\ng(X), [X] --> [].\nm:h(_).\nX = X.\n', 'p/1, p/0, g//0, g//1, m:h/1, =/2'],
    [':- module(m, []).\n:- dynamic a/1.\na(1).\n% Why.\na(X Y).\na(4).\nb.\na(5).\n', 'm, a/1, b/0, a/1'],
    [':- if(current_op(_, _, a)).\na.\n:- else.\nb.\n:- endif.\nc.\n', 'if(current_op(_, _, a)) {a/0, b/0}, c/0'],
    [':- begin_tests(t).\ntest(a) :- x.\ntest(b, fail).\n:- end_tests(t).\ntest(c).\n', 't {test(a), test(b)}, test/1'],
    ['/*******\n * ONE *\n *******/\n\na.\n\n% ---- Two parts ----\n\nb.\n', 'ONE {a/0}, Two parts {b/0}'],
    ['%%%% a(1).\n\n%%%% TODO: more\n\n%%%%%%\n% Two\n% lines\n\nb.\n', 'b/0'],
    [':- endif.\n:- if(x).\n% ==== In\na.\n:- endif.\n:- if(y).\nb.\n', 'if(x) {In {a/0}}, if(y) {b/0}'],
    ['% joli: off\na.\n% joli: on\n% joli: skip\nb.\n', 'a/0, b/0'],
    ['a.\nb :-\n   c(', 'a/0'],
  ])('of %j', (text, expected) => {
    expect(shown(outline(joli.open(text)))).toBe(expected);
  });

  test('has the entities of Logtalk', () => {
    const text = ':- object(stack(_), implements(p)).\n\tpush(_).\n:- end_object.\n:- protocol(p).\n:- end_protocol.\n';
    const items = outline(joli.open(text, { filepath: 'a.lgt' }));
    expect(shown(items)).toBe('stack(_) {push/1}, p');
    expect(items.map(({ kind }) => kind)).toEqual(['object', 'protocol']);
  });
});

test('folds are predicates, clauses and comments', () => {
  const text = '% a\n% b\n/* c */\np(1).\np(2).\nq(\nX Y).\n';
  expect(textsOf(text, folds(joli.open(text)))).toEqual([
    '% a\n% b',
    '/* c */',
    'p(1).\np(2).',
    'p(1).',
    'p(2).',
    'q(\nX Y).',
  ]);
});

test('a selection grows by the priorities of operators', () => {
  const text = 'o.\np(1).\np(X) :- X is 1 + Y * 2, q.\n';
  const [steps] = selections(joli.open(text), [text.indexOf('Y')]);
  const clause = 'p(X) :- X is 1 + Y * 2, q';
  expect(textsOf(text, steps)).toEqual([
    ...['Y', 'Y * 2', '1 + Y * 2', 'X is 1 + Y * 2', 'X is 1 + Y * 2, q'],
    ...[clause, `${clause}.`, `p(1).\n${clause}.`, text],
  ]);
});

test.each([
  ['p(f(a)) :- f(a), a.', 'head p, functor f, atom a, keyword :-, goal f, atom a, goal a'],
  ['p(mod, 1 mod -2, -).', 'head p, atom mod, operator mod, atom -'],
  [
    ':- op(700, xfx, likes).\na likes b.',
    'keyword :-, keyword op, atom xfx, atom likes, atom a, operator likes, atom b',
  ],
  [
    'p :- findall(f(X), X^g, []).',
    'head p, keyword :-, goal findall, functor f, variable X, variable X, operator ^, goal g',
  ],
  [
    'p :- ( \\+ a -> ! ; m:b ).',
    'head p, keyword :-, keyword \\+, goal a, keyword ->, keyword !, keyword ;, module m, operator :, goal b',
  ],
  ['p :- X = (a ; b).', 'head p, keyword :-, variable X, operator =, atom a, operator ;, atom b'],
  ["g --> h, [i], { 'j k'('l') }.", "head g, keyword -->, goal h, atom i, goal 'j k'"],
  [':- dynamic a/1.', 'keyword :-, keyword dynamic, goal a, operator /'],
  ['m:p :- maplist(q, r).', 'module m, operator :, head p, keyword :-, goal maplist, goal q, atom r'],
])('the names of %s', (text, expected) => {
  const found = [...names(joli.open(text))].map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
  expect(found.join(', ')).toBe(expected);
});

test('an edited document has the structure of a new one, and each name lies in its item', () => {
  const source = readFileSync('examples/library.pl', 'utf8');
  const insertion = fc.constantFrom('', '.\n', '(', "'", '%', '/*', '\n', ':- if(a).\n', '\n% ==== A\n');
  const edit = fc.tuple(fc.nat(source.length - 40), fc.nat(8), insertion);
  const structureOf = (document) => [outline(document), folds(document), [...names(document)]];
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const document = joli.open(source);
      for (const [start, length, text] of edits) {
        structureOf(document);
        document.edit({ start, end: start + length, text });
      }
      expect(structureOf(document)).toEqual(structureOf(joli.open(document.text)));
      for (const { start, end, name } of flattened(outline(document)))
        expect([start <= name.start, name.end <= end]).toEqual([true, true]);
    }),
    runs(20),
  );
});
