// Builds the playground into playground/dist, which is a static site, and serves it on this machine: serve.js [PORT]
import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));

mkdirSync('dist', { recursive: true });
const runtime = fileURLToPath(import.meta.resolve('web-tree-sitter/web-tree-sitter.wasm'));
for (const file of ['index.html', 'style.css', '../grammar/tree-sitter-prolog.wasm', runtime])
  copyFileSync(file, join('dist', basename(file)));

const site = await context({
  absWorkingDir: process.cwd(),
  entryPoints: ['main.ts'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  loader: { '.scm': 'text', '.pl': 'text' },
});
await site.rebuild();
const { port } = await site.serve({
  servedir: 'dist',
  host: '127.0.0.1',
  ...(process.argv[2] && { port: Number(process.argv[2]) }),
});
console.log(`The playground is at http://127.0.0.1:${port}/`);
