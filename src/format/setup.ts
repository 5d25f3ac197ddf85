/** What a run needs besides the text: the parser, the compiled queries, and the options with their defaults. */
import type { LayoutContext, Source } from '../layout/clause.js';
import type { LayoutOptions } from '../layout/layout-options.js';
import { CHOICE_KEYS, choiceQueries } from '../roles/choices.js';
import { DIALECT_QUERIES } from '../roles/dialect-queries.js';
import { checkQuery, type QueryCompiler } from '../roles/query-check.js';
import { LAYOUT_QUERIES, type LayoutQueryName } from '../roles/styles.js';
import type { Roles } from '../roles/roles.js';
import { Tagger } from '../roles/tagger.js';
import type { PrologParser } from '../syntax/tree/parser.js';
import type { Marker, ReadContext } from '../syntax/read-blocks.js';
import type { Clause, Comment } from '../syntax/tokens.js';
import { checkSettings, type FormatOptions } from './options.js';
import { rereadBlock } from './paragraphs/reread.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import { namedDialect, readerSetup, type ReaderSetup } from './reader-setup.js';
import { measuresOf, styleOf } from './settings-in-force.js';

/** Gives the text of a built-in layout query, in place of the bundled one. */
export type QueryReader = (name: LayoutQueryName) => string;

export interface Setup extends ReaderSetup, Omit<ReadContext, keyof ReaderSetup> {
  readonly options: FormatOptions;
  readonly parser: PrologParser;
  readonly tagger: Tagger;
}

const TAGGERS_KEPT = 16;

/** Whether the author's indentation of sections stands. It does with typed breaks, unless a query indents sections. */
function keepsSections(tagger: Tagger): boolean {
  return tagger.ofEveryClause().breaks?.startsWith('breaks.typed') === true && !tagger.gives('section.open');
}

export class SetupFactory {
  private readonly taggers = new Map<string, Tagger>();

  constructor(
    readonly parser: PrologParser,
    readonly compile: QueryCompiler,
    private readonly readQuery: QueryReader | undefined,
  ) {}

  create(options: FormatOptions = {}): Setup {
    checkSettings(options, ['filepath', 'readImport', 'readProject']);
    const { parser } = this;
    const tagger = this.tagger(options);
    const markerOf = (comment: Comment): Marker | undefined => tagger.markerOf(comment);
    const hasTypedSections = keepsSections(tagger);
    const sectionStep = (clause: Clause): number => {
      const role = tagger.sectionOf(clause);
      if (role === undefined || role.endsWith('.typed') !== hasTypedSections) return 0;
      return role.startsWith('section.open') ? 1 : role.startsWith('section.close') ? -1 : 0;
    };
    return { ...readerSetup(options, parser), options, parser, tagger, matcher: tagger.matcher, markerOf, sectionStep };
  }

  private tagger(options: FormatOptions): Tagger {
    const { query = '' } = options;
    const style = styleOf(options);
    const dialect = namedDialect(options);
    const dialectQuery = (dialect && DIALECT_QUERIES[dialect]) ?? '';
    const key = [dialectQuery, style, ...CHOICE_KEYS.map((choice) => options[choice]), query].join('\0');
    let tagger = this.taggers.get(key);
    if (!tagger) {
      const sources = [this.builtIn('base'), dialectQuery, this.builtIn(style), ...choiceQueries(options), query];
      if (query) checkQuery(query, this.compile);
      if (this.taggers.size === TAGGERS_KEPT) this.taggers.clear();
      this.taggers.set(key, (tagger = new Tagger(sources, this.compile)));
    }
    return tagger;
  }

  private builtIn(name: LayoutQueryName): string {
    const source = this.readQuery?.(name) ?? LAYOUT_QUERIES[name];
    if (source !== LAYOUT_QUERIES[name]) checkQuery(source, this.compile);
    return source;
  }
}

/** Unless the options say, new lines end as the text's first line does. */
function lineEndOf(text: string, { lineEnd = 'auto' }: FormatOptions): string {
  const isCrlf = lineEnd === 'auto' ? text[text.indexOf('\n') - 1] === '\r' : lineEnd === 'crlf';
  return isCrlf ? '\r\n' : '\n';
}

const TABS = {
  'tabs.expanded': 'none',
  'tabs.typed': 'typed',
  'tabs.levels': 'levels',
  'tabs.columns': 'columns',
} as const;

export function layoutContext(setup: Setup, source: string, margin = 0): LayoutContext {
  const { options, tagger } = setup;
  const everyClause = tagger.ofEveryClause();
  const { tabs = 'tabs.expanded', blanks } = everyClause;
  const { only } = options;
  const untouched = only && {
    spacing: !only.includes('spacing'),
    indent: !only.includes('indent'),
    breaks: !only.includes('breaks'),
  };
  const { width, indent, branchIndent, tabWidth, maxBlankLines, commentColumn, maxSize } = measuresOf({
    ...options,
    // The roles decide these two, so that a query does all that the choice does.
    indentation: tabs === 'tabs.levels' ? 'tabs' : 'spaces',
    blankLines: blanks === 'blanks.grouped.double' ? 'two' : 'one',
  });
  const layout: LayoutOptions = {
    width,
    indent,
    branchIndent,
    tabWidth,
    maxBlankLines,
    maxSize,
    noteColumn: commentColumn - 1,
    comments: options.comments,
    untouched: untouched && (untouched.spacing || untouched.indent || untouched.breaks) ? untouched : undefined,
    lineEnd: lineEndOf(source, options),
    convertsLineEnds: options.lineEnd === 'lf' || options.lineEnd === 'crlf',
    tabs: TABS[tabs],
    blankLines: blanks === 'blanks.grouped.double' ? 2 : 1,
    margin,
  };
  const align = untouched?.spacing ? [] : (options.align ?? []);
  const rolesOf = (comment: Comment): Roles => tagger.ofComment(comment);
  const hasTypedSections = keepsSections(tagger);
  const reread = (old: TaggedBlock, text: string): Source | undefined => {
    const block = rereadBlock(old, text, setup);
    return block && { block, context: contextOf(text) };
  };
  const contextOf = (text: string): LayoutContext => ({
    source: text,
    options: layout,
    align,
    rolesOf,
    everyClause,
    keepsSections: hasTypedSections,
    reread,
  });
  return contextOf(source);
}
