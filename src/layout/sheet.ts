/** A clause while it is being laid out: a piece for each token, and what the passes over them share. */
import type { MetaPredicates } from '../dialects/meta-predicates.js';
import { Piece, pieceAt } from '../printer/pieces.js';
import type { Roles } from '../roles/roles.js';
import type { Reading } from '../syntax/terms/terms.js';
import { at, type Token } from '../syntax/tokens.js';
import type { TypedClause } from '../typed/typed-clause.js';
import type { LayoutOptions } from './layout-options.js';
import { termUses, type TermUses } from './term-uses.js';

/** A token without its place in the text. Layout learns of white space only through `Sheet.typed`. */
export type BareToken = Pick<Token, 'type' | 'text' | 'use' | 'guessed' | 'pinned'>;

/** What a sheet is made from. It is the same for every attempt at a clause. */
export interface SheetInput {
  readonly metaPredicates: MetaPredicates;
  readonly reading: Reading;
  readonly tokens: readonly BareToken[];
  readonly roles: readonly Roles[];
  readonly clauseRoles: Roles;
}

export class Sheet {
  readonly metaPredicates: MetaPredicates;
  readonly reading: Reading;
  readonly tokens: readonly BareToken[];
  readonly roles: readonly Roles[];
  readonly clauseRoles: Roles;
  readonly pieces: Piece[] = [];
  /** Gaps that must not break, because they must stay empty or on one line. Each is known by the token after it. */
  private unbreakable: Set<number> | undefined = undefined;
  /** Gaps that the author left empty after an operator. They break only in a cramped goal. */
  private reluctant: Set<number> | undefined = undefined;
  /** Tokens, such as commas, that move in front of the line comments before them. */
  readonly overtakers: number[] = [];
  /** Operators that are to lead a line, and so move behind the line comments after them. */
  readonly yielders: number[] = [];
  /** Whether the author's line breaks inside terms stand. */
  readonly keepsBreaks: boolean;
  /** Whether the later lines of a goal keep the author's distance from its start. */
  readonly keepsIndentation: boolean;
  private knownUses: TermUses | undefined = undefined;

  constructor(
    { reading, tokens, roles, clauseRoles, metaPredicates }: SheetInput,
    readonly typed: TypedClause,
    readonly options: LayoutOptions,
    /** By token, 1 in the goals that did not fit at a first attempt. */
    readonly cramped: Uint8Array | undefined,
  ) {
    this.metaPredicates = metaPredicates;
    this.reading = reading;
    this.tokens = tokens;
    this.roles = roles;
    this.clauseRoles = clauseRoles;
    for (let index = 0; index < tokens.length; index++)
      this.pieces.push(new Piece(at(tokens, index).text, index === 0 ? 0 : options.indent));
    this.keepsBreaks = clauseRoles.breaks !== undefined && clauseRoles.breaks !== 'breaks.fitted';
    this.keepsIndentation = clauseRoles.breaks === 'breaks.typed.indented' && !typed.isPushedByComment();
  }

  uses(): TermUses {
    return (this.knownUses ??= termUses(this));
  }

  isCramped(index: number): boolean {
    return this.cramped?.[index] === 1;
  }

  makeUnbreakable(index: number): void {
    (this.unbreakable ??= new Set()).add(index);
  }

  makeReluctant(index: number): void {
    (this.reluctant ??= new Set()).add(index);
  }

  isReluctant(index: number): boolean {
    return this.reluctant?.has(index) === true;
  }

  isUnbreakable(index: number): boolean {
    return this.unbreakable?.has(index) === true || (this.isReluctant(index) && !this.isCramped(index));
  }

  token(index: number): BareToken {
    return at(this.tokens, index);
  }

  piece(index: number): Piece {
    return pieceAt(this.pieces, index);
  }

  rolesAt(index: number): Roles {
    return at(this.roles, index);
  }

  /** One space where the author left any white space before a token, else none. */
  typedSpace(index: number): number {
    return this.typed.isApart(index) ? 1 : 0;
  }

  /** The width of several blanks that the author typed before a token, if those are to stay. Else 0. */
  extraSpace(index: number): number {
    return this.clauseRoles.spaces === 'spaces.typed' ? this.typed.padding(index) : 0;
  }

  /** The width of the author's blanks between a bracket or an operator and its goal. A tab among them may stay. */
  keepPadding(index: number): number {
    const { typed, options } = this;
    if (typed.followsRemark(index) && typed.startsLine(index - 1)) {
      const offset = Math.min(typed.distance(index - 1, index), Math.max(options.indent, options.branchIndent));
      return Math.max(1, offset - this.piece(index - 1).width);
    }
    if (typed.startsLine(index)) return 1;
    const width = this.typed.padding(index);
    if (width > 0) this.piece(index).spelling = this.typed.spelling(index);
    return Math.max(width, this.typedSpace(index));
  }
}
