/** The formatter of the command line, which can also share the work on a text among threads. */
import { withoutEndMark } from '../format/end-mark.js';
import type { FormatResult } from '../format/join-blocks.js';
import type { FormatOptions } from '../format/options.js';
import { formatPart, type FormattedPart, type Share } from '../format/parts.js';
import { formatText } from '../format/pipeline.js';
import { Formatter } from '../formatter.js';
import type { ParsedWindow } from '../syntax/tree/parser.js';

export class BatchFormatter extends Formatter {
  /** Undefined if a query needs the tree itself. */
  parse(text: string, options: FormatOptions): ParsedWindow[] | undefined {
    const { parser, tagger, scope } = this.setups.create(options);
    return tagger.matcher ? undefined : parser.parseWindows(withoutEndMark(text), scope.notation);
  }

  /** As `format`, from what `parse` gave for the same text and options. */
  formatParsed(text: string, windows: readonly ParsedWindow[], options: FormatOptions): FormatResult {
    const setup = this.setups.create(options);
    const source = withoutEndMark(text);
    const result = formatText(source, setup, () => setup.parser.readWindows(source, windows));
    return { ...result, text: result.text + text.slice(source.length) };
  }

  formatPart(text: string, share: Share, options: FormatOptions): FormattedPart | undefined {
    return withoutEndMark(text) === text ? formatPart(text, this.setups.create(options), share) : undefined;
  }
}
