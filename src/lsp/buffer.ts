/** A buffer that an editor has open. Its text comes from the editor alone, never from the disk. */
import { resolve } from 'node:path';
import type { TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import { editBetween } from '../editing/edits.js';
import type { FormatOptions, Formatter, PrologDocument } from '../index.js';
import type { Layer } from '../project/config-file.js';
import { Configuration, NO_SETTINGS, type Overrides } from '../project/configuration.js';
import { checkText } from '../project/encoding.js';
import { UserError } from '../project/errors.js';
import { isMarkdown } from '../project/extensions.js';
import { installedFormatter } from '../project/installation.js';
import { readLocalImport } from '../project/local-imports.js';
import { readLocalProject } from '../project/local-project.js';
import { shown, withFileNamed } from '../project/text-file.js';
import { Lines } from './lines.js';
import { pathOf } from './uris.js';

/** A buffer as joli reads it. `document` and `lines` hold the same text. */
export interface View {
  readonly joli: Formatter;
  readonly layer: Layer;
  readonly options: FormatOptions;
  readonly document: PrologDocument;
  readonly lines: Lines;
}

/** Editors ask for a buffer's whole structure after every change. Past this many characters that would hold up formatting. */
const LONGEST_READ = 2_000_000;

/** A document, and what it was opened with, to notice when any of that changes. */
interface Opened {
  readonly document: PrologDocument;
  readonly settings: string;
  readonly imports: ReadonlyMap<string, () => boolean>;
}

export class EditorBuffer {
  lines: Lines;
  private readonly file: string | undefined;
  /** A buffer that is no file is configured as a new file of the current folder. */
  private readonly path: string;
  private readonly isMarkdown: boolean;
  private opened: Opened | undefined;
  /** Whether the document has searched the project for path aliases. */
  private hasSearched = false;

  constructor(
    { uri, text, languageId }: TextDocumentItem,
    private readonly overrides: Overrides,
  ) {
    this.lines = new Lines(text);
    this.file = pathOf(uri);
    this.path = this.file ?? resolve(languageId === 'logtalk' ? 'untitled.lgt' : 'untitled.pl');
    this.isMarkdown = languageId === 'markdown' || isMarkdown(uri);
  }

  change(change: TextDocumentContentChangeEvent): void {
    if ('range' in change) this.lines.replace(change.range, change.text);
    else this.lines = new Lines(change.text);
  }

  /** Searching the project is too slow for each request, so it waits until some file is known to have changed. */
  fileChanged(): void {
    if (this.hasSearched) this.opened = undefined;
  }

  /** Undefined for a buffer to be left alone. It throws if the buffer cannot be formatted. */
  async toFormat<T>(use: (view: View) => T): Promise<T | undefined> {
    const configuration = new Configuration(this.overrides);
    if (this.isMarkdown || (this.file !== undefined && configuration.isIgnored(this.file))) return undefined;
    const [joli, layer] = await Promise.all([installedFormatter(), configuration.forFile(this.path)]);
    const view = this.view(joli, layer);
    return view && use(view);
  }

  /** A buffer has a structure even if it is ignored, or its configuration is broken. */
  async toRead<T>(use: (view: View) => T): Promise<T | undefined> {
    if (this.isMarkdown || this.lines.text.length > LONGEST_READ) return undefined;
    const configured = new Configuration(this.overrides).forFile(this.path).catch(() => NO_SETTINGS);
    const [joli, own] = await Promise.all([installedFormatter(), configured]);
    for (const layer of [own, NO_SETTINGS]) {
      try {
        const view = this.view(joli, layer);
        return view && use(view);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
    return undefined;
  }

  /**
   * The document under the configuration and the imported files as they now are on disk, or undefined for another
   * language. However many changes came since the last call, it takes them as one.
   */
  private view(joli: Formatter, layer: Layer): View | undefined {
    const { lines } = this;
    const { text } = lines;
    // The editor decides the line ends on disk. Given CRLF for a buffer of LF, Emacs would save CR CR LF.
    const options: FormatOptions = { ...layer.settings, lineEnd: 'auto', filepath: this.path };
    try {
      checkText(text);
      if (!this.isOpenedWith(options)) this.opened = undefined;
      const { document } = (this.opened ??= this.open(joli, options));
      if (document.text !== text) document.edit(editBetween(document.text, text));
      return document.obstacle?.obstacle === 'foreign' ? undefined : { joli, layer, options, document, lines };
    } catch (error) {
      throw withFileNamed(error, shown(this.path), layer.queryPath);
    }
  }

  private isOpenedWith(options: FormatOptions): boolean {
    const { opened } = this;
    return (
      opened?.settings === JSON.stringify(options) && [...opened.imports.values()].every((isCurrent) => isCurrent())
    );
  }

  private open(joli: Formatter, options: FormatOptions): Opened {
    const imports = new Map<string, () => boolean>();
    const document = joli.open(this.lines.text, {
      ...options,
      readImport: (name, from) => {
        const file = readLocalImport(name, from);
        imports.set(`${name}\n${from ?? ''}`, () => readLocalImport(name, from)?.text === file?.text);
        return file;
      },
      readProject: (from) => {
        this.hasSearched = true;
        return readLocalProject(from);
      },
    });
    return { document, settings: JSON.stringify(options), imports };
  }
}
