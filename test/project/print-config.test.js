import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { configText } from '../../src/cli/reporting/config-text.ts';
import { choicesInForce } from '../../src/format/choices-in-force.ts';
import { CHOICE_KEYS } from '../../src/roles/choices.ts';
import { STYLES } from '../../src/roles/styles.ts';
import { project } from '../support/process.js';

/** One program in each house's layout, and the inputs of the choices' own cases. */
const SAMPLES = Object.fromEntries(
  [
    ...readdirSync('test/houses', { recursive: true })
      .filter((name) => /\.(pl|lgt)$/.test(name))
      .map((name) => readFileSync(`test/houses/${name}`, 'utf8')),
    [...readFileSync('test/cases/choices.cases', 'utf8').matchAll(/^==== .*\n(?:\$ .*\n)?([^]*?)^----/gm)]
      .map(([, input]) => input.replaceAll('⇥', '\t').replaceAll('·', ' '))
      .join('\n'),
  ].map((text, index) => [`${index}.pl`, text]),
);

test('the values of a style are read from its query, and follow a more general choice', () => {
  expect(choicesInForce({ style: 'swi' })).toMatchObject({ branches: 'leading', cut: 'alone', comments: 'typed' });
  expect(choicesInForce()).toMatchObject({ tables: 'kept', commaPlace: 'trailing', listElements: 'filled' });
  expect(choicesInForce({ filepath: 'a.lgt' })).toMatchObject({ branches: 'trailing', barSpacing: 'after' });
  expect(choicesInForce({ commas: 'tight' })).toMatchObject({ listCommas: 'tight', termCommas: 'tight' });
  // The swi style pads some lists and not others.
  expect(choicesInForce({ style: 'swi' })).not.toHaveProperty('listPadding');
});

test.each([
  ...STYLES.map((style) => ({ style })),
  { style: 'swi', commas: 'typed', spacing: 'tight', branches: 'typed', listPadding: 'none' },
  { style: 'compact', branches: 'alone', spacing: 'typed', listPadding: 'spaced', indentation: 'tabs' },
  { style: 'tree', branches: 'trailing', commas: 'tight', goals: 'typed', blankLines: 'two' },
  { query: 'own.scm' },
])('what is printed for %j has every choice, and formats the same', (config) => {
  const { joli, write } = project({
    ...SAMPLES,
    'joli.json': JSON.stringify(config),
    'own.scm': '(compound) @comma.tight (line_comment) @comment.typed (parenthesized) @bracket.group.column',
  });
  const printed = joli(['--print-config', 'a.pl']).stdout;
  expect(Object.keys(JSON.parse(printed))).toEqual(expect.arrayContaining([...CHOICE_KEYS]));
  const before = joli(['.']);
  write('joli.json', printed);
  expect(joli(['.'])).toEqual(before);
  expect(before.stdout.length).toBeGreaterThan(5000);
});

test('--verbose says where each value came from, and its output is still a joli.json', () => {
  const { joli, write } = project({
    '.editorconfig': '[*]\nmax_line_length = 90\nindent_size = 2\n',
    'joli.json': '{ "commas": "tight", "align": ["facts"], "overrides": [{ "files": ["*.lgt"], "indent": 6 }] }',
  });
  const args = ['--print-config', 'a.lgt', '--cut', 'beside'];
  const { stdout } = joli([...args, '--verbose']);
  const origins = [...stdout.matchAll(/^ {2}"(\w+)".* \/\/ (.*)/gm)].map(([, key, origin]) => [key, origin]);
  expect(Object.fromEntries(origins)).toMatchObject({
    style: "the file's extension",
    dialect: "the file's extension",
    width: '.editorconfig',
    commas: 'joli.json',
    align: 'joli.json',
    indent: 'joli.json, overrides[0]',
    cut: 'a flag',
    branches: 'the logtalk style',
    listCommas: 'follows from other settings',
    maxSize: 'the default',
  });
  const plain = joli(args).stdout;
  expect(origins.map(([key]) => key)).toEqual(Object.keys(JSON.parse(plain)));
  write('same.json', stdout);
  expect(joli(['--print-config', 'b.pl', '--config', 'same.json']).stdout).toBe(plain);
});

test('a long list of files is filled to the width', () => {
  const config = { overrides: [{ files: Array.from({ length: 40 }, (_, n) => `/src/a, "${n}".pl`), indent: 2 }] };
  const lines = configText(config).split('\n');
  expect(JSON.parse(lines.join('\n'))).toEqual(config);
  expect(lines.filter((line) => line.includes('.pl'))).toHaveLength(10);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(100);
});
