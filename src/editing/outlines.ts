/** A text with its tree and the outline of its blocks, kept up to date edit by edit. */
import type { Edit as TreeEdit, Point, Tree } from 'web-tree-sitter';
import { at, type Span } from '../syntax/tokens.js';
import type { Scope } from '../syntax/blocks.js';
import type { TaggedBlock, TaggedOutline } from '../roles/tag-blocks.js';
import { parseBlocks } from '../format/parse-blocks.js';
import type { Edit } from './edits.js';
import type { Setup } from '../format/setup.js';

export type TreeEditFactory = (
  edit: Pick<
    TreeEdit,
    'startIndex' | 'oldEndIndex' | 'newEndIndex' | 'startPosition' | 'oldEndPosition' | 'newEndPosition'
  >,
) => TreeEdit;

type Writable<T> = { -readonly [K in keyof T]: T[K] };

export interface Entry extends Writable<TaggedOutline> {
  /** Whether its text, or how that reads, changed since changes were last cleared. */
  isChanged: boolean;
  /** Whether the white space before it did. */
  isGapChanged: boolean;
}

function advance({ row, column }: Point, text: string, from: number, to: number): Point {
  let lineStart = from - column;
  let rows = row;
  for (
    let newline = text.indexOf('\n', from);
    newline >= 0 && newline < to;
    newline = text.indexOf('\n', newline + 1)
  ) {
    rows++;
    lineStart = newline + 1;
  }
  return { row: rows, column: to - lineStart };
}

/** Whether a text, or any text at all, may read differently in two scopes. */
function differsBetween(a: Scope, b: Scope, text: string | undefined): boolean {
  // The operators `[]` and `{}` are used with something between their brackets.
  const isUsed = (name: string): boolean => text?.includes(name.replace(/^([[{]).*/, '$1')) ?? true;
  return (
    a.off !== b.off || a.skips !== b.skips || a.depth !== b.depth || a.operators.differences(b.operators).some(isUsed)
  );
}

export class Outlines {
  isEndChanged = false;
  private tree: Tree;
  private list: Entry[] = [];
  /** All that was edited since the tree was parsed. */
  private stale: Span | undefined;

  constructor(
    public text: string,
    private readonly setup: Setup,
    private readonly treeEdit: TreeEditFactory,
  ) {
    this.tree = setup.parser.parse(text);
    this.reread({ start: 0, end: text.length });
    this.clearChanges();
  }

  get entries(): readonly Entry[] {
    if (this.stale) {
      const { tree, stale } = this;
      this.tree = this.setup.parser.parse(this.text, tree);
      tree.delete();
      this.stale = undefined;
      this.reread(stale);
    }
    return this.list;
  }

  /** The blocks from the entry `first` on. */
  blocks(first: number): Generator<TaggedBlock> {
    const { setup, text } = this;
    const previous = this.entries[first - 1];
    const items = setup.parser.reader.read(this.tree, text, {
      from: previous?.end ?? 0,
      matcher: setup.tagger.matcher,
    });
    return parseBlocks(text, setup, previous?.scopeAfter, items);
  }

  edit({ start, end, text }: Edit): void {
    const newEnd = start + text.length;
    const startPosition = advance({ row: 0, column: 0 }, this.text, 0, start);
    const oldEndPosition = advance(startPosition, this.text, start, end);
    const newEndPosition = advance(startPosition, text, 0, text.length);
    this.tree.edit(
      this.treeEdit({
        startIndex: start,
        oldEndIndex: end,
        newEndIndex: newEnd,
        startPosition,
        oldEndPosition,
        newEndPosition,
      }),
    );
    this.text = this.text.slice(0, start) + text + this.text.slice(end);

    const shift = newEnd - end;
    const staleEnd = this.stale && this.stale.end > end ? this.stale.end + shift : newEnd;
    this.stale = { start: Math.min(start, this.stale?.start ?? start), end: staleEnd };
    let isFirstAfter = true;
    for (const entry of this.list) {
      if (entry.start >= end) {
        entry.isGapChanged ||= isFirstAfter;
        isFirstAfter = false;
        entry.start += shift;
        entry.end += shift;
        if (entry.problem)
          entry.problem = { ...entry.problem, start: entry.problem.start + shift, end: entry.problem.end + shift };
      } else if (entry.end > start) {
        entry.isChanged = true;
        entry.start = Math.min(entry.start, start);
        entry.end = entry.end > end ? entry.end + shift : newEnd;
      }
    }
    this.isEndChanged ||= isFirstAfter;
  }

  clearChanges(): void {
    for (const entry of this.entries) entry.isChanged = entry.isGapChanged = false;
    this.isEndChanged = false;
  }

  delete(): void {
    this.tree.delete();
  }

  /** Reads from just before what was edited, until a block is what it was and leaves the same scope behind. */
  private reread(stale: Span): void {
    const { list } = this;
    // A comment or quote that an edit closed may start long before the edit.
    const from = Math.min(stale.start, this.tree.rootNode.firstChildForIndex(stale.start)?.startIndex ?? stale.start);
    const touched = list.findIndex(({ end }) => end >= from);
    const first = Math.max(0, (touched < 0 ? list.length : touched) - 2);
    const fresh: Entry[] = [];
    let old = first;
    let kept = list.length;
    for (const block of this.blocks(first)) {
      while (old < list.length && at(list, old).start < block.start) old++;
      const twin =
        list[old]?.start === block.start && list[old]?.end === block.end && list[old]?.kind === block.kind
          ? list[old]
          : undefined;
      const oldScope = list[old - 1]?.scopeAfter ?? this.setup.scope;
      const isChanged =
        !twin || twin.isChanged || differsBetween(oldScope, block.scopeBefore, this.text.slice(block.start, block.end));
      const { kind, start, end, groupBefore, groupAfter, problem, scopeAfter } = block;
      fresh.push({
        kind,
        start,
        end,
        groupBefore,
        groupAfter,
        problem,
        scopeAfter,
        isChanged,
        isGapChanged: twin?.isGapChanged ?? true,
      });
      if (twin && start > stale.end && !differsBetween(twin.scopeAfter, scopeAfter, undefined)) {
        kept = old + 1;
        break;
      }
    }
    this.list = list.slice(0, first).concat(fresh, list.slice(kept));
  }
}
