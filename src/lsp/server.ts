/** The language server: formatting of documents, of ranges and on a full stop, and diagnostics. */
import lsp, { type Connection, type TextEdit } from 'vscode-languageserver/node.js';
import type { EditResult, PrologDocument } from '../index.js';
import type { Overrides } from '../project/configuration.js';
import { causeOf } from '../project/errors.js';
import { version } from '../project/installation.js';
import { EditorBuffer } from './buffer.js';
import type { Lines } from './lines.js';

/** Diagnostics wait this many milliseconds for a pause in typing. */
const PAUSE = 150;

class Server {
  private readonly buffers = new Map<string, EditorBuffer>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  /** Why a buffer cannot be formatted, by its URI. */
  private readonly complaints = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    private readonly overrides: Overrides,
  ) {}

  listen(): void {
    const { connection, buffers } = this;
    connection.onInitialize(() => ({
      serverInfo: { name: 'joli', version: version() },
      capabilities: {
        textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        documentOnTypeFormattingProvider: { firstTriggerCharacter: '.' },
      },
    }));
    connection.onDidOpenTextDocument(({ textDocument }) => {
      buffers.set(textDocument.uri, new EditorBuffer(textDocument, this.overrides));
      this.diagnoseSoon(textDocument.uri, 0);
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
      for (const change of contentChanges) buffers.get(uri)?.change(change);
      this.diagnoseSoon(uri, PAUSE);
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      buffers.delete(uri);
      this.complaints.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    // Any buffer may take its configuration or its operators from the file.
    const fileChanged = (): void => {
      for (const [uri, buffer] of buffers) {
        buffer.fileChanged();
        this.diagnoseSoon(uri, PAUSE);
      }
    };
    connection.onDidSaveTextDocument(fileChanged);
    connection.onDidChangeWatchedFiles(fileChanged);
    connection.onDocumentFormatting(({ textDocument: { uri } }) => this.edits(uri, (document) => document.format()));
    connection.onDocumentRangeFormatting(({ textDocument: { uri }, range }) =>
      this.edits(uri, (document, lines) => document.formatRange(lines.spanOf(range))),
    );
    connection.onDocumentOnTypeFormatting(({ textDocument: { uri }, position }) =>
      this.edits(uri, (document, lines) => document.formatFinished(lines.offsetAt(position))),
    );
    connection.listen();
  }

  /** Undefined if the buffer is not open, is to be left alone, or cannot be formatted, which the user is told once. */
  private async withDocument<T>(
    uri: string,
    use: (document: PrologDocument, lines: Lines) => T,
  ): Promise<T | undefined> {
    try {
      const buffer = this.buffers.get(uri);
      const document = await buffer?.current();
      const result = buffer && document?.text === buffer.lines.text ? use(document, buffer.lines) : undefined;
      this.complaints.delete(uri);
      return result;
    } catch (error) {
      const message = `joli: ${causeOf(error)}`;
      if (![...this.complaints.values()].includes(message)) this.tell(lsp.MessageType.Error, message);
      this.complaints.set(uri, message);
      return undefined;
    }
  }

  /** The library's own methods send a request, which a client may put to the user as a question. */
  private tell(type: lsp.MessageType, message: string): void {
    void this.connection.sendNotification(lsp.ShowMessageNotification.type, { type, message });
  }

  private async edits(
    uri: string,
    format: (document: PrologDocument, lines: Lines) => EditResult,
  ): Promise<TextEdit[] | null> {
    const asked = this.buffers.get(uri)?.lines.text;
    const result = await this.withDocument(uri, (document, lines) => {
      // Edits for a text that has since changed would land in the wrong places.
      if (document.text !== asked) return undefined;
      const { edits, diagnostics } = format(document, lines);
      for (const { kind, line, message } of diagnostics)
        if (kind === 'verification') this.tell(lsp.MessageType.Warning, `joli: line ${line}: ${message}`);
      return edits.map((edit) => ({ range: lines.rangeOf(edit), newText: edit.text }));
    });
    return result ?? null;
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
    const diagnostics = await this.withDocument(uri, (document, lines) =>
      document.diagnostics.map((each) => ({
        range: lines.rangeOf(each),
        message: each.message,
        severity: lsp.DiagnosticSeverity.Error,
        source: 'joli',
      })),
    );
    if (this.buffers.has(uri)) await this.connection.sendDiagnostics({ uri, diagnostics: diagnostics ?? [] });
  }
}

/** `overrides` are the flags given with `--lsp`. */
export function serve(overrides: Overrides): void {
  new Server(lsp.createConnection(process.stdin, process.stdout), overrides).listen();
}
