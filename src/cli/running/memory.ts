/** Running out of memory. On the main thread V8 then ends the process; on a worker it costs only that worker. */
import { causeOf, codeOf } from '../../project/errors.js';

/** The most heap that a byte of source has been seen to take, in one long list of short atoms, with a margin. */
const HEAP_PER_BYTE = 1000;

const YOUNG_HEAP = 48 * 2 ** 20;

/** In V8's words, and in Tree-sitter's, which aborts with no reason when an allocation fails. */
const NO_MEMORY = /out of memory|allocation failed|could not allocate|^Invalid string length|^Aborted\((?:OOM)?\)/i;

export async function mayExhaustHeap(bytes: number): Promise<boolean> {
  const { getHeapStatistics } = await import('node:v8');
  return bytes * HEAP_PER_BYTE > getHeapStatistics().heap_size_limit - YOUNG_HEAP;
}

/** What to tell the user, if the error is a lack of memory. */
export function lackOfMemory(error: unknown): string | undefined {
  if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY')
    return 'out of memory; NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more';
  return codeOf(error) === 'ENOMEM' || NO_MEMORY.test(causeOf(error)) ? 'out of memory' : undefined;
}
