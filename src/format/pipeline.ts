/** The stages, in order, for one text. Each takes blocks as the next asks for them, so memory follows the largest clause. */
import { tagBlocks } from '../roles/tag-blocks.js';
import { readBlocks } from '../syntax/read-blocks.js';
import type { Item } from '../syntax/tree/tree-reader.js';
import { withBanner } from './banner.js';
import { layOutBlocks, printBlocks, verifyBlocks, type Printed } from './block-stages.js';
import { locate } from './diagnostics.js';
import { joinBlocks, type FormatResult } from './join-blocks.js';
import { layoutContext, type Setup } from './setup.js';
import { verificationProblem } from './verified.js';
import { WholeVerifier } from './verify-whole.js';

/** Gives the clauses and comments of the text, afresh at each call. */
type Parse = () => Iterable<Item>;

/** Sees each block as it is printed. */
type Watch = (blocks: Iterable<Printed>) => Iterable<Printed>;

/** The result, or what it would have changed. */
function runStages(source: string, setup: Setup, parse: Parse, watch: Watch): FormatResult | string {
  const context = layoutContext(setup, source);
  const verifier = new WholeVerifier(source, setup.scope, setup.options.simplify === true);
  const read = readBlocks(parse(), source, setup, setup.scope);
  const tagged = tagBlocks(read, source, setup.tagger);
  const laidOut = layOutBlocks(tagged, context, setup);
  const printed = printBlocks(laidOut, context);
  const { text, diagnostics } = joinBlocks(verifier.watch(watch(printed)), context);
  const difference = verifier.differenceOf(text);
  return difference ?? { text: setup.options.banner ? withBanner(text, context.options.lineEnd) : text, diagnostics };
}

/** A caller that has a tree of the text passes its own `parse`. */
export function formatText(
  source: string,
  setup: Setup,
  parse: Parse = (): Iterable<Item> => setup.parser.read(source, setup.tagger.matcher, setup.scope.notation),
  watch: Watch = (blocks): Iterable<Printed> => blocks,
): FormatResult {
  let result = runStages(source, setup, parse, watch);
  // Only a faulty output is worth verifying block by block, which spares the blocks that are right.
  if (typeof result === 'string')
    result = runStages(source, setup, parse, (blocks) => watch(verifyBlocks(blocks, source)));
  if (typeof result !== 'string') return result;
  return { text: source, diagnostics: locate([verificationProblem({ start: 0, end: source.length }, result)], source) };
}
