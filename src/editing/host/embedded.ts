/** Formats the regions of a tree that was parsed with included ranges. Each is a text of its own, with the operators of those before it. */
import type { Tree } from 'web-tree-sitter';
import { locate } from '../../format/diagnostics.js';
import type { Setup } from '../../format/setup.js';
import { skimClauses } from '../../syntax/lexing/skim.js';
import { scopeAfterClauses } from '../../syntax/scope-after.js';
import type { Problem, Span } from '../../syntax/tokens.js';
import type { Edit, EditResult } from '../edits.js';
import { shifted } from '../segment.js';
import { isContinued, regionsOf, type Region } from './regions.js';

/** The regions that a span touches. One that continues a clause is left out, since it may start inside a quote. */
export function* regionsAt(tree: Tree, text: string, span: Span, setup: Setup): Generator<[Region, Setup]> {
  const { lineEnd = 'auto' } = setup.options;
  const isCrlf = lineEnd === 'auto' && text[text.indexOf('\n') - 1] === '\r';
  const options = { ...setup.options, banner: false, lineEnd: isCrlf ? 'crlf' : lineEnd } as const;
  let { scope } = setup;
  for (const region of regionsOf(tree, text)) {
    if (region.start > span.end) return;
    if (isContinued(tree, region)) continue;
    if (region.end >= span.start) yield [region, { ...setup, options, scope }];
    scope = scopeAfterClauses(region.source, skimClauses(region.source, scope.notation), setup, scope);
  }
}

/** Gives the edits for a region's code. `inward` turns an offset of the whole text into one of that code. */
type Format = (code: string, setup: Setup, inward: (offset: number) => number, region: Span) => EditResult;

export function formatRegions(tree: Tree, text: string, span: Span, setup: Setup, format: Format): EditResult {
  const edits: Edit[] = [];
  const problems: Problem[] = [];
  for (const [region, local] of regionsAt(tree, text, span, setup)) {
    const { body } = region;
    const code = region.source.slice(body.start, body.end);
    const inward = (offset: number): number => Math.max(0, Math.min(region.inward(offset) - body.start, code.length));
    const result = format(code, local, inward, region);
    for (const edit of result.edits) {
      // A file ends with a line end, but a region ends as it did.
      const kept = edit.end === code.length ? { ...edit, text: edit.text.replace(/\r?\n$/, '') } : edit;
      if (kept.start < kept.end || kept.text) edits.push(region.outwardEdit(shifted(kept, body.start)));
    }
    for (const each of result.diagnostics)
      problems.push({
        ...each,
        start: region.outward(each.start + body.start),
        end: region.outward(each.end + body.start),
      });
  }
  return { edits, diagnostics: locate(problems, text) };
}
