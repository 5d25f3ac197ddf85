/**
 * Puts off the tuning of a run until its workers have loaded. V8's flags hold for all threads, and once one is
 * changed V8 rejects every code cache, Node's own too, so a worker would compile all its code anew.
 */
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { tuneCompilers } from './tuning.js';

const KEY = 'joli tuning';

/** Call it before the workers are started. */
export function tuneOnceLoaded(workers: number, bytes: number): void {
  const loading = new Int32Array(new SharedArrayBuffer(4)).fill(workers);
  setEnvironmentData(KEY, { loading, bytes });
}

/** Each worker calls it, and the last one tunes. */
export async function workerHasLoaded(): Promise<void> {
  const data: unknown = getEnvironmentData(KEY);
  if (!(data instanceof Object && 'loading' in data && 'bytes' in data && data.loading instanceof Int32Array)) return;
  if (Atomics.sub(data.loading, 0, 1) === 1) await tuneCompilers(Number(data.bytes));
}
