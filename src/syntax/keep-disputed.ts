/** Keeps disputed stretches as typed: by pinning their gaps if all are empty, and else with the blocks that they run through. */
import type { Block } from './blocks.js';
import type { Span, Token } from './tokens.js';
import type { Item } from './tree/tree-reader.js';

export interface CutBlock extends Block {
  /** The end of the last disputed stretch that overlaps it, or 0. */
  readonly disputedTo: number;
}

/** Pins the tokens from `first` on that the dispute holds. Gives the index after them. */
function pinInside({ start, end }: Span, tokens: readonly Token[], first: number): number {
  let index = first;
  for (let token = tokens[index]; token && token.start < end; token = tokens[++index])
    token.pinned ||= token.start > start;
  return index;
}

/** Marks the clauses and comments that disputes overlap. Disputes are taken from the list as they pass. */
export function* withDisputes(items: Iterable<Item>, disputes: Span[], text: string): Generator<Item> {
  let passed = 0;
  for (const item of items) {
    let index = 0;
    for (let dispute = disputes[passed]; dispute && dispute.start < item.end; dispute = disputes[++passed]) {
      const isTight =
        dispute.start >= item.start &&
        dispute.end <= item.end &&
        !/[\s%]|\/\*/.test(text.slice(dispute.start, dispute.end));
      if (isTight && 'tokens' in item) index = pinInside(dispute, item.tokens, index);
      else if (dispute.end > item.start) item.disputedTo = dispute.end;
      if (dispute.end > item.end) break;
    }
    yield item;
  }
  disputes.splice(0, passed);
}

/** One block for the text from the start of `first` to the end of `last`, which is not laid out. */
export function verbatimBlock<T extends Block>(first: Block, last: T): T {
  const { start, scopeBefore } = first;
  const hasOpenQuote = first.kind === 'open_quote' || last.kind === 'open_quote';
  return {
    ...last,
    kind: last.kind === 'rest' ? 'rest' : hasOpenQuote ? 'open_quote' : 'verbatim',
    start,
    scopeBefore,
    problem: first.problem && (first.problem.kind !== 'warning' || !last.problem) ? first.problem : last.problem,
    parsed: undefined,
    codeEnd: start,
    leading: [],
    trailing: [],
  };
}

/** The blocks of one stretch become one verbatim block, so that the gaps between them stay too. */
export function* keepDisputed(blocks: Iterable<CutBlock>): Generator<Block> {
  let kept: CutBlock | undefined;
  for (const block of blocks) {
    if (kept && block.start >= kept.disputedTo) {
      yield kept;
      kept = undefined;
    }
    if (kept ?? block.disputedTo > 0)
      kept = { ...verbatimBlock(kept ?? block, block), disputedTo: Math.max(kept?.disputedTo ?? 0, block.disputedTo) };
    else yield block;
  }
  if (kept) yield kept;
}
