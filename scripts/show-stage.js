// Prints the form that one stage gives a file: show-stage.js blocks|terms|pieces|lexemes FILE
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const outfile = here('../node_modules/.cache/joli-stage-forms.mjs');
await build({
  entryPoints: [here('stage-forms.js')],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  loader: { '.scm': 'text' },
});
const { showStage } = await import(pathToFileURL(outfile));
await showStage(here('../grammar/tree-sitter-prolog.wasm'), ...process.argv.slice(2));
