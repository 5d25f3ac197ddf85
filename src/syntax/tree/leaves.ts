/** A tree as a flat list of its leaves, and how to get that from any runtime, with a cursor. */
import type { Tree } from 'web-tree-sitter';

/** Two numbers for each leaf, and for each clause before its leaves: its type's id, and where it ends. */
export type Leaves = Int32Array;

/** What a listing does with a node. A `closer` is a leaf that is the last child of its parent. */
export const NODE = { leaf: 0, closer: 1, clause: 2, branch: 3 } as const;

/** `nodes` has a value of `NODE` for each type's id. */
export type LeafLister = (tree: Tree, nodes: Uint8Array) => Leaves;

export class LeafList {
  private numbers = new Int32Array(256);
  private length = 0;

  add(type: number, end: number): void {
    if (this.length === this.numbers.length) {
      const longer = new Int32Array(this.length * 2);
      longer.set(this.numbers);
      this.numbers = longer;
    }
    this.numbers[this.length++] = type;
    this.numbers[this.length++] = end;
  }

  finish(): Leaves {
    return this.numbers.subarray(0, this.length);
  }
}

export function leavesByCursor(tree: Tree, nodes: Uint8Array): Leaves {
  const list = new LeafList();
  const cursor = tree.walk();
  try {
    for (let depth = cursor.gotoFirstChild() ? 1 : 0; depth > 0;) {
      const type = cursor.nodeTypeId;
      const node = nodes[type];
      if (node !== NODE.branch) list.add(type, cursor.endIndex);
      if ((node === NODE.branch || node === NODE.clause) && cursor.gotoFirstChild()) {
        depth++;
        continue;
      }
      for (let isLast = node === NODE.closer; depth > 0 && (isLast || !cursor.gotoNextSibling()); isLast = false) {
        cursor.gotoParent();
        depth--;
      }
    }
  } finally {
    cursor.delete();
  }
  return list.finish();
}
