/** The edits that format a whole text, as the pipeline would. */
import { withBanner } from '../format/banner.js';
import { layOutBlocks, printBlocks } from '../format/block-stages.js';
import { parseBlocks } from '../format/parse-blocks.js';
import { formatText } from '../format/pipeline.js';
import { layoutContext, type Setup } from '../format/setup.js';
import { WholeVerifier } from '../format/verify-whole.js';
import type { TaggedOutline } from '../roles/tag-blocks.js';
import { applyEdits, joinEdits, pushEdits, type Edit, type EditResult } from './edits.js';
import { EditCollector } from './ranges.js';

export function formatWhole(source: string, setup: Setup): EditResult {
  const context = layoutContext(setup, source);
  const verifier = new WholeVerifier(source, setup.scope, setup.options.simplify === true);
  const collector = new EditCollector(context);
  let before: TaggedOutline | undefined;
  for (const printed of verifier.watch(
    printBlocks(layOutBlocks(parseBlocks(source, setup), context, setup), context),
  )) {
    collector.gap(before, printed.block, true, true);
    collector.block(printed);
    before = printed.block;
  }
  collector.gap(before, undefined, true, true);
  const result = collector.result();
  const formatted = applyEdits(source, result.edits);
  const lacksBanner = setup.options.banner === true && withBanner(formatted, context.options.lineEnd) !== formatted;
  if (!lacksBanner && verifier.differenceOf(formatted) === undefined) return result;

  // The pipeline knows what to do in these rare cases. Edits that are found from its text may be coarser.
  const { text, diagnostics } = formatText(source, setup);
  const edits: Edit[] = [];
  pushEdits(edits, source, text, 0);
  return { edits: joinEdits(edits), diagnostics };
}
