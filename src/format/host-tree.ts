/** Formats from a tree that the caller has. Where the dialect splits the text otherwise than the grammar, it is parsed again. */
import type { Tree } from 'web-tree-sitter';
import { isReadAsByGrammar } from '../syntax/tree/windows.js';
import { TreeReader } from '../syntax/tree/tree-reader.js';
import type { FormatResult } from './join-blocks.js';
import { formatText } from './pipeline.js';
import type { Setup } from './setup.js';

export function formatHostTree(tree: Tree, text: string, setup: Setup): FormatResult {
  const reader = tree.language === setup.parser.language ? setup.parser.reader : new TreeReader(tree.language);
  if (setup.tagger.matcher && tree.language.constructor !== setup.parser.language.constructor) {
    throw new Error("a query cannot run on another runtime's tree: pass that runtime to createFormatter");
  }
  const { rootNode } = tree;
  if (rootNode.hasChanges) throw new Error('the tree was edited: parse it again before formatting');
  if (rootNode.endIndex !== text.length || text.slice(0, rootNode.startIndex).trim() !== '')
    throw new Error('the tree is not that of the text');
  if (!isReadAsByGrammar(text, setup.scope.notation)) return formatText(text, setup);
  return formatText(text, setup, () => reader.read(tree, text, { matcher: setup.tagger.matcher }));
}
