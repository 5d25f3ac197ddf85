/** The white space between blocks, and at either end of the file. */
import type { CommentContext } from './comment-notes.js';
import { typedBreaks } from '../printer/render.js';
import { ANY_DIRECTIVE } from '../roles/clause-parts.js';
import type { LayoutOptions } from './layout-options.js';
import type { TaggedOutline } from '../roles/tag-blocks.js';

const BYTE_ORDER_MARK = '\uFEFF';

export function hasBlankLine(space: string): boolean {
  return blankLinesIn(space) > 0;
}

function blankLinesIn(space: string): number {
  let newlines = 0;
  for (let index = 0; index < space.length; index++) if (space.charCodeAt(index) === 0x0a) newlines++;
  return Math.max(0, newlines - 1);
}

function blankLinesBetween(
  before: string | undefined,
  after: string | undefined,
  typed: string,
  options: LayoutOptions,
): number {
  if (before === undefined || after === undefined) return Math.min(options.maxBlankLines, blankLinesIn(typed));
  if (before === after) return 0;
  if (before.startsWith(ANY_DIRECTIVE)) return after === ANY_DIRECTIVE ? 0 : 1;
  return after.startsWith(ANY_DIRECTIVE) ? 1 : options.blankLines;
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
  return lineEnd.repeat(1 + blankLinesBetween(before.groupAfter, after.groupBefore, typed, options));
}
