/** Finds the local files that a program loads, as Prolog would: beside the file that names them. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { ImportedFile } from '../syntax/imports.js';
import { MAX_FILE_BYTES } from '../syntax/limits.js';
import { decode } from './encoding.js';

export const EXTENSIONS = ['.pl', '.plt', '.pro', '.prolog'];

function read(path: string): ImportedFile | undefined {
  try {
    // Reading a pipe or a device could block for ever.
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    return { path: realpathSync(path), text: decode(readFileSync(path)).text };
  } catch {
    // What cannot be read declares nothing; its operators are then guessed.
    return undefined;
  }
}

export function readLocalImport(name: string, from: string | undefined): ImportedFile | undefined {
  const base = resolve(from === undefined ? '.' : dirname(from), name);
  const extensions = new Set([...(extname(name) ? [''] : []), '.pl', extname(from ?? '.pl'), ...EXTENSIONS, '']);
  for (const extension of extensions) {
    const file = read(base + extension);
    if (file) return file;
  }
  return undefined;
}
