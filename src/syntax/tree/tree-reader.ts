/** Reads clauses and comments out of the leaves of a Tree-sitter tree. */
import type { Language, Node, Tree } from 'web-tree-sitter';
import { isSpace } from '../../dialects/characters.js';
import { leavesByCursor, NODE, type LeafLister, type Leaves } from './leaves.js';
import type { Capture, Clause, Comment, CommentType, Disputable, Token, TokenType } from '../tokens.js';

export interface Oversized extends Disputable {
  readonly type: 'oversized';
}

export type Item = Clause | Comment | Oversized;

/** Runs patterns on a clause or comment. `offset` is where the tree starts in the text. */
export type Matcher = (node: Node, offset: number) => readonly Capture[];

export interface ReadOptions {
  /** Where the tree starts in the text. */
  readonly offset?: number;
  readonly matcher?: Matcher | undefined;
}

const CLAUSES = ['clause', 'directive'] as const;
const BRANCHES = ['source_file', 'head', 'body', 'expression', 'compound', 'dict', 'list', 'parenthesized', 'braces'];
const COMMENTS: readonly CommentType[] = ['line_comment', 'block_comment', 'preprocessor_line'];
/** Each of these is the last child of its node, so a cursor need not look for a sibling after it. */
const CLOSERS: readonly TokenType[] = [')', ']', '}', 'full_stop'];
const TOKENS: readonly TokenType[] = [
  '(',
  '[',
  '{',
  ',',
  '|',
  'atom',
  'variable',
  'number',
  'string',
  'back_quoted',
  'quasi_quotation',
  'unclosed',
  'stray',
];
const NO_CAPTURES: readonly Capture[] = [];

type Kind =
  | { readonly is: 'clause' | 'branch'; readonly type: Clause['type'] }
  | { readonly is: 'comment'; readonly type: CommentType }
  | { readonly is: 'closer' | 'leaf'; readonly type: TokenType };

const STRAY: Kind = { is: 'leaf', type: 'stray' };
const KINDS = new Map<string, Kind>([
  ...CLAUSES.map((type): [string, Kind] => [type, { is: 'clause', type }]),
  ...BRANCHES.map((type): [string, Kind] => [type, { is: 'branch', type: 'clause' }]),
  ...COMMENTS.map((type): [string, Kind] => [type, { is: 'comment', type }]),
  ...CLOSERS.map((type): [string, Kind] => [type, { is: 'closer', type }]),
  ...TOKENS.map((type): [string, Kind] => [type, { is: 'leaf', type }]),
]);

/** Throws unless a language is the grammar that this reader was written for. */
function checkLanguage(language: Language): void {
  const missing = [...KINDS.keys()].find((type) => !language.types.includes(type));
  if (missing === undefined) return;
  throw new Error(
    `this is not joli's Prolog grammar: "${language.name ?? 'unnamed'}" has no "${missing}" node. ` +
      'Load joli-prolog/tree-sitter-prolog.wasm.',
  );
}

/** One pass over the leaves. Starts are found in the text, which is cheaper than asking the tree. */
class Walk {
  /** The place in `leaves` of the next leaf. */
  private index = 0;
  private position: number;
  private newlines = 0;

  constructor(
    private readonly leaves: Leaves,
    private readonly kinds: readonly Kind[],
    private readonly text: string,
    private readonly offset: number,
  ) {
    this.position = offset;
  }

  /** The kind of the next leaf or clause, if there is one. */
  kind(): Kind | undefined {
    return this.index < this.leaves.length ? (this.kinds[this.leaves[this.index] ?? 0] ?? STRAY) : undefined;
  }

  /** Passes the next leaf, or the heading of a clause, and gives its end. */
  private take(): number {
    this.index += 2;
    return (this.leaves[this.index - 1] ?? 0) + this.offset;
  }

  skipSpace(): number {
    const { text } = this;
    let index = this.position;
    let newlines = index === 0 ? 1 : 0;
    for (let code = text.charCodeAt(index); isSpace(code); code = text.charCodeAt(++index)) {
      if (code === 0x0a) newlines++;
    }
    this.newlines = newlines;
    return index;
  }

  comment(type: CommentType, captures: readonly Capture[]): Comment {
    const start = this.skipSpace();
    const before = this.text.slice(this.position, start);
    const end = (this.position = this.take());
    return {
      type,
      text: this.text.slice(start, end),
      start,
      end,
      before,
      newlines: this.newlines,
      captures,
      disputedTo: 0,
    };
  }

  clause(type: Clause['type'], captures: readonly Capture[]): Clause {
    const tokens: Token[] = [];
    let comments: Comment[] | undefined;
    const clauseEnd = this.take();
    for (let kind = this.kind(); kind && this.position < clauseEnd; kind = this.kind()) {
      if (kind.is === 'comment') {
        (comments ??= []).push(this.comment(kind.type, captures));
        continue;
      }
      if (kind.is !== 'leaf' && kind.is !== 'closer') break;
      const start = this.skipSpace();
      const end = (this.position = this.take());
      tokens.push({
        type: kind.type,
        text: this.text.slice(start, end),
        start,
        end,
        comments,
        newlines: this.newlines,
        atMargin: this.newlines > 0 && start > 0 && this.text.charCodeAt(start - 1) === 0x0a,
        use: 'operand',
        guessed: false,
        pinned: false,
      });
      comments = undefined;
    }
    return { type, tokens, start: tokens[0]?.start ?? this.position, end: this.position, captures, disputedTo: 0 };
  }
}

function* capturesIn(tree: Tree, matcher: Matcher, offset: number): Generator<readonly Capture[], undefined> {
  const cursor = tree.walk();
  try {
    for (let more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling())
      yield matcher(cursor.currentNode, offset);
  } finally {
    cursor.delete();
  }
}

export class TreeReader {
  /** The kind of each node type, by the type's id in the grammar. */
  private readonly kinds: readonly Kind[];
  private readonly nodes: Uint8Array;

  constructor(
    language: Language,
    private readonly listLeaves: LeafLister = leavesByCursor,
  ) {
    checkLanguage(language);
    this.kinds = Array.from(language.types, (type) => KINDS.get(type) ?? STRAY);
    this.nodes = Uint8Array.from(this.kinds, ({ is }) => NODE[is === 'comment' ? 'leaf' : is]);
  }

  leavesOf(tree: Tree): Leaves {
    return this.listLeaves(tree, this.nodes);
  }

  read(tree: Tree, text: string, { offset = 0, matcher }: ReadOptions = {}): Generator<Item> {
    return this.readLeaves(this.leavesOf(tree), text, offset, matcher && capturesIn(tree, matcher, offset));
  }

  /** `captures` yields the captures of each clause and comment in turn. */
  *readLeaves(
    leaves: Leaves,
    text: string,
    offset: number,
    captures?: Generator<readonly Capture[], undefined>,
  ): Generator<Item> {
    const walk = new Walk(leaves, this.kinds, text, offset);
    try {
      for (let kind = walk.kind(); kind; kind = walk.kind()) {
        const own = captures?.next().value ?? NO_CAPTURES;
        if (kind.is === 'comment') yield walk.comment(kind.type, own);
        else if (kind.is === 'clause') yield walk.clause(kind.type, own);
        else throw new Error(`the tree has an unexpected node at offset ${walk.skipSpace()}`);
      }
    } finally {
      captures?.return(undefined);
    }
  }
}
