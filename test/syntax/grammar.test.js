// Runs the grammar's corpus on the WASM, and tests the queries that editors use.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { joli, language, parser, queryText, treeSitter } from '../support/api.js';

const shape = (tree) => tree.replace(/\w+: /g, '').replace(/\s+/g, ' ').trim();

describe.each(readdirSync('grammar/test/corpus'))('corpus %s', (file) => {
  const parts = readFileSync(`grammar/test/corpus/${file}`, 'utf8').matchAll(/=+\n(.*)\n=+\n([^]*?)\n-{9,}\n([^=]*)/g);
  test.each([...parts].map((match) => match.slice(1)))('%s', (_, source, tree) => {
    expect(shape(parser.parse(source).rootNode.toString())).toBe(shape(tree));
  });
});

test('an astral character is one character wherever a chunk of the input ends', () => {
  for (const padding of [4090, 4091, 4092, 4093, 4094, 4095, 5115, 5116, 5117, 5118]) {
    expect(joli.format(`${' '.repeat(padding)}a(𝐚𝐚𝐚).\n`)).toEqual({ text: 'a(𝐚𝐚𝐚).\n', diagnostics: [] });
  }
});

const SAMPLE = `#!/usr/bin/env swipl
% -*- mode: prolog -*-
% Local Variables:
:- module(shapes, [area/2]).
:- dynamic seen/1.
% joli: off
% joli: on
%% side(+Shape) is det.
%! area(+Shape, -Area) is det.
area(square(S), A) :- /* easy */ \\+ seen(_), !, ( S > 0 -> write("ok") ; log(bad) ), A is S*2.
go --> [], { m:run(p{k:[x=1]}, {|q||text|}) }, ['~w'-[1]].
user:hook(1) <=> true.
`;

function captures(name) {
  const found = new treeSitter.Query(language, queryText(name)).captures(parser.parse(SAMPLE).rootNode);
  return (capture) => found.filter((each) => each.name === capture).map(({ node }) => node.text);
}

test.each(['highlights', 'folds', 'tags', 'textobjects'])(
  'each pattern of %s matches something and has a line of prose above it',
  (name) => {
    const source = queryText(name);
    const query = new treeSitter.Query(language, source);
    const matched = new Set(query.matches(parser.parse(SAMPLE).rootNode).map(({ patternIndex }) => patternIndex));
    for (let index = 0; index < query.patternCount(); index++) {
      const above = source.slice(0, query.startIndexForPattern(index)).trimEnd().split('\n').at(-1);
      expect(above).toMatch(/^; \w|^; #/);
      expect(matched, above).toContain(index);
    }
  },
);

test('highlights', () => {
  const highlights = joli.highlight(SAMPLE);
  const nameOf = (text) => highlights.find((each) => each.text === text).name;
  expect(highlights.map(({ text }) => text).join('')).toBe(SAMPLE);
  expect(
    Object.fromEntries(
      [
        'go',
        'write',
        'square',
        'dynamic',
        '-->',
        '->',
        'is',
        'S',
        '_',
        '2',
        '"ok"',
        'bad',
        '/* easy */',
        '%! area(+Shape, -Area) is det.',
      ].map((text) => [text, nameOf(text)]),
    ),
  ).toEqual({
    go: 'function',
    write: 'function.call',
    square: 'constructor',
    dynamic: 'keyword.directive',
    '-->': 'keyword',
    '->': 'keyword.operator',
    is: 'operator',
    S: 'variable',
    _: 'variable.builtin',
    2: 'number',
    '"ok"': 'string',
    bad: 'string.special.symbol',
    '/* easy */': 'comment',
    '%! area(+Shape, -Area) is det.': 'comment.documentation',
  });
});

test('folds', () => {
  expect(captures('folds')('fold')).toEqual(
    expect.arrayContaining([':- dynamic seen/1.', '/* easy */', '( S > 0 -> write("ok") ; log(bad) )', '[area/2]']),
  );
});

test('tags', () => {
  const matches = new treeSitter.Query(language, queryText('tags')).matches(parser.parse(SAMPLE).rootNode);
  const tags = matches.map(
    ({ captures }) =>
      `${captures.find(({ name }) => name.includes('.')).name} ${captures.find(({ name }) => name === 'name').node.text}`,
  );
  expect(tags).toEqual([
    'definition.module shapes',
    'definition.function area',
    'reference.call seen',
    'reference.call write',
    'reference.call log',
    'definition.function go',
    'definition.function hook',
  ]);
});

test.each([
  ['function.outer', 'function.inner', 'parameter.inner', 'comment.outer'],
  ['function.around', 'function.inside', 'parameter.inside', 'comment.around'],
])('text objects: %s and its kin', (clause, body, parameter, comment) => {
  const texts = captures('textobjects');
  expect(texts(clause)).toHaveLength(5);
  expect(texts(body)).toContain('dynamic seen/1');
  expect(texts(parameter)).toEqual(expect.arrayContaining(['shapes', '[area/2]', 'square(S)', 'A']));
  expect(texts(parameter)).not.toContain('area');
  expect(texts(comment)).toContain('/* easy */');
});
