/** `--simplify`: rewrites a clause's text, reads it again, and checks that it is the same term. */
import { at } from '../syntax/tokens.js';
import type { Block, Parsed } from './block.js';
import { parseBlocks } from './read-blocks.js';
import { canonical, consOf } from './canonical.js';
import { applyEdits } from './edits.js';
import type { Setup } from './setup.js';
import { simplifications } from './simplifications.js';

export interface Simplified {
  /** The block's new text, and the block as read from that. */
  readonly source: string;
  readonly block: Block;
}

function commentsOf({ leading, parsed, trailing }: Block): string {
  const inner = parsed?.clause.tokens.flatMap(({ comments }) => comments ?? []) ?? [];
  return [...leading, ...inner, ...trailing].map(({ text }) => text).join('\n');
}

function rewrite(
  { start, end, scopeBefore }: Block,
  { clause: { tokens }, reading }: Parsed,
  source: string,
  setup: Setup,
): string | undefined {
  const replacements = simplifications(reading, tokens, scopeBefore.operators, consOf(setup.dialect));
  const edits = [...replacements]
    .sort(([a], [b]) => a - b)
    .map(([index, text]) => ({ start: at(tokens, index).start - start, end: at(tokens, index).end - start, text }));
  return edits.length > 0 ? applyEdits(source.slice(start, end), edits) : undefined;
}

/** Undefined if there is nothing to do, or an operator was guessed. A string says what went wrong. */
export function simplify(original: Block, source: string, setup: Setup): Simplified | string | undefined {
  const { parsed, scopeBefore } = original;
  if (!parsed?.reading.certain) return undefined;
  let current: Simplified = { source, block: original };
  // One change can allow another: `[a|([b])]`.
  for (let text = rewrite(original, parsed, source, setup); text !== undefined;) {
    const [block, ...others] = parseBlocks(text, setup, scopeBefore);
    if (!block?.parsed?.reading.certain || others.length > 0) return 'the term';
    current = { source: text, block };
    text = rewrite(block, block.parsed, text, setup);
  }
  const result = current.block.parsed;
  if (!result || result === parsed) return undefined;
  const isSame =
    canonical(parsed.reading, parsed.clause.tokens, setup.dialect) ===
    canonical(result.reading, result.clause.tokens, setup.dialect);
  if (!isSame) return 'the term';
  return commentsOf(original) === commentsOf(current.block) ? current : 'a comment';
}
