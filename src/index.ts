/** The API of joli-prolog. It imports nothing from Node, so it also runs in a browser or a web worker. */
import { Formatter } from './formatter.js';
import { checkLanguage, checkRuntime, synchronous, type Host } from './host.js';
import { loadRuntime } from './load-runtime.js';

export type { Diagnostic } from './format/diagnostics.js';
export type { PrologDocument } from './editing/open-document.js';
export { applyEdits, type Edit, type EditResult } from './editing/edits.js';
export type { FormatResult } from './format/join-blocks.js';
export type { Formatter } from './formatter.js';
export type { Host, HostLanguage, HostTree, TreeSitter, WasmSource } from './host.js';
export type { Obstacle } from './format/guard/guard.js';
export type { IndentOptions } from './editing/indent/indent-at.js';
export { choicesInForce } from './format/choices-in-force.js';
export type { Highlight } from './editing/highlight.js';
export { OptionError, type FormatOptions, type Settings } from './format/options.js';
export type { Change } from './learn/changes.js';
export type { Learned, LearnOptions, Override } from './learn/learn.js';
export type { SourceText } from './learn/passages.js';
export { QueryError, type QueryWarning } from './roles/query-check.js';
export type { Choices } from './roles/choices.js';
export type { LayoutQueryName } from './roles/styles.js';
export type { ImportedFile, ImportHooks, ImportReader, Project, ProjectReader } from './syntax/imports/imports.js';
export type { OperatorDeclaration } from './dialects/operators.js';
export type { Span as Range } from './syntax/tokens.js';

/** Loads Tree-sitter and the grammar, unless the host passes its own. */
export async function createFormatter(host: Host = {}): Promise<Formatter> {
  const { treeSitter, language, runtimeWasm, grammarWasm } = host;
  const readQuery = host.readQuery && synchronous('readQuery', host.readQuery);
  if (!treeSitter && !language) {
    const own = await loadRuntime(runtimeWasm, grammarWasm);
    return new Formatter(own.treeSitter, own.language, readQuery, own.listLeaves);
  }
  if (treeSitter) checkRuntime(treeSitter);
  if (!treeSitter || !language) throw new TypeError('pass both treeSitter and language, or neither');
  if (runtimeWasm ?? grammarWasm) throw new TypeError('pass either treeSitter and language, or WASM files');
  checkLanguage(language);
  return new Formatter(treeSitter, language, readQuery);
}
