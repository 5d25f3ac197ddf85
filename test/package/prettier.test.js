import { format, getFileInfo } from 'prettier';
import { expect, test } from 'vitest';
import plugin from '../../dist/prettier.js';
import { project } from '../support/process.js';
import { CONFLICT, FORMATTED, SAMPLE } from './sample-project.js';

const plugins = [plugin];

function prettierIn(files) {
  const { path, read } = project(files);
  return (name, options, text = read(name)) => format(text, { filepath: path(name), plugins, ...options });
}

test.each(Object.entries(FORMATTED))("joli.json wins over Prettier's options for %s", async (name, text) => {
  expect(await prettierIn(SAMPLE)(name, { printWidth: 40, useTabs: !name.endsWith('.md') })).toBe(text);
});

test.each([
  [{}, 'a :-\n  b(first_argument, second_argument).\n'],
  [{ tabWidth: 4, printWidth: 10 }, 'a :-\n    b(first_argument,\n      second_argument).\n'],
  [{ useTabs: true, printWidth: Infinity }, 'a :-\n\tb(first_argument, second_argument).\n'],
  [{ endOfLine: 'crlf' }, 'a :-\r\n  b(first_argument, second_argument).\r\n'],
])("without a joli.json, Prettier's %j apply", async (options, text) => {
  expect(await prettierIn({ 'a.pl': 'a:-b(first_argument,second_argument).\r\n' })('a.pl', options)).toBe(text);
});

test('text needs no file, and unsaved text wins over the file', async () => {
  expect(await format('a( 1 ).', { parser: 'prolog', plugins })).toBe('a(1).\n');
  expect(await prettierIn(SAMPLE)('src/windows.pl', {}, 'c:-d.\n')).toBe('c :-\n  d.\n');
});

test('an ignored file keeps its bytes, and a byte-order mark stays', async () => {
  const prettier = prettierIn({ ...SAMPLE, 'marked.pl': '\uFEFFa( 1 ).\r\n' });
  expect(await prettier('generated/table.pl')).toBe(SAMPLE['generated/table.pl']);
  expect(await prettier('marked.pl')).toBe('\uFEFFa(1).\r\n');
});

test('a file in Latin-1 that needs no change is no error, and so is not written', async () => {
  const files = { 'a.pl': "a('é').\n", 'generated/b.pl': "b( 'é' ).\n", 'c.pl': '#!/usr/bin/perl\nprint "é";\n' };
  for (const [name, text] of Object.entries(files)) {
    const bytes = Buffer.from(text, 'latin1');
    expect(await prettierIn({ 'joli.json': SAMPLE['joli.json'], [name]: bytes })(name)).toBe(bytes.toString());
  }
});

test('a fence has the line ends of its Markdown, and one of Perl or with a conflict stays', async () => {
  const fence = (name, code) => `\`\`\`${name}\n${code}\`\`\`\n`;
  const others = `\n${fence('pl', 'use strict;\nprint( 1 ).\n')}\n${fence('prolog', CONFLICT)}`;
  const prettier = prettierIn({ 'a.md': fence('prolog', 'a:-b.\n') + others });
  const expected = fence('prolog', 'a :-\n  b.\n') + others;
  expect(await prettier('a.md')).toBe(expected);
  expect(await prettier('a.md', { endOfLine: 'crlf' })).toBe(expected.replaceAll('\n', '\r\n'));
});

test.each([
  ['a broken clause', { 'a.pl': 'a.\nb(.\n' }, /\(2:\d\)/],
  ['a merge conflict', { 'a.pl': CONFLICT }, /conflict/],
  ['Latin-1', { 'a.pl': Buffer.from("a( 'é' ).\n", 'latin1') }, /Prettier writes only UTF-8/],
  ['another required version', { 'a.pl': 'a.', 'joli.json': '{ "requiredVersion": "0.0.1" }' }, /requiredVersion/],
])('%s is an error, so that Prettier writes nothing', async (_, files, message) => {
  await expect(prettierIn(files)('a.pl')).rejects.toThrow(message);
});

test.each(['a.pl', 'a.plt', 'a.prolog', 'a.lgt', 'a.ecl'])('%s is Prolog', async (name) => {
  expect((await getFileInfo(name, { plugins })).inferredParser).toBe('prolog');
});
