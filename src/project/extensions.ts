/** The extensions of the files that joli formats. */
import { extname } from 'node:path';
import { dialectOfPath, DIALECTS, extensionsOf } from '../dialects/dialects.js';

/** Those that name no dialect. They count in any letter case. */
export const COMMON_EXTENSIONS = ['.pl', '.plt', '.pro', '.prolog'];

export const PROLOG_EXTENSIONS = [...COMMON_EXTENSIONS, ...DIALECTS.flatMap(extensionsOf)];

export function hasCommonExtension(path: string): boolean {
  return COMMON_EXTENSIONS.includes(extname(path).toLowerCase());
}

export function hasPrologExtension(path: string): boolean {
  return hasCommonExtension(path) || dialectOfPath(path) !== undefined;
}

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown)$/i.test(path);
}
