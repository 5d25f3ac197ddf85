import { expect, test } from 'vitest';
import { SYSTEMS } from '../../src/dialects/dialects.ts';
import { builtInOperators } from '../../src/dialects/known-operators.ts';
import { notationOf } from '../../src/dialects/notation.ts';
import { findDifference } from '../../src/verify/compare.ts';

const operators = builtInOperators(SYSTEMS.swi);
const differenceOf = (before, after) => findDifference(before, after, notationOf(SYSTEMS.swi, true), () => operators);

test.each([
  ['    /* a\n\n       b */', '  /* a\n\n     b */'],
  ['\t/* a\n\t   b */', '    /* a\n       b */'],
])('the block comment %j may move as a whole', (before, after) => {
  expect(differenceOf(before, after)).toBeUndefined();
});

test.each([
  ['    /* a\n       b */', '    /* a\n     b */'],
  ['    /* a\n       b\n       c */', '  /* a\n     b\n      c */'],
  ['    /* a\n       b  c */', '  /* a\n     b c */'],
  ['  t. /* a\n       b */', 't. /* a\n     b */'],
])('the block comment %j may not become %j', (before, after) => {
  expect(differenceOf(before, after)).toBe('a block comment');
});
