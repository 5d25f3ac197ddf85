// Builds the playground into playground/dist, which is a static site.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { installIfMissing, licences } from '../scripts/bundling.js';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
installIfMissing('.');

rmSync('dist', { recursive: true, force: true });
const bundle = await build({
  absWorkingDir: process.cwd(),
  entryPoints: ['src/main.ts', 'src/worker.ts', 'style.css'],
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  format: 'esm',
  alias: { 'joli-prolog': '../src/index.ts' },
  loader: { '.scm': 'text', '.pl': 'text' },
});
const runtime = fileURLToPath(import.meta.resolve('web-tree-sitter/web-tree-sitter.wasm'));
for (const file of ['index.html', 'icon.svg', '../grammar/tree-sitter-prolog.wasm', runtime])
  copyFileSync(file, join('dist', basename(file)));
writeFileSync(
  'dist/LICENSES.txt',
  [`joli\n\n${readFileSync('../LICENSE', 'utf8')}`, ...licences([bundle])].join('\n\n'),
);
