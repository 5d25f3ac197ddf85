/** `--simplify`: rewrites a clause's text, reads it again, and checks that it is the same term. */
import type { Block, Parsed, Scope } from '../syntax/blocks.js';
import { at } from '../syntax/tokens.js';
import { canonical } from './canonical.js';
import { simplifications } from './replacements.js';

export interface Simplified {
  /** The block's new text, and the block as read from that. */
  readonly source: string;
  readonly block: Block;
}

export interface SimplifyContext {
  readonly listCell: string;
  readonly blocksOf: (text: string, scope: Scope) => Iterable<Block>;
}

function commentsOf({ leading, parsed, trailing }: Block): string {
  const inner = parsed?.clause.tokens.flatMap(({ comments }) => comments ?? []) ?? [];
  return [...leading, ...inner, ...trailing].map(({ text }) => text).join('\n');
}

function rewrite(
  { start, end, scopeBefore }: Block,
  { clause: { tokens }, reading }: Parsed,
  source: string,
  listCell: string,
): string | undefined {
  const replacements = simplifications(reading, tokens, scopeBefore, listCell);
  if (replacements.size === 0) return undefined;
  let text = '';
  let position = start;
  for (const [index, replacement] of [...replacements].sort(([a], [b]) => a - b)) {
    text += source.slice(position, at(tokens, index).start) + replacement;
    position = at(tokens, index).end;
  }
  return text + source.slice(position, end);
}

/** Undefined if there is nothing to do, or an operator was guessed. A string says what went wrong. */
export function simplify(
  original: Block,
  source: string,
  { listCell, blocksOf }: SimplifyContext,
): Simplified | string | undefined {
  const { parsed, scopeBefore } = original;
  if (!parsed?.reading.certain) return undefined;
  let current: Simplified = { source, block: original };
  // One change can allow another: `[a|([b])]`.
  for (let text = rewrite(original, parsed, source, listCell); text !== undefined;) {
    const [block, ...others] = blocksOf(text, scopeBefore);
    if (!block?.parsed?.reading.certain || others.length > 0) return 'the term';
    current = { source: text, block };
    text = rewrite(block, block.parsed, text, listCell);
  }
  const result = current.block.parsed;
  if (!result || result === parsed) return undefined;
  const isSame =
    canonical(parsed.reading, parsed.clause.tokens, listCell) ===
    canonical(result.reading, result.clause.tokens, listCell);
  if (!isSame) return 'the term';
  return commentsOf(original) === commentsOf(current.block) ? current : 'a comment';
}
