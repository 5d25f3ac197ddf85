/** A clause on its way to a document: a piece for each token, and what the passes over them share. */
import type { Roles } from '../roles/roles.js';
import { at, type Token } from '../syntax/tokens.js';
import { MARGIN, Piece, pieceAt } from '../printer/pieces.js';
import type { LayoutOptions } from './layout-options.js';

export class Sheet {
  readonly pieces: Piece[] = [];
  /** Gaps that must not break, because they must stay empty or on one line. By the token after them. */
  readonly sealed = new Set<number>();
  /** Tokens that move in front of the line comments before them. */
  readonly clinging: number[] = [];
  /** Whether the author's line breaks inside terms stand. */
  readonly typedBreaks: boolean;

  constructor(
    public tokens: readonly Token[],
    readonly roles: readonly Roles[],
    readonly clauseRoles: Roles,
    readonly options: LayoutOptions,
  ) {
    for (const { text } of tokens) this.pieces.push(new Piece(text).breaks('none', MARGIN, options.indent));
    this.piece(0).offset = 0;
    this.typedBreaks = clauseRoles.breaks === 'breaks.typed';
  }

  token(index: number): Token {
    return at(this.tokens, index);
  }

  piece(index: number): Piece {
    return pieceAt(this.pieces, index);
  }

  rolesAt(index: number): Roles {
    return at(this.roles, index);
  }

  /** One if the author left white space before a token, else none. */
  typedSpace(index: number): number {
    return this.token(index).start > this.token(index - 1).end ? 1 : 0;
  }
}
