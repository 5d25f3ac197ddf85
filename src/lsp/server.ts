/** The language server: formatting of documents, of ranges and on a full stop, and diagnostics. */
import lsp, { type Connection, type TextEdit } from 'vscode-languageserver/node.js';
import type { EditResult, PrologDocument } from '../index.js';
import type { Overrides } from '../project/configuration.js';
import { causeOf } from '../project/errors.js';
import { version } from '../project/installation.js';
import { EditorBuffer } from './buffer.js';
import { Positions } from './positions.js';

/** Diagnostics wait this many milliseconds for a pause in typing. */
const PAUSE = 150;

class Server {
  private readonly buffers = new Map<string, EditorBuffer>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private lastComplaint = '';

  constructor(
    private readonly connection: Connection,
    private readonly overrides: Overrides,
  ) {}

  listen(): void {
    const { connection, buffers } = this;
    connection.onInitialize(() => ({
      serverInfo: { name: 'joli', version: version() },
      capabilities: {
        textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental },
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        documentOnTypeFormattingProvider: { firstTriggerCharacter: '.' },
      },
    }));
    connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => {
      buffers.get(uri)?.close();
      buffers.set(uri, new EditorBuffer(uri, text, this.overrides));
      this.diagnoseSoon(uri, 0);
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
      for (const change of contentChanges) buffers.get(uri)?.change(change);
      this.diagnoseSoon(uri, PAUSE);
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      buffers.get(uri)?.close();
      buffers.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    connection.onDocumentFormatting(({ textDocument: { uri } }) => this.edits(uri, (document) => document.format()));
    connection.onDocumentRangeFormatting(({ textDocument: { uri }, range }) =>
      this.edits(uri, (document, positions) => document.formatRange(positions.spanOf(range))),
    );
    connection.onDocumentOnTypeFormatting(({ textDocument: { uri }, position }) =>
      this.edits(uri, (document, positions) => document.formatFinished(positions.offsetAt(position))),
    );
    connection.listen();
  }

  /** Undefined if the buffer is not open, or the configuration is broken, which the user is told once. */
  private async documentOf(uri: string): Promise<PrologDocument | undefined> {
    try {
      const document = await this.buffers.get(uri)?.current();
      this.lastComplaint = '';
      return document;
    } catch (error) {
      const message = `joli: ${causeOf(error)}`;
      if (message !== this.lastComplaint)
        void this.connection.sendNotification(lsp.ShowMessageNotification.type, {
          type: lsp.MessageType.Error,
          message,
        });
      this.lastComplaint = message;
      return undefined;
    }
  }

  private async edits(
    uri: string,
    format: (document: PrologDocument, positions: Positions) => EditResult,
  ): Promise<TextEdit[] | null> {
    const asked = this.buffers.get(uri)?.text;
    const document = await this.documentOf(uri);
    // Edits for a text that has since changed would land in the wrong places.
    if (!document || document.text !== asked) return null;
    const positions = new Positions(document.text);
    const { edits, diagnostics } = format(document, positions);
    for (const { kind, line, message } of diagnostics) {
      if (kind === 'verification') this.connection.window.showWarningMessage(`joli: line ${line}: ${message}`);
    }
    return edits.map((edit) => ({ range: positions.rangeOf(edit), newText: edit.text }));
  }

  private diagnoseSoon(uri: string, delay: number): void {
    clearTimeout(this.timers.get(uri));
    this.timers.set(
      uri,
      setTimeout(() => void this.diagnose(uri), delay),
    );
  }

  private async diagnose(uri: string): Promise<void> {
    this.timers.delete(uri);
    const document = await this.documentOf(uri);
    if (!document || !this.buffers.has(uri)) return;
    const positions = new Positions(document.text);
    const diagnostics = document.diagnostics.map((each) => ({
      range: positions.rangeOf(each),
      message: each.message,
      severity: lsp.DiagnosticSeverity.Error,
      source: 'joli',
    }));
    await this.connection.sendDiagnostics({ uri, diagnostics });
  }
}

/** `overrides` are the flags given with `--lsp`. */
export function serve(overrides: Overrides): void {
  new Server(lsp.createConnection(process.stdin, process.stdout), overrides).listen();
}
