/** What a search for files comes upon. */
import { lstatSync } from 'node:fs';
import { causeOf, codeOf, UserError } from '../../project/errors.js';

export const NOT_UTF8 = 'its name is not UTF-8; rename it';

export interface FoundFile {
  /** Passed over is Prolog with the extension of a dialect that nobody asked for. */
  readonly is: 'file' | 'passed over';
  /** As the user would type it. */
  readonly path: string;
  /** Absolute, and through no link. */
  readonly real: string;
  readonly size: number;
}

export type Found = FoundFile | { readonly is: 'skipped' | 'warning' | 'error'; readonly message: string };

export function skipped(path: string, why: string): Found {
  return { is: 'skipped', message: `${path}: skipped, ${why}` };
}

/** Skipped too, but the user would expect it to be formatted, and so is told. */
export function unsuitable(path: string, why: string): Found {
  return { is: 'warning', message: `${path}: skipped, ${why}` };
}

/** Node spells the bytes of a name that are not UTF-8 as U+FFFD, and then cannot open the file. */
export function hasUnusableName(path: string): boolean {
  return path.includes('\uFFFD') && !lstatSync(path, { throwIfNoEntry: false });
}

export function failedAt(path: string, error: unknown): Found {
  if (error instanceof UserError) return { is: 'error', message: error.message };
  const isMisspelt = codeOf(error) === 'ENOENT' && path.includes('\uFFFD');
  return { is: 'error', message: `${path}: ${isMisspelt ? NOT_UTF8 : causeOf(error)}` };
}
