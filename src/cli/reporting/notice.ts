/** An error or a warning for the user. */
import type { Diagnostic } from '../../format/diagnostics.js';

export interface Notice {
  readonly severity: 'error' | 'warning';
  /** Without a place it is complete, and names the file or flag at fault. */
  readonly message: string;
  readonly path?: string;
  readonly place?: { readonly line: number; readonly column: number };
  readonly kind?: Diagnostic['kind'];
}

export function errorNotice(message: string): Notice {
  return { severity: 'error', message };
}

export function noticeOf({ kind, message, line, column }: Diagnostic, path: string): Notice {
  return { severity: kind === 'warning' ? 'warning' : 'error', kind, message, path, place: { line, column } };
}

/** In the form of compilers, which editors can jump from. */
export function noticeText({ severity, message, path = '', place }: Notice): string {
  const where = place ? `${path}:${place.line}:${place.column}: ` : '';
  return `${where}${severity === 'warning' ? 'warning: ' : ''}${message}`;
}
