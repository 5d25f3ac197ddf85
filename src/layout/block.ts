/** Lays out one block, by its kind. */
import type { TaggedBlock } from '../roles/tag-blocks.js';
import { layOutClause, layOutComments, type Draft, type LayoutContext } from './clause.js';

/** Undefined for a block that is printed as it was typed. */
export function layOutBlock(
  { kind, start, codeEnd, parsed, leading, trailing }: TaggedBlock,
  context: LayoutContext,
): Draft | undefined {
  const { source } = context;
  if (!parsed)
    return kind === 'comments' || kind === 'unread'
      ? layOutComments(source.slice(start, codeEnd), trailing, context)
      : undefined;
  const { clause, reading, roles, clauseRoles } = parsed;
  const comment = leading.at(-1);
  const typed = comment ? source.slice(comment.end, clause.start) : `\n${source.slice(start, clause.start)}`;
  const typedIndent = context.options.kept ? typed : '';
  return layOutClause(
    { as: 'clause', tokens: clause.tokens, reading, roles, clauseRoles, leading, trailing, typedIndent },
    context,
  );
}

/** Whether the layout of a block depends on its neighbours, up to a blank line. */
export function alignsBlocks({ align }: LayoutContext): boolean {
  return align.includes('facts') || align.includes('necks');
}
