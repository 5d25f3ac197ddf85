/** `--report json`: one document, whose shape docs/command-line.md gives. */
import type { Notice } from './notice.js';
import type { Findings } from './reporter.js';

/** It goes up only if a key is removed or changes its meaning. */
const VERSION = 1;

function entryOf({ severity, kind, message, path, place }: Notice): object {
  return { severity, kind, path, ...place, message };
}

/** JSON lets DEL and the C1 controls through, and a terminal obeys some of them. */
function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function jsonReport({ files, notices }: Findings): string {
  const document = { version: VERSION, files, diagnostics: notices.map(entryOf) };
  return `${JSON.stringify(document, undefined, 2).replace(/[\x7f-\x9f]/g, escaped)}\n`;
}
