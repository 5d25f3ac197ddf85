/** What a run needs besides the text: the parser, the compiled queries, and the options with their defaults. */
import type { LayoutContext } from '../layout/clause.js';
import type { LayoutOptions } from '../layout/layout-options.js';
import { checkQuery, type QueryCompiler } from '../roles/query-check.js';
import { LAYOUT_QUERIES, STYLE_INDENTS, type LayoutQueryName, type Style } from '../roles/styles.js';
import { Tagger } from '../roles/tagger.js';
import type { PrologParser } from '../syntax/parser.js';
import type { Marker, ReadContext } from '../syntax/read-blocks.js';
import type { Clause, Comment } from '../syntax/tokens.js';
import { checkSettings, DEFAULTS, type FormatOptions } from './options.js';
import { readerSetup, type ReaderSetup } from './reader-setup.js';

/** Gives the text of a built-in layout query, in place of the bundled one. */
export type QueryReader = (name: LayoutQueryName) => string;

export interface Setup extends ReaderSetup, Omit<ReadContext, keyof ReaderSetup> {
  readonly options: FormatOptions;
  readonly parser: PrologParser;
  readonly tagger: Tagger;
}

const TAGGERS_KEPT = 16;

export class SetupFactory {
  private readonly taggers = new Map<string, Tagger>();

  constructor(
    readonly parser: PrologParser,
    readonly compile: QueryCompiler,
    private readonly readQuery: QueryReader | undefined,
  ) {}

  create(options: FormatOptions = {}): Setup {
    checkSettings(options, ['filepath', 'readImport']);
    const { parser } = this;
    const tagger = this.tagger(options.style ?? DEFAULTS.style, options.query ?? '');
    const markerOf = (comment: Comment): Marker | undefined => tagger.ofComment(comment).format;
    const sectionStep = (clause: Clause): number => {
      const role = tagger.sectionOf(clause);
      return role === 'section.open' ? 1 : role === 'section.close' ? -1 : 0;
    };
    return { ...readerSetup(options, parser), options, parser, tagger, markerOf, sectionStep };
  }

  private tagger(style: Style, query: string): Tagger {
    const key = `${style}\n${query}`;
    let tagger = this.taggers.get(key);
    if (!tagger) {
      const sources = [this.builtIn('base'), this.builtIn(style), query];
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

/** New lines end as the text's first line does. */
function lineEndOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

export function layoutContext({ options, tagger }: Setup, source: string, margin = 0): LayoutContext {
  const { only } = options;
  const kept = only && {
    spacing: !only.includes('spacing'),
    indent: !only.includes('indent'),
    breaks: !only.includes('breaks'),
  };
  const layout: LayoutOptions = {
    width: options.width ?? DEFAULTS.width,
    indent: options.indent ?? STYLE_INDENTS[options.style ?? DEFAULTS.style],
    noteColumn: (options.commentColumn ?? DEFAULTS.commentColumn) - 1,
    maxSize: options.maxSize ?? DEFAULTS.maxSize,
    comments: options.comments,
    kept: kept && (kept.spacing || kept.indent || kept.breaks) ? kept : undefined,
    lineEnd: lineEndOf(source),
    margin,
  };
  return {
    source,
    options: layout,
    align: kept?.spacing ? [] : (options.align ?? []),
    rolesOf: (comment) => tagger.ofComment(comment),
  };
}
