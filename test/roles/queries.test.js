// The layout queries as files: their form, and what is derived from them.
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CHOICE_KEYS, CHOICES } from '../../src/roles/choices.ts';
import { STYLES } from '../../src/roles/styles.ts';
import { format, language, parser, queryText, treeSitter } from '../support/api.js';
import { careless, HOUSES } from '../support/houses.js';
import { execute, project } from '../support/process.js';

const namesIn = (folder) => readdirSync(`queries/${folder}`).map((file) => `${folder}/${file.replace('.scm', '')}`);

const LAYOUT_QUERIES = ['base', ...STYLES, 'swi-lenient', ...namesIn('dialects'), ...namesIn('choices')];
const SAMPLE = readFileSync('test/roles/sample.pl', 'utf8');

test('each file in queries/choices is a choice', () => {
  expect(namesIn('choices').sort()).toEqual(CHOICE_KEYS.map((key) => `choices/${key}`).sort());
});

test.each(CHOICE_KEYS)('the sections of %s are its values', (key) => {
  expect(CHOICES[key].source).toBe(queryText(`choices/${key}`));
  expect(CHOICES[key].source.match(/(?<=^;; ).*/gm)).toEqual(CHOICES[key].values);
});

describe.each(LAYOUT_QUERIES)('%s.scm', (name) => {
  const source = queryText(name);

  test('has a line of prose above each run of patterns', () => {
    const [heading, ...paragraphs] = source.trim().split('\n\n');
    expect(heading).toMatch(/^(; .*\n?)+$/);
    expect(paragraphs).not.toEqual([]);
    // The patterns of a choice's value share their prose.
    const form = name.startsWith('choices/')
      ? /^;; \w+\n; .*\.(\n[^;].*|\n; inherits: .*)+$/
      : /^(; .*\n)+[[("].*(\n .*)*$/;
    for (const paragraph of paragraphs) expect(paragraph).toMatch(form);
  });

  test('has no pattern that matches nothing', () => {
    const [query, tree] = [new treeSitter.Query(language, source), parser.parse(SAMPLE)];
    const matched = new Set(query.matches(tree.rootNode).map(({ patternIndex }) => patternIndex));
    const patterns = Array.from({ length: query.patternCount() }, (_, index) =>
      source.slice(query.startIndexForPattern(index)).split('\n', 1),
    );
    expect(patterns.filter((_, index) => !matched.has(index))).toEqual([]);
  });
});

test('joli.schema.json is up to date; if not, run scripts/write-schema.js', () => {
  const { root, path, read } = project();
  for (const name of ['joli.schema.json', '.prettierrc.json']) cpSync(name, path(name));
  symlinkSync(resolve('queries'), path('queries'));
  expect(execute(process.execPath, [resolve('scripts/write-schema.js')], { cwd: root }).status).toBe(0);
  expect(readFileSync('joli.schema.json', 'utf8')).toBe(read('joli.schema.json'));
});

describe('swi-lenient.scm', () => {
  const keys = JSON.parse(
    /say the same without a query:\s+```json([^`]*)/.exec(readFileSync('docs/styles.md', 'utf8'))[1],
  );
  const lenient = { style: 'swi', query: queryText('swi-lenient') };
  const habits =
    'size(pea,    1,[ a,b ],_{ k:1 }).\ngo :- pack,leave.\nstay :-\n\t(a,b).\nwait :-\n    (   a\n    ->  (   b\n\t;   c\n\t)\n    ).\n';

  test('prints as the keys in the manual do', () => {
    const houses = HOUSES.flatMap(({ text }) => [text, careless(text, 1)]);
    for (const source of [habits, SAMPLE, ...houses]) expect(format(source, keys)).toBe(format(source, lenient));
  });

  test.each(Object.keys(keys))('and not as they do without %s', (key) => {
    expect(format(habits, { ...keys, [key]: undefined })).not.toBe(format(habits, lenient));
  });
});
