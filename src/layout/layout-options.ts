/** The settings that layout goes by, besides the roles. */
import type { RenderOptions } from '../printer/render.js';
import type { TypedOptions } from '../typed/typed-text.js';

export const COMMENT_MODES = ['joli', 'keep', 'fill', 'typed'] as const;

export type CommentMode = (typeof COMMENT_MODES)[number];

export interface LayoutOptions extends RenderOptions, TypedOptions {
  readonly indent: number;
  readonly branchIndent: number;
  readonly maxBlankLines: number;
  /** The blank lines between predicates, where those are not the author's. */
  readonly blankLines: number;
  /** Whether the line ends inside block comments become `lineEnd` too. */
  readonly convertsLineEnds: boolean;
  readonly maxSize: number;
  /** Undefined leaves it to the roles. */
  readonly comments: CommentMode | undefined;
}
