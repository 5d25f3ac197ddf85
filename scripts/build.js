// Bundles the API and the command line into dist/. With --types it also writes the API's declarations.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// What the package depends on is loaded from node_modules. The other libraries are bundled, to start faster.
const shared = {
  bundle: true,
  format: 'esm',
  target: 'node20',
  loader: { '.scm': 'text' },
  external: Object.keys(dependencies),
  metafile: true,
};

/** The licence of each bundled library, which must travel with its code. */
function licences(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  });
}

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({ ...shared, platform: 'neutral', entryPoints: ['src/index.ts'], outfile: 'dist/index.js' }),
  build({
    ...shared,
    platform: 'node',
    entryPoints: ['src/cli/main.ts', 'src/cli/worker.ts'],
    outdir: 'dist/cli',
    splitting: true,
  }),
]);
writeFileSync('dist/LICENSES.txt', licences(results).join('\n\n'));

if (process.argv.includes('--types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
}
