/** A buffer that an editor has open. Its text comes from the editor alone, never from the disk. */
import { fileURLToPath } from 'node:url';
import { resolve } from 'node:path';
import type { TextDocumentContentChangeEvent } from 'vscode-languageserver';
import type { PrologDocument } from '../index.js';
import { describeQueryError } from '../project/config-file.js';
import { Configuration, type Overrides } from '../project/configuration.js';
import { UserError } from '../project/errors.js';
import { installedFormatter } from '../project/installation.js';
import { readLocalImport } from '../project/local-imports.js';
import { QueryError } from '../roles/query-check.js';
import { applyEdits } from '../editing/edits.js';
import { Positions } from './positions.js';

export class EditorBuffer {
  private readonly path: string;
  private document: PrologDocument | undefined;
  /** What the document was opened with, to notice when any of it changes. */
  private settings = '';
  private imports = new Map<string, () => boolean>();

  constructor(
    uri: string,
    public text: string,
    private readonly overrides: Overrides,
  ) {
    this.path = uri.startsWith('file:///') ? fileURLToPath(uri) : resolve('untitled.pl');
  }

  change(change: TextDocumentContentChangeEvent): void {
    const span =
      'range' in change ? new Positions(this.text).spanOf(change.range) : { start: 0, end: this.text.length };
    const edit = { ...span, text: change.text };
    this.document?.edit(edit);
    this.text = applyEdits(this.text, [edit]);
  }

  /** The document under the configuration and the imported files as they now are on disk. */
  async current(): Promise<PrologDocument> {
    const joli = await installedFormatter();
    const { settings, queryPath } = await new Configuration(this.overrides).forFile(this.path);
    const isCurrent =
      JSON.stringify(settings) === this.settings && [...this.imports.values()].every((isUnchanged) => isUnchanged());
    if (this.document && isCurrent) return this.document;

    this.close();
    this.settings = JSON.stringify(settings);
    this.imports = new Map();
    try {
      return (this.document = joli.open(this.text, {
        ...settings,
        filepath: this.path,
        readImport: (name, from) => {
          const file = readLocalImport(name, from);
          this.imports.set(`${name}\n${from ?? ''}`, () => readLocalImport(name, from)?.text === file?.text);
          return file;
        },
      }));
    } catch (error) {
      throw error instanceof QueryError && queryPath ? new UserError(describeQueryError(error, queryPath)) : error;
    }
  }

  close(): void {
    this.document?.close();
    this.document = undefined;
  }
}
