/** The formatter that `createFormatter` returns. */
import type * as WebTreeSitter from 'web-tree-sitter';
import highlightsQuery from '../queries/highlights.scm?raw';
import { learn, type Learned, type LearnOptions } from './learn/learn.js';
import type { SourceText } from './learn/passages.js';
import type { LeafLister } from './syntax/tree/leaves.js';
import { PrologParser } from './syntax/tree/parser.js';
import type { Span } from './syntax/tokens.js';
import { withoutEndMark } from './format/end-mark.js';
import { formatHostTree } from './format/host-tree.js';
import { parseBlocks } from './format/parse-blocks.js';
import { PrologDocument } from './editing/open-document.js';
import type { EditResult } from './editing/edits.js';
import type { FormatResult } from './format/join-blocks.js';
import { formatText } from './format/pipeline.js';
import { highlight, type Highlight } from './editing/highlight.js';
import { describeRoles, describeTree } from './editing/inspect.js';
import type { FormatOptions } from './format/options.js';
import { formatFragment, formatTermAt } from './editing/within-clause.js';
import { checkSpan, formatRanges } from './editing/ranges.js';
import { indentAt } from './editing/indent/indent-at.js';
import { passageAround } from './editing/skip-ahead.js';
import { SetupFactory, type QueryReader } from './format/setup.js';

/** What joli uses of the web-tree-sitter module. */
export interface TreeSitter {
  readonly Parser: typeof WebTreeSitter.Parser;
  readonly Query: typeof WebTreeSitter.Query;
  /** Not used. */
  readonly Edit?: typeof WebTreeSitter.Edit | undefined;
}

export class Formatter {
  protected readonly setups: SetupFactory;
  private highlights: WebTreeSitter.Query | undefined;

  /** Use `createFormatter`. */
  constructor(
    treeSitter: TreeSitter,
    language: WebTreeSitter.Language,
    readQuery?: QueryReader,
    listLeaves?: LeafLister,
  ) {
    const parser = new PrologParser(new treeSitter.Parser(), language, listLeaves);
    this.setups = new SetupFactory(parser, (source) => new treeSitter.Query(language, source), readQuery);
  }

  format(text: string, options?: FormatOptions): FormatResult {
    const setup = this.setups.create(options);
    const source = withoutEndMark(text);
    const result = formatText(source, setup);
    return { text: result.text + text.slice(source.length), diagnostics: result.diagnostics };
  }

  /** The same from a tree of `text` that the caller has. The tree is only read. */
  formatTree(tree: WebTreeSitter.Tree, text: string, options?: FormatOptions): FormatResult {
    return formatHostTree(tree, text, this.setups.create(options));
  }

  /** The edits that format the clauses which a range, or any of several, touches. */
  formatRange(text: string, range: Span | readonly Span[], options?: FormatOptions): EditResult {
    const setup = this.setups.create(options);
    const ranges = 'start' in range ? [range] : range;
    for (const each of ranges) checkSpan(each, text);
    const source = withoutEndMark(text);
    return formatRanges(parseBlocks(source, setup), source, ranges, setup);
  }

  /** The edits that lay out the innermost bracketed term around an offset. */
  formatAt(text: string, offset: number, options?: FormatOptions): EditResult {
    checkSpan({ start: offset, end: offset }, text);
    return formatTermAt(text, offset, this.setups.create(options));
  }

  /** Formats goals cut out of a body, at the indentation of the first. */
  formatFragment(text: string, options?: FormatOptions): FormatResult {
    return formatFragment(text, this.setups.create({ ...options, banner: false }));
  }

  /** The white space that the line of an offset should start with. Its clause need not be finished. */
  indentAt(text: string, offset: number, options?: FormatOptions): string {
    const cursor = { start: offset, end: offset };
    checkSpan(cursor, text);
    const { source, start, setup } = passageAround(text, cursor, this.setups.create(options));
    return indentAt(source, offset - start, setup);
  }

  open(text: string, options?: FormatOptions): PrologDocument {
    return new PrologDocument(text, this.setups.create(options));
  }

  /** The settings that print what some files already have. */
  learn(files: readonly SourceText[], options: LearnOptions = {}): Learned {
    return learn(files, this.setups, options);
  }

  highlight(text: string): Highlight[] {
    return highlight(text, this.setups.parser, (this.highlights ??= this.setups.compile(highlightsQuery)));
  }

  /** The syntax tree, for the author of a query. */
  describeTree(text: string): string {
    return describeTree(text, this.setups.parser);
  }

  /** The roles that the queries give, for the author of a query. */
  describeRoles(text: string, options?: FormatOptions): string {
    return describeRoles(text, this.setups.create(options));
  }
}
