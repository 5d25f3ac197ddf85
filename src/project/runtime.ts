/** Starts the copy of web-tree-sitter that is bundled with the command line. */
import { Parser } from 'web-tree-sitter';
import { leavesByCursor, type LeafLister } from '../syntax/leaves.js';
import { leavesInMemory } from './memory-leaves.js';

/** Gives the fastest way to list the leaves of that runtime's trees. */
export async function startRuntime(wasm: Uint8Array): Promise<LeafLister> {
  // Emscripten fills this object in. What it would print before it aborts is also in the error that it throws.
  const runtime: Partial<EmscriptenModule> = { wasmBinary: new Uint8Array(wasm).buffer, printErr: () => undefined };
  await Parser.init(runtime);
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return (tree, nodes) =>
    isLittleEndian && runtime.HEAP32 ? leavesInMemory(tree, nodes, runtime.HEAP32.buffer) : leavesByCursor(tree, nodes);
}
