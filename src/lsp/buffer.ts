/** A buffer that an editor has open. Its text comes from the editor alone, never from the disk. */
import { resolve } from 'node:path';
import type { TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import { editBetween } from '../editing/edits.js';
import type { Formatter, PrologDocument } from '../index.js';
import { describeQueryError, shown, type Layer } from '../project/config-file.js';
import { Configuration, type Overrides } from '../project/configuration.js';
import { checkText, EncodingError } from '../project/encoding.js';
import { UserError } from '../project/errors.js';
import { isMarkdown } from '../project/extensions.js';
import { installedFormatter } from '../project/installation.js';
import { readLocalImport } from '../project/local-imports.js';
import { readLocalProject } from '../project/local-project.js';
import { QueryError } from '../roles/query-check.js';
import { Lines } from './lines.js';
import { pathOf } from './uris.js';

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

  /**
   * The document under the configuration and the imported files as they now are on disk, or undefined
   * for a buffer to be left alone. However many changes came since the last call, it takes them as one.
   */
  async current(): Promise<PrologDocument | undefined> {
    const configuration = new Configuration(this.overrides);
    if (this.isMarkdown || (this.file !== undefined && configuration.isIgnored(this.file))) return undefined;
    const [joli, layer] = await Promise.all([installedFormatter(), configuration.forFile(this.path)]);
    const { text } = this.lines;
    try {
      checkText(text);
      if (!this.isOpenedWith(layer)) this.opened = undefined;
      const { document } = (this.opened ??= this.open(joli, layer));
      if (document.text !== text) document.edit(editBetween(document.text, text));
      return document;
    } catch (error) {
      if (error instanceof EncodingError) throw new UserError(`${shown(this.path)}: left as it is: ${error.message}`);
      throw error instanceof QueryError ? new UserError(describeQueryError(error, layer.queryPath)) : error;
    }
  }

  private isOpenedWith({ settings }: Layer): boolean {
    const { opened } = this;
    return (
      opened?.settings === JSON.stringify(settings) && [...opened.imports.values()].every((isCurrent) => isCurrent())
    );
  }

  private open(joli: Formatter, { settings }: Layer): Opened {
    const imports = new Map<string, () => boolean>();
    const document = joli.open(this.lines.text, {
      ...settings,
      filepath: this.path,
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
    return { document, settings: JSON.stringify(settings), imports };
  }
}
