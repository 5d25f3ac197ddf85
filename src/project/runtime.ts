/** Starts the copy of web-tree-sitter that is bundled with the command line. */
import { Parser } from 'web-tree-sitter';

/** Emscripten fills in the object that it is started with, and web-tree-sitter then calls through it. */
interface Runtime extends Partial<EmscriptenModule> {
  setValue?: (address: number, value: number, type: string) => void;
  getValue?: (address: number, type: string) => number;
}

/**
 * Each step of a tree cursor passes a dozen integers through these two, which first look for a `*` in the
 * type and then compare it with each that they know. That was a tenth of a whole run.
 */
function shortenIntegerAccess(runtime: Runtime): void {
  const { setValue, getValue } = runtime;
  if (!setValue || !getValue) return;
  runtime.setValue = (address, value, type): void => {
    if (type === 'i32' && runtime.HEAP32) runtime.HEAP32[address >> 2] = value;
    else setValue(address, value, type);
  };
  runtime.getValue = (address, type): number =>
    (type === 'i32' ? runtime.HEAP32?.[address >> 2] : undefined) ?? getValue(address, type);
}

export async function startRuntime(wasm: Uint8Array): Promise<void> {
  // What it would print before it aborts is also in the error that it throws.
  const runtime: Runtime = { wasmBinary: new Uint8Array(wasm).buffer, printErr: () => undefined };
  await Parser.init(runtime);
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  if (isLittleEndian) shortenIntegerAccess(runtime);
}
