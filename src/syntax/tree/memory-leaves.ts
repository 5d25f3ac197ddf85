/**
 * Lists a tree's leaves straight from the memory of a runtime that joli started, where a cursor would cross into WASM four
 * times a node. The offsets are those of Tree-sitter's structs on wasm32; a test holds the result to the cursor's.
 */
import type { Tree } from 'web-tree-sitter';
import { LeafList, leavesByCursor, NODE, type LeafLister, type Leaves } from './leaves.js';

// In 32-bit words.
const TREE = { root: 0, language: 2 };
const LANGUAGE = { longestAliasSequence: 9, publicSymbols: 19, aliasSequences: 21 };
const HEAP_NODE = { padding: 1, size: 4, childCount: 9, symbol: 10, flags: 11, production: 16 };

/** A subtree takes two words. It is a small leaf itself if its lowest bit is set, and else points to a node. */
const SUBTREE_WORDS = 2;
const INLINE = { mark: 1, visible: 2, extra: 8 };
const HEAP_FLAGS = { visible: 1, extra: 4 };

/** Tree-sitter counts the bytes of UTF-16. */
const BYTES_PER_UNIT = 2;

function leavesInMemory(tree: Tree, nodes: Uint8Array, memory: ArrayBufferLike): Leaves {
  const words = new Int32Array(memory);
  const halves = new Uint16Array(memory);
  const start = Number(Reflect.get(tree, 0)) >>> 2;
  const language = (words[start + TREE.language] ?? 0) >>> 2;
  const aliasCount = (words[language + LANGUAGE.longestAliasSequence] ?? 0) & 0xffff;
  const publicSymbols = (words[language + LANGUAGE.publicSymbols] ?? 0) >>> 1;
  const aliasSequences = (words[language + LANGUAGE.aliasSequences] ?? 0) >>> 1;

  const list = new LeafList();
  // Of the nodes above the one in hand, these three in turn.
  const above: number[] = [];
  let next = start + TREE.root;
  let end = start + TREE.root + SUBTREE_WORDS;
  let aliases = 0;
  let bytes = 0;
  for (;;) {
    if (next === end) {
      if (above.length === 0) return list.finish();
      aliases = above.pop() ?? 0;
      end = above.pop() ?? 0;
      next = above.pop() ?? 0;
      continue;
    }
    const low = words[next] ?? 0;
    const high = words[next + 1] ?? 0;
    next += SUBTREE_WORDS;
    if (low & INLINE.mark) {
      const alias = aliases > 0 && !(low & INLINE.extra) ? (halves[aliases++] ?? 0) : 0;
      bytes += ((high >>> 16) & 0xff) + (high >>> 24);
      if (alias > 0 || low & INLINE.visible)
        list.add(halves[publicSymbols + (alias || (low >>> 8) & 0xff)] ?? 0, bytes / BYTES_PER_UNIT);
      continue;
    }

    const node = low >>> 2;
    const flags = words[node + HEAP_NODE.flags] ?? 0;
    const alias = aliases > 0 && !(flags & HEAP_FLAGS.extra) ? (halves[aliases++] ?? 0) : 0;
    const type = halves[publicSymbols + (alias || (words[node + HEAP_NODE.symbol] ?? 0) & 0xffff)] ?? 0;
    const nodeEnd = bytes + (words[node + HEAP_NODE.padding] ?? 0) + (words[node + HEAP_NODE.size] ?? 0);
    const childCount = words[node + HEAP_NODE.childCount] ?? 0;
    if ((alias > 0 || flags & HEAP_FLAGS.visible) && nodes[type] !== NODE.branch)
      list.add(type, nodeEnd / BYTES_PER_UNIT);
    if (childCount === 0) {
      bytes = nodeEnd;
      continue;
    }
    if (next < end) above.push(next, end, aliases);
    const production = (words[node + HEAP_NODE.production] ?? 0) >>> 16;
    // A node's children lie just before it.
    next = node - childCount * SUBTREE_WORDS;
    end = node;
    aliases = production > 0 ? aliasSequences + production * aliasCount : 0;
  }
}

/** `runtime` is the object that was passed to `Parser.init`. Emscripten fills it in, unless it had started before. */
export function listerFor(runtime: { readonly HEAP32?: Int32Array }): LeafLister {
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return (tree, nodes) =>
    isLittleEndian && runtime.HEAP32 ? leavesInMemory(tree, nodes, runtime.HEAP32.buffer) : leavesByCursor(tree, nodes);
}

/** For a runtime that the tests have not seen: it keeps to the cursor unless the first tree with leaves gives the same. */
export function onTrial(lister: LeafLister): LeafLister {
  let chosen: LeafLister | undefined;
  return (tree, nodes) => {
    if (chosen) return chosen(tree, nodes);
    const leaves = leavesByCursor(tree, nodes);
    const others = lister(tree, nodes);
    const isSame = others.length === leaves.length && others.every((number, index) => number === leaves[index]);
    if (leaves.length > 0) chosen = isSame ? lister : leavesByCursor;
    return leaves;
  };
}
