/** The formatter of the command line, which can also share the work on a text among threads. */
import { passesWhole } from '../format/guard/guard.js';
import type { FormatResult } from '../format/join-blocks.js';
import type { FormatOptions } from '../format/options.js';
import { formatPart, type FormattedPart, type Share } from '../format/parts.js';
import { formatText } from '../format/pipeline.js';
import { Formatter } from '../formatter.js';
import type { ParsedWindow } from '../syntax/tree/parser.js';

export class BatchFormatter extends Formatter {
  /** Undefined if a query needs the tree itself, or the text is not to be formatted whole. */
  parse(text: string, options: FormatOptions): ParsedWindow[] | undefined {
    const setup = this.setups.create(options);
    const { parser, tagger, scope } = setup;
    return tagger.matcher || !passesWhole(text, setup) ? undefined : parser.parseWindows(text, scope.notation);
  }

  /** As `format`, from what `parse` gave for the same text and options. */
  formatParsed(text: string, windows: readonly ParsedWindow[], options: FormatOptions): FormatResult {
    const setup = this.setups.create(options);
    return formatText(text, setup, () => setup.parser.readWindows(text, windows));
  }

  formatPart(text: string, share: Share, options: FormatOptions): FormattedPart | undefined {
    const setup = this.setups.create(options);
    return passesWhole(text, setup) ? formatPart(text, setup, share) : undefined;
  }
}
