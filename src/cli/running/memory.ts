/** Running out of memory. On the main thread V8 then ends the process; on a worker it costs only that worker. */
import { causeOf, codeOf } from '../../project/errors.js';

/** The most heap that a byte of source has been seen to take, in one long list of short atoms, with a margin. */
const HEAP_PER_BYTE = 1000;

const YOUNG_HEAP = 48 * 2 ** 20;

export async function mayExhaustHeap(bytes: number): Promise<boolean> {
  const { getHeapStatistics } = await import('node:v8');
  return bytes * HEAP_PER_BYTE > getHeapStatistics().heap_size_limit - YOUNG_HEAP;
}

/** What to tell the user, if the error is a lack of memory. */
export function lackOfMemory(error: unknown): string | undefined {
  if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY')
    return 'out of memory; NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more';
  const isLack =
    codeOf(error) === 'ENOMEM' || /out of memory|\bOOM\b|allocat(?:e|ion)|Invalid string length/i.test(causeOf(error));
  return isLack ? 'out of memory' : undefined;
}
