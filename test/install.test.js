// Installs the package as users do. Its dependencies come from the registry, or npm's cache.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PROLOG_EXTENSIONS } from '../src/project/extensions.ts';
import { canInstall, copyCheckout, SLOW } from './package/checkout.js';
import { execute, project, repository, TIDY, UNTIDY } from './support/process.js';

/** A repository of the working tree's files, which is not built. */
function checkout() {
  const folder = repository();
  copyCheckout(folder.root);
  folder.git('add', '-A');
  folder.git('commit', '-qm', 'copy');
  return folder;
}

test.runIf(canInstall).each([
  ['for a project', '--save-dev', 'npx --no-install joli'],
  ['for the machine', '--global --install-links --prefix global', 'global/bin/joli'],
])('from a git URL, %s', { timeout: SLOW }, (_, flags, joli) => {
  const { shell } = project({ 'package.json': '{}', '.editorconfig': '[*]\nindent_size = 2\n', 'a.pl': 'a:-b.\n' });
  expect(shell(`npm install --prefer-offline ${flags} git+file://${checkout().root}`)).toMatchObject({ status: 0 });
  expect(shell(`${joli} a.pl`)).toEqual({ status: 0, stdout: 'a :-\n  b.\n', stderr: '' });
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
