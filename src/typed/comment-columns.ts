/** Finds the comments after code that start in one column on neighbouring lines. */
import { at, type Comment } from '../syntax/tokens.js';
import { mayLead } from './lines.js';
import { Borders } from './paragraphs.js';
import { blankLinesIn, lineEndsIn } from './typed-blocks.js';
import type { Member } from './tables.js';
import { followsCode, TypedComment } from './typed-comment.js';

export interface Remark {
  /** The place of its block in the paragraph. */
  readonly block: number;
  readonly comment: TypedComment;
  readonly column: number;
}

/** A column goes on past this many lines without a comment. */
const MOST_BARE_LINES = 2;

/** A comment after a leading bracket or operator belongs to the goal below, and moves with that. */
function commentsOf({ block: { kind, parsed, trailing } }: Member): readonly Comment[] {
  if (!parsed) return kind === 'comments' ? trailing : [];
  const { tokens } = parsed.clause;
  const found: Comment[] = [];
  let isLed = false;
  for (const token of tokens) {
    if (token.comments && !isLed) for (const comment of token.comments) found.push(comment);
    isLed = (token.newlines > 0 || isLed) && mayLead(token);
  }
  return found.length === 0 ? trailing : [...found, ...trailing];
}

/** Each has two or more comments. A comment line just below one of them, in the same column, continues it. */
export function findCommentColumns(members: readonly Member[]): Remark[][] {
  const all = members.map((member) => (member.keepsTables ? commentsOf(member) : []));
  if (!all.some((comments) => comments.some(followsCode))) return [];
  const columns: Remark[][] = [];
  let line = 0;
  let lastLine = -Infinity;
  const borders = new Borders();
  members.forEach(({ block: lined, text, spaceBefore }, block) => {
    const { start, end } = lined;
    if (borders.before(lined, blankLinesIn(spaceBefore) > 0)) lastLine = -Infinity;
    line += lineEndsIn(spaceBefore);
    let position = start;
    for (const node of at(all, block)) {
      line += lineEndsIn(text.source, position, node.start);
      position = node.start;
      const reach = followsCode(node) ? MOST_BARE_LINES + 1 : 1;
      if (node.type !== 'line_comment' || (!followsCode(node) && line - lastLine > reach)) continue;
      const comment = new TypedComment(node, text);
      const remark = { block, comment, column: comment.column };
      const open = columns.at(-1);
      if (open?.[0]?.column === remark.column && line - lastLine <= reach) open.push(remark);
      else if (followsCode(node)) columns.push([remark]);
      else continue;
      lastLine = line;
    }
    line += lineEndsIn(text.source, position, end);
  });
  return columns.filter(({ length }) => length > 1);
}
