import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createFormatter } from '../../src/index.ts';
import { joli, language, treeSitter } from '../support/api.js';

const GRAMMAR = 'grammar/tree-sitter-prolog.wasm';

describe('the WASM files', () => {
  const bytes = readFileSync(GRAMMAR);

  test.each([
    ['bytes', bytes],
    ['an ArrayBuffer', new Uint8Array(bytes).buffer],
    ['a path', GRAMMAR],
    ['a URL', pathToFileURL(GRAMMAR)],
    ['the text of a URL', pathToFileURL(GRAMMAR).href],
    ['a URL that is fetched', `data:application/wasm;base64,${bytes.toString('base64')}`],
  ])('the grammar may be %s', async (_, grammarWasm) => {
    expect((await createFormatter({ grammarWasm })).format('a( 1 ).').text).toBe('a(1).\n');
  });

  test.each(['missing.wasm', 'package.json', 7])('%j for the grammar is answered with what to pass', async (file) => {
    await expect(createFormatter({ grammarWasm: file })).rejects.toThrow(
      '"joli-prolog/tree-sitter-prolog.wasm" as createFormatter({ grammarWasm })',
    );
  });

  test('a runtime that is not found is answered with what to pass, and can then be passed', () => {
    // The runtime starts once in a process, so this needs a new one.
    const program = `
      import { readFileSync } from 'node:fs';
      import { createFormatter } from './dist/index.js';
      await createFormatter({ runtimeWasm: 'missing.wasm' }).catch(({ message }) => console.log(message));
      const runtimeWasm = readFileSync('node_modules/web-tree-sitter/web-tree-sitter.wasm');
      console.log((await createFormatter({ runtimeWasm })).format('a( 1 ).').text);`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' });
    expect(output).toMatch(/createFormatter\(\{ runtimeWasm \}\).*missing\.wasm.*\na\(1\)\.\n/);
  });

  test("they are refused beside a host's runtime", async () => {
    await expect(createFormatter({ treeSitter, language, grammarWasm: bytes })).rejects.toThrow('pass either');
  });
});

test.each(['format', 'formatRange', 'formatAt', 'formatFragment', 'indentAt', 'open', 'highlight', 'describeTree'])(
  '%s refuses a text that is no string',
  (method) => {
    expect(() => joli[method](undefined)).toThrow('the text must be a string, not undefined');
    expect(() => joli[method](Buffer.from('a.'))).toThrow('not bytes; decode them first');
  },
);

test('so do an edit and learn, and formatTree refuses what is no tree', () => {
  expect(() => joli.open('').edit({ start: 0, end: 0 })).toThrow('must be a string');
  expect(() => joli.learn([{ path: 'a.pl', text: null }])).toThrow('the text of a.pl must be a string');
  expect(() => joli.formatTree('a.', 'a.')).toThrow('the tree must be one of web-tree-sitter');
});

test('a reader must give its result at once', async () => {
  const importing = ':- include(a).';
  expect(() => joli.format('', { readImport: async () => undefined })).toThrow('readImport must not be async');
  expect(() => joli.format(importing, { readImport: () => Promise.resolve() })).toThrow('must not be async');
  expect(() => joli.learn([], { readProject: async () => undefined })).toThrow('readProject must not be async');
  await expect(createFormatter({ readQuery: async () => '' })).rejects.toThrow('readQuery must not be async');
  expect(() => joli.format(importing, { readImport: (path) => ({ path, text: Buffer.from('') }) })).toThrow(
    'the text that readImport gives must be a string',
  );
});
