// Bundles the package's entries and the command line into dist/. With --types it also writes the entries' declarations.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { COMMAND_LINE, licences, SHARED } from './bundling.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);

const api = {
  ...SHARED,
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  platform: 'neutral',
  format: 'esm',
  external: ['web-tree-sitter'],
};

// bin/load.js loads these only for --help, or for Markdown.
const libraries = Object.entries({ yargs: 'yargs/yargs', 'markdown-it': 'markdown-it' }).map(([name, entry]) => ({
  ...COMMAND_LINE,
  entryPoints: [require.resolve(entry)],
  outfile: `dist/${name}.cjs`,
}));

// These hold a web-tree-sitter of their own, which a host's call of Parser.init cannot disturb.
const nodeEntries = {
  ...SHARED,
  entryPoints: { node: 'src/node/index.ts', prettier: 'src/prettier/index.ts' },
  outdir: 'dist',
  chunkNames: 'node-[hash]',
  splitting: true,
  platform: 'node',
  format: 'esm',
  external: ['editorconfig'],
  alias: { 'jsonc-parser': COMMAND_LINE.alias['jsonc-parser'] },
  inject: ['scripts/dirname.js'],
  minify: true,
};

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([api, COMMAND_LINE, nodeEntries, ...libraries].map((bundle) => build(bundle)));
// Node reads a file of ASCII much faster. esbuild escapes strings, but not regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(COMMAND_LINE.outfile, readFileSync(COMMAND_LINE.outfile, 'utf8').replace(/[\x80-\uffff]/g, escaped));
copyFileSync(require.resolve('web-tree-sitter/web-tree-sitter.wasm'), 'dist/web-tree-sitter.wasm');
execFileSync(process.execPath, ['scripts/cache-code.cjs'], { stdio: ['ignore', 'ignore', 'inherit'] });
writeFileSync('dist/LICENSES.txt', licences(results).join('\n\n'));

if (process.argv.includes('--types')) await (await import('./declarations.js')).writeDeclarations();
