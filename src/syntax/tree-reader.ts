/** Reads clauses and comments out of a Tree-sitter tree, visiting each node once. */
import type { Language, Node, Tree, TreeCursor } from 'web-tree-sitter';
import { isSpace } from '../dialects/characters.js';
import type { Capture, Clause, Comment, CommentType, Disputable, Token, TokenType } from './tokens.js';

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
const BRANCHES = ['head', 'body', 'expression', 'compound', 'dict', 'list', 'parenthesized', 'braces'];
const COMMENTS: readonly CommentType[] = ['line_comment', 'block_comment', 'preprocessor_line'];
const ONE_CHARACTER: readonly TokenType[] = ['(', '[', '{', ',', '|'];
/** Each is the last child of its node. */
const CLOSERS: readonly TokenType[] = [')', ']', '}', 'full_stop'];
const LONGER: readonly TokenType[] = [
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
  | { readonly is: 'branch'; readonly type: Clause['type'] }
  | { readonly is: 'comment'; readonly type: CommentType }
  | { readonly is: 'character' | 'closer' | 'token'; readonly type: TokenType };

const STRAY: Kind = { is: 'token', type: 'stray' };
const COMMA: Kind = { is: 'character', type: ',' };
const KINDS = new Map<string, Kind>([
  ...CLAUSES.map((type): [string, Kind] => [type, { is: 'branch', type }]),
  ...BRANCHES.map((type): [string, Kind] => [type, { is: 'branch', type: 'clause' }]),
  ...COMMENTS.map((type): [string, Kind] => [type, { is: 'comment', type }]),
  ...ONE_CHARACTER.map((type): [string, Kind] => [type, { is: 'character', type }]),
  ...CLOSERS.map((type): [string, Kind] => [type, { is: 'closer', type }]),
  ...LONGER.map((type): [string, Kind] => [type, { is: 'token', type }]),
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

/** One pass over a tree. Starts are found in the text, which is cheaper than asking the tree. */
class Walk {
  private position: number;
  private newlines = 0;

  constructor(
    private readonly cursor: TreeCursor,
    private readonly kinds: readonly Kind[],
    private readonly text: string,
    private readonly offset: number,
  ) {
    this.position = offset;
  }

  kind(): Kind {
    return this.kinds[this.cursor.nodeTypeId] ?? STRAY;
  }

  private skipSpace(): number {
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
    const end = (this.position = this.cursor.endIndex + this.offset);
    return { type, text: this.text.slice(start, end), start, end, before, newlines: this.newlines, captures };
  }

  clause(type: Clause['type'], captures: readonly Capture[]): Clause {
    const { cursor } = this;
    const tokens: Token[] = [];
    let comments: Comment[] | undefined;
    cursor.gotoFirstChild();
    for (let depth = 1; depth > 0;) {
      const start = this.skipSpace();
      // Below a head or a body no node but the comma starts with one, so the commonest token needs no question.
      const kind = depth > 1 && this.text.charCodeAt(start) === 0x2c ? COMMA : this.kind();
      if (kind.is === 'branch') {
        cursor.gotoFirstChild();
        depth++;
        continue;
      }
      if (kind.is === 'comment') {
        (comments ??= []).push(this.comment(kind.type, captures));
      } else {
        const end = (this.position = kind.is === 'token' ? cursor.endIndex + this.offset : start + 1);
        const text = this.text.slice(start, end);
        tokens.push({
          type: kind.type,
          text,
          start,
          end,
          comments,
          newlines: this.newlines,
          atMargin: this.newlines > 0 && this.text.charCodeAt(start - 1) === 0x0a,
          use: 'operand',
          guessed: false,
          pinned: false,
        });
        comments = undefined;
      }
      for (let isLast = kind.is === 'closer'; depth > 0 && (isLast || !cursor.gotoNextSibling()); isLast = false) {
        cursor.gotoParent();
        depth--;
      }
    }
    return { type, tokens, start: tokens[0]?.start ?? this.position, end: this.position, captures };
  }
}

export class TreeReader {
  /** By the language's type ids. */
  private readonly kinds: readonly Kind[];

  constructor(language: Language) {
    checkLanguage(language);
    this.kinds = Array.from(language.types, (type) => KINDS.get(type) ?? STRAY);
  }

  *read(tree: Tree, text: string, { offset = 0, matcher }: ReadOptions = {}): Generator<Item> {
    const cursor = tree.walk();
    try {
      const walk = new Walk(cursor, this.kinds, text, offset);
      for (let more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
        const kind = walk.kind();
        const captures = matcher?.(cursor.currentNode, offset) ?? NO_CAPTURES;
        if (kind.is === 'comment') yield walk.comment(kind.type, captures);
        else if (kind.is === 'branch') yield walk.clause(kind.type, captures);
        else throw new Error(`the tree has an unexpected node at offset ${cursor.startIndex + offset}`);
      }
    } finally {
      cursor.delete();
    }
  }
}
