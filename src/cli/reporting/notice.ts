/** An error or a warning for the user. */
import type { Diagnostic } from '../../format/diagnostics.js';

export interface Notice {
  readonly severity: 'error' | 'warning';
  /** Without a place it is complete, and names the file or flag at fault. */
  readonly message: string;
  readonly path?: string;
  readonly place?: { readonly line: number; readonly column?: number };
  readonly kind?: Diagnostic['kind'];
}

export function errorNotice(message: string): Notice {
  return { severity: 'error', message };
}

/** In the form of compilers, which editors can jump from. */
export function placeText({ path = '', place }: Notice): string {
  return place ? `${path}:${place.line}${place.column === undefined ? '' : `:${place.column}`}: ` : '';
}

export function noticeText(notice: Notice): string {
  return `${placeText(notice)}${notice.severity === 'warning' ? 'warning: ' : ''}${notice.message}`;
}
