/** The white space between blocks, and at either end of the file. */
import { ANY_DIRECTIVE } from '../roles/clause-parts.js';
import type { TaggedOutline } from '../roles/tag-blocks.js';
import { blankLinesIn, spaceBetween } from '../typed/typed-blocks.js';
import { lineBreaksIn } from '../typed/typed-text.js';
import type { CommentContext } from './comments/notes.js';
import type { LayoutOptions } from './layout-options.js';

const BYTE_ORDER_MARK = '\uFEFF';

export function hasBlankLine(space: string): boolean {
  return blankLinesIn(space) > 0;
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
  context: CommentContext,
): string {
  const { options } = context;
  const { untouched, lineEnd } = options;
  const typed = spaceBetween(before, after, context);
  const followsEndOfFile = after?.kind === 'rest' && typed === '' && before !== undefined;
  if (before?.scopeAfter.off || before?.kind === 'rest' || followsEndOfFile) return typed;
  // Verification sees blocks only, so text that no block claimed must not be dropped here.
  if (/[^\s\u0085]/.test(typed)) return typed;
  const mark = !before && typed.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (untouched?.breaks) {
    if (untouched.spacing) return typed;
    return mark + (lineBreaksIn(typed, options) || (before && after ? ' ' : ''));
  }
  if (!before) return mark;
  if (!after) return lineEnd;
  return lineEnd.repeat(1 + blankLinesBetween(before.groupAfter, after.groupBefore, typed, options));
}
