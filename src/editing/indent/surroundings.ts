/** Reads what stands around a line: its block, the tokens of its clause above it, and what is in force there. */
import { parseBlocks } from '../../format/parse-blocks.js';
import type { Setup } from '../../format/setup.js';
import type { TaggedBlock } from '../../roles/tag-blocks.js';
import type { Scope } from '../../syntax/blocks.js';
import type { Span, Token } from '../../syntax/tokens.js';
import { shifted } from '../segment.js';

export interface Surroundings {
  readonly source: string;
  /** Where the line starts in `source`. */
  readonly start: number;
  /** The line, without its end. */
  readonly text: string;
  /** The block that holds the line's first character. */
  readonly block: TaggedBlock | undefined;
  /** What is in force where the line's clause starts. */
  readonly scope: Scope;
  /** The tokens on earlier lines of a clause that has not ended by this line. */
  readonly above: readonly Token[];
  /** The token that starts the line. */
  readonly first: Token | undefined;
  /** Whether its white space is not joli's to change: in a quote or a block comment, or where formatting is off. */
  readonly isUntouchable: boolean;
}

export function indentationOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

export function lineStartOf(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** Whether formatting passes over a block although it can be read. */
function isSpared({ kind, problem }: TaggedBlock): boolean {
  return kind === 'verbatim' || (kind === 'rest' && !problem);
}

interface Place {
  readonly block: TaggedBlock | undefined;
  /** The block that holds the offset, or else the last clause before it, which may be unfinished. */
  readonly nearest: TaggedBlock | undefined;
  readonly scope: Scope;
}

function placeOf(source: string, offset: number, setup: Setup): Place {
  let nearest: TaggedBlock | undefined;
  let { scope } = setup;
  for (const block of parseBlocks(source, setup)) {
    if (block.start > offset) break;
    if (block.end > offset || block.kind === 'rest') return { block, nearest: block, scope: block.scopeBefore };
    if (block.kind !== 'comments') nearest = block;
    scope = block.scopeAfter;
  }
  return { block: undefined, nearest, scope };
}

/** The tokens and comments in a span. A quote or a comment that goes on past its end is an `unclosed` token. */
function lexemesIn(source: string, span: Span, scope: Scope, { parser }: Setup): { tokens: Token[]; comments: Span[] } {
  const items = [...parser.read(source.slice(span.start, span.end), undefined, scope.notation)];
  const tokens = items.flatMap((item) => ('tokens' in item ? item.tokens : []));
  const comments = [...items.filter((item) => !('tokens' in item)), ...tokens.flatMap((token) => token.comments ?? [])];
  return {
    tokens: tokens.map((token) => shifted(token, span.start)),
    comments: comments.map((comment) => shifted(comment, span.start)),
  };
}

export function surroundingsOf(source: string, offset: number, setup: Setup): Surroundings {
  const start = lineStartOf(source, offset);
  const end = source.indexOf('\n', start);
  const text = source.slice(start, end < 0 ? undefined : end).replace(/\r$/, '');
  const codeStart = start + indentationOf(text).length;
  const { block, nearest, scope } = placeOf(source, codeStart, setup);

  const span = { start: nearest?.start ?? 0, end: start + text.length };
  const { tokens, comments } = lexemesIn(source, span, scope, setup);
  const earlier = tokens.filter((token) => token.start < start);
  const above = earlier.slice(earlier.findLastIndex(({ type }) => type === 'full_stop') + 1);
  const first = tokens.find((token) => token.start === codeStart && token.type !== 'unclosed');

  const holdsLine = (each: Span): boolean => each.start < start && start < each.end;
  const isInText = above.some((token) => token.type === 'unclosed' || holdsLine(token)) || comments.some(holdsLine);
  // After a mistake that ends the reading, what looks like a later clause may be the inside of a quote.
  const isPastReading = block?.kind === 'rest' && above.length < earlier.length;
  const isUntouchable = isInText || isPastReading || scope.off || (block !== undefined && isSpared(block));
  return { source, start, text, block, scope, above, first, isUntouchable };
}
