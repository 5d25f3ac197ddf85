import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseBlocks } from '../../src/format/parse-blocks.ts';
import { layoutContext } from '../../src/format/setup.ts';
import { layOutBlocks } from '../../src/format/block-stages.ts';
import { joli } from '../support/api.js';

test.each(['layout', 'printer'])('%s reads no white space from the source', (folder) => {
  const files = readdirSync(`src/${folder}`, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const readers = files.filter((file) => {
    const code = readFileSync(`src/${folder}/${file}`, 'utf8').replace(/\/\*[^]*?\*\/|\/\/ .*/g, '');
    return /\bsource\b|\.before\b(?!\()|\bisOnNewLine\b|\btouchesPrevious\b|(?<!function )\bcolumnAt\b|\batMargin\b/.test(
      code,
    );
  });
  expect(files.length).toBeGreaterThan(5);
  expect(readers).toEqual([]);
});

function rereadings(text, options) {
  const setup = joli.setups.create(options);
  const context = layoutContext(setup, text);
  let count = 0;
  const reread = (...given) => (count++, context.reread(...given));
  Array.from(layOutBlocks(parseBlocks(text, setup), { ...context, reread }, setup));
  return count;
}

test.each([
  ['goals get lines that were not theirs to keep', 'p(X) :- q(X), r(X).\n', 0],
  ['a clause is only indented anew', 'p(X) :-\n\tq(X,\n\t  Y),\n\tr(Y).\n', 0],
  ['a line breaks among arguments', `p(${'argument, '.repeat(9)}last).\n`, 1],
])('a clause is laid out again only when a fact that counted has changed: %s', (_, text, count) => {
  expect(rereadings(text, { style: 'swi' })).toBe(count);
});
