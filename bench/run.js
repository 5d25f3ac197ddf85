// Prints the table of docs/performance.md, or the groups of rows that are named. Needs swipl, whose library is the corpus.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { echoedEdits, firstEdits } from './editing.js';
import {
  cache,
  factFile,
  growth,
  hugeClause,
  imports,
  learning,
  library,
  operators,
  stages,
  startUp,
} from './processes.js';

function inside() {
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
}

const GROUPS = {
  library,
  stages,
  factFile,
  startUp,
  imports,
  operators,
  hugeClause,
  cache,
  learning,
  growth,
  firstEdits,
  echoedEdits,
  inside,
};
const isWanted = (name) => process.argv.length === 2 || process.argv.includes(name);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log('| measure | value | ratio |\n| --- | --- | --- |');

const scratch = mkdtempSync(join(tmpdir(), 'joli-bench-'));
try {
  for (const [name, measure] of Object.entries(GROUPS)) if (isWanted(name)) await measure(scratch);
} finally {
  rmSync(scratch, { recursive: true });
}
