/** The structure of an open document: its outline, folds, selections and kinds of names. */
import type { PrologDocument } from '../editing/open-document.js';
import { shifted, type Segment } from '../editing/segment.js';
import type { Setup } from '../format/setup.js';
import { changedScope, type Block } from '../syntax/blocks.js';
import { readBlocks } from '../syntax/read-blocks.js';
import type { Span } from '../syntax/tokens.js';
import { clauseLandmark, commentLandmarks, type Landmark } from './landmarks.js';
import { namesOf, type Name } from './name-kinds.js';
import { flattened, outlineOf, type OutlineItem } from './outline.js';
import { nested, spansAround, touches } from './selections.js';

export interface Fold extends Span {
  readonly isComment: boolean;
}

/** With offsets into its segment. */
interface Summary {
  readonly landmarks: readonly Landmark[];
  readonly names: readonly Name[];
}

/** An edit makes new segments only of what it touched, so the others are not read again. */
const summaries = new WeakMap<Segment, Summary>();

/** Code under `% joli: off` has a structure like any other, so markers are not followed. */
function blocksOf({ text, scope }: Segment, setup: Setup): Iterable<Block> {
  const items = setup.parser.read(text, setup.tagger.matcher, scope.notation);
  return readBlocks(
    items,
    text,
    { ...setup, markerOf: () => undefined },
    changedScope(scope, { off: false, skips: false }),
  );
}

function summarize(segment: Segment, setup: Setup): Summary {
  const { text } = segment;
  const landmarks: Landmark[][] = [];
  const names: Name[][] = [];
  for (const block of blocksOf(segment, setup)) {
    const { kind, parsed, start, codeEnd } = block;
    if (parsed) {
      const roles = setup.tagger.ofTokens(parsed.clause, parsed.reading, text);
      const own = namesOf(parsed, roles, block.scopeBefore);
      names.push(own);
      landmarks.push([clauseLandmark(parsed, roles, own, text)]);
    } else if (kind === 'comments') landmarks.push(commentLandmarks(block, text));
    else if (codeEnd > start) landmarks.push([{ kind: 'other', start, end: codeEnd, title: '' }]);
  }
  return { landmarks: landmarks.flat(), names: names.flat() };
}

function* placedSummaries(document: PrologDocument): Generator<readonly [Summary, offset: number]> {
  const { segments, setup } = document.inside;
  for (let index = 0, offset = 0; index < segments.count; index++) {
    const segment = segments.at(index);
    const summary = summaries.get(segment) ?? summarize(segment, setup);
    summaries.set(segment, summary);
    yield [summary, offset];
    offset += segment.text.length;
  }
}

function landmarksOf(document: PrologDocument): Landmark[] {
  return [...placedSummaries(document)].flatMap(([{ landmarks }, offset]) =>
    landmarks.map((each) => ({ ...shifted(each, offset), name: each.name && shifted(each.name, offset) })),
  );
}

export function outline(document: PrologDocument): OutlineItem[] {
  return outlineOf(landmarksOf(document));
}

/** Sections, predicates, clauses and comments, in the order of the text, and the outer one first. */
export function folds(document: PrologDocument): Fold[] {
  const landmarks = landmarksOf(document);
  return [
    ...flattened(outlineOf(landmarks)).map(({ start, end }) => ({ start, end, isComment: false })),
    ...landmarks.map(({ start, end, kind }) => ({ start, end, isComment: kind === 'comment' || kind === 'heading' })),
  ].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** For each offset, the steps by which a selection grows from it, up to the whole text. */
export function selections(document: PrologDocument, offsets: readonly number[]): Span[][] {
  const { segments, setup } = document.inside;
  const inward = flattened(outline(document));
  return offsets.map((offset) => {
    const index = segments.indexAt(offset);
    const { offset: start } = segments.placeOf(index);
    const block = [...blocksOf(segments.at(index), setup)].findLast((each) => touches(each, offset - start));
    const inBlock = block ? spansAround(block, offset - start).map((span) => shifted(span, start)) : [];
    const inOutline = inward.filter((item) => touches(item, offset)).reverse();
    return nested([...inBlock, ...inOutline, { start: 0, end: segments.length }]);
  });
}

export function* names(document: PrologDocument): Generator<Name> {
  for (const [summary, offset] of placedSummaries(document))
    for (const { start, end, kind } of summary.names) yield { start: start + offset, end: end + offset, kind };
}
