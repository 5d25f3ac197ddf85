/** Fits V8's compilers to the size of a run. They are made for programs that run far longer. */

/**
 * The newest that these flags were tried on. A flag that is set while V8 runs must be one that only a compiler
 * reads as it starts: changing those for regular expressions crashes the process.
 */
export const NEWEST_NODE = 26;

/** Below this many bytes, a run ends before any optimised JavaScript is ready. */
const TINY_RUN = 30_000;

/** Below this many, optimising the WASM takes longer than it saves, and the process waits for it to end. */
const SMALL_RUN = 200_000;

/** Below this many, inlining and copying loop bodies as much as V8 would takes more from the cores than it gives back. */
const LARGE_RUN = 50_000_000;

export async function tuneCompilers(bytes: number): Promise<void> {
  if (Number.parseInt(process.versions.node, 10) > NEWEST_NODE) return;
  const { setFlagsFromString } = await import('node:v8');
  if (bytes < TINY_RUN) setFlagsFromString('--no-opt');
  if (bytes < SMALL_RUN) setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation');
  if (bytes < LARGE_RUN) setFlagsFromString('--max-inlined-bytecode-size-cumulative=200 --no-turbo-loop-peeling');
}
