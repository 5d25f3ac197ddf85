/**
 * Writes that leave a file old or new, never between. write-file-atomic is not used: it takes a short
 * write on a full disk for success, and cannot look at the target just before it replaces it.
 */
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, codeOf, UserError } from '../../project/errors.js';

/** In milliseconds, between the attempts at a rename. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Windows refuses a rename while a virus scanner or an indexer has either file open, as if permission were lacking. */
function mayBeHeld(error: unknown): boolean {
  const code = codeOf(error);
  return code === 'EBUSY' || (process.platform === 'win32' && (code === 'EPERM' || code === 'EACCES'));
}

/** `check` runs before each attempt, since whoever holds the target may be changing it. */
function renamePatiently(source: string, target: string, check: (() => void) | undefined): void {
  for (const pause of [...PAUSES, undefined]) {
    try {
      check?.();
      fs.renameSync(source, target);
      return;
    } catch (error) {
      if (pause === undefined || !mayBeHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Writes a hidden file beside `target`, with the owner and mode of `like`, and renames it if `check` does not throw. */
export function writeAtomically(target: string, bytes: Uint8Array, like?: fs.Stats, check?: () => void): void {
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 50)}.joli-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const file = fs.openSync(temporary, 'wx', like ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(file, bytes);
      if (like) copyOwnership(file, like);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    renamePatiently(temporary, target, check);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyOwnership(file: number, { uid, gid, mode }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(file, owner, gid);
      break;
    } catch {
      // Only root may give a file away. The group may still be kept.
    }
  }
  fs.fchmodSync(file, mode & 0o7777);
}

export function refuseExisting(path: string, name: string, consequence: string): void {
  if (fs.lstatSync(path, { throwIfNoEntry: false }))
    throw new UserError(`${name}: ${consequence}; --force overwrites it`);
}

function explained(name: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${name}: cannot write: ${causeOf(error)}`);
  }
}

export interface Rewrite {
  readonly name: string;
  readonly original: Uint8Array;
  readonly formatted: Uint8Array;
  readonly backup: boolean;
  readonly force: boolean;
}

/** Through a symbolic link, it is the link's target that is replaced. */
export function rewrite({ name, original, formatted, backup, force }: Rewrite): void {
  explained(name, () => {
    const target = fs.realpathSync(name);
    const stats = fs.statSync(target);
    if (!stats.isFile()) throw new UserError(`${name}: cannot write: it is not a regular file`);
    // Renaming would replace a read-only file too.
    fs.accessSync(target, fs.constants.W_OK);
    if (backup && !force) refuseExisting(`${name}.orig`, name, `left as it is, because ${name}.orig exists`);
    writeAtomically(target, formatted, stats, () => {
      if (!fs.readFileSync(target).equals(original))
        throw new UserError(`${name}: left as it is: it changed while it was being formatted`);
      if (backup) writeAtomically(`${name}.orig`, original, stats);
    });
  });
}

export function writeOutput(name: string, bytes: Uint8Array, force: boolean): void {
  explained(name, () => {
    if (!force) refuseExisting(name, name, 'the file exists');
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) fs.writeFileSync(name, bytes);
    else writeAtomically(stats ? fs.realpathSync(name) : name, bytes, stats);
  });
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Holds an interrupt back until a write is done, so that it leaves no temporary file. */
export async function uninterrupted(write: () => void): Promise<void> {
  let caught: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    caught = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    write();
  } finally {
    // Signals arrive in the event loop's poll phase, which comes once between two immediates.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of SIGNALS) process.off(signal, hold);
    if (caught) process.kill(process.pid, caught);
  }
}
