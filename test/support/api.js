import { readFileSync } from 'node:fs';
import * as treeSitter from 'web-tree-sitter';
import { SYSTEMS } from '../../src/dialects/dialects.ts';
import { createFormatter } from '../../src/index.ts';
import { Tokenizer } from '../../src/verify/tokenizer.ts';

export { treeSitter };

export const joli = await createFormatter();

/** GRAMMAR_WASM names a fresh build to test in place of the committed one. */
export const language = await treeSitter.Language.load(process.env.GRAMMAR_WASM ?? 'grammar/tree-sitter-prolog.wasm');

export const parser = new treeSitter.Parser().setLanguage(language);

export const format = (text, options) => joli.format(text, options).text;

export const queryText = (name) => readFileSync(`queries/${name}.scm`, 'utf8');

/** The leaves of the grammar's tree, as [type, text]. The formatter verifies with another reader. */
export function leaves(text) {
  const tree = parser.parse(text);
  const found = [];
  const visit = (node) =>
    node.childCount > 0
      ? node.children.forEach(visit)
      : found.push([node.type, text.slice(node.startIndex, node.endIndex)]);
  tree.rootNode.children.forEach(visit);
  tree.delete();
  return found;
}

export function lexemes(text, syntax = SYSTEMS.swi.syntax) {
  const tokenizer = new Tokenizer(text, syntax);
  const found = [];
  while (tokenizer.next() !== 'end') found.push(text.slice(tokenizer.start, tokenizer.end));
  return found;
}

/** All that formatting must keep: tokens and block comments in order, though those may move as a whole, and the letters of line comments. */
export function essence(text) {
  const all = leaves(text);
  return {
    tokens: all
      .filter(([type]) => type !== 'line_comment')
      .map(([type, spelling]) => (type === 'block_comment' ? spelling.replace(/\n[ \t]+/g, '\n') : spelling)),
    letters: all
      .flatMap(([type, spelling]) => (type === 'line_comment' ? (spelling.match(/[\p{L}\p{N}]/gu) ?? []) : []))
      .join(''),
  };
}
