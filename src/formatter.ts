/** The formatter that `createFormatter` returns. */
import type * as WebTreeSitter from 'web-tree-sitter';
import highlightsQuery from '../queries/highlights.scm?raw';
import { PrologParser } from './syntax/parser.js';
import type { Span } from './syntax/tokens.js';
import { TreeReader } from './syntax/tree-reader.js';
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
import { SetupFactory, type QueryReader } from './format/setup.js';

/** What joli uses of the web-tree-sitter module. */
export interface TreeSitter {
  readonly Parser: typeof WebTreeSitter.Parser;
  readonly Query: typeof WebTreeSitter.Query;
  readonly Edit?: typeof WebTreeSitter.Edit | undefined;
}

/** DOS editors end a file with Ctrl-Z. It is no part of the program, and stays at the end. */
function withoutEndMark(text: string): string {
  const mark = text.indexOf('\x1a', Math.max(0, text.length - 1024));
  return mark >= 0 && text.slice(mark).replaceAll('\x1a', '').trim() === '' ? text.slice(0, mark) : text;
}

export class Formatter {
  private readonly setups: SetupFactory;
  private highlights: WebTreeSitter.Query | undefined;

  /** Use `createFormatter`. */
  constructor(
    private readonly treeSitter: TreeSitter,
    language: WebTreeSitter.Language,
    readQuery?: QueryReader,
  ) {
    const parser = new PrologParser(new treeSitter.Parser(), language);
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
    const setup = this.setups.create(options);
    const reader = tree.language === setup.parser.language ? setup.parser.reader : new TreeReader(tree.language);
    if (setup.tagger.matcher && tree.language.constructor !== setup.parser.language.constructor) {
      throw new Error("a query cannot run on another runtime's tree: pass that runtime to createFormatter");
    }
    const { rootNode } = tree;
    if (rootNode.hasChanges) throw new Error('the tree was edited: parse it again before formatting');
    if (rootNode.endIndex !== text.length || text.slice(0, rootNode.startIndex).trim() !== '')
      throw new Error('the tree is not that of the text');
    return formatText(text, setup, reader.read(tree, text, { matcher: setup.tagger.matcher }));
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

  open(text: string, options?: FormatOptions): PrologDocument {
    const { Edit } = this.treeSitter;
    if (!Edit) throw new Error('open() needs the Edit class: pass the whole web-tree-sitter module as treeSitter');
    return new PrologDocument(text, this.setups.create(options), (edit) => new Edit(edit));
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
