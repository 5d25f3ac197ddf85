/** Answers an editor about some of a text, at the cost of the clauses there. A host's tree of the text is used if there is one. */
import type { Tree } from 'web-tree-sitter';
import { locate } from '../format/diagnostics.js';
import { guardedEdits, obstacleIn } from '../format/guard/guard.js';
import { parseBlocks } from '../format/parse-blocks.js';
import { layoutContext, type Setup } from '../format/setup.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import type { Span } from '../syntax/tokens.js';
import type { EditResult } from './edits.js';
import { formatRegions, regionsAt } from './host/embedded.js';
import { blocksFromTree, isPartial } from './host/host-tree.js';
import { indentAt, typedIndentAt } from './indent/indent-at.js';
import { PassageFinder, type Passage } from './passages.js';
import { formatRanges } from './ranges.js';
import { shifted } from './segment.js';
import { reachAround } from './table-reach.js';
import { formatTermAt } from './within-clause.js';

/** How many characters a passage grows by at first. */
const FIRST_STEP = 128;

function blocksOf(passage: Passage, tree: Tree | undefined): Iterable<TaggedBlock> {
  return tree ? blocksFromTree(tree, passage) : parseBlocks(passage.source, passage.setup);
}

function spanOver(ranges: readonly Span[]): Span {
  return ranges.reduce(
    (all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }),
    ranges[0] ?? { start: 0, end: 0 },
  );
}

/** It remembers the last text. A region of a partial tree starts in a scope of its own, and so gets an editor of its own. */
export class TextEditor {
  private readonly passages = new PassageFinder();

  formatRanges(text: string, ranges: readonly Span[], setup: Setup, tree?: Tree): EditResult {
    if (tree && isPartial(tree, text)) {
      return formatRegions(tree, text, spanOver(ranges), setup, (code, local, inward, region) => {
        const inside = ranges.filter(({ start, end }) => start <= region.end && region.start <= end);
        const moved = inside.map(({ start, end }) => ({ start: inward(start), end: inward(end) }));
        return new TextEditor().formatRanges(code, moved, local);
      });
    }
    return this.inPassage(text, spanOver(ranges), setup, tree, (blocks, { source, start, setup: local }) => {
      const moved = ranges.map((range) => shifted(range, -start));
      // The text's first line decides how lines end.
      return formatRanges(blocks, source, moved, local, { ...layoutContext(local, text), source });
    });
  }

  formatTermAt(text: string, offset: number, setup: Setup, tree?: Tree): EditResult {
    const cursor = { start: offset, end: offset };
    if (tree && isPartial(tree, text))
      return formatRegions(tree, text, cursor, setup, (code, local, inward) =>
        new TextEditor().formatTermAt(code, inward(offset), local),
      );
    return this.inPassage(text, cursor, setup, tree, (blocks, { source, start, setup: local }) =>
      formatTermAt(blocks, source, offset - start, local),
    );
  }

  indentAt(text: string, offset: number, setup: Setup, tree?: Tree): string {
    const cursor = { start: offset, end: offset };
    if (tree && isPartial(tree, text)) {
      const [found] = regionsAt(tree, text, cursor, setup);
      return found
        ? new TextEditor().indentAt(found[0].source, found[0].inward(offset), found[1])
        : typedIndentAt(text, offset);
    }
    if (obstacleIn(text, setup)) return typedIndentAt(text, offset);
    const passage = this.passages.around(text, cursor, setup);
    return indentAt(passage.source, offset - passage.start, passage.setup);
  }

  /** Widens the passage of a span until it holds every clause that may line up with those there. */
  private passageWithTables(text: string, span: Span, setup: Setup, tree: Tree | undefined): Passage {
    for (let wide = span, step = FIRST_STEP; ; step *= 4) {
      const passage = this.passages.around(text, wide, setup);
      const { source, start } = passage;
      if (source.length === text.length) return passage;
      const reach = reachAround([...blocksOf(passage, tree)], shifted(span, -start), layoutContext(setup, source));
      const [lacksAbove, lacksBelow] = [
        start > 0 && !reach.endsAbove,
        start + source.length < text.length && !reach.endsBelow,
      ];
      if (!lacksAbove && !lacksBelow) return passage;
      wide = {
        start: lacksAbove ? Math.max(0, start - step) : wide.start,
        end: lacksBelow ? start + source.length + step : wide.end,
      };
    }
  }

  private inPassage(
    text: string,
    span: Span,
    setup: Setup,
    tree: Tree | undefined,
    format: (blocks: Iterable<TaggedBlock>, passage: Passage) => EditResult,
  ): EditResult {
    return guardedEdits(text, setup, (source) => {
      const passage = this.passageWithTables(source, span, setup, tree);
      const { edits, diagnostics } = format(blocksOf(passage, tree), passage);
      const problems = diagnostics.map((each) => shifted(each, passage.start));
      return { edits: edits.map((edit) => shifted(edit, passage.start)), diagnostics: locate(problems, text) };
    });
  }
}
