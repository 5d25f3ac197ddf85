/**
 * After an open quote a tokenizer takes text for code and code for text. So a clause that has one, which is never laid
 * out, is blanked in both the source and the output before they are compared.
 */

export function blanked(text: string): string {
  return ' '.repeat(text.length);
}

/** Finds the clauses with open quotes in an output. */
export class OpenQuoteFinder {
  /** The printed blocks, from the first that has an open quote to the last of the file. */
  private readonly blocks: { readonly text: string; readonly hasOpenQuote: boolean }[] = [];

  add(text: string, hasOpenQuote: boolean): void {
    if (hasOpenQuote || this.blocks.length > 0) this.blocks.push({ text, hasOpenQuote });
  }

  /** Only white space parts the blocks, so a search backwards from the end finds each where it was put. */
  blankedIn(output: string): string {
    const parts: string[] = [];
    let [position, copiedFrom] = [output.length, output.length];
    for (const { text, hasOpenQuote } of this.blocks.toReversed()) {
      position = output.lastIndexOf(text, position - text.length);
      if (position < 0) return output;
      if (!hasOpenQuote) continue;
      parts.push(output.slice(position + text.length, copiedFrom), blanked(text));
      copiedFrom = position;
    }
    return output.slice(0, copiedFrom) + parts.reverse().join('');
  }
}
