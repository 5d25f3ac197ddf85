/** Lays out one block, by its kind. */
import { columnAt } from '../printer/cells.js';
import { LONGEST_UNPACKED } from '../printer/packed-pieces.js';
import { Piece, pieceAt } from '../printer/pieces.js';
import { render } from '../printer/render.js';
import type { TaggedBlock, TaggedClause } from '../roles/tag-blocks.js';
import { layOutClause, type Draft, type LayoutContext } from './clause.js';
import { asTyped } from './comment-gaps.js';
import { notesOf } from './comment-notes.js';

/** A clause is laid out from its own output at most this often. */
const MOST_ROUNDS = 4;

const NOT_SPACE = /\S|$/g;

/** Comments that stand between clauses, perhaps after an unread clause, which is printed as it is. */
function layOutComments(
  { kind, start, end, codeEnd, trailing, scopeBefore }: TaggedBlock,
  context: LayoutContext,
): Draft {
  const { source, options } = context;
  const last = new Piece('');
  last.offset = kind === 'comments' ? scopeBefore.depth * options.indent : 0;
  const column = options.margin + last.offset;
  NOT_SPACE.lastIndex = end;
  const typedColumn = last.offset > 0 ? columnAt(source, NOT_SPACE.exec(source)?.index ?? end, options.tabWidth) : 0;
  const next = last.offset > 0 ? { typedColumn, column, inside: column } : undefined;
  last.notes = notesOf(trailing.map(asTyped), { indentation: column, next, followsLead: false }, context);
  return { pieces: [new Piece(source.slice(start, codeEnd)), last], row: undefined };
}

function layOutParsed(block: TaggedBlock, parsed: TaggedClause, context: LayoutContext): Draft {
  const { start, leading, trailing, scopeBefore, scopeAfter } = block;
  const { clause, reading, roles, clauseRoles } = parsed;
  const { source, options } = context;
  const comment = leading.at(-1);
  const typedIndent =
    options.kept || clauseRoles.tabs === 'tabs.typed'
      ? comment
        ? source.slice(comment.end, clause.start)
        : `\n${source.slice(start, clause.start)}`
      : '';
  const isMiddle = clause.type === 'directive' && roles[1]?.section === 'section.middle';
  const depth = Math.max(0, Math.min(scopeBefore.depth, scopeAfter.depth) - (isMiddle ? 1 : 0));
  return layOutClause(
    { as: 'clause', tokens: clause.tokens, reading, roles, clauseRoles, leading, trailing, typedIndent, depth },
    context,
  );
}

/** Whether a break, or the indentation after a typed one, may not be as typed. */
function movesBreaks({ clause: { tokens } }: TaggedClause, { pieces }: Draft, keepsTyped: boolean): boolean {
  return tokens.some((token, index) => {
    if (!keepsTyped && token.comments?.at(-1)?.type !== 'block_comment') return false;
    const { newlines, column, typedColumn, break: rule } = pieceAt(pieces, index);
    if (rule === 'noted' || (typedColumn >= 0 && typedColumn !== column)) return true;
    return index > 0 && newlines > 0 !== token.newlines > 0;
  });
}

/** Undefined for a block that is printed as it was typed. */
export function layOutBlock(block: TaggedBlock, context: LayoutContext): Draft | undefined {
  let { parsed } = block;
  if (!parsed) return block.kind === 'comments' || block.kind === 'unread' ? layOutComments(block, context) : undefined;
  let draft = layOutParsed(block, parsed, context);
  // A second reading would double the memory of a clause that needs most of it.
  if (draft.pieces.length > LONGEST_UNPACKED) return draft;
  // The next run will take these breaks for the author's, so go on to where it would end.
  for (
    let round = 1;
    context.reread && round < MOST_ROUNDS && movesBreaks(parsed, draft, context.keepsTyped);
    round++
  ) {
    const source = render(draft.pieces, context.options);
    const again = context.reread(source, block.scopeBefore);
    if (!again?.parsed) break;
    parsed = again.parsed;
    draft = layOutParsed(again, parsed, { ...context, source });
  }
  return draft;
}

/** Whether the layout of a block depends on its neighbours, up to a blank line. */
export function alignsBlocks({ align }: LayoutContext): boolean {
  return align.includes('facts') || align.includes('necks');
}
