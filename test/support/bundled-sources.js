// Vitest's own loader reaches every import through a getter, which slows the engine by half.
// So the modules of src/ that tests import are bundled first, with their shared parts kept shared, and Node loads those.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const SOURCES = resolve('src');

/** Vitest leaves what is in node_modules to Node. */
const CACHE = resolve('node_modules/.cache');

function sourcesImportedBy(file) {
  return [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*\.ts)'/g)]
    .map(([, name]) => resolve(dirname(file), name))
    .filter((path) => path.startsWith(SOURCES));
}

async function bundle(entryPoints) {
  mkdirSync(CACHE, { recursive: true });
  const outdir = mkdtempSync(join(CACHE, 'joli-tests-'));
  process.on('exit', () => rmSync(outdir, { recursive: true, force: true }));
  await build({
    entryPoints,
    outdir,
    outbase: SOURCES,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    loader: { '.scm': 'text' },
    // The modules find the package's files from where they think they are.
    define: {
      __dirname: JSON.stringify(resolve('dist')),
      'import.meta.url': JSON.stringify(new URL('../../src/index.ts', import.meta.url)),
    },
  });
  return outdir;
}

/** A plugin of Vite. `files` are those whose imports it serves. */
export function bundledSources(files) {
  const entries = new Set(files.flatMap(sourcesImportedBy));
  let folder;
  return {
    name: 'bundled-sources',
    enforce: 'pre',
    async resolveId(name, importer) {
      const path = importer && resolve(dirname(importer), name);
      if (!entries.has(path)) return undefined;
      return join(await (folder ??= bundle([...entries])), relative(SOURCES, path).replace(/\.ts$/, '.mjs'));
    },
  };
}
