import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { QueryError } from '../../src/index.ts';
import { format, joli } from '../support/api.js';

const warningsOf = (query) => joli.checkQuery(query);

describe('a part of a query that has no effect', () => {
  test.each([
    ['(clause) @verbatim', 1, /^@verbatim has no effect on \(clause\); it goes on \(line_comment\)/],
    [
      '; (body) @body.long\n(clause\n  (body) @body.compact)',
      3,
      /on \(body\); it goes on \(clause\), \(directive\) or \(atom\)$/,
    ],
    ['(compound functor: (atom) @bracket.verbatim)', 1, /on \(atom\)/],
    ['(compound functor:(atom)@bracket.verbatim)', 1, /on \(atom\)/],
    ['(list "|" @bar.spaced)', 1, /on "\|"; it goes on \(list\)$/],
    ['[(list) (atom) ","]\n@padding.spaced', 2, /on \(atom\) or ",";/],
    ['((list) @bracket.group (#eq? @bracket.group "[]"))', 1, /on \(list\)/],
    ['(line_comment) @verbatim.indented', 1, /on \(line_comment\)/],
    ['((list) @padding.none\n (#set! priority 105))', 2, /^#set! means nothing to joli/],
    ['((list) @padding.none (#is? local))', 1, /^#is\? /],
    ['((list) @padding.none (#is-not? local))', 1, /^#is-not\? /],
    ['(compound (atom) @_f) @comma.spaced\n(#eq? @_f "m")', 2, /^#eq\? stands outside its pattern/],
    ['(list (atom) @_a)\n((list) @padding.none (#eq? @_a "m"))', 2, /tests @_a, which its pattern does not capture/],
    ['(source_file (clause) @body.compact)', 1, /never matches/],
    ['((list) @padding.spaced (#arity? @padding.spaced 1))', 1, /^\(list\) has no arity/],
  ])('is a warning with its line, and changes nothing: %j', (query, line, reason) => {
    expect(warningsOf(query)).toEqual([{ line, reason: expect.stringMatching(reason) }]);
    expect(joli.format('t:-m(a,b),x is 1.', { query })).toEqual(joli.format('t:-m(a,b),x is 1.'));
  });

  test.each([
    '(compound (atom) _ @bracket.verbatim)',
    '(list (_) @bracket.verbatim)',
    '((list) @_élan (#eq? @_élan "[]"))',
    '(compound functor: (atom) @_name . (list)+ @bracket.stack) @goal.output',
    '((line_comment) @verbatim . (line_comment)? @verbatim.none (#match? @verbatim "[(;@x]"))',
  ])('is not seen in %j', (query) => {
    expect(warningsOf(query)).toEqual([]);
  });

  test("is not seen in joli's own queries", () => {
    const files = readdirSync('queries', { recursive: true }).filter((file) =>
      /^(choices|dialects).*\.scm$|^(base|joli|swi.*|compact|tree|logtalk)\.scm$/.test(file),
    );
    expect(files.length).toBeGreaterThan(20);
    expect(files.flatMap((file) => warningsOf(readFileSync(`queries/${file}`, 'utf8')))).toEqual([]);
  });
});

test.each([
  ['\n(atom) @goal.cut (#eq? @goal.cut "a")', 2, /stands outside its pattern; put brackets around both/],
  ['(atom) @goal.cut\n(#any-of? @goal.cut "a")\n(compound (list) @bracket.stack)', 2, /outside its pattern/],
  ['(atom) @goal.cut\n((list) @bracket.stack (#eq? @goal.cut "a"))', 2, /does not capture/],
  ['((compound) @goal.cut (#arity? @goal.cut two))', 1, /takes a capture and one or more numbers/],
  ['((compound) @goal.cut (#arity? 2))', 1, /takes a capture and one or more numbers/],
])('a predicate that cannot run is a mistake in the query: %j', (query, line, reason) => {
  expect(() => format('a.', { query })).toThrow(
    expect.objectContaining({ constructor: QueryError, line, reason: expect.stringMatching(reason) }),
  );
});

describe('asking for an arity', () => {
  const source = `t :- f, f(), f(a), f(a, b), f(a - 1, (b, c), [d, e]), f(a|c,b),
    f(/* 1 */ a /* 2 */, % 3\n b % 4\n), f(/* a, b */), f(f, g).`;
  const matched = (query) =>
    joli
      .describeRoles(source, { query })
      .split('\n')
      .filter((line) => line.includes('@goal.output'))
      .map((line) => line.split(' ')[0]);

  test('of a term counts arguments, and no comment', () => {
    expect(matched('((compound) @goal.output (#arity? @goal.output 2))')).toEqual(['1:21', '1:56', '2:6', '4:20']);
    expect(matched('((compound) @goal.output (#arity? @goal.output 0 3))')).toEqual(['1:10', '1:30', '4:5']);
    expect(matched('((compound) @goal.output (#not-arity? @goal.output 0 2 3))')).toEqual(['1:15']);
  });

  test('of a name goes by the term that it is the functor of', () => {
    const query = (arity) => `((atom) @goal.output (#eq? @goal.output "f") (#arity? @goal.output ${arity}))`;
    expect(matched(query(1))).toEqual(['1:14']);
    expect(matched(query(0))).toEqual(['1:6', '1:9', '4:4', '4:21']);
  });
});

describe('the listing of the tree', () => {
  const listing = (text, options) => joli.listTree(text, options);

  test('follows the reader flags', () => {
    const { text } = listing(":- set_prolog_flag(character_escapes, false).\np('\\', X).");
    expect(text).toContain(`(atom) "'\\\\'"\n        ","\n        (variable) "X"`);
  });

  test('follows the dialect', () => {
    expect(listing('p($a, b$).', { dialect: 'amzi' }).text).toContain('(string) "$a, b$"');
    expect(listing('p($a, b$).').text).toContain('(atom) "$"');
  });

  test('has every clause of a long text under one root', () => {
    const { text } = listing('% note\nfact.\n'.repeat(3000));
    const each = '  (line_comment) "% note"\n  (clause)\n    (head)\n      (atom) "fact"\n    (full_stop) "."\n';
    expect(text).toBe(`(source_file)\n${each.repeat(3000)}`);
  });

  test('reports a clause that is past a limit, and lists the others', () => {
    const { text, diagnostics } = listing(`a.\np(${'['.repeat(1001)}${']'.repeat(1001)}).\nb.`);
    expect(text).toBe(listing('a.\nb.').text);
    expect(diagnostics).toMatchObject([{ kind: 'limit', line: 2 }]);
  });
});
