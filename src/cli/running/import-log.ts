/** What a task asked of other files, so that the cache can ask again and compare. */
import { readLocalImportOnce } from '../../project/local-imports.js';
import { readLocalProjectOnce } from '../../project/local-project.js';
import type { ImportedFile, ImportHooks, Project } from '../../syntax/imports/imports.js';

/** A name in a directive of the file `from`, or null for the project's aliases. */
export type Request = readonly [name: string | null, from: string];

function answerTo([name, from]: Request): string | undefined {
  return name === null ? JSON.stringify(readLocalProjectOnce(from)) : readLocalImportOnce(name, from)?.text;
}

export interface ImportRecord {
  readonly request: Request;
  readonly answer: string | undefined;
}

export function recordOf(request: Request): ImportRecord {
  return { request, answer: answerTo(request) };
}

export function loggingHooks(filepath: string, log: Request[]): ImportHooks {
  return {
    filepath,
    readImport: (name, from): ImportedFile | undefined => {
      log.push([name, from ?? filepath]);
      return readLocalImportOnce(name, from);
    },
    readProject: (from): Project => {
      log.push([null, from ?? filepath]);
      return readLocalProjectOnce(from);
    },
  };
}
