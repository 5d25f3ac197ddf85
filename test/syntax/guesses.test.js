// Both sides of guessing: what has only one reading is read, and a real slip is still reported.
import { expect, test } from 'vitest';
import { joli } from '../support/api.js';

const messages = (text, options) =>
  joli.format(text, options).diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`);

test.each([
  [':- export\n   a/1,b/2.', 'export a/1, b/2'],
  [':- export\na/1,b/2.', 'export a/1, b/2'],
  [':- my_declaration\n   a/1.', 'my_declaration a/1'],
  [':- export is/2,mod/2.', 'export is/2, mod/2'],
  ['t:-not\n   busy(1,2).', 'not busy(1, 2)'],
  ['t:- * g(1,2).', '* g(1, 2)'],
  ['t:- *\n   g(1,2).', '* g(1, 2)'],
  ['t:- :g(1,2).', ':g(1, 2)'],
  ['t([a*,b+,(c)^]).', '[a*, b+, (c)^]'],
  ['t(>= 3,1).', '>= 3, 1'],
  ['t(a \\ b,1).', 'a \\ b, 1'],
  ['t(1,2)\n   implies\n   u.', 't(1, 2) implies'],
  ['t(1,2) and\nu.', 't(1, 2) and'],
  ['t(create table users,1).', 'create table users, 1'],
  ["t('-'1,'\\\\+' a).", "'-'1, '\\\\+' a"],
])('%j is read', (source, part) => {
  const { text, diagnostics } = joli.format(source);
  expect(diagnostics).toEqual([]);
  expect(text).toContain(part);
  expect(joli.format(text).text).toBe(text);
});

test.each([
  ['t :-\n   nl\n   write(a).', /^2:4 a comma or a full stop/],
  ['t :-\n   a(1)\n   \\+ b(1).', /^2:7 a comma or a full stop/],
  ['t :- a(1) \\+ b(1).', /^1:11 an operator or a comma/],
  ['t :-\n   a(1)\n   $b.', /^2:7 a comma or a full stop/],
  ['t :-\n   X = *\n   b(X).', /^2:8 a comma or a full stop/],
  ['t :-\n   X = test\n   b(X).', /^2:8 a comma or a full stop/],
  [':- main\nfact(1).', /^1:4 a comma or a full stop/],
  ['t :- test\nfact(1).', /^1:6 a comma or a full stop/],
  ['sunny\nwarm\ncold.', /^1:1 a comma or a full stop is missing after `sunny`$/],
  ['  sunny\n  warm\n  cold.', /^1:3 a comma or a full stop/],
  ['a(1)\nwarm\nb(2).', /^1:4 a comma or a full stop/],
  ['a(1)\n\n% note\nb(2).', /^1:4 a comma or a full stop is missing after `\)`$/],
  ['stray\n\nb(2).', /^1:1 .* after `stray`/],
  ['this is stray text\n\nb(2).', /^1:15 .* `text`/],
  ['a(b(1)\n\nc(2).', /^1:2 this `\(` is never closed/],
  ['t(X must Y Z).', /^1:12 .*if `must` is an operator.*op\/3.*`operators`/],
  ['t(X)\n   ~> u(X) v(X).', /if `~>` is an operator.*`operators`/],
  ['t([one\n   two]).', /an operator or a comma/],
  ['t :- ( a,\n   ; b ).', /an operator or a comma/],
  ['t :- X is 1 + .', /a term is missing/],
  ['t(X=).', /a term is missing/],
  ['a :- b,\nc :- d.', /^2:3 .*new clause.*full stop/],
  ['a --> b,\nc --> d.', /^2:3 .*new clause.*full stop/],
  ['a => b,\nc => d.', /^2:3 .*new clause.*full stop/],
  ['a :- b,\n:- dynamic c/1.', /^2:1 .*new clause.*full stop/],
  [':- dynamic a/1,\nb :- c.', /^2:3 .*new clause.*full stop/],
])('%j is reported and kept', (source, message) => {
  expect(messages(source)).toEqual([expect.stringMatching(message)]);
  expect(joli.format(source).text).toBe(`${source}\n`);
});

test.each(['a :- assertz((b :- c)).', 'a :- assertz(b :- c).', ':- op(1200, xfy, :-).\na :- b :- c.', 'a :- b => c.'])(
  '%j has no second neck',
  (source) => {
    expect(messages(source)).toEqual([]);
  },
);

test.each([
  ['t(f(a)(b)).', 'xsb or ciao'],
  ['t("a" "b").', 'eclipse or amzi'],
  ["t(X').", 'yap'],
  ['t("a"||T, T).', 'scryer, trealla or ciao'],
  ['t(0.9__1.1).', 'eclipse'],
  ['t($(a, b; c$).', 'amzi'],
])('the message about %j names %s', (source, names) => {
  expect(messages(source)).toEqual([expect.stringContaining(`; the dialect ${names} would read this clause`)]);
  expect(messages(source, { dialect: names.split(' ').at(-1) })).toEqual([]);
});

test('the message about a clause that no dialect reads names none', () => {
  expect(messages('t(a(1) b(2)).')).toEqual(['1:8 an operator or a comma is missing before `b`']);
});
