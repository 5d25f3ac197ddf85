/** Lays out one block, by its kind. */
import { Piece } from '../printer/pieces.js';
import type { TaggedBlock, TaggedClause } from '../roles/tag-blocks.js';
import { layOutClause, type Draft, type LayoutContext } from './clause.js';
import { asTyped } from './comments/gaps.js';
import { notesOf } from './comments/notes.js';
import type { Arrangement } from '../typed/arrangement.js';
import { codeOf, columnFrom, dependsOnClauseBefore, spaceBeforeClause } from '../typed/typed-blocks.js';
import { typedComments } from '../typed/typed-comment.js';

/** The levels of indentation of the clause at an offset, in `depth` open sections. One column is a slip, and no level. */
function levelsAt(offset: number, depth: number, context: LayoutContext): number {
  if (depth <= 0 || !context.keepsSections) return Math.max(0, depth);
  return Math.min(depth, Math.ceil((Math.max(1, columnFrom(offset, context)) - 1) / context.options.indent));
}

/** Comments that stand between clauses, perhaps after an unread clause, which is printed as it is. */
function layOutComments(block: TaggedBlock, context: LayoutContext, arrangement?: Arrangement): Draft {
  const { options } = context;
  const last = new Piece(
    '',
    block.kind === 'comments' ? levelsAt(block.end, block.scopeBefore.depth, context) * options.indent : 0,
  );
  const column = options.margin + last.offset;
  const typedColumn = (): number => columnFrom(block.end, context);
  const next = last.offset > 0 ? { typedColumn, column, inside: column } : undefined;
  const comments = typedComments(block.trailing, context).map(asTyped);
  last.notes = notesOf(comments, { indentation: column, next, followsLead: false }, context, arrangement);
  return { pieces: [new Piece(codeOf(block, context)), last], row: undefined, isSettled: true, stops: undefined };
}

function layOutParsed(
  block: TaggedBlock,
  parsed: TaggedClause,
  context: LayoutContext,
  arrangement?: Arrangement,
): Draft {
  const { leading, trailing, scopeBefore, scopeAfter } = block;
  const { clause, reading, roles, clauseRoles } = parsed;
  const keepsSpelling = context.options.untouched !== undefined || clauseRoles.tabs === 'tabs.typed';
  const typedIndent = keepsSpelling ? spaceBeforeClause(block, clause, context) : '';
  const isMiddle =
    clause.type === 'directive' &&
    roles[1]?.section === (context.keepsSections ? 'section.middle.typed' : 'section.middle');
  const depth = levelsAt(block.start, Math.min(scopeBefore.depth, scopeAfter.depth) - (isMiddle ? 1 : 0), context);
  const { metaPredicates } = scopeBefore;
  return layOutClause(
    {
      as: 'clause',
      tokens: clause.tokens,
      reading,
      roles,
      clauseRoles,
      leading,
      trailing,
      typedIndent,
      depth,
      arrangement,
      metaPredicates,
    },
    context,
  );
}

/** Undefined for a block that is printed as it was typed. */
export function layOutBlock(block: TaggedBlock, context: LayoutContext, arrangement?: Arrangement): Draft | undefined {
  // With `--only`, such a clause stays on that line, and nothing is known of the column in which it will start.
  if (context.options.untouched?.breaks && dependsOnClauseBefore(block, context)) return undefined;
  if (block.parsed) return layOutParsed(block, block.parsed, context, arrangement);
  return block.kind === 'comments' || block.kind === 'unread' ? layOutComments(block, context, arrangement) : undefined;
}

/** Whether the layout of a block depends on its neighbours, up to a blank line. */
export function alignsBlocks({ align }: LayoutContext): boolean {
  return align.includes('facts') || align.includes('necks');
}
