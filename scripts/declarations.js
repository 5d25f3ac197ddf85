// Writes the declarations of the package's entries into dist/types.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

/** The outDir of tsconfig.types.json. */
const BY_SOURCE_FILE = 'dist/declarations';

const ENTRIES = ['index', 'node/index', 'prettier/index'];

/**
 * tsc writes a file for each source file, and these import web-tree-sitter's declarations, which neither compile
 * alone nor beside those of another version. Bundling keeps only what the entries export, and that needs none of them.
 */
export async function writeDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
  const bundle = await rollup({
    input: Object.fromEntries(ENTRIES.map((entry) => [entry, `${BY_SOURCE_FILE}/${entry}.d.ts`])),
    plugins: [dts()],
    treeshake: { moduleSideEffects: false },
  });
  await bundle.write({ dir: 'dist/types', entryFileNames: '[name].d.ts', chunkFileNames: 'shared-[hash].d.ts' });
  rmSync(BY_SOURCE_FILE, { recursive: true });
}
