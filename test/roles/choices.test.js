import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHOICE_KEYS, choiceQuery, CHOICES } from '../../src/roles/choices.ts';
import { sortPatterns } from '../../src/roles/patterns.ts';
import { format } from '../support/api.js';
import { house } from '../support/houses.js';

const SAMPLE = `${readFileSync('examples/library.pl', 'utf8')}\n\n\n% Stock.\n\n\n${house('tabs').text}`;
const VALUES = CHOICE_KEYS.flatMap((choice) => CHOICES[choice].values.map((value) => [choice, value]));

test.each(VALUES)('the choice %s: %s is exactly its query', (choice, value) => {
  for (const style of ['joli', 'logtalk'])
    expect(format(SAMPLE, { style, query: choiceQuery(choice, value) })).toBe(
      format(SAMPLE, { style, [choice]: value }),
    );
});

test.each(['neckSpacing', 'arrowSpacing', 'equalsSpacing', 'arithmeticSpacing', 'pairSpacing'])(
  'every value of %s names the same operators',
  (choice) => {
    const lists = CHOICES[choice].values.map((value) =>
      sortPatterns(choiceQuery(choice, value))
        .nodePatterns.flatMap(([, pattern]) => pattern.test)
        .sort(),
    );
    expect(lists[0].length).toBeGreaterThan(2);
    for (const list of lists) expect(list).toEqual(lists[0]);
  },
);

test('tight spacing reaches the comparisons of variants', () => {
  expect(format('t :- A =@= B, A \\=@= C.', { spacing: 'tight' })).toBe('t:-\n   A=@=B,\n   A\\=@=C.\n');
});
