// Packages the extension as a .vsix in this folder, and prints its path.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installIfMissing, licences } from '../../scripts/bundling.js';

const ROOT = '../..';
const STAGE = 'dist';

const NEEDED = ['package.json', 'bin', 'dist', 'queries', 'grammar/tree-sitter-prolog.wasm', 'joli.schema.json'];

/** Of no use at run time. A code cache fits only the Node that made it. */
const LEFT_OUT = /\.(?:map|cache|d\.[cm]?ts)$/;

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
execFileSync(process.execPath, [join(ROOT, 'scripts/setup.js')], { stdio: 'inherit' });
installIfMissing('.');
const [{ build }, { createVSIX }] = await Promise.all([import('esbuild'), import('@vscode/vsce')]);

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const joli = readJson(join(ROOT, 'package.json'));

/** What the command line needs of the package, and each library with its own licence. */
function copyJoli() {
  const libraries = JSON.parse(execSync('npm query .prod', { cwd: ROOT, encoding: 'utf8', maxBuffer: 1 << 26 }))
    .map(({ location }) => location)
    // The command line's bundle holds its own web-tree-sitter.
    .filter((location) => location !== '' && !location.endsWith('/web-tree-sitter'));
  for (const path of [...NEEDED, ...libraries]) {
    const filter = (source) => !LEFT_OUT.test(source);
    cpSync(join(ROOT, path), join(STAGE, 'joli', path), { recursive: true, dereference: true, filter });
  }
}

rmSync(STAGE, { recursive: true, force: true });
copyJoli();
const bundle = await build({
  absWorkingDir: process.cwd(),
  entryPoints: ['src/extension.ts'],
  outfile: join(STAGE, 'extension.cjs'),
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
writeFileSync(join(STAGE, 'LICENSES.txt'), licences([bundle]).join('\n\n'));
cpSync(join(ROOT, 'LICENSE'), join(STAGE, 'LICENSE'));
for (const name of ['README.md', 'language']) cpSync(name, join(STAGE, name), { recursive: true });
const manifest = { ...readJson('package.json'), version: joli.version, devDependencies: undefined };
writeFileSync(join(STAGE, 'package.json'), JSON.stringify(manifest, undefined, 2));
writeFileSync(join(STAGE, '.vscodeignore'), '');

const packagePath = resolve(`joli-${joli.version}.vsix`);
await createVSIX({ cwd: resolve(STAGE), packagePath, dependencies: false, allowMissingRepository: true });
console.log(relative(resolve(ROOT), packagePath));
