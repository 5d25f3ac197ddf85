import { expect, test } from 'vitest';
import { createFormatter } from '../../dist/index.js';
import { formatFile, isIgnored, resolveConfig, UserError } from '../../dist/node.js';
import { project } from '../support/process.js';
import { CONFLICT, FORMATTED, PERL, SAMPLE } from './sample-project.js';

test.each(Object.entries(FORMATTED))('formatFile gives what the command line does for %s', async (name, text) => {
  const { path, read, joli } = project(SAMPLE);
  expect((await formatFile(path(name))).text).toBe(text);
  expect([joli([name]).stdout, read(name)]).toEqual([text, SAMPLE[name]]);
});

test('unsaved text takes the place of the file, and given settings lie over the project', async () => {
  const { path } = project({ ...SAMPLE, 'other.json': '{ "indent": 7 }' });
  const textOf = async (name, options) => (await formatFile(path(name), { text: 'a:-b.', ...options })).text;
  expect(await textOf('src/main.pl')).toBe('a :-\n  b.\n');
  expect(await textOf('src/new/none.pl', { indent: 5, style: undefined })).toBe('a :-\n     b.\n');
  expect(await textOf('a.pl', { config: path('other.json') })).toBe('a :-\n       b.\n');
  expect(await textOf('generated/table.pl')).toBe('a:-b.');
  expect(await textOf('src/main.pl', { text: '' })).toBe('');
});

test('Perl and a merge conflict stay as they are, and a broken clause has a diagnostic', async () => {
  const { path } = project();
  const format = (text) => formatFile(path('a.pl'), { text });
  expect((await format(PERL)).text).toBe(PERL);
  expect(await format(CONFLICT)).toMatchObject({ text: CONFLICT, diagnostics: [{ line: 2 }] });
  expect(await format('a( 1 ).\nb(.\n')).toMatchObject({ text: 'a(1).\nb(.\n', diagnostics: [{ line: 2 }] });
});

test("resolveConfig gives the API's options for a file", async () => {
  const { path } = project(SAMPLE);
  const options = await resolveConfig(path('old/main.pl'));
  expect(options).toMatchObject({ style: 'swi', indent: 8, commas: 'tight' });
  expect((await createFormatter()).format(SAMPLE['old/main.pl'], options).text).toBe(FORMATTED['old/main.pl']);
});

test('isIgnored goes by joli.json, for files and folders', async () => {
  const { path } = project(SAMPLE);
  const names = ['generated', 'generated/table.pl', 'generated/new/a.pl', 'src/main.pl', 'src/main.pl/a.pl'];
  expect(await Promise.all(names.map((name) => isIgnored(path(name))))).toEqual([true, true, true, false, false]);
});

test('each call sees the configuration and the imports as they are then', async () => {
  const { path, write } = project(SAMPLE);
  await formatFile(path('src/main.pl'));
  write('.editorconfig', '[*]\nindent_size = 1\n');
  write('src/ops.pl', ':- module(ops, []).\n');
  expect((await formatFile(path('src/main.pl'))).text).toContain('route(A~>B) :-\n road');
});

test.each([
  [{}, /a\.pl: no such file/],
  [{ 'a.pl/b.pl': '' }, /a\.pl: illegal operation on a directory/],
  [{ 'a.pl': '\0\0\0' }, /a\.pl: left as it is: it is binary/],
  [{ 'a.pl': 'a.', 'joli.json': '{ "widht": 90 }' }, /joli\.json: "widht" is not an option/],
  [{ 'a.pl': 'a.', 'joli.json': '{ "requiredVersion": "0.0.1" }' }, /"requiredVersion" is "0.0.1", and this is joli/],
  [{ 'a.pl': 'a.', 'joli.json': '{ "query": "q.scm" }', 'q.scm': '(atom) @loud' }, /q\.scm:1: unknown role/],
])('%j is a UserError', async (files, message) => {
  const error = await formatFile(project(files).path('a.pl')).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toMatch(message);
});

test('a wrong option is refused by name', async () => {
  await expect(formatFile('a.pl', { text: Buffer.from('a.') })).rejects.toThrow('"text" must be a string');
  await expect(resolveConfig('a.pl', { width: 1 })).rejects.toThrow('"width" must be a whole number');
});
