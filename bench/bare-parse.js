// The other baseline: parses each file with the grammar and frees the tree.
import { readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';

await Parser.init();
const parser = new Parser().setLanguage(
  await Language.load(new URL('../grammar/tree-sitter-prolog.wasm', import.meta.url)),
);
for (const file of process.argv.slice(2)) parser.parse(readFileSync(file, 'utf8')).delete();
