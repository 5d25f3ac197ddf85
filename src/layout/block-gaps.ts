/** The white space between blocks, and at either end of the file. */
import type { CommentContext } from './comment-notes.js';
import { typedBreaks } from '../printer/render.js';
import type { TaggedOutline } from '../roles/tag-blocks.js';

const BYTE_ORDER_MARK = '\uFEFF';

export function hasBlankLine(space: string): boolean {
  return space.indexOf('\n') !== space.lastIndexOf('\n');
}

/** Undefined stands for an end of the file. */
export function gapBetween(
  before: TaggedOutline | undefined,
  after: TaggedOutline | undefined,
  { source, options }: CommentContext,
): string {
  const { kept, lineEnd } = options;
  const typed = source.slice(before?.end ?? 0, after?.start ?? source.length);
  const followsEndOfFile = after?.kind === 'rest' && typed === '' && before !== undefined;
  if (before?.scopeAfter.off || before?.kind === 'rest' || followsEndOfFile) return typed;
  // Verification sees blocks only, so text that no block claimed must not be dropped here.
  if (/[^\s\u0085]/.test(typed)) return typed;
  const mark = !before && typed.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (kept?.breaks) {
    if (kept.spacing) return typed;
    return mark + (typedBreaks(typed, false, lineEnd) || (before && after ? ' ' : ''));
  }
  if (!before) return mark;
  if (!after) return lineEnd;
  const isGrouped = before.groupAfter !== undefined && after.groupBefore !== undefined;
  const isBlank = isGrouped ? before.groupAfter !== after.groupBefore : hasBlankLine(typed);
  return isBlank ? lineEnd + lineEnd : lineEnd;
}
