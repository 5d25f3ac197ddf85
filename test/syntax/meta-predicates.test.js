// Which arguments are goals, by the standard table and by the declarations in force.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { goalArgumentsOf, STANDARD_META_PREDICATES } from '../../src/dialects/meta-predicates.ts';
import { readerSetup } from '../../src/format/reader-setup.ts';
import { readsAlike } from '../../src/syntax/blocks.ts';
import { skimClauses } from '../../src/syntax/lexing/skim.ts';
import { scopeAfterClauses } from '../../src/syntax/scope-after.ts';
import { PrologParser } from '../../src/syntax/tree/parser.ts';
import { language, treeSitter } from '../support/api.js';

const parser = new PrologParser(new treeSitter.Parser(), language);

function scopeAfter(text, { dialect, files = {} } = {}) {
  const readImport = (path) => (path in files ? { path, text: files[path] } : undefined);
  const setup = readerSetup({ dialect, readImport }, parser);
  const context = { ...setup, parser, markerOf: () => undefined, sectionStep: () => 0 };
  return scopeAfterClauses(text, skimClauses(text), context, setup.scope);
}

const spelt = (goals) => goals?.map((kind) => kind ?? '-').join();
const goalsIn = (scope, name, arity) => spelt(goalArgumentsOf(scope, name, arity));

test.each([
  ['findall', 3, '-,goal,-'],
  ['setof', 3, '-,goal,-'],
  ['phrase', 2, 'grammar,-'],
  ['maplist', 2, undefined],
  ['findall', 2, undefined],
])('%s/%i has the goals %s', (name, arity, goals) => {
  expect(goalsIn(scopeAfter(''), name, arity)).toBe(goals);
});

test.each([
  ['swi', ':- meta_predicate\n    other(1),\n    retry(+, 0, //).'],
  ['swi', ":- meta_predicate((m:'retry'(?, (^), (//)), other(:)))."],
  ['iso', ':- meta_predicate retry(+, 0, //), other(1).'],
  ['logtalk', ':- meta_predicate([retry(*, 0, //)]).'],
  ['ciao', ':- meta_predicate retry(list(goal), goal, //).'],
])('%s reads %j', (dialect, text) => {
  const scope = scopeAfter(text, { dialect });
  expect(goalsIn(scope, 'retry', 3)).toBe('-,goal,grammar');
  expect([goalsIn(scope, 'other', 1), goalsIn(scope, 'list', 1)]).toEqual([undefined, undefined]);
});

test("a program's declaration replaces the standard one, for its arity alone", () => {
  const scope = scopeAfter(':- meta_predicate distinct(1, ?).');
  expect([goalsIn(scope, 'distinct', 2), goalsIn(scope, 'distinct', 1)]).toEqual([undefined, 'goal']);
});

test('a module passes on what it exports or reexports, and another file all that it declares', () => {
  const files = {
    a: ':- module(a, [shown/1]).\n:- reexport(b).\n:- use_module(c).\n:- meta_predicate shown(0), hidden(0).',
    b: ':- module(b, [passed//1]).\n:- meta_predicate passed(//, ?, ?).',
    c: ':- module(c, [used/1]).\n:- meta_predicate used(0).',
    d: ':- meta_predicate plain(0).',
  };
  const scope = scopeAfter(':- use_module(a).\n:- [d].', { files });
  const names = ['shown', 'hidden', 'used', 'plain'].filter((name) => goalArgumentsOf(scope, name, 1));
  expect(names).toEqual(['shown', 'plain']);
  expect(goalsIn(scope, 'passed', 3)).toBe('grammar,-,-');
});

test('a declaration changes how a text reads only if the text has its name', () => {
  const [before, after, again] = ['', ':- meta_predicate retry(0).', ':- meta_predicate(retry(0)).'].map((text) =>
    scopeAfter(text),
  );
  expect(['t :- retry(a).', 't :- a.', undefined].map((text) => readsAlike(before, after, text))).toEqual([
    false,
    true,
    false,
  ]);
  expect(readsAlike(after, again)).toBe(true);
  expect(JSON.stringify(after)).toBe(JSON.stringify(again));
  expect(JSON.stringify(after)).not.toBe(JSON.stringify(before));
});

test.runIf(process.env.JOLI_ALL_TESTS)('the standard table agrees with the declarations of SWI-Prolog', () => {
  const scope = scopeAfter('');
  const names = new Set(STANDARD_META_PREDICATES.toJSON().map(({ name }) => name));
  const heads = [...names].flatMap((name) =>
    scope.metaPredicates.get(name).map(({ length }) => `'${name.replace('\\', '\\\\')}'/${length}`),
  );
  const query = `use_module(library(time)), use_module(library(tables)), use_module(library(semweb/rdf_db)),
    forall((member(N/A, [${heads}]), functor(G, N, A), predicate_property(G, defined),
            predicate_property(G, meta_predicate(H)), H =.. [_|Specifiers]),
           (atomic_list_concat([N|Specifiers], ' ', Line), writeln(Line)))`;
  const lines = execFileSync('swipl', ['-q', '-g', query, '-t', 'halt'], { encoding: 'utf8' }).trim().split('\n');
  expect(lines.length).toBeGreaterThan(heads.length * 0.85);
  const kinds = { 0: 'goal', '^': 'goal', '//': 'grammar' };
  const differing = lines.filter((line) => {
    const [name, ...specifiers] = line.split(' ');
    return goalsIn(scope, name, specifiers.length) !== spelt(specifiers.map((specifier) => kinds[specifier]));
  });
  expect(differing).toEqual([]);
});
