/** Reads an edited segment again, and tells from its old entries which blocks changed. */
import { isQuoted } from '../dialects/characters.js';
import { withoutEndMark } from '../format/end-mark.js';
import { parseBlocks } from '../format/parse-blocks.js';
import type { Setup } from '../format/setup.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import { readsAlike, type Block } from '../syntax/blocks.js';
import { mayOpenText } from '../syntax/lexing/disputes.js';
import { at } from '../syntax/tokens.js';
import { split, type Entry, type Segment } from './segment.js';

/** Read in place of the text that follows a segment. It stays a clause of its own unless something is left open. */
const NEXT_CLAUSE = 'x.';

/** In a clause that was read, only a rival syntax can see a quote, and only in a bare name. */
function opensQuote({ kind, parsed, scopeBefore }: Block, text: string): boolean {
  // Whether the clauses after an open quote can be read depends on all the text up to the next quote.
  if (kind === 'open_quote') return true;
  if (kind === 'comments' || !mayOpenText(text)) return false;
  if (!parsed) return true;
  return (
    scopeBefore.notation.rivals.length > 0 &&
    parsed.clause.tokens.some((token) => token.type === 'atom' && !isQuoted(token.text) && mayOpenText(token.text))
  );
}

export interface Reread {
  readonly segments: readonly Segment[];
  /** Those of the first segment, unless it has many. */
  readonly blocks: readonly TaggedBlock[] | undefined;
}

const BLOCKS_KEPT = 16;

/** The first few blocks are added to `kept`. */
function entriesOf(source: string, { scope, entries: old }: Segment, setup: Setup, kept: TaggedBlock[]): Entry[] {
  let index = 0;
  return Array.from(parseBlocks(source, setup, scope), (block): Entry => {
    if (kept.length < BLOCKS_KEPT) kept.push(block);
    const { kind, start, end, groupBefore, groupAfter, predicate, isMarked, problem, scopeBefore, scopeAfter } = block;
    while (index < old.length && at(old, index).start < start) index++;
    const found = old[index];
    const twin = found?.start === start && found.end === end && found.kind === kind ? found : undefined;
    const oldScope = old[index - 1]?.scopeAfter ?? scope;
    const text = source.slice(start, end);
    const isChanged = !twin || twin.isChanged || !readsAlike(oldScope, scopeBefore, text);
    const looksAhead = opensQuote(block, text);
    const isGapChanged = twin?.isGapChanged ?? true;
    return {
      kind,
      start,
      end,
      groupBefore,
      groupAfter,
      predicate,
      isMarked,
      problem,
      scopeAfter,
      looksAhead,
      isChanged,
      isGapChanged,
    };
  });
}

/** The segments that it now is, or undefined if the edit reaches into `next`. */
export function readSegment(segment: Segment, next: Segment | undefined, setup: Setup): Reread | undefined {
  // Indented goals may belong to the rule above them.
  const nextClause = (next?.text.match(/^[ \t]*/)?.[0] ?? '') + NEXT_CLAUSE;
  const text = next ? segment.text + nextClause : segment.text;
  const kept: TaggedBlock[] = [];
  const entries = entriesOf(next ? text : withoutEndMark(text), segment, setup, kept);
  const segments = split({ ...segment, text, entries });
  if (next) {
    const following = segments.pop();
    const last = segments.at(-1);
    if (!last || following?.text !== nextClause || !readsAlike(following.scope, next.scope)) return undefined;
    last.isEndChanged = segment.isEndChanged;
  }
  const { length } = at(segments, 0).entries;
  return { segments, blocks: length <= kept.length ? kept.slice(0, length) : undefined };
}
