import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '../support/lsp-client.js';
import { project, UNTIDY } from '../support/process.js';

const RULE = 'a:-b.\n';
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const under = (config, args = []) => project({ 'joli.json': config, 'a.pl': RULE }).joli([...args, 'a.pl']);

test('joli.json may have comments and trailing commas', () => {
  const config = `// Agreed by the team.
  { "$schema": "a//b/*c", /* not 3 */ "indent": 2,
    "overrides": [{ "files": ["a.pl",], "indent": 5, },], // the old file
  }`;
  expect(under(config)).toEqual({ status: 0, stdout: 'a :-\n     b.\n', stderr: '' });
});

test.each([
  ['{\n// a\n"width": 80\n"indent": 2 }', ':4: not valid JSON: expected a comma before this'],
  ['{\r\nwidth: 80 }', ':2: not valid JSON: keys and text go in double quotes'],
  ['{ "width": 80 }\n/* a', ':2: not valid JSON: this comment is not closed'],
  ['{ "width": 80,, }', ':1: not valid JSON: expected a key in double quotes'],
  ['{ "width": 80', ':1: not valid JSON: expected }'],
  ['', ':1: not valid JSON: expected a value'],
  ['{ "tab-width": 4 }', ': "tab-width" is not an option; did you mean "tabWidth"?'],
  ['{ "indent_size": 4 }', ': "indent_size" is not an option; did you mean "indent"?'],
  ['{ "overides": [] }', ': "overides" is not an option; did you mean "overrides"?'],
  ['{ "overrides": [{ "file": [] }] }', ': "overrides[0].file" is not an option; did you mean "files"?'],
])('%j is refused', (config, message) => {
  expect(under(config)).toMatchObject({ status: 2, stderr: `joli.json${message}\n` });
});

test('a key named __proto__ is as unknown as any other', () => {
  expect(under('{ "__proto__": { "ignore": ["*"] } }').stderr).toMatch(/^joli.json: "__proto__" is not an option/);
});

test('"style" takes back a choice of a lower layer', () => {
  const { joli } = project({
    'joli.json': '{ "commas": "tight", "overrides": [{ "files": ["b.pl"], "commas": "style" }] }',
    'a.pl': 'a(1 ,2).\n',
    'b.pl': 'b(1 ,2).\n',
  });
  expect(joli(['a.pl', 'b.pl']).stdout).toBe('a(1,2).\nb(1, 2).\n');
});

test.each([
  ['indent_size = 4\ntab_width = 4', 4],
  ['tab_width = 4\n[*.pl]\nindent_size = 4', 4],
  ['indent_size = 4', 8],
  ['indent_size = 4\n[*.c]\ntab_width = 4', 8],
  ['indent_size = 4\ntab_width = 4\n[*.pl]\ntab_width = unset', 8],
])('.editorconfig with %j gives a tab width of %i', (properties, tabWidth) => {
  const { joli } = project({ '.editorconfig': `[*]\nindent_style = space\n${properties}\n` });
  expect(JSON.parse(joli(['--print-config', 'a.pl']).stdout)).toMatchObject({ indent: 4, tabWidth });
});

describe('requiredVersion', () => {
  test.each([version, `^${version}`, version.replace(/\.\d+$/, ''), '>=0.1.0 <99'])('%s lets joli run', (range) => {
    expect(under(`{ "requiredVersion": "${range}" }`)).toEqual({ status: 0, stdout: 'a :-\n   b.\n', stderr: '' });
  });

  test.each(['"latest"', '2'])('%s is no version', (value) => {
    expect(under(`{ "requiredVersion": ${value} }`).stderr).toMatch(/^joli.json: "requiredVersion" must be a version/);
  });

  const OTHER = '{ "keyOfThatVersion": 1, "requiredVersion": "^99.0.0" }';
  const MESSAGE = `joli.json: "requiredVersion" is "^99.0.0", and this is joli ${version}\n`;

  test.each([[['.']], [['a.pl', 'sub/b.pl']]])('of another version stops all of a run over %j', (paths) => {
    const { joli, read } = project({ 'a.pl': UNTIDY, 'sub/b.pl': UNTIDY, 'sub/joli.json': OTHER });
    expect(joli(['--write', ...paths])).toEqual({ status: 2, stdout: '', stderr: `joli: sub/${MESSAGE}` });
    expect([read('a.pl'), read('sub/b.pl')]).toEqual([UNTIDY, UNTIDY]);
  });

  test('of another version keeps the server from making edits', async () => {
    const { start, path } = project({ 'joli.json': OTHER });
    const server = start(['--lsp']);
    onTestFinished(() => server.kill());
    const { open, messages } = await connect(server);
    const buffer = await open(`file://${path('a.pl')}`, UNTIDY);
    expect([await buffer.format(), messages]).toEqual([null, [`joli: ${MESSAGE.trim()}`]]);
  });

  test('of another version is reported before its unknown keys, and a filter gives its input back', () => {
    const { joli } = project({ 'joli.json': OTHER });
    expect(joli([], { input: UNTIDY })).toEqual({ status: 2, stdout: UNTIDY, stderr: MESSAGE });
  });
});
