import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const STAGES = ['dialects', 'syntax', 'typed', 'roles', 'printer', 'layout', 'verify', 'simplify'];
const CORE = [...STAGES, 'format', 'editing', 'learn', 'structure', 'api'];

/** `api` is the files at the top of src/, and `node:` is the modules of Node. */
const MAY_IMPORT = {
  dialects: [],
  syntax: ['dialects'],
  typed: ['dialects', 'syntax', 'printer'],
  roles: ['dialects', 'syntax', 'typed'],
  printer: [],
  layout: ['dialects', 'syntax', 'typed', 'roles', 'printer'],
  verify: ['dialects'],
  simplify: ['dialects', 'syntax'],
  format: STAGES,
  editing: [...STAGES, 'format'],
  learn: [...STAGES, 'format'],
  structure: [...STAGES, 'format', 'editing'],
  api: CORE,
  project: [...CORE, 'node:'],
  node: [...CORE, 'node:', 'project'],
  prettier: [...CORE, 'node:', 'project', 'node'],
  lsp: [...CORE, 'node:', 'project'],
  cli: [...CORE, 'node:', 'project', 'lsp'],
};

const folderOf = (path) => (path.includes('/') ? path.split('/')[0] : 'api');

function importsOf(folder) {
  const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files
    .filter((file) => folderOf(file) === folder)
    .flatMap((file) =>
      [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => ({
        file,
        name,
      })),
    );
}

test('each folder of src/ has a rule', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(Object.keys(MAY_IMPORT)).toEqual(expect.arrayContaining(folders.map(({ name }) => name)));
});

test.each(Object.entries(MAY_IMPORT))('%s imports only from %j', (folder, allowed) => {
  const forbidden = importsOf(folder).filter(({ file, name }) => {
    if (name.startsWith('node:')) return !allowed.includes('node:');
    return /^\..*\.js$/.test(name) && ![folder, ...allowed].includes(folderOf(join(dirname(file), name)));
  });
  expect(forbidden).toEqual([]);
});

test('the verifier uses no library, and so nothing of Tree-sitter', () => {
  const names = ['verify', 'dialects'].flatMap(importsOf).map(({ name }) => name);
  expect(names).toContain('./tokenizer.js');
  expect(names.filter((name) => !name.startsWith('.'))).toEqual([]);
});
