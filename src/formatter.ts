/** The formatter that `createFormatter` returns. */
import type * as WebTreeSitter from 'web-tree-sitter';
import highlightsQuery from '../queries/highlights.scm?raw';
import { learn, type Learned, type LearnOptions } from './learn/learn.js';
import type { SourceText } from './learn/passages.js';
import type { LeafLister } from './syntax/tree/leaves.js';
import { PrologParser } from './syntax/tree/parser.js';
import type { Span } from './syntax/tokens.js';
import { guardedText, obstacleIn, type Obstacle } from './format/guard/guard.js';
import { checkString, checkTree, withCheckedReaders, type HostTree, type Runtime } from './host.js';
import { checkQuery, type QueryWarning } from './roles/query-check.js';
import { checkTreeOf, formatHostTree, isPartial } from './editing/host/host-tree.js';
import { PrologDocument } from './editing/open-document.js';
import { applyEdits, type EditResult } from './editing/edits.js';
import type { FormatResult } from './format/join-blocks.js';
import { formatText } from './format/pipeline.js';
import { highlight, type Highlight } from './editing/highlight.js';
import { describeRoles, listTree } from './editing/inspect.js';
import type { FormatOptions } from './format/options.js';
import { formatFragment } from './editing/within-clause.js';
import { checkedRanges, cursorAt } from './editing/ranges.js';
import { TextEditor } from './editing/text-editor.js';
import { SetupFactory, type QueryReader, type Setup } from './format/setup.js';

export class Formatter {
  /** @internal */
  protected readonly setups: SetupFactory;
  private readonly editor = new TextEditor();
  private highlights: WebTreeSitter.Query | undefined;

  /** @internal Use `createFormatter`. */
  constructor(treeSitter: Runtime, language: WebTreeSitter.Language, readQuery?: QueryReader, listLeaves?: LeafLister) {
    const parser = new PrologParser(new treeSitter.Parser(), language, listLeaves);
    this.setups = new SetupFactory(parser, (source) => new treeSitter.Query(language, source), readQuery);
  }

  format(text: string, options?: FormatOptions): FormatResult {
    const setup = this.setupFor(text, options);
    return guardedText(text, setup, (source) => formatText(source, setup));
  }

  /** The edits that format the clauses which a range, or any of several, touches. */
  formatRange(text: string, range: Span | readonly Span[], options?: FormatOptions): EditResult {
    const setup = this.setupFor(text, options);
    return this.editor.formatRanges(text, checkedRanges(range, text), setup);
  }

  /** The edits that lay out the innermost bracketed term around an offset. */
  formatAt(text: string, offset: number, options?: FormatOptions): EditResult {
    const setup = this.setupFor(text, options);
    return this.editor.formatTermAt(text, cursorAt(offset, text).start, setup);
  }

  /** Formats goals cut out of a body, at the indentation of the first. */
  formatFragment(text: string, options?: FormatOptions): FormatResult {
    const setup = this.setupFor(text, { ...options, banner: false });
    return guardedText(text, setup, (source) => formatFragment(source, setup));
  }

  /** The white space that the line of an offset should start with. Its clause need not be finished. */
  indentAt(text: string, offset: number, options?: FormatOptions): string {
    const setup = this.setupFor(text, options);
    return this.editor.indentAt(text, cursorAt(offset, text).start, setup);
  }

  /** As `format`, from a tree of `text` that the caller has. The tree is only read, and only its included ranges change. */
  formatTree(hostTree: HostTree, text: string, options?: FormatOptions): FormatResult {
    const { tree, setup } = this.setupForTree(hostTree, text, options);
    if (isPartial(tree, text)) {
      const { edits, diagnostics } = this.editor.formatRanges(text, [{ start: 0, end: text.length }], setup, tree);
      return { text: applyEdits(text, edits), diagnostics };
    }
    return guardedText(text, setup, (source) =>
      source === text ? formatHostTree(tree, text, setup) : formatText(source, setup),
    );
  }

  /** As `formatRange`, from a tree. */
  formatTreeRange(
    hostTree: HostTree,
    text: string,
    range: Span | readonly Span[],
    options?: FormatOptions,
  ): EditResult {
    const { tree, setup } = this.setupForTree(hostTree, text, options);
    return this.editor.formatRanges(text, checkedRanges(range, text), setup, tree);
  }

  /** As `formatAt`, from a tree. */
  formatTreeAt(hostTree: HostTree, text: string, offset: number, options?: FormatOptions): EditResult {
    const { tree, setup } = this.setupForTree(hostTree, text, options);
    return this.editor.formatTermAt(text, cursorAt(offset, text).start, setup, tree);
  }

  /** As `indentAt`, from a tree. In an included range, the white space is that after the range's start. */
  indentTreeAt(hostTree: HostTree, text: string, offset: number, options?: FormatOptions): string {
    const { tree, setup } = this.setupForTree(hostTree, text, options);
    return this.editor.indentAt(text, cursorAt(offset, text).start, setup, tree);
  }

  /** Why every method would leave a text whole, if it would. */
  obstacleIn(text: string, options?: FormatOptions): Obstacle | undefined {
    return obstacleIn(text, this.setupFor(text, options));
  }

  open(text: string, options?: FormatOptions): PrologDocument {
    return new PrologDocument(text, this.setupFor(text, options));
  }

  /** The settings that print what some files already have. */
  learn(files: readonly SourceText[], options: LearnOptions = {}): Learned {
    for (const { path, text } of files) checkString(text, `the text of ${path}`);
    return learn(files, this.setups, withCheckedReaders(options));
  }

  highlight(text: string): Highlight[] {
    checkString(text);
    return highlight(text, this.setups.parser, (this.highlights ??= this.setups.compile(highlightsQuery)));
  }

  /** The syntax tree that queries see. */
  describeTree(text: string, options?: FormatOptions): string {
    return this.listTree(text, options).text;
  }

  /** The same, with a diagnostic for each clause that is left out because it is past a limit. */
  listTree(text: string, options?: FormatOptions): FormatResult {
    return listTree(text, this.setupFor(text, options));
  }

  /** The roles that the queries give, for the author of a query. */
  describeRoles(text: string, options?: FormatOptions): string {
    return describeRoles(text, this.setupFor(text, options));
  }

  /** The parts of a query that have no effect. Throws a `QueryError` for one that cannot be used. */
  checkQuery(query: string): QueryWarning[] {
    checkString(query, 'the query');
    return checkQuery(query, this.setups.compile);
  }

  /** Checks what a caller passed, which no compiler may have done. */
  private setupFor(text: string, options: FormatOptions = {}): Setup {
    checkString(text);
    return this.setups.create(withCheckedReaders(options));
  }

  private setupForTree(
    tree: HostTree,
    text: string,
    options?: FormatOptions,
  ): { tree: WebTreeSitter.Tree; setup: Setup } {
    checkTree(tree);
    const setup = this.setupFor(text, options);
    checkTreeOf(tree, text, setup);
    return { tree, setup };
  }
}
