/** Says where a clause's lines may break. Terms wait in a queue, so no depth of nesting can overflow the stack. */
import type { Bracket, Term } from '../../syntax/terms/terms.js';
import type { Break, Piece } from '../../printer/pieces.js';
import type { Sheet } from '../sheet.js';
import { isBodyArgument } from '../term-uses.js';

export interface Place {
  /** The first token of the goal or element that the term is part of. */
  readonly base: number;
  /** The token from which its arguments hang: its own first, or the module before it. */
  readonly start: number;
  /** Whether the term is a goal of a body. */
  readonly isGoal: boolean;
  /** Whether it is an argument that is laid out as a body is, with a goal a line. */
  readonly isBody: boolean;
}

export interface Job extends Place {
  readonly term: Term;
  /** The first token of the innermost head or goal that the term is part of. */
  readonly goal: number;
}

/** An indent this wide is not doubled. */
const DEEP_INDENT = 5;

const ELEMENT: Partial<Place> = {};
const BODY: Partial<Place> = { isGoal: true, isBody: true };

export class Planner {
  readonly jobs: Job[] = [];
  /** The goals that are operator terms, for alignment. */
  readonly operatorGoals: Term[] = [];
  /** Bracketed terms to print as they were typed. */
  readonly verbatim: Term[] = [];
  /** The heads and goals that are not themselves goals in brackets. None lies inside another. */
  readonly plainGoals: Term[] = [];
  /** By the first token of an element that does not start a line, that of the first element. */
  firstElements: Map<number, number> | undefined = undefined;
  /** That of the job in hand. */
  goal = 0;
  /** The tokens before this one are the clause's head, whose later lines must not look like its body. */
  headEnd = 0;
  /** Whether the goals of the clause's body share a line where the author had them do so. */
  keepsGoalLines: boolean;
  private sizes: number[] | undefined = undefined;

  constructor(readonly sheet: Sheet) {
    const { goals } = sheet.clauseRoles;
    this.keepsGoalLines = goals !== undefined && goals !== 'goals.lines';
  }

  /** Plans a part of the term in hand later. By default it is an element, which starts afresh. */
  defer(
    term: Term,
    { base = term.first, start = term.first, isGoal = false, isBody = false }: Partial<Place> = ELEMENT,
  ): void {
    if (term.last > term.first) this.jobs.push({ term, base, start, isGoal, isBody, goal: this.goal });
  }

  /** Plans an argument or an element later. */
  deferElement(term: Term): void {
    this.defer(term, isBodyArgument(term, this.sheet.roles) ? BODY : ELEMENT);
  }

  /** Plans a head, or one of the goals of a body, later. */
  deferGoal(term: Term, isGoal: boolean): void {
    const { first } = term;
    if (term.last > first) this.jobs.push({ term, base: first, start: first, isGoal, isBody: false, goal: first });
  }

  /** How far in from the start of a line its continuation stands. */
  hangingIndent(index: number): number {
    const { indent } = this.sheet.options;
    return index < this.headEnd && indent < DEEP_INDENT ? 2 * indent : indent;
  }

  /** Sets the rule for a gap inside a term, which ends with the token `until`. Typed breaks may overrule it. */
  gap(index: number, rule: Break, anchor: number, offset: number, until = index, fromLine = false): Piece {
    const { sheet } = this;
    const piece = sheet.piece(index).breaks(rule, anchor, offset, fromLine);
    piece.until = until;
    if (!fromLine && piece.nest >= 0) piece.retreat = this.hangingIndent(index);
    if (sheet.isUnbreakable(index)) piece.break = 'none';
    else if (!sheet.keepsBreaks) return piece;
    else if (sheet.typed.breaksBefore(index)) this.keepBreak(index, piece);
    // A comma or an operator that starts its line is not left alone there.
    else if (this.followsLead(index)) piece.break = 'none';
    else if (rule === 'fill') piece.break = 'soft';
    else if (!sheet.isCramped(index)) piece.break = 'none';
    return piece;
  }

  private followsLead(index: number): boolean {
    const { type, use } = this.sheet.token(index - 1);
    return (type === ',' || use === 'infix') && this.sheet.piece(index - 1).break === 'hard';
  }

  /** Whether the author started a line with a token `offset` cells right of another. */
  isTypedAt(index: number, anchor: number, offset: number): boolean {
    return anchor >= 0 && this.sheet.typed.distance(anchor, index) === offset;
  }

  private keepBreak(index: number, piece: Piece): void {
    const { sheet, goal } = this;
    piece.break = 'hard';
    piece.typedColumn = sheet.typed.columnOf(index);
    // What was lined up with its anchor follows it, wherever spacing moves that.
    if (!piece.fromLine && this.isTypedAt(index, piece.anchor, piece.offset)) return;
    const offset = sheet.keepsIndentation ? sheet.typed.distance(goal, index) : 0;
    const isInDeclaration = goal === 0 && sheet.token(0).use === 'prefix' && piece.anchor > 0;
    if (offset > 0) this.keepIndentation(index, piece, offset);
    // The guard in `Head, Guard =>` would look like a new clause at the margin.
    else if (
      index < this.headEnd &&
      piece.anchor === goal &&
      piece.offset === 0 &&
      sheet.typed.distance(goal, index) > 1
    )
      piece.offset = sheet.options.indent;
    else if (isInDeclaration && sheet.token(index).use === 'infix')
      piece.breaks('hard', piece.anchor, sheet.options.indent, true);
  }

  /** A line stays `offset` right of its goal, or under the token that it was typed under, unless it has slipped. */
  private keepIndentation(index: number, piece: Piece, offset: number): void {
    const { sheet, goal } = this;
    const { typed } = sheet;
    const isUnderFirst =
      !piece.fromLine &&
      piece.offset === 0 &&
      piece.nest >= 0 &&
      piece.anchor > goal &&
      sheet.token(index - 1).type === ',';
    const drift = isUnderFirst ? typed.distance(piece.anchor, index) : 0;
    if (Math.abs(drift) === 1) return;
    const isWholeIndents = offset % sheet.options.indent === 0;
    const above = isWholeIndents ? undefined : this.termAbove(index, piece.anchor);
    if (above !== undefined) piece.breaks('hard', above, 0).retreat = 0;
    // A shorter name leaves the later arguments behind, to the right of the first.
    else if (drift <= 0 || isWholeIndents) piece.breaks('hard', goal, offset).retreat = 0;
  }

  /** Where later lines hang, one that was typed under the first element follows it, and so does one that has slipped. */
  followFirst(index: number, first: number): void {
    const { sheet } = this;
    const { typed } = sheet;
    if (!sheet.keepsIndentation || typed.startsLine(first)) return;
    const drift = typed.distance(first, index);
    const isWholeIndents = typed.distance(this.goal, index) % sheet.options.indent === 0;
    const piece = sheet.piece(index);
    const isPlaced = isWholeIndents || piece.fromLine || (piece.anchor > first && Math.abs(drift) !== 1);
    if (drift === 0 || (!isPlaced && drift >= -1)) piece.breaks('hard', first, 0);
  }

  /** The token that starts a term in the same column as another, on the line of the token `from`. */
  private termAbove(index: number, from: number): number | undefined {
    const { sheet } = this;
    const column = sheet.typed.columnOf(index);
    for (let above = Math.max(from, 0) + 1; above < index && sheet.typed.lineBreaks(above) === 0; above++) {
      const { type, use } = sheet.token(above - 1);
      const startsTerm = type === ',' || type === '(' || type === '[' || use === 'infix';
      if (sheet.typed.columnOf(above) >= column)
        return startsTerm && sheet.typed.distance(above, index) === 0 ? above : undefined;
    }
    return undefined;
  }

  /** Moves the break after a comma to before it, in the column of `anchor`. */
  leadWithComma(comma: number, anchor: number, offset: number, fromLine = false): void {
    const { sheet } = this;
    const [before, after] = [sheet.piece(comma), sheet.piece(comma + 1)];
    if (before.break !== 'hard' && after.break === 'none') return;
    before.breaks(before.break === 'hard' ? 'hard' : after.break, anchor, offset, fromLine);
    [before.group, before.since, before.until] = [after.group, after.since, after.until];
    after.break = 'none';
    sheet.yielders.push(comma);
    if (sheet.overtakers.at(-1) === comma) sheet.overtakers.pop();
  }

  /** Whether an element follows a list's bar. */
  isTail({ elements }: Bracket, position: number): boolean {
    const element = elements[position];
    return position > 0 && element !== undefined && this.sheet.token(element.first - 1).type === '|';
  }

  /** The names, variables, numbers and strings in a term. */
  sizeOf({ first, last }: Term): number {
    let count = 0;
    this.sizes ??= this.sheet.tokens.map(({ type, use }) =>
      type.length > 1 && (use === 'operand' || use === 'bare') ? ++count : count,
    );
    return (this.sizes[last] ?? 0) - (this.sizes[first - 1] ?? 0);
  }
}
