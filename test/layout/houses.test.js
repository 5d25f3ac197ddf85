// The manual's joli.json for each house prints it exactly.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { joli } from '../support/api.js';
import { careless, HOUSES, scrambled } from '../support/houses.js';

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);

const ROWS = readFileSync('docs/choices.md', 'utf8').matchAll(/^\| \[(\w+)\].*`(\{.*\})` \|$/gm);
const CONFIGS = Object.fromEntries(Array.from(ROWS, ([, name, json]) => [name, JSON.parse(json)]));

/** The logtalk style leaves line breaks and blank lines to the author, unless it is told otherwise. */
const FROM_SCRATCH = { logtalk: { breaks: 'fitted', blankLines: 'one' } };

/** The export list of the blocks house would fit on a line, and is a block only because it was typed as one. */
const TYPED_BLOCK = /^:- module\(stock, \[\n[^]*?\]\)\.\n|/;

test('the manual has each house', () => {
  expect(Object.keys(CONFIGS).sort()).toEqual(HOUSES.map(({ name }) => name).sort());
});

describe.each(HOUSES)('$name', ({ name, path, text }) => {
  const print = (source, more) => joli.format(source, { ...CONFIGS[name], ...more, filepath: path });
  const exactly = { text, diagnostics: [] };

  test('is printed from itself', () => {
    expect(print(text)).toEqual(exactly);
  });

  test('is printed from careless indentation and commas', () => {
    for (const seed of SEEDS) expect(print(careless(text, seed)), `seed ${seed}`).toEqual(exactly);
  });

  test('is printed from scrambled white space', () => {
    const [block] = TYPED_BLOCK.exec(text);
    for (const seed of SEEDS) {
      const source = careless(block, seed) + scrambled(text.slice(block.length), seed);
      expect(source).not.toBe(text);
      // Random spaces sometimes line up, and would then be taken for a table.
      expect(print(source, { ...FROM_SCRATCH[name], tables: 'squeezed' }), source).toEqual(exactly);
    }
  });

  test('needs each of its keys', () => {
    const joined = text.replace(/\s+/g, ' ');
    const withAll = joli.format(joined, CONFIGS[name]).text;
    const without = (key) => joli.format(joined, { ...CONFIGS[name], [key]: undefined }).text;
    expect(Object.keys(CONFIGS[name]).filter((key) => without(key) === withAll)).toEqual([]);
  });
});
