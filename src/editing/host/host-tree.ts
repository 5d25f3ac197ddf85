/** Reads clauses from a tree that the caller has. Where the dialect splits a text otherwise than the grammar, it is parsed again. */
import type { Node, Tree } from 'web-tree-sitter';
import type { FormatResult } from '../../format/join-blocks.js';
import { parseBlocks } from '../../format/parse-blocks.js';
import { formatText } from '../../format/pipeline.js';
import type { Setup } from '../../format/setup.js';
import { tagBlocks, type TaggedBlock } from '../../roles/tag-blocks.js';
import { readBlocks } from '../../syntax/read-blocks.js';
import type { Capture } from '../../syntax/tokens.js';
import { LeafList, NODE, type Leaves } from '../../syntax/tree/leaves.js';
import { TreeReader, type Matcher } from '../../syntax/tree/tree-reader.js';
import { isReadAsByGrammar } from '../../syntax/tree/windows.js';
import type { Passage } from '../passages.js';

function readerFor({ language }: Tree, { parser }: Setup): TreeReader {
  return language === parser.language ? parser.reader : new TreeReader(language);
}

/** Whether the tree was parsed with included ranges that leave out some of the text. */
export function isPartial(tree: Tree, text: string): boolean {
  const [first, ...others] = tree.getIncludedRanges();
  return first !== undefined && (others.length > 0 || first.startIndex > 0 || first.endIndex < text.length);
}

/** Throws unless joli can read the tree, and it may be that of the text. */
export function checkTreeOf(tree: Tree, text: string, setup: Setup): void {
  readerFor(tree, setup);
  if (setup.tagger.matcher && tree.language.constructor !== setup.parser.language.constructor) {
    throw new Error("a query cannot run on another runtime's tree: pass that runtime to createFormatter");
  }
  const { hasChanges, startIndex, endIndex } = tree.rootNode;
  if (hasChanges) throw new Error('the tree was edited: parse it again before formatting');
  const fits = isPartial(tree, text)
    ? endIndex <= text.length
    : endIndex === text.length && text.slice(0, startIndex).trim() === '';
  if (!fits) throw new Error('the tree is not that of the text');
}

export function formatHostTree(tree: Tree, text: string, setup: Setup): FormatResult {
  if (!isReadAsByGrammar(text, setup.scope.notation)) return formatText(text, setup);
  return formatText(text, setup, () => readerFor(tree, setup).read(tree, text, { matcher: setup.tagger.matcher }));
}

/** The clauses and comments that make up a passage, or undefined if one of them reaches out of it. */
function nodesOf(tree: Tree, { source, start }: Passage): Node[] | undefined {
  const end = start + source.length;
  const nodes: Node[] = [];
  for (let node = tree.rootNode.firstChildForIndex(start); node && node.startIndex < end; node = node.nextSibling) {
    if (node.startIndex < start || node.endIndex > end) return undefined;
    nodes.push(node);
  }
  return nodes.length > 0 ? nodes : undefined;
}

function leavesOf(nodes: readonly Node[], types: string[], start: number): Leaves {
  const list = new LeafList();
  for (const node of nodes)
    for (const leaf of node.descendantsOfType(types)) list.add(leaf.typeId, leaf.endIndex - start);
  return list.finish();
}

function* capturesOf(
  nodes: readonly Node[],
  matcher: Matcher,
  start: number,
): Generator<readonly Capture[], undefined> {
  for (const node of nodes) yield matcher(node, -start);
}

/** More text than this is parsed again, which is faster than asking a tree for so many nodes. */
const LONGEST_READ = 16 * 1024;

/** The blocks of a passage, from its nodes alone. */
export function blocksFromTree(tree: Tree, passage: Passage): Iterable<TaggedBlock> {
  const { source, start, setup } = passage;
  const { tagger, scope } = setup;
  const isReadable = source.length <= LONGEST_READ && isReadAsByGrammar(source, scope.notation);
  const nodes = isReadable ? nodesOf(tree, passage) : undefined;
  if (!nodes) return parseBlocks(source, setup);
  const reader = new TreeReader(tree.language, (_, kinds) => {
    const types = tree.language.types.filter((_type, id) => kinds[id] !== NODE.branch);
    return leavesOf(nodes, types, start);
  });
  const captures = tagger.matcher && capturesOf(nodes, tagger.matcher, start);
  const items = reader.readLeaves(reader.leavesOf(tree), source, 0, captures);
  return tagBlocks(readBlocks(items, source, setup, scope), source, tagger);
}
