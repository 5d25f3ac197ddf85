/** Reads an edited segment again, and tells from its old entries which blocks changed. */
import { isQuoted } from '../dialects/characters.js';
import { withoutEndMark } from '../format/end-mark.js';
import { parseBlocks } from '../format/parse-blocks.js';
import type { Setup } from '../format/setup.js';
import { readsAlike, type Block } from '../syntax/blocks.js';
import { mayOpenText } from '../syntax/disputes.js';
import { at } from '../syntax/tokens.js';
import { split, type Entry, type Segment } from './segment.js';

/** Read in place of the text that follows a segment. It stays a clause of its own unless something is left open. */
const NEXT_CLAUSE = 'x.';

/** In a clause that was read, only a rival syntax can see a quote, and only in a bare name. */
function opensQuote({ kind, parsed, scopeBefore }: Block, text: string): boolean {
  if (kind === 'comments' || !mayOpenText(text)) return false;
  if (!parsed) return true;
  return (
    scopeBefore.notation.rivals.length > 0 &&
    parsed.clause.tokens.some((token) => token.type === 'atom' && !isQuoted(token.text) && mayOpenText(token.text))
  );
}

function entriesOf(source: string, { scope, entries: old }: Segment, setup: Setup): Entry[] {
  let index = 0;
  return Array.from(parseBlocks(source, setup, scope), (block): Entry => {
    const { kind, start, end, groupBefore, groupAfter, problem, scopeBefore, scopeAfter } = block;
    while (index < old.length && at(old, index).start < start) index++;
    const found = old[index];
    const twin = found?.start === start && found.end === end && found.kind === kind ? found : undefined;
    const oldScope = old[index - 1]?.scopeAfter ?? scope;
    const text = source.slice(start, end);
    const isChanged = !twin || twin.isChanged || !readsAlike(oldScope, scopeBefore, text);
    const looksAhead = opensQuote(block, text);
    const isGapChanged = twin?.isGapChanged ?? true;
    return { kind, start, end, groupBefore, groupAfter, problem, scopeAfter, looksAhead, isChanged, isGapChanged };
  });
}

/** The segments that it now is, or undefined if the edit reaches into `next`. */
export function readSegment(segment: Segment, next: Segment | undefined, setup: Setup): Segment[] | undefined {
  if (!next) return split({ ...segment, entries: entriesOf(withoutEndMark(segment.text), segment, setup) });
  const text = segment.text + NEXT_CLAUSE;
  const segments = split({ ...segment, text, entries: entriesOf(text, segment, setup) });
  const following = segments.pop();
  const last = segments.at(-1);
  if (!last || following?.text !== NEXT_CLAUSE || !readsAlike(following.scope, next.scope)) return undefined;
  last.isEndChanged = segment.isEndChanged;
  return segments;
}
