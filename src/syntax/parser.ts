/** Text to Tree-sitter trees, and trees to clauses and comments. */
import type { Language, Parser, Tree } from 'web-tree-sitter';
import { MAX_CLAUSE_TOKENS } from './limits.js';
import { TreeReader, type Item, type Matcher } from './tree-reader.js';
import { skimClauses } from './skim.js';
import type { Span } from './tokens.js';

/** A longer text is parsed a window at a time, so that memory does not follow the whole tree. */
const WINDOW = 512 * 1024;

/** Tree-sitter copies at most 5,119 units of what it is handed, and misreads a pair cut in two. */
const CHUNK = 4096;

function chunkAt(text: string, index: number): string {
  const last = text.charCodeAt(index + CHUNK - 1);
  return text.slice(index, index + CHUNK + (last >= 0xd800 && last < 0xdc00 ? 1 : 0));
}

interface Window extends Span {
  /** The window is one clause with too many tokens to parse. */
  readonly oversized: boolean;
}

/** Whole clauses from `start` on, until they fill a window. */
function windowAt(text: string, start: number): Window {
  if (text.length - start <= WINDOW) return { start, end: text.length, oversized: false };
  for (const clause of skimClauses(text, start)) {
    if (clause.tokens > MAX_CLAUSE_TOKENS) {
      const precededByClauses = text.slice(start, clause.start).trim() !== '';
      if (precededByClauses) return { start, end: clause.start, oversized: false };
      return { start: clause.start, end: clause.end, oversized: true };
    }
    if (clause.end - start >= WINDOW) return { start, end: clause.end, oversized: false };
  }
  return { start, end: text.length, oversized: false };
}

export class PrologParser {
  readonly reader: TreeReader;

  constructor(
    private readonly parser: Parser,
    readonly language: Language,
  ) {
    this.reader = new TreeReader(language);
    parser.setLanguage(language);
  }

  /** The caller deletes the tree. */
  parse(text: string, oldTree?: Tree): Tree {
    const tree = this.parser.parse((index) => chunkAt(text, index), oldTree);
    if (!tree) throw new Error('Tree-sitter gave no tree');
    return tree;
  }

  /** The clauses and comments of a text, in order. */
  *read(text: string, matcher?: Matcher): Generator<Item> {
    for (let start = 0; start < text.length;) {
      const window = windowAt(text, start);
      start = window.end;
      if (window.oversized) {
        yield { type: 'oversized', start: window.start, end: window.end };
        continue;
      }
      const tree = this.parse(text.slice(window.start, window.end));
      try {
        yield* this.reader.read(tree, text, { offset: window.start, matcher });
      } finally {
        tree.delete();
      }
    }
  }
}
