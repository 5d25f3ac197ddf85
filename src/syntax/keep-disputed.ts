/** Makes one verbatim block of those that a disputed stretch runs through, so that the gaps between them stay too. */
import type { Block } from './blocks.js';

export interface CutBlock extends Block {
  /** The end of the last disputed stretch that overlaps it, or 0. */
  readonly disputedTo: number;
}

function joined(first: Block | undefined, last: CutBlock): CutBlock {
  const { start, scopeBefore } = first ?? last;
  return {
    ...last,
    kind: last.kind === 'rest' ? 'rest' : 'verbatim',
    start,
    scopeBefore,
    problem: first?.problem ?? last.problem,
    parsed: undefined,
    codeEnd: start,
    leading: [],
    trailing: [],
  };
}

export function* keepDisputed(blocks: Iterable<CutBlock>): Generator<Block> {
  let kept: CutBlock | undefined;
  for (const block of blocks) {
    if (kept && block.start >= kept.disputedTo) {
      yield kept;
      kept = undefined;
    }
    if (kept ?? block.disputedTo > 0) kept = joined(kept, block);
    else yield block;
  }
  if (kept) yield kept;
}
