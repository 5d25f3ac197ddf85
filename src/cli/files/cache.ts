/** `--cache`: remembers which files are formatted, by their content, their options, what they import and joli's own code. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { codeFiles } from '../../project/installation.js';
import { recordOf, type ImportRecord, type Request } from '../running/import-log.js';
import { writeAtomically } from './safe-write.js';
import { readSource, untouched, type Outcome, type Task } from '../running/task.js';

const FILE = '.joli-cache';

/** A digest of all that the layout depends on, and the imports that went into it. */
type Entry = readonly [digest: string, imports: readonly Request[]];

function isEntry(value: unknown): value is Entry {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && (pair[0] === null || typeof pair[0] === 'string') && typeof pair[1] === 'string';
  return Array.isArray(value) && typeof value[0] === 'string' && Array.isArray(value[1]) && value[1].every(isPair);
}

function load(): Map<string, Entry> {
  try {
    const json: unknown = JSON.parse(readFileSync(FILE, 'utf8'));
    return new Map(
      Object.entries(json instanceof Object ? json : {}).filter((pair): pair is [string, Entry] => isEntry(pair[1])),
    );
  } catch {
    // A missing or corrupt cache is an empty one.
    return new Map();
  }
}

function digestOfCode(): Buffer {
  return codeFiles()
    .reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256'))
    .digest();
}

export class Cache {
  private readonly entries = load();
  private readonly code = digestOfCode();
  private isChanged = false;

  /** The outcome of a task whose file is known to be formatted. */
  lookUp(task: Task): Outcome | undefined {
    const entry = this.entries.get(task.path);
    if (!entry) return undefined;
    try {
      const bytes = readSource(task);
      const imports = entry[1].map(recordOf);
      if (this.digest(task, bytes, imports) !== entry[0]) return undefined;
      return untouched(task.action, bytes);
    } catch {
      // The task itself will say why the file cannot be read.
      return undefined;
    }
  }

  record(task: Task, formatted: Uint8Array, imports: readonly ImportRecord[]): void {
    this.entries.set(task.path, [this.digest(task, formatted, imports), imports.map(({ request }) => request)]);
    this.isChanged = true;
  }

  /** Says whether the cache is now on disk. */
  save(): boolean {
    try {
      if (this.isChanged) writeAtomically(FILE, Buffer.from(JSON.stringify(Object.fromEntries(this.entries))));
      return true;
    } catch {
      return false;
    }
  }

  private digest({ settings }: Task, bytes: Uint8Array, imports: readonly ImportRecord[]): string {
    const hash = createHash('sha256').update(this.code).update(JSON.stringify(settings)).update(bytes);
    for (const { answer: text } of imports) hash.update(`\0${text?.length ?? 'none'}\0`).update(text ?? '');
    return hash.digest('base64');
  }
}
