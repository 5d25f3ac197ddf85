/** The files that come with the package. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listerFor } from '../syntax/tree/memory-leaves.js';
import type { BatchFormatter } from './batch-formatter.js';

/** The package's folder. This code runs from a bundle in dist/, or in tests from its place in src/. */
export const ROOT = join(__dirname, basename(__dirname) === 'dist' ? '..' : '../..');

export function version(): string {
  const manifest: unknown = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return manifest instanceof Object && 'version' in manifest ? String(manifest.version) : 'unknown';
}

/** Learning a style asks for the same queries many times. */
const queries = new Map<string, string>();

export function readQuery(name: string): string {
  const source = queries.get(name) ?? readFileSync(join(ROOT, `queries/${name}.scm`), 'utf8');
  queries.set(name, source);
  return source;
}

/** All that a result depends on, besides the user's own files. */
export function codeFiles(): string[] {
  return ['dist', 'grammar', 'queries'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: folder === 'queries', encoding: 'utf8' })
      .filter((name) => /\.(?:cjs|wasm|scm)$/.test(name))
      .sort()
      .map((name) => join(ROOT, folder, name)),
  );
}

let formatter: Promise<BatchFormatter> | undefined;

async function load(): Promise<BatchFormatter> {
  const treeSitter = await import('web-tree-sitter');
  const wasmBinary = new Uint8Array(readFileSync(join(ROOT, 'dist/web-tree-sitter.wasm'))).buffer;
  // What it would print before it aborts is also in the error that it throws.
  const runtime: Partial<EmscriptenModule> = { wasmBinary, printErr: () => undefined };
  // V8 compiles the runtime on another thread while this one loads the engine.
  const [, { BatchFormatter }] = await Promise.all([treeSitter.Parser.init(runtime), import('./batch-formatter.js')]);
  const language = await treeSitter.Language.load(readFileSync(join(ROOT, 'grammar/tree-sitter-prolog.wasm')));
  return new BatchFormatter(treeSitter, language, readQuery, listerFor(runtime));
}

/** Loaded at first use. It reads the styles from queries/, so an edit there needs no build. */
export function installedFormatter(): Promise<BatchFormatter> {
  return (formatter ??= load());
}
