import { afterEach, describe, expect, test, vi } from 'vitest';
import { findDifference } from '../../src/verify/compare.ts';
import { SYSTEMS } from '../../src/dialects/dialects.ts';
import { builtInOperators } from '../../src/dialects/known-operators.ts';
import { notationOf } from '../../src/dialects/notation.ts';
import { joli } from '../support/api.js';

const faults = vi.hoisted(() => ({ layout: undefined, gap: undefined, simplify: undefined }));

vi.mock('../../src/printer/render.ts', async (original) => {
  const real = await original();
  return { ...real, render: (...args) => (faults.layout ?? String)(real.render(...args)) };
});

vi.mock('../../src/layout/block-gaps.ts', async (original) => {
  const real = await original();
  return { ...real, gapBetween: (...args) => (faults.gap ?? real.gapBetween)(...args) };
});

vi.mock('../../src/simplify/replacements.ts', async (original) => {
  const real = await original();
  return { simplifications: (...args) => (faults.simplify ?? real.simplifications)(...args) };
});

afterEach(() => Object.assign(faults, { layout: undefined, gap: undefined, simplify: undefined }));

describe('a deliberately faulty layout', () => {
  const clause = 'b:- \\+ (x,y), /* two  spaces */ z(- 1). % why';

  test.each([
    ['drops a token', (text) => text.replace(', y', ''), 'its tokens'],
    ['lets a comment swallow code', (text) => text.replace('z(', '% z('), 'its tokens'],
    ['joins a name to its parenthesis', (text) => text.replace('\\+ (', '\\+('), 'a space that matters'],
    ['joins a minus to its number', (text) => text.replace('- 1', '-1'), 'a space that matters'],
    ['squeezes a block comment', (text) => text.replace('two  spaces', 'two spaces'), 'a block comment'],
    ['drops a comment', (text) => text.replace('% why', ''), 'a line comment'],
  ])('that %s is caught, and the clause stays', (_, fault, difference) => {
    faults.layout = fault;
    expect(joli.format(`a( 1 ).\n\n${clause}\n`)).toEqual({
      text: `a(1).\n\n${clause}\n`,
      diagnostics: [
        expect.objectContaining({ kind: 'verification', line: 3, message: expect.stringContaining(difference) }),
      ],
    });
  });
});

test('a fault that shows only where two blocks meet is caught, and the file stays', () => {
  faults.gap = () => '';
  expect(joli.format('a( 1 ).\nb( 2 ).\n')).toEqual({
    text: 'a( 1 ).\nb( 2 ).\n',
    diagnostics: [expect.objectContaining({ kind: 'verification', line: 1 })],
  });
});

test('a simplification that changes the term is caught', () => {
  faults.simplify = (_, tokens) =>
    new Map(
      tokens[2].text === '('
        ? [
            [2, ''],
            [6, ''],
          ]
        : [],
    );
  expect(joli.format('t((a+b)*c).\n', { simplify: true })).toMatchObject({
    text: 't((a+b)*c).\n',
    diagnostics: [{ kind: 'verification' }],
  });
});

const operators = builtInOperators(SYSTEMS.swi);
const differenceOf = (before, after, dialect = 'swi') =>
  findDifference(before, after, notationOf(SYSTEMS[dialect], true), () => operators);

test.each([
  ['X is(1).', 'X is (1).'],
  ['/* a\r\nb */', '/* a\nb */'],
  ['t(3 -1).', 't(3 - 1).'],
  ['a % one\n, b.', 'a, % one\nb.'],
  ['%  one two three', '% one two\n%% three'],
  ['%-=-=-=-=-=-=-=-=', '%-=-=-=-='],
])('%j may become %j', (before, after) => {
  expect(differenceOf(before, after)).toBeUndefined();
});

test.each([
  ['t(- (1)).', 't(-(1)).'],
  ['t(dynamic / (1)).', 't(dynamic/(1)).'],
  ['t(a {b:1}).', 't(a{b:1}).'],
  ['t(- {|q||a|}).', 't(-{|q||a|}).'],
  ['t(X.a).', 't(X. a).'],
  ['t(+ / 2).', 't(+/2).'],
  ['t(1 000).', 't(1  000).'],
  ['a /* c */, b.', 'a, /* c */ b.'],
  ['% one\n% two', '% two\n% one'],
  ['% a, b', '% a b'],
  ['% 5 % off', '% 5 off'],
  ['%\na.', 'a.'],
  ['a. % one\nb.', 'a.\nb. % one'],
  ["t :- X = 0'\\33\\ .", "t :- X = 0'\\33\\."],
  ['t(M [1]).', 't(M[1]).'],
  [
    ':- set_prolog_flag(rational_syntax, natural).\nt(1 / 3).',
    ':- set_prolog_flag(rational_syntax, natural).\nt(1/3).',
  ],
])('%j may not become %j', (before, after) => {
  expect(differenceOf(before, after)).toBeDefined();
});

test.each([
  ['iso', '/* a/*b */\n%*/ c.', '/* a/*b */\n%*/\nc.'],
  ['amzi', 't($a,b$).', 't($a, b$).'],
  ['ciao', 't(`, a). % `). b.', 't(`, a). % `).\nb.'],
])('%s tells %j from %j, which are the same in swi', (dialect, before, after) => {
  expect(differenceOf(before, after, dialect)).toBeDefined();
  expect(differenceOf(before, after)).toBeUndefined();
});
