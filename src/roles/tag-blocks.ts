/** Gives the clause of each block its roles, and says which predicate it belongs to. */
import type { Block, Outline, Parsed } from '../syntax/blocks.js';
import { groupOf } from './clause-parts.js';
import type { Roles } from './roles.js';
import type { Tagger } from './tagger.js';

export interface TaggedOutline extends Outline {
  /** Its predicate, if that and not the author decides the blank line before, or after, the block. */
  readonly groupBefore: string | undefined;
  readonly groupAfter: string | undefined;
}

export interface TaggedClause extends Parsed {
  readonly roles: readonly Roles[];
  readonly clauseRoles: Roles;
}

export interface TaggedBlock extends Block, TaggedOutline {
  readonly parsed: TaggedClause | undefined;
}

function tagClause({ clause, reading }: Parsed, source: string, tagger: Tagger): TaggedClause {
  return {
    clause,
    reading,
    roles: tagger.ofTokens(clause, reading, source),
    clauseRoles: tagger.ofClause(clause, source),
  };
}

export function tagBlock(block: Block, source: string, tagger: Tagger): TaggedBlock {
  const { kind, start, end, problem, scopeBefore, scopeAfter, codeEnd, leading, trailing } = block;
  const parsed = block.parsed && tagClause(block.parsed, source, tagger);
  const group =
    parsed && parsed.clauseRoles.blanks !== 'blanks.typed'
      ? groupOf(parsed.reading, parsed.clause.tokens, parsed.roles)
      : undefined;
  const groupBefore = leading.length > 0 ? undefined : group;
  const groupAfter = trailing.some(({ newlines }) => newlines > 0) ? undefined : group;
  return {
    kind,
    start,
    end,
    problem,
    scopeBefore,
    scopeAfter,
    codeEnd,
    leading,
    trailing,
    parsed,
    groupBefore,
    groupAfter,
  };
}

export function* tagBlocks(blocks: Iterable<Block>, source: string, tagger: Tagger): Generator<TaggedBlock> {
  for (const block of blocks) yield tagBlock(block, source, tagger);
}
