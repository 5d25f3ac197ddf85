/** Lays out one block, by its kind. */
import { Piece } from '../printer/pieces.js';
import { render } from '../printer/render.js';
import type { TaggedBlock, TaggedClause } from '../roles/tag-blocks.js';
import { layOutClause, type Draft, type LayoutContext } from './clause.js';
import { asTyped } from './comments/gaps.js';
import { notesOf } from './comments/notes.js';
import { codeOf, columnAfterBlock, spaceBeforeClause } from '../typed/typed-blocks.js';
import { typedComments } from '../typed/typed-comment.js';

/** A clause is laid out from its own output at most this often. */
const MOST_ROUNDS = 4;

/** Comments that stand between clauses, perhaps after an unread clause, which is printed as it is. */
function layOutComments(block: TaggedBlock, context: LayoutContext): Draft {
  const { options } = context;
  const last = new Piece('', block.kind === 'comments' ? block.scopeBefore.depth * options.indent : 0);
  const column = options.margin + last.offset;
  const typedColumn = (): number => columnAfterBlock(block, context);
  const next = last.offset > 0 ? { typedColumn, column, inside: column } : undefined;
  const comments = typedComments(block.trailing, context).map(asTyped);
  last.notes = notesOf(comments, { indentation: column, next, followsLead: false }, context);
  return { pieces: [new Piece(codeOf(block, context)), last], row: undefined, isSettled: true };
}

function layOutParsed(block: TaggedBlock, parsed: TaggedClause, context: LayoutContext): Draft {
  const { leading, trailing, scopeBefore, scopeAfter } = block;
  const { clause, reading, roles, clauseRoles } = parsed;
  const keepsSpelling = context.options.untouched !== undefined || clauseRoles.tabs === 'tabs.typed';
  const typedIndent = keepsSpelling ? spaceBeforeClause(block, clause, context) : '';
  const isMiddle = clause.type === 'directive' && roles[1]?.section === 'section.middle';
  const depth = Math.max(0, Math.min(scopeBefore.depth, scopeAfter.depth) - (isMiddle ? 1 : 0));
  return layOutClause(
    { as: 'clause', tokens: clause.tokens, reading, roles, clauseRoles, leading, trailing, typedIndent, depth },
    context,
  );
}

/** Undefined for a block that is printed as it was typed. */
export function layOutBlock(block: TaggedBlock, context: LayoutContext): Draft | undefined {
  const { parsed } = block;
  if (!parsed) return block.kind === 'comments' || block.kind === 'unread' ? layOutComments(block, context) : undefined;
  let draft = layOutParsed(block, parsed, context);
  // The next run will take this output for the author's layout, so go on to where that would end.
  for (let round = 1; context.reread && round < MOST_ROUNDS && !draft.isSettled; round++) {
    const again = context.reread(render(draft.pieces, context.options), block.scopeBefore);
    if (!again?.block.parsed) break;
    draft = layOutParsed(again.block, again.block.parsed, { ...again.context, options: context.options });
  }
  return draft;
}

/** Whether the layout of a block depends on its neighbours, up to a blank line. */
export function alignsBlocks({ align }: LayoutContext): boolean {
  return align.includes('facts') || align.includes('necks');
}
