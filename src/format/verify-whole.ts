/** Verifies a whole output as one text, so that nothing can slip between two blocks. */
import type { OperatorTable } from '../dialects/operators.js';
import type { Scope } from '../syntax/blocks.js';
import { findDifference } from '../verify/compare.js';
import { blanked, OpenQuoteFinder } from '../verify/open-quotes.js';
import type { Printed } from './block-stages.js';

export class WholeVerifier {
  /** The text that the output must read as, up to `position` in the source: the source, but for what was simplified or blanked. */
  private expected = '';
  private position = 0;
  /** From an offset of the expected text on. */
  private readonly tables: { readonly from: number; readonly operators: OperatorTable }[] = [];
  private readonly openQuotes = new OpenQuoteFinder();

  constructor(
    private readonly source: string,
    private readonly scope: Scope,
    private readonly isSimplified: boolean,
  ) {}

  /** Passes the blocks on, and notes what the comparison needs of them. */
  *watch<T extends Printed>(blocks: Iterable<T>): Generator<T> {
    for (const printed of blocks) {
      const { start, end, scopeBefore } = printed.block;
      const { operators } = scopeBefore;
      if (operators !== this.tables.at(-1)?.operators)
        this.tables.push({ from: this.expected.length + start - this.position, operators });
      const hasOpenQuote = printed.block.kind === 'open_quote';
      this.openQuotes.add(printed.text, hasOpenQuote);
      if (this.isSimplified || hasOpenQuote) {
        const text = hasOpenQuote ? blanked(printed.source) : printed.source;
        this.expected += this.source.slice(this.position, start) + text;
        this.position = end;
      }
      yield printed;
    }
  }

  /** What differs, once all blocks have passed. */
  differenceOf(printed: string): string | undefined {
    const output = this.openQuotes.blankedIn(printed);
    const { tables, scope } = this;
    const expected = this.expected + this.source.slice(this.position);
    let index = 0;
    const operatorsAt = (offset: number): OperatorTable => {
      while ((tables[index + 1]?.from ?? Infinity) <= offset) index++;
      return tables[index]?.operators ?? scope.operators;
    };
    return output === expected ? undefined : findDifference(expected, output, scope.notation, operatorsAt);
  }
}
