/** The files that come with the package. */
import { existsSync, readFileSync } from 'node:fs';
import type { Formatter } from '../format/formatter.js';

function findRoot(): URL {
  let folder = new URL('.', import.meta.url);
  while (!existsSync(new URL('package.json', folder)) && folder.pathname !== '/') folder = new URL('..', folder);
  return folder;
}

export const ROOT = findRoot();

export function version(): string {
  const manifest: unknown = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'));
  return manifest instanceof Object && 'version' in manifest ? String(manifest.version) : 'unknown';
}

export function readQuery(name: string): string {
  return readFileSync(new URL(`queries/${name}.scm`, ROOT), 'utf8');
}

let formatter: Promise<Formatter> | undefined;

async function load(): Promise<Formatter> {
  const [treeSitter, { createFormatter }] = await Promise.all([import('web-tree-sitter'), import('../index.js')]);
  await treeSitter.Parser.init();
  const language = await treeSitter.Language.load(readFileSync(new URL('grammar/tree-sitter-prolog.wasm', ROOT)));
  return createFormatter({ treeSitter, language, readQuery });
}

/** Loaded at first use. It reads the styles from queries/, so an edit there needs no build. */
export function installedFormatter(): Promise<Formatter> {
  return (formatter ??= load());
}
