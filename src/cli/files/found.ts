/** What a search for files comes upon. */
import { causeOf, UserError } from '../../project/errors.js';

export interface FoundFile {
  /** Passed over is Prolog with the extension of a dialect that nobody asked for. */
  readonly is: 'file' | 'passed over';
  /** As the user would type it. */
  readonly path: string;
  /** Absolute, and through no link. */
  readonly real: string;
  readonly size: number;
}

export type Found = FoundFile | { readonly is: 'skipped' | 'error'; readonly message: string };

export function skipped(path: string, why: string): Found {
  return { is: 'skipped', message: `${path}: skipped, ${why}` };
}

export function failedAt(path: string, error: unknown): Found {
  return { is: 'error', message: error instanceof UserError ? error.message : `${path}: ${causeOf(error)}` };
}
