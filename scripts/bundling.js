// What the builds of the command line, the VS Code extension and the playground share.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { join } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the packages of a folder that has a lock of its own. It prints to standard error only. */
export function installIfMissing(folder) {
  if (modified(join(folder, 'node_modules/.package-lock.json')) >= modified(join(folder, 'package-lock.json'))) return;
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: ['ignore', 2, 2] });
}

/** The licence of each library that esbuild bundled, which must travel with its code. */
export function licences(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  });
}

const require = createRequire(import.meta.url);

export const SHARED = {
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  bundle: true,
  target: 'node20',
  loader: { '.scm': 'text' },
  metafile: true,
};

// One CommonJS file starts faster than many modules, and V8 can cache its compiled form.
export const COMMAND_LINE = {
  ...SHARED,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/cli.cjs',
  platform: 'node',
  format: 'cjs',
  external: ['editorconfig', 'vscode-languageserver', 'yargs', 'markdown-it'],
  alias: {
    'web-tree-sitter': require.resolve('web-tree-sitter'),
    // Its main file loads the others in a way that a bundler cannot follow.
    'jsonc-parser': require.resolve('jsonc-parser/lib/esm/main.js'),
  },
  minify: true,
  supported: { 'dynamic-import': false },
  logOverride: { 'empty-import-meta': 'silent' },
};
