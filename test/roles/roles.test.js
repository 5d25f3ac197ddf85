import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createFormatter, QueryError } from '../../src/index.ts';
import { sortPatterns } from '../../src/roles/patterns.ts';
import { ROLES } from '../../src/roles/roles.ts';
import { STYLES } from '../../src/roles/styles.ts';
import { format, joli, queryText } from '../support/api.js';
import { house } from '../support/houses.js';

const withEditedStyle = (edit) =>
  createFormatter({ readQuery: (name) => (name === 'joli' ? edit(queryText(name)) : queryText(name)) });

describe("editing the style's query", () => {
  test('adds an output goal', async () => {
    const edited = await withEditedStyle((query) => query.replace('"write"', '"write" "format"'));
    expect(format('t:-format(a),nl.')).toBe('t :-\n   format(a),\n   nl.\n');
    expect(edited.format('t:-format(a),nl.').text).toBe('t :-\n   format(a), nl.\n');
  });

  test('adds a tight operator', async () => {
    const edited = await withEditedStyle((query) => query.replace('"**"', '"**" "-"'));
    expect(edited.format('t(K - V).').text).toBe('t(K-V).\n');
  });

  test("leaves none of JOLI's habits when it is emptied", async () => {
    const edited = await withEditedStyle(() => '');
    expect(edited.format('t:-write(a*b),nl,!,(a;b).').text).toBe(
      't :-\n   write(a * b),\n   nl,\n   !,\n   (a ; b).\n',
    );
  });
});

test.each([
  ['((atom) @goal.plain (#eq? @goal.plain "!"))', 't:-a,!.', 't :-\n   a,\n   !.\n'],
  ['((atom) @operator.spaced (#eq? @operator.spaced ":"))', 't(m:g).', 't(m : g).\n'],
  ['((atom) @operator.tight (#eq? @operator.tight "mod"))', 't(a mod b).', 't(a mod b).\n'],
  ['((atom) @prefix.tight (#eq? @prefix.tight "\\\\+"))', 't(\\+ a,\\+ (b)).', 't(\\+a, \\+ (b)).\n'],
  ['((atom) @neck.none (#eq? @neck.none "-->"))', 'a-->b.', 'a --> b.\n'],
  ['((atom) @control.or (#eq? @control.or ";"))', 't:-a;b.', 't :-\n   a ;\n   b.\n'],
  ['((atom) @control.none (#eq? @control.none "->"))', 't:-a->b.', 't :-\n   a -> b.\n'],
  ['(list) @padding.spaced @comma.tight', 't([a,b],[]).', 't([ a,b ], []).\n'],
  ['(clause) @blanks.typed', 'a.\nb.\n\n\nb.', 'a.\nb.\n\nb.\n'],
  ['((line_comment) @verbatim (#match? @verbatim "^%="))', '%=  a\n%  b\n', '%=  a\n% b\n'],
  ['(line_comment) @verbatim.none', '%!  a\n', '%! a\n'],
  [
    '(directive (body (compound (list) @bracket.stack)))',
    ':-m([a,b]).\nm([a,b]).',
    ':- m([\n        a,\n        b ]).\n\nm([a, b]).\n',
  ],
  [
    '((compound functor: (atom) @_f) @bracket.verbatim (#eq? @_f "m"))',
    't( m( 1,  % c\n 2 ) ,x). % d',
    `t(m( 1,  % c\n 2 ),\n  x).${' '.repeat(42)}% d\n`,
  ],
])("a user's query %s lies over the style's", (query, source, expected) => {
  expect(joli.format(source, { query, maxSize: 1 })).toEqual({ text: expected, diagnostics: [] });
  expect(format(expected, { query, maxSize: 1 })).toBe(expected);
});

test('within a query the more specific name wins, and then the later pattern', () => {
  const roleOf = (query) => /"\+" (.*)/.exec(joli.describeRoles('t(a+b).', { query }))[1];
  expect(roleOf('(atom) @operator.tight.glued (atom) @operator.spaced')).toBe('@operator.tight.glued');
  expect(roleOf('(atom) @operator.tight (atom) @operator.spaced')).toBe('@operator.spaced');
});

test.each(STYLES)('the table gives the %s style the roles that Tree-sitter does', async (style) => {
  // One more pair of brackets makes a pattern that only Tree-sitter runs.
  const throughTreeSitter = (name) =>
    queryText(name)
      .replace(/^;.*\n/gm, '')
      .trim()
      .split(/\n\n+/)
      .map((pattern) => `((${pattern}))`)
      .join('\n');
  expect(sortPatterns(throughTreeSitter(style)).nodePatterns).toEqual([]);
  expect(sortPatterns(queryText(style)).treeIndexes).toEqual([]);
  const slow = await createFormatter({ readQuery: throughTreeSitter });
  const source = `${format(readFileSync('examples/library.pl', 'utf8'))}% joli: on\nm --> ['~w'-[a=1]] | m:b.\n${house('logtalk').text}`;
  const options = { style, dialect: 'logtalk' };
  expect(slow.describeRoles(source, options)).toBe(joli.describeRoles(source, options));
});

test.each([
  ['(atom) @goal.cut\n\n(atom @goal.cut', 3, /bad syntax/],
  ['; (atim)\n(atim) @goal.cut', 2, /bad node name 'atim'/],
  ['; @goal.loud\n(atom) @goal.loud', 2, /unknown role @goal.loud; its family has @goal.plain/],
  ['\n((atom) @goal.cut (#is-it? @goal.cut))', 2, /unknown predicate #is-it\?/],
  ['\n\n((atom) @goal.cut (#match? @goal.cut "("))', 3, /invalid regular expression/],
])('a mistake in a query is reported with its line: %j', (query, line, reason) => {
  expect(() => format('a.', { query })).toThrow(
    expect.objectContaining({ constructor: QueryError, line, reason: expect.stringMatching(reason) }),
  );
});

test('the manual has a row for every role, and for no other', () => {
  const firstCells = readFileSync('docs/roles.md', 'utf8').match(/^\| `@[^|]*/gm);
  expect(
    firstCells
      .join('')
      .match(/(?<=`@)[\w.]+/g)
      .sort(),
  ).toEqual(ROLES.toSorted());
});
