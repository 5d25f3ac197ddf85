// Prints the table of docs/performance.md. Needs swipl, whose library is the corpus.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { cache, growth, largeFile, library, startUp } from './processes.js';

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log('| measure | value | ratio |\n| --- | --- | --- |');

const scratch = mkdtempSync(join(tmpdir(), 'joli-bench-'));
try {
  library();
  startUp();
  cache(scratch);
  largeFile(scratch);
  growth();
} finally {
  rmSync(scratch, { recursive: true });
}

const outfile = 'node_modules/.cache/joli-bench.mjs';
buildSync({
  entryPoints: ['bench/inside.js'],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  loader: { '.scm': 'text' },
});
execFileSync(process.execPath, ['--expose-gc', outfile], { stdio: 'inherit' });
