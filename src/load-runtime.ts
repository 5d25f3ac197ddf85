/** Loads web-tree-sitter and the grammar, for a host that does not bring its own. */
import type * as WebTreeSitter from 'web-tree-sitter';
import type { WasmSource } from './host.js';
import type { LeafLister } from './syntax/tree/leaves.js';
import { listerFor, onTrial } from './syntax/tree/memory-leaves.js';

interface Runtime {
  readonly treeSitter: typeof WebTreeSitter;
  readonly listLeaves: LeafLister;
}

const FILES = {
  runtimeWasm: 'joli-prolog/web-tree-sitter.wasm',
  grammarWasm: 'joli-prolog/tree-sitter-prolog.wasm',
} as const;

/** Bytes, or the address of a file that web-tree-sitter can read by itself. It cannot download in Node. */
async function fetched(source: WasmSource): Promise<Uint8Array | string> {
  if (source instanceof Uint8Array) return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  const address: unknown = typeof source === 'string' ? source : source.href;
  if (typeof address !== 'string') throw new TypeError('it is neither bytes nor a URL');
  if (!/^(?:https?|data|blob):/.test(address)) return address;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered with status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function failure(option: keyof typeof FILES, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const advice = `Pass the bytes or the URL of "${FILES[option]}" as createFormatter({ ${option} }).`;
  return new Error(`joli cannot load a WASM file. ${advice} The cause: ${reason.split('\n', 1).join()}`, { cause });
}

async function startRuntime(source: WasmSource | undefined): Promise<Runtime> {
  try {
    const treeSitter = await import('web-tree-sitter');
    const file = source === undefined ? undefined : await fetched(source);
    // What it would print before it aborts is also in the error that it throws.
    const runtime: Partial<EmscriptenModule> = { printErr: () => undefined };
    if (file !== undefined) runtime.locateFile = (name): string => (typeof file === 'string' ? file : name);
    if (file instanceof Uint8Array) runtime.wasmBinary = new Uint8Array(file).buffer;
    await treeSitter.Parser.init(runtime);
    return { treeSitter, listLeaves: onTrial(listerFor(runtime)) };
  } catch (cause) {
    throw failure('runtimeWasm', cause);
  }
}

async function loadGrammar({ treeSitter }: Runtime, source: WasmSource | undefined): Promise<WebTreeSitter.Language> {
  try {
    const file = await fetched(source ?? new URL('../grammar/tree-sitter-prolog.wasm', import.meta.url));
    return await treeSitter.Language.load(typeof file === 'string' && file.startsWith('file:') ? new URL(file) : file);
  } catch (cause) {
    throw failure('grammarWasm', cause);
  }
}

/** Keeps what loaded, and forgets what failed so that the next call tries again. */
function once<K, V>(loaded: Map<K, Promise<V>>, key: K, load: () => Promise<V>): Promise<V> {
  const promise =
    loaded.get(key) ??
    load().catch((error: unknown) => {
      loaded.delete(key);
      throw error;
    });
  loaded.set(key, promise);
  return promise;
}

/** web-tree-sitter starts once in a process, whatever it is given later. */
const runtimes = new Map<'only', Promise<Runtime>>();

/** A grammar cannot be unloaded, so each source is loaded once. */
const grammars = new Map<WasmSource | undefined, Promise<WebTreeSitter.Language>>();

export async function loadRuntime(
  runtimeWasm: WasmSource | undefined,
  grammarWasm: WasmSource | undefined,
): Promise<Runtime & { readonly language: WebTreeSitter.Language }> {
  const runtime = await once(runtimes, 'only', () => startRuntime(runtimeWasm));
  const key = grammarWasm instanceof URL ? grammarWasm.href : grammarWasm;
  return { ...runtime, language: await once(grammars, key, () => loadGrammar(runtime, grammarWasm)) };
}
