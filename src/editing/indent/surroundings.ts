/** Reads what stands around a line: its block, the tokens of its clause above it, and what is in force there. */
import type { Setup } from '../../format/setup.js';
import { tagBlock, type TaggedBlock } from '../../roles/tag-blocks.js';
import type { Block, Scope } from '../../syntax/blocks.js';
import { readBlocks } from '../../syntax/read-blocks.js';
import type { Span, Token } from '../../syntax/tokens.js';
import type { Item } from '../../syntax/tree/tree-reader.js';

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

function* recorded(items: Iterable<Item>, record: Item[]): Generator<Item> {
  for (const item of items) {
    record.push(item);
    yield item;
  }
}

/** Whether formatting passes over a block although nothing is wrong with it. */
function isSpared({ kind, problem }: Block): boolean {
  return kind === 'verbatim' || (kind === 'rest' && !problem);
}

export function lineStartOf(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function surroundingsOf(source: string, offset: number, setup: Setup): Surroundings {
  const start = lineStartOf(source, offset);
  const end = source.indexOf('\n', start);
  const text = source.slice(start, end < 0 ? undefined : end).replace(/\r$/, '');
  const codeStart = start + indentationOf(text).length;

  const items: Item[] = [];
  const parsed = setup.parser.read(source, setup.tagger.matcher, setup.scope.notation);
  let [previous, block]: (Block | undefined)[] = [];
  for (const each of readBlocks(recorded(parsed, items), source, setup, setup.scope)) {
    if (each.start > codeStart) break;
    if (each.end > codeStart || each.kind === 'rest') block = each;
    else previous = each;
    if (block) break;
  }

  const clauses = items.filter((item) => 'tokens' in item);
  const clause = clauses.findLast((each) => each.start < start);
  const tokens = clause?.tokens.filter((token) => token.start < start) ?? [];
  const above = tokens.at(-1)?.type === 'full_stop' ? [] : tokens;
  const first = clauses
    .findLast((each) => each.start <= codeStart)
    ?.tokens.find((token) => token.start === codeStart && token.type !== 'unclosed');

  const holdsLine = (span: Span): boolean => span.start < start && start < span.end;
  const isInText =
    above.some((token) => token.type === 'unclosed' || holdsLine(token)) ||
    (clause?.tokens.some((token) => token.comments?.some(holdsLine)) ?? false) ||
    items.some((item) => !('tokens' in item) && holdsLine(item));
  // After a mistake that ends the reading, a later clause may as well be the inside of a quote.
  const isPastReading = block?.kind === 'rest' && above.length === 0 && tokens.length > 0 && block.start < start;
  const scope = block?.scopeBefore ?? previous?.scopeAfter ?? setup.scope;
  const isUntouchable = isInText || isPastReading || scope.off || (block !== undefined && isSpared(block));
  const tagged = block && tagBlock(block, source, setup.tagger);
  return { source, start, text, block: tagged, scope, above, first, isUntouchable };
}
