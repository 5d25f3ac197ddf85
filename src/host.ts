/**
 * What a host program hands to joli. The types of web-tree-sitter are described by their shape and not imported,
 * because its classes differ from one version to the next and a host may have another version than joli.
 */
import type * as WebTreeSitter from 'web-tree-sitter';
import type { FormatOptions } from './format/options.js';
import type { QueryReader } from './format/setup.js';

/** A WASM file: its bytes, or its URL, or in Node its path. */
export type WasmSource = Uint8Array | ArrayBuffer | string | { readonly href: string };

/** What joli uses of the web-tree-sitter module. */
export interface TreeSitter {
  readonly Parser: new () => object;
  readonly Query: new (language: never, source: string) => object;
  /** Not used. */
  readonly Edit?: unknown;
}

/** A `Language` of web-tree-sitter. */
export interface HostLanguage {
  readonly types: readonly string[];
}

/** A `Tree` of web-tree-sitter. */
export interface HostTree {
  readonly language: HostLanguage;
  readonly rootNode: object;
}

export interface Host {
  /** `joli-prolog/web-tree-sitter.wasm`, if it is not beside web-tree-sitter's module, as after bundling. */
  readonly runtimeWasm?: WasmSource | undefined;
  /** `joli-prolog/tree-sitter-prolog.wasm`, if it is not where the package has it. */
  readonly grammarWasm?: WasmSource | undefined;
  /** The host's own web-tree-sitter module, after `Parser.init()`. Pass it with `language`, and no WASM files. */
  readonly treeSitter?: TreeSitter | undefined;
  /** tree-sitter-prolog.wasm, as loaded by that module. */
  readonly language?: HostLanguage | undefined;
  readonly readQuery?: QueryReader | undefined;
}

/** @internal */
export type Runtime = Pick<typeof WebTreeSitter, 'Parser' | 'Query'>;

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value instanceof Uint8Array) return 'bytes; decode them first';
  if (value instanceof Promise) return 'a promise; await it first';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** @internal */
export function checkString(value: unknown, name = 'the text'): asserts value is string {
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string, not ${describe(value)}`);
}

/** @internal */
export function checkRuntime(treeSitter: TreeSitter): asserts treeSitter is Runtime {
  if (typeof treeSitter.Query !== 'function') throw new TypeError('joli needs web-tree-sitter 0.25 or later');
}

/** @internal */
export function checkLanguage(language: HostLanguage): asserts language is WebTreeSitter.Language {
  if (!Array.isArray(language.types))
    throw new TypeError(`language must be what Language.load gives, not ${describe(language)}`);
}

/** @internal */
export function checkTree(tree: unknown): asserts tree is WebTreeSitter.Tree {
  if (!(tree instanceof Object && 'rootNode' in tree))
    throw new TypeError(`the tree must be one of web-tree-sitter, not ${describe(tree)}`);
}

/** @internal Wraps a host's function so that a promise from it is an error, and not a file that seems to be empty. */
export function synchronous<A extends unknown[], R>(name: string, read: (...input: A) => R): (...input: A) => R {
  if (typeof read !== 'function') throw new TypeError(`${name} must be a function, not ${describe(read)}`);
  const refusal = (): Error => new TypeError(`${name} must not be async: read the files first, and return the result`);
  if (read.constructor.name === 'AsyncFunction') throw refusal();
  return (...input) => {
    const result = read(...input);
    if (result instanceof Promise) throw refusal();
    if (result instanceof Object && 'text' in result) checkString(result.text, `the text that ${name} gives`);
    return result;
  };
}

/** @internal */
export function withCheckedReaders<T extends Pick<FormatOptions, 'readImport' | 'readProject'>>(options: T): T {
  const { readImport, readProject } = options;
  return {
    ...options,
    ...(readImport && { readImport: synchronous('readImport', readImport) }),
    ...(readProject && { readProject: synchronous('readProject', readProject) }),
  };
}
