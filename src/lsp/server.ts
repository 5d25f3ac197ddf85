/** The language server. This file says which request goes where. */
import lsp, {
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextEdit,
} from 'vscode-languageserver/node.js';
import type { EditResult } from '../index.js';
import type { Overrides } from '../project/configuration.js';
import { version } from '../project/installation.js';
import { EditorBuffer, type View } from './buffer.js';
import { Diagnostics, PAUSE } from './diagnostics.js';
import { Lifecycle } from './lifecycle.js';
import { documentSymbols, foldingRanges, LEGEND, selectionRanges, semanticTokens } from './structure.js';
import { editsOnType, indentOfLine, mayEdit, tabSettings, TRIGGERS, type IndentQuestion } from './typing.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: TRIGGERS,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

interface AboutDocument {
  readonly textDocument: TextDocumentIdentifier;
}

class Server {
  private readonly buffers = new Map<string, EditorBuffer>();
  private readonly lifecycle = new Lifecycle();
  private readonly diagnostics: Diagnostics;

  constructor(
    private readonly connection: Connection,
    private readonly overrides: Overrides,
  ) {
    this.diagnostics = new Diagnostics(connection, this.buffers);
  }

  listen(): void {
    const { connection, lifecycle } = this;
    connection.onInitialize(() => {
      if (lifecycle.phase === 'new') lifecycle.phase = 'running';
      return { serverInfo: { name: 'joli', version: version() }, capabilities: CAPABILITIES };
    });
    connection.onShutdown(
      lifecycle.request(() => {
        lifecycle.phase = 'shut down';
        this.buffers.clear();
      }),
    );
    this.followBuffers();
    this.serveFormatting();
    this.serveStructure();
    connection.listen();
  }

  private followBuffers(): void {
    const { connection, lifecycle, buffers, diagnostics } = this;
    connection.onDidOpenTextDocument(
      lifecycle.notification(({ textDocument }) => {
        buffers.set(textDocument.uri, new EditorBuffer(textDocument, this.overrides));
        diagnostics.markSoon(textDocument.uri, 0);
      }),
    );
    connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
      for (const change of contentChanges) buffers.get(uri)?.change(change);
      diagnostics.markSoon(uri, PAUSE);
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      if (buffers.delete(uri)) diagnostics.close(uri);
    });
    // Any buffer may take its configuration or its operators from the file.
    const fileChanged = (): void => {
      for (const [uri, buffer] of buffers) {
        buffer.fileChanged();
        diagnostics.markSoon(uri, PAUSE);
      }
    };
    connection.onDidSaveTextDocument(fileChanged);
    connection.onDidChangeWatchedFiles(fileChanged);
  }

  private serveFormatting(): void {
    const { connection, lifecycle } = this;
    connection.onDocumentFormatting(
      lifecycle.request((params) => this.edits(params, ({ document }) => document.format())),
    );
    connection.onDocumentRangeFormatting(
      lifecycle.request((params) =>
        this.edits(params, ({ document, lines }) => document.formatRange(lines.spanOf(params.range))),
      ),
    );
    connection.onDocumentOnTypeFormatting(
      lifecycle.request((params) => {
        const { textDocument, ch, position } = params;
        const lines = this.buffers.get(textDocument.uri)?.lines;
        if (lines && !mayEdit(ch, position, lines)) return [];
        return this.edits(params, (view) => editsOnType(ch, position, view));
      }),
    );
    connection.onRequest(
      'joli/indentAt',
      lifecycle.request((params: AboutDocument & IndentQuestion) =>
        this.toFormat(params, (view) => indentOfLine(params, view)),
      ),
    );
    connection.onRequest(
      'joli/tabSettings',
      lifecycle.request((params: AboutDocument) => this.toFormat(params, tabSettings)),
    );
  }

  private serveStructure(): void {
    const { connection, lifecycle } = this;
    connection.onDocumentSymbol(lifecycle.request((params) => this.toRead(params, documentSymbols)));
    connection.onFoldingRanges(lifecycle.request((params) => this.toRead(params, foldingRanges)));
    connection.onSelectionRanges(
      lifecycle.request((params) => this.toRead(params, (view) => selectionRanges(params.positions, view))),
    );
    connection.onRequest(
      lsp.SemanticTokensRequest.type,
      lifecycle.request((params) => this.toRead(params, semanticTokens)),
    );
  }

  /** Null if the buffer is not open, is to be left alone, or cannot be formatted, which the user is told once. */
  private async toFormat<T>({ textDocument: { uri } }: AboutDocument, use: (view: View) => T): Promise<T | null> {
    try {
      const result = await this.buffers.get(uri)?.toFormat(use);
      this.diagnostics.withdrawComplaint(uri);
      return result ?? null;
    } catch (error) {
      this.diagnostics.complain(uri, error);
      return null;
    }
  }

  private async toRead<T>({ textDocument: { uri } }: AboutDocument, use: (view: View) => T): Promise<T | null> {
    const buffer = this.buffers.get(uri);
    const asked = buffer?.lines.text;
    const result = await buffer?.toRead(use);
    // On this error an editor keeps what it shows, and asks again.
    if (buffer?.lines.text !== asked)
      throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, 'the text changed');
    return result ?? null;
  }

  private edits(params: AboutDocument, format: (view: View) => EditResult): Promise<TextEdit[] | null> {
    const asked = this.buffers.get(params.textDocument.uri)?.lines.text;
    return this.toFormat(params, (view) => {
      // Edits for a text that has since changed would land in the wrong places.
      if (view.lines.text !== asked) return null;
      const { edits, diagnostics } = format(view);
      for (const { kind, line, message } of diagnostics)
        if (kind === 'verification') this.diagnostics.tell(lsp.MessageType.Warning, `line ${line}: ${message}`);
      return edits.map((edit) => ({ range: view.lines.rangeOf(edit), newText: edit.text }));
    });
  }
}

/** `overrides` are the flags given with `--lsp`. */
export function serve(overrides: Overrides): void {
  new Server(lsp.createConnection(process.stdin, process.stdout), overrides).listen();
}
