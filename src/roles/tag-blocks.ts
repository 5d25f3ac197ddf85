/** Gives the clause of each block its roles, and says which predicate it belongs to. */
import type { Block, Outline, Parsed } from '../syntax/blocks.js';
import { isMarked, type Lining } from '../typed/paragraphs.js';
import { ANY_DIRECTIVE, groupOf, ruleOf } from './clause-parts.js';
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

export interface TaggedBlock extends Block, TaggedOutline, Lining {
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

function staysAsTyped({ clause, reading, roles, clauseRoles }: TaggedClause, { start }: Block): boolean {
  const { verbatim } = clauseRoles;
  if (verbatim !== 'verbatim.indented') return false;
  return clause.start > start && !ruleOf(reading.root, roles);
}

type Tags = Pick<TaggedBlock, 'kind' | 'parsed' | 'groupBefore' | 'groupAfter' | 'predicate' | 'isMarked'>;

/** Gives blocks one shape. One made by spreading would have another, for which V8 compiles all of layout again. */
function withTags(
  { start, end, problem, scopeBefore, scopeAfter, codeEnd, leading, trailing }: Block,
  { kind, parsed, groupBefore, groupAfter, predicate, isMarked }: Tags,
): TaggedBlock {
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
    predicate,
    isMarked,
  };
}

export function tagBlock(block: Block, source: string, tagger: Tagger): TaggedBlock {
  const { leading, trailing } = block;
  const tagged = block.parsed && tagClause(block.parsed, source, tagger);
  const parsed = tagged && !staysAsTyped(tagged, block) ? tagged : undefined;
  const kind = parsed === tagged ? block.kind : 'verbatim';
  const predicate = parsed
    ? groupOf(parsed.reading, parsed.clause.tokens, parsed.roles)
    : kind === 'comments'
      ? undefined
      : '';
  const group = parsed && parsed.clauseRoles.blanks !== 'blanks.typed' ? predicate : undefined;
  const isAttached = group !== undefined && parsed?.clauseRoles.directive === 'directive.attached';
  const groupBefore = leading.length > 0 ? undefined : isAttached ? ANY_DIRECTIVE : group;
  const groupAfter = trailing.some(({ newlines }) => newlines > 0) ? undefined : group;
  return withTags(block, {
    kind,
    parsed,
    groupBefore,
    groupAfter,
    predicate,
    isMarked: parsed !== undefined && parsed.clauseRoles.tables !== 'tables.squeezed' && isMarked(block, source),
  });
}

export function changedBlock(block: TaggedBlock, changes: Partial<TaggedBlock>): TaggedBlock {
  return Object.assign(withTags(block, block), changes);
}

export function* tagBlocks(blocks: Iterable<Block>, source: string, tagger: Tagger): Generator<TaggedBlock> {
  for (const block of blocks) yield tagBlock(block, source, tagger);
}
