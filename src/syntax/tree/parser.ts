/** Text to Tree-sitter trees, and trees to clauses and comments. */
import type { Language, Parser, Tree } from 'web-tree-sitter';
import { GRAMMAR_NOTATION, type Notation } from '../../dialects/notation.js';
import { withDisputes } from '../keep-disputed.js';
import type { LeafLister, Leaves } from './leaves.js';
import { masked } from '../lexing/masks.js';
import type { Span } from '../tokens.js';
import { TreeReader, type Item, type Matcher } from './tree-reader.js';
import { windowsOf, type Window } from './windows.js';

/** Tree-sitter copies at most 5,119 units of what it is handed, and misreads a surrogate pair that is cut in two. */
const CHUNK = 4096;

function chunkAt(text: string, index: number): string {
  if (index + CHUNK >= text.length) return text.slice(index);
  const last = text.charCodeAt(index + CHUNK - 1);
  return text.slice(index, index + CHUNK + (last >= 0xd800 && last < 0xdc00 ? 1 : 0));
}

export interface ParsedWindow extends Window {
  readonly leaves: Leaves;
}

export class PrologParser {
  readonly reader: TreeReader;

  constructor(
    private readonly parser: Parser,
    readonly language: Language,
    listLeaves?: LeafLister,
  ) {
    this.reader = new TreeReader(language, listLeaves);
    parser.setLanguage(language);
  }

  /** The caller deletes the tree. */
  parse(text: string, unmasked = text): Tree {
    let source = text;
    const tree = this.parser.parse((index) => chunkAt(source, index));
    // Tree-sitter calls back later for the text of nodes, and a query's predicates must see what the author wrote.
    source = unmasked;
    if (!tree) throw new Error('Tree-sitter gave no tree');
    return tree;
  }

  /** The clauses and comments of a text from an offset on, in order. `notation` is in force there. */
  read(text: string, matcher?: Matcher, notation: Notation = GRAMMAR_NOTATION, from = 0): Generator<Item> {
    return this.readWindows(text, windowsOf(text, notation, from), matcher);
  }

  /** All of `read` that needs Tree-sitter, as plain data that may go to another thread. */
  parseWindows(text: string, notation: Notation): ParsedWindow[] {
    return Array.from(windowsOf(text, notation), (window) => {
      const tree = this.parse(masked(text, window, window.masks));
      try {
        return { ...window, masks: [], leaves: this.reader.leavesOf(tree) };
      } finally {
        tree.delete();
      }
    });
  }

  /** A `matcher` needs the tree, and so cannot run on windows that were parsed before. */
  *readWindows(text: string, windows: Iterable<Window | ParsedWindow>, matcher?: Matcher): Generator<Item> {
    let disputes: Span[] = [];
    for (const window of windows) {
      if (window.disputes.length > 0) disputes = disputes.concat(window.disputes);
      const items =
        'leaves' in window
          ? this.reader.readLeaves(window.leaves, text, window.start)
          : this.readWindow(text, window, matcher);
      yield* disputes.length > 0 ? withDisputes(items, disputes, text) : items;
      if (window.oversized) yield { type: 'oversized', ...window.oversized, disputedTo: 0 };
    }
  }

  private *readWindow(text: string, window: Window, matcher: Matcher | undefined): Generator<Item> {
    const tree = this.parse(masked(text, window, window.masks), text.slice(window.start, window.end));
    try {
      yield* this.reader.read(tree, text, { offset: window.start, matcher });
    } finally {
      tree.delete();
    }
  }
}
