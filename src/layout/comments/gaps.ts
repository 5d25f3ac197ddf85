/** Puts each comment of a clause into a gap, and makes the gap break where the comment demands it. */
import { at } from '../../syntax/tokens.js';
import type { TypedComment } from '../../typed/typed-comment.js';
import { widthOf } from '../../printer/cells.js';
import { Piece } from '../../printer/pieces.js';
import type { Placed, Surroundings } from './notes.js';
import type { Sheet } from '../sheet.js';

/** The comments before the piece `index`, and the line breaks after the last of them. */
export interface CommentedGap {
  readonly index: number;
  readonly comments: readonly Placed[];
  readonly after: number;
}

/** Whether a gap lies inside a verbatim term, whose comments are printed with it. */
export type IsHidden = (index: number) => boolean;

export function asTyped(comment: TypedComment): Placed {
  return { comment, newlines: comment.lineBreaks };
}

/** A line comment after a comma, a `;` or an arrow that starts its line is about what follows. */
function isAboutNext(sheet: Sheet, index: number, { type, lineBreaks }: TypedComment): boolean {
  const isOperator = sheet.rolesAt(index - 1).control !== undefined || sheet.token(index - 1).type === ',';
  return isOperator && sheet.typed.lineBreaks(index - 1) > 0 && type === 'line_comment' && lineBreaks === 0;
}

/** Whether the comments after an operator go before it, since they would seem to be about the next goal once it leads. */
function yieldsToComments({ typed, tokens }: Sheet, index: number): boolean {
  if (index + 1 >= tokens.length || typed.hasComments(index) || typed.lineBreaks(index) > 0) return false;
  const comments = typed.commentsBefore(index + 1);
  return comments.length > 0 && comments.every(({ type }) => type === 'line_comment');
}

/** A comment line above a cut is about the cut, which must not move in front of it. */
function staysBelow(sheet: Sheet, index: number, comments: readonly Placed[]): boolean {
  return sheet.rolesAt(index).goal?.startsWith('goal.cut') === true && comments.some(({ newlines }) => newlines > 0);
}

/** Where the line comments start that a token can move in front of. Other comments stay between their tokens. */
function firstMovable(comments: readonly Placed[], knownMovable: number): number {
  let first = comments.length;
  while (first > knownMovable && at(comments, first - 1).comment.type === 'line_comment') first--;
  if (first === knownMovable) return 0;
  return comments[first]?.newlines === 0 ? first : comments.length;
}

/** The gaps that hold comments, once commas, cuts and the like have moved in front of those that parted them from their goals. */
function gather(sheet: Sheet, trailing: readonly TypedComment[], isHidden: IsHidden): CommentedGap[] {
  const { tokens, typed } = sheet;
  const gaps: CommentedGap[] = [];
  const movesTokens = !sheet.options.untouched?.breaks;
  const overtakers = new Set(movesTokens ? sheet.overtakers : []);
  const yielders = new Set(movesTokens ? sheet.yielders.filter((index) => yieldsToComments(sheet, index)) : []);
  // Between two tokens, these are the comments that the first has moved in front of.
  let comments: Placed[] = [];
  let after = 0;
  for (let index = 1; index <= tokens.length; index++) {
    const token = tokens[index];
    const from = yielders.has(index) ? index + 1 : index;
    const own = !token ? trailing : isHidden(index) || yielders.has(index - 1) ? [] : typed.commentsBefore(from);
    const carried = comments.length;
    if (carried === 0 && own.length === 0) continue;

    for (const comment of own) {
      const isFirst = comments.length === carried;
      const startsLine = isFirst && (carried > 0 || (overtakers.has(index - 1) && isAboutNext(sheet, index, comment)));
      // The blank line before a full stop that moved says nothing about the comments after it.
      const least = startsLine ? Math.max(1, carried > 0 && token ? after : 0) : 0;
      comments.push({ comment, newlines: Math.max(least, comment.lineBreaks) });
    }
    if (comments.length > carried) after = token ? typed.lineBreaks(from) : 0;

    const staying =
      overtakers.has(index) && !staysBelow(sheet, index, comments) ? firstMovable(comments, carried) : comments.length;
    if (staying === 0) continue;
    const moving = comments.splice(staying);
    gaps.push({ index, comments, after: moving.length > 0 ? 0 : after });
    comments = moving;
  }
  return gaps;
}

/** Block comments on the line of a token become part of its piece, so that they count toward what fits. */
function withoutInlineBlocks(sheet: Sheet, { index, comments }: CommentedGap): readonly Placed[] {
  let count = 0;
  let { text } = sheet.piece(index - 1);
  for (
    let next = comments[0];
    next?.comment.type === 'block_comment' && next.newlines === 0;
    next = comments[++count]
  ) {
    text += next.comment.blanks + next.comment.text;
  }
  if (count > 0) sheet.piece(index - 1).setText(text);
  return comments.slice(count);
}

/** The piece starts a line, or follows the block comments that start one. */
export function breakAfterComments(piece: Piece, { comments, after }: CommentedGap): void {
  piece.break = after > 0 ? 'hard' : 'noted';
  if (after > 0) return;
  const lastLine = comments.slice(
    Math.max(
      0,
      comments.findLastIndex(({ newlines }) => newlines > 0),
    ),
  );
  piece.padding = widthOf(lastLine.map(({ comment }) => comment.blanks + comment.text).join('')) + piece.space;
}

function adjustGap(sheet: Sheet, gap: CommentedGap): CommentedGap {
  const { index, after } = gap;
  const comments = withoutInlineBlocks(sheet, gap);
  if (index === sheet.tokens.length) return { index, comments, after };

  const piece = sheet.piece(index);
  // After a block comment the author's line break stands, so a break that the printer adds there will count next time.
  if (gap.comments.at(-1)?.comment.type === 'block_comment') sheet.typed.countBreak(index);
  const { type, use } = sheet.token(index);
  const isPunctuation =
    type === ',' || type === 'full_stop' || ')]}'.includes(type) || (type === '|' && use !== 'infix');
  if (!isPunctuation) piece.space = 1;
  if (after > 0 || comments.length > 0) breakAfterComments(piece, { index, comments, after });
  // A break that the printer chose here would be read as the author's by the next run.
  else if (piece.break === 'hang' || piece.break === 'squeeze') piece.break = 'none';

  const firstLine = comments.findIndex(({ newlines }) => newlines > 0);
  if (firstLine < 0) return { index, comments, after };
  const partsBranches = sheet.rolesAt(index - 1).control === 'control.or.blank';
  const hadBlank = piece.blank && partsBranches && sheet.clauseRoles.blanks !== 'blanks.typed';
  piece.blank = after > 1;
  return {
    index,
    after,
    comments: comments.map((placed, n) =>
      n === firstLine && hadBlank ? { comment: placed.comment, newlines: 2 } : placed,
    ),
  };
}

/** `trailing` are the comments after the last token. They go before an empty piece that this adds. */
export function placeComments(sheet: Sheet, trailing: readonly TypedComment[], isHidden: IsHidden): CommentedGap[] {
  const gaps: CommentedGap[] = [];
  if (trailing.length === 0 && !sheet.typed.hasAnyComment()) return gaps;
  for (const index of sheet.yielders) if (sheet.typed.hasComments(index + 1)) sheet.typed.countBreak(index);
  for (const gap of gather(sheet, trailing, isHidden)) {
    const adjusted = adjustGap(sheet, gap);
    if (adjusted.comments.length > 0) gaps.push(adjusted);
  }
  if (gaps.at(-1)?.index === sheet.tokens.length) sheet.pieces.push(new Piece(''));
  return gaps;
}

/** `column` is where the piece `index` stands if it starts a line. */
export function surroundingsOf(sheet: Sheet, index: number, column: number): Surroundings {
  const piece = sheet.piece(index);
  const indentation = column + piece.inset;
  if (index === 0 || index === sheet.tokens.length) return { indentation, next: undefined, followsLead: false };
  const { leads, column: previousColumn, lineStart } = sheet.piece(index - 1);
  const { control } = sheet.rolesAt(index);
  const startsBranch = sheet.token(index).use === 'infix' && control !== undefined && piece.newlines > 0;
  const inside = startsBranch ? sheet.piece(index + 1).column : indentation;
  const followsLead = leads && previousColumn === lineStart;
  // A comment after a leading operator is placed by its own column, which changes with the operator's.
  if (followsLead) sheet.typed.countColumn(index - 1);
  return {
    indentation,
    next: { typedColumn: () => sheet.typed.column(index), column, inside },
    followsLead,
  };
}
