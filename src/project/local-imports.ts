/** Finds the local files that a program loads, as Prolog would: beside the file that names them. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { ImportedFile } from '../syntax/imports/imports.js';
import { MAX_FILE_BYTES } from '../syntax/limits.js';
import { decode } from './encoding.js';
import { PROLOG_EXTENSIONS } from './extensions.js';

/** With a `word`, only a file that may hold it is decoded. */
export function readImportedFile(path: string, word = ''): ImportedFile | undefined {
  try {
    // Reading a pipe or a device could block for ever.
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    const bytes = readFileSync(path);
    // In UTF-16 the word is spelt with NULs.
    if (!bytes.includes(word) && !bytes.includes(0)) return undefined;
    return { path: realpathSync.native(path), text: decode(bytes).text };
  } catch {
    // What cannot be read declares nothing; its operators are then guessed.
    return undefined;
  }
}

function find(name: string, from: string | undefined, readFile: typeof readImportedFile): ImportedFile | undefined {
  const base = resolve(from === undefined ? '.' : dirname(from), name);
  const extensions = new Set([...(extname(name) ? [''] : []), '.pl', extname(from ?? '.pl'), ...PROLOG_EXTENSIONS, '']);
  for (const extension of extensions) {
    const file = readFile(base + extension);
    if (file) return file;
  }
  return undefined;
}

/** Gives the file as it is on disk now. */
export function readLocalImport(name: string, from: string | undefined): ImportedFile | undefined {
  return find(name, from, readImportedFile);
}

const remembered = new Map<string, ImportedFile | undefined>();

function readOnce(path: string): ImportedFile | undefined {
  if (!remembered.has(path)) remembered.set(path, readImportedFile(path));
  return remembered.get(path);
}

/** For one run of the command line: the same object each time, so the core can keep what it learned from it. */
export function readLocalImportOnce(name: string, from: string | undefined): ImportedFile | undefined {
  return find(name, from, readOnce);
}

export function forgetImports(): void {
  remembered.clear();
}
