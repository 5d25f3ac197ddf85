/** The API of joli-prolog. It imports nothing from Node, so it also runs in a browser or a web worker. */
import type { Language } from 'web-tree-sitter';
import { Formatter, type TreeSitter } from './formatter.js';
import type { QueryReader } from './format/setup.js';
import type { LeafLister } from './syntax/tree/leaves.js';
import { listerFor, onTrial } from './syntax/tree/memory-leaves.js';

export type { Diagnostic } from './format/diagnostics.js';
export type { PrologDocument } from './editing/open-document.js';
export { applyEdits, type Edit, type EditResult } from './editing/edits.js';
export type { FormatResult } from './format/join-blocks.js';
export type { Formatter, TreeSitter } from './formatter.js';
export type { Highlight } from './editing/highlight.js';
export { OptionError, type FormatOptions, type Settings } from './format/options.js';
export type { Change } from './learn/changes.js';
export type { Learned, LearnOptions, Override } from './learn/learn.js';
export type { SourceText } from './learn/passages.js';
export { QueryError } from './roles/query-check.js';
export type { ImportedFile, ImportReader, Project, ProjectReader } from './syntax/imports/imports.js';
export type { OperatorDeclaration } from './dialects/operators.js';
export type { Span as Range } from './syntax/tokens.js';

export interface Host {
  /** The host's own web-tree-sitter module, after `Parser.init()`. Pass it with `language`. */
  readonly treeSitter?: TreeSitter | undefined;
  /** tree-sitter-prolog.wasm, as loaded by that module. */
  readonly language?: Language | undefined;
  readonly readQuery?: QueryReader | undefined;
}

let ownRuntime: Promise<readonly [TreeSitter, Language, LeafLister]> | undefined;

async function loadOwnRuntime(): Promise<readonly [TreeSitter, Language, LeafLister]> {
  const treeSitter = await import('web-tree-sitter');
  const runtime = {};
  await treeSitter.Parser.init(runtime);
  const language = await treeSitter.Language.load(new URL('../grammar/tree-sitter-prolog.wasm', import.meta.url));
  return [treeSitter, language, onTrial(listerFor(runtime))];
}

/** Loads Tree-sitter and the grammar, unless the host passes its own. */
export async function createFormatter({ treeSitter, language, readQuery }: Host = {}): Promise<Formatter> {
  if (treeSitter && typeof treeSitter.Query !== 'function')
    throw new TypeError('joli needs web-tree-sitter 0.25 or later');
  if (treeSitter && language) return new Formatter(treeSitter, language, readQuery);
  if (treeSitter ?? language) throw new TypeError('pass both treeSitter and language, or neither');
  const [ownTreeSitter, ownLanguage, listLeaves] = await (ownRuntime ??= loadOwnRuntime());
  return new Formatter(ownTreeSitter, ownLanguage, readQuery, listLeaves);
}
