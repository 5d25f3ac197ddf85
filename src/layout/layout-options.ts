/** The settings that layout goes by, besides the roles. */
import type { RenderOptions } from '../printer/render.js';

export const COMMENT_MODES = ['joli', 'keep', 'fill', 'typed'] as const;

export type CommentMode = (typeof COMMENT_MODES)[number];

export interface LayoutOptions extends RenderOptions {
  readonly indent: number;
  readonly branchIndent: number;
  readonly maxBlankLines: number;
  readonly tabWidth: number;
  readonly maxSize: number;
  /** Undefined leaves it to the roles. */
  readonly comments: CommentMode | undefined;
}
