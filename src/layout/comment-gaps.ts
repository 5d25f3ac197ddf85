/** Puts each comment of a clause into a gap, and makes the gap break where the comment demands it. */
import { trailingBlanks } from '../dialects/characters.js';
import { at, type Comment } from '../syntax/tokens.js';
import { widthOf } from '../printer/cells.js';
import { Piece } from '../printer/pieces.js';
import type { Placed, Surroundings } from './comment-notes.js';
import type { Sheet } from './token-pieces.js';

/** The comments before the piece `index`, and the line breaks after the last of them. */
export interface CommentedGap {
  readonly index: number;
  readonly comments: readonly Placed[];
  readonly after: number;
}

export function asTyped(comment: Comment): Placed {
  return { comment, newlines: comment.newlines };
}

/** A line comment after a `;` or an arrow that starts its line is about the next goal. */
function isAboutNextGoal(sheet: Sheet, index: number, { type, newlines }: Comment): boolean {
  const { control } = sheet.rolesAt(index - 1);
  const followsBranch = control !== undefined && control !== 'control.and' && sheet.token(index - 1).newlines > 0;
  return followsBranch && type === 'line_comment' && newlines === 0;
}

/** Where the line comments start that a token can move in front of. Other comments stay between their tokens. */
function firstMovable(comments: readonly Placed[], knownMovable: number): number {
  let first = comments.length;
  while (first > knownMovable && at(comments, first - 1).comment.type === 'line_comment') first--;
  if (first === knownMovable) return 0;
  return comments[first]?.newlines === 0 ? first : comments.length;
}

/** The gaps that hold comments, once commas, cuts and the like have moved in front of those that parted them from their goals. */
function gather(sheet: Sheet, trailing: readonly Comment[]): CommentedGap[] {
  const { tokens } = sheet;
  const gaps: CommentedGap[] = [];
  let clinging: ReadonlySet<number> | undefined;
  // Between two tokens, these are the comments that the first has moved in front of.
  let comments: Placed[] = [];
  let after = 0;
  for (let index = 1; index <= tokens.length; index++) {
    const token = tokens[index];
    const own = token ? token.comments : trailing;
    const carried = comments.length;
    if (carried === 0 && !own?.length) continue;
    clinging ??= new Set(sheet.options.kept?.breaks ? [] : sheet.clinging);

    for (const comment of own ?? []) {
      const isFirst = comments.length === carried;
      const startsLine =
        isFirst && (carried > 0 || (clinging.has(index - 1) && isAboutNextGoal(sheet, index, comment)));
      // The blank line before a full stop that moved says nothing about the comments after it.
      const least = startsLine ? Math.max(1, carried > 0 && token ? after : 0) : 0;
      comments.push({ comment, newlines: Math.max(least, comment.newlines) });
    }
    if (comments.length > carried) after = token?.newlines ?? 0;

    const staying = clinging.has(index) ? firstMovable(comments, carried) : comments.length;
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
    text += trailingBlanks(next.comment.before) + next.comment.text;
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
  piece.padding =
    widthOf(lastLine.map(({ comment }) => trailingBlanks(comment.before) + comment.text).join('')) + piece.space;
}

function adjustGap(sheet: Sheet, gap: CommentedGap): CommentedGap {
  const { index, after } = gap;
  const comments = withoutInlineBlocks(sheet, gap);
  if (index === sheet.tokens.length) return { index, comments, after };

  const piece = sheet.piece(index);
  const { type, use } = sheet.token(index);
  const isPunctuation =
    type === ',' || type === 'full_stop' || ')]}'.includes(type) || (type === '|' && use !== 'infix');
  if (!isPunctuation) piece.space = 1;
  if (after > 0 || comments.length > 0) breakAfterComments(piece, { index, comments, after });
  // A break that the printer chose here would be read as the author's by the next run.
  else if (piece.break === 'hang' || piece.break === 'squeeze') piece.break = 'none';

  const firstLine = comments.findIndex(({ newlines }) => newlines > 0);
  if (firstLine < 0) return { index, comments, after };
  const hadBlank = piece.blank && sheet.clauseRoles.blanks !== 'blanks.typed';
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
export function placeComments(sheet: Sheet, trailing: readonly Comment[]): CommentedGap[] {
  const gaps: CommentedGap[] = [];
  if (trailing.length === 0 && !sheet.tokens.some(({ comments }) => comments)) return gaps;
  for (const gap of gather(sheet, trailing)) {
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
  return {
    indentation,
    next: { typedColumn: sheet.typedColumn(index), column, inside },
    followsLead: leads && previousColumn === lineStart,
  };
}
