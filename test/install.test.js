// Installs the package as users do. Its dependencies come from the registry, or npm's cache.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { PROLOG_EXTENSIONS } from '../src/project/extensions.ts';
import { execute, isFullRun, project, repository, TIDY, UNTIDY } from './support/process.js';

const SLOW = 600_000;

/** A repository of the working tree's files, which is not built. */
function checkout() {
  const files = execute('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).stdout.split('\0');
  const folder = repository();
  for (const file of files.filter((name) => name && existsSync(name))) cpSync(file, folder.path(file));
  folder.git('add', '-A');
  folder.git('commit', '-qm', 'copy');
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

const canInstall = isFullRun && existsSync('.git');

test.runIf(canInstall)("from npm pack's tarball", { timeout: SLOW }, () => {
  const { root, path } = checkout();
  const pack = execute('sh', ['-c', 'npm ci --prefer-offline >&2 && npm pack --silent'], { cwd: root });
  const tarball = pack.stdout.trim().split('\n').at(-1);
  expectUsable(path(tarball));
});

test.runIf(canInstall)('from a git URL', { timeout: SLOW }, () => {
  expectUsable(`git+file://${checkout().root}`);
});

/** .ci/hooks.sh puts them there. */
const TOOLS = process.env.JOLI_HOOK_TOOLS ?? '/opt/joli-hook-tools';

test.runIf(canInstall).each([
  ['3.0.4', '9.9.4'],
  ['3.0.4', '11.19.1'],
  ['4.7.0', '9.9.4'],
  ['4.7.0', '11.19.1'],
])('as a hook of pre-commit %s with npm %s', { timeout: SLOW }, (preCommit, npm) => {
  const perl = '#!/usr/bin/perl\nprint 1;\n';
  const { root, env, path, read } = repository({ 'a.pl': UNTIDY, 'b.pl': perl, 'c.lgt': UNTIDY });
  // The project's own `joli` stays off the PATH, so that only the installed one can answer.
  const PATH = `${TOOLS}/pre-commit-${preCommit}/bin:${TOOLS}/npm-${npm}/bin:${process.env.PATH}`;
  const options = { cwd: root, env: { ...env, PATH, HOME: process.env.HOME, PRE_COMMIT_HOME: path('.bin/store') } };
  expect(execute('npm', ['--version'], options).stdout).toBe(`${npm}\n`);
  const { status, stdout } = execute('pre-commit', ['try-repo', '--all-files', checkout().root, 'joli'], options);
  expect([status, read('a.pl'), read('b.pl'), read('c.lgt')], stdout).toEqual([1, TIDY, perl, TIDY]);
  expect(stdout).toContain('files were modified by this hook');
});

test("the hook's pattern has every extension", () => {
  const pattern = /files: '(.*)'/.exec(readFileSync('.pre-commit-hooks.yaml', 'utf8'))[1].replace('(?i:', '(');
  expect(PROLOG_EXTENSIONS.filter((extension) => !new RegExp(pattern).test(`a${extension}`))).toEqual([]);
});
