// A full stop typed for a comma gets a warning, and indented clauses of sound programs get none.
import { describe, expect, test } from 'vitest';
import { joli } from '../support/api.js';

describe.each([
  ['a conjunction', 'go(X):-\n    a(X).\n    b(X),\n    c(X).\n', '2:9', 'a comma'],
  ['a goal with a variable of the rule', 'go(X):-\n\ta(X),\n\tb(X).\n\tc(X).\n', '3:6', 'a comma'],
  ['a built-in goal after a comment', 'go:- write(a).\n     % then\n     nl.\n', '1:14', 'a comma'],
  ['a branch', 'go(X):-\n    a(X).\n    (   X>0\n    ->  b\n    ;   c\n    ).\n', '2:9', 'a comma'],
  ['bare names, twice', 'go:-\n  one.\n  two.\n  three.\n', '2:6', 'a comma'],
  ['the rest of a grammar rule', 's-->\n  np.\n\n  vp,pp.\n', '2:5', 'a comma'],
  ['goals in an indented rule', '\tgo:-\n\t\ta.\n\t\tb,c.\n', '2:4', 'a comma'],
  ['a whole body', 'go(X).\n    a(X),\n    b(X).\n', '1:6', '`:-`'],
])('a full stop that cuts off %s', (_, clause, place, meant) => {
  const source = `${clause}\nnext( 1 ).\n`;

  test('gets one warning, and the text stays', () => {
    const { text, diagnostics } = joli.format(source);
    expect(text).toBe(`${clause}\nnext(1).\n`);
    expect(diagnostics.map(({ kind, line, column }) => `${kind} ${line}:${column}`)).toEqual([`warning ${place}`]);
    expect(diagnostics[0].message).toContain(`should it be ${meant}?`);
  });

  test('is found in an open document, wherever the last edit was', () => {
    for (let start = 0; start < clause.length; start++) {
      const document = joli.open(source.slice(0, start) + source.slice(start + 1));
      expect(document.diagnostics).toEqual(joli.format(document.text).diagnostics);
      document.edit({ start, end: start, text: source[start] });
      expect(document.diagnostics).toEqual(joli.format(source).diagnostics);
    }
  });
});

test.each([
  ['helpers under a rule', 'a(X) :-\n    b(X).\n    b([]).\n    b([X|X]) :- c.\n', {}],
  [
    'the clauses of an entity',
    ':- object(a,\n\timplements(b)).\n\tc :-\n\t\td.\n\te.\n:- end_object.\n',
    { dialect: 'logtalk' },
  ],
  ['facts that a rule calls', 'a :-\n    b.\n    b.\n', {}],
  ['queries about a rule', 'p(X) :-\n    q(X).\n    query(p(X)).\n', { dialect: 'problog' }],
  ['the clauses of a condition', ':- if(a).\n    b.\n    c(X) :- d(X).\n    c(1).\n:- endif.\n', {}],
  ['the answers to a query', '?- a(X, Y).\n   X = 1, Y = 2.\n', { dialect: 'scryer' }],
  ['a rule whose operator is unknown', 'a :- b.\n   c(X), d(X) <=> e.\n', {}],
  ['goals where formatting is off', '% joli: off\na :-\n   b.\n   c, d.\n', {}],
])('%s get no warning', (_, source, options) => {
  expect(joli.format(source, options).diagnostics).toEqual([]);
});
