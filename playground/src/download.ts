/** Fetches what a worker needs, once. Every worker starts from that copy, so a loaded page needs no network. */
import type { Binaries } from './messages.js';

export interface Download {
  /** An address for the worker's script in memory. */
  readonly script: string;
  readonly binaries: Binaries;
}

let pending: Promise<Download> | undefined;

async function bytesOf(name: string): Promise<ArrayBuffer> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
  return response.arrayBuffer();
}

async function fetchAll(): Promise<Download> {
  const [script, runtimeWasm, grammarWasm] = await Promise.all([
    bytesOf('worker.js'),
    bytesOf('web-tree-sitter.wasm'),
    bytesOf('tree-sitter-prolog.wasm'),
  ]);
  // A network that asks for a login answers every request with its own page.
  if (![runtimeWasm, grammarWasm].every((bytes) => WebAssembly.validate(bytes)))
    throw new Error('a WASM file is damaged');
  return {
    script: URL.createObjectURL(new Blob([script], { type: 'text/javascript' })),
    binaries: { runtimeWasm, grammarWasm },
  };
}

/** After a failure, the next call tries again. */
export function download(): Promise<Download> {
  return (pending ??= fetchAll().catch((error: unknown) => {
    pending = undefined;
    throw error;
  }));
}
