// Installs the package as users do. Its dependencies come from the registry, or npm's cache.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { execute, has, project, TIDY, UNTIDY } from './support/process.js';

const SLOW = 600_000;
const IDENTITY = '-c user.name=test -c user.email=test@example.invalid';

/** A repository of the working tree's files, which is not built. */
function repository() {
  const folder = project();
  const files = execute('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).stdout.split('\0');
  for (const file of files.filter((name) => name && existsSync(name))) cpSync(file, folder.path(file));
  expect(folder.shell(`git init -q && git add -A && git ${IDENTITY} commit -qm copy`).status).toBe(0);
  return folder;
}

function expectUsable(source) {
  const { shell } = project({
    'package.json': '{ "type": "module" }',
    '.editorconfig': '[*]\nindent_size = 2\n',
    'a.pl': 'a:-b.\n',
    'use.ts': `import { createFormatter, type FormatOptions } from 'joli-prolog';
      const options: FormatOptions = { style: 'compact' };
      const text: string = (await createFormatter()).format('a:-b.', options).text;
      // @ts-expect-error: there is no such style
      const wrong: FormatOptions = { style: 'none' };
      console.log(text, import.meta.resolve('joli-prolog/tree-sitter-prolog.wasm'), import.meta.resolve('joli-prolog/queries/highlights.scm'));`,
  });
  expect(shell(`npm install --prefer-offline ${source}`)).toMatchObject({ status: 0 });
  expect(shell('npx --no-install joli a.pl')).toEqual({ status: 0, stdout: 'a :-\n  b.\n', stderr: '' });
  expect(
    shell(
      `node ${resolve('node_modules/typescript/bin/tsc')} --strict --skipLibCheck --module nodenext --target es2022 use.ts`,
    ).stdout,
  ).toBe('');
  const [text, ...assets] = shell('node use.js')
    .stdout.trim()
    .split(/\s+(?=file:)/);
  expect([text, ...assets.map((url) => readFileSync(new URL(url)).length > 0)]).toEqual(['a :- b.', true, true]);
}

const isCheckout = has('git') && existsSync('.git');

test.runIf(isCheckout)("from npm pack's tarball", { timeout: SLOW }, () => {
  const { shell, path } = repository();
  const tarball = shell('npm ci --prefer-offline >&2 && npm pack --silent').stdout.trim().split('\n').at(-1);
  expectUsable(path(tarball));
});

test.runIf(isCheckout)('from a git URL', { timeout: SLOW }, () => {
  expectUsable(`git+file://${repository().root}`);
});

test.runIf(isCheckout && has('pre-commit'))('as a pre-commit hook', { timeout: SLOW }, () => {
  const perl = '#!/usr/bin/perl\nprint 1;\n';
  const { shell, read } = project({ 'a.pl': UNTIDY, 'b.pl': perl });
  const { status, stdout } = shell(`git init -q && git add a.pl b.pl && pre-commit try-repo ${repository().root} joli`);
  expect([status, read('a.pl'), read('b.pl')], stdout).toEqual([1, TIDY, perl]);
  expect(stdout).toContain('files were modified by this hook');
});
