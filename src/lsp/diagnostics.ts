/** Tells the user what is wrong: marks in the buffers, and messages. */
import lsp, { type Connection, type Diagnostic } from 'vscode-languageserver/node.js';
import { causeOf } from '../project/errors.js';
import { shown } from '../project/text-file.js';
import type { EditorBuffer, View } from './buffer.js';
import type { Lines } from './lines.js';

/** Marks wait this many milliseconds for a pause in typing. */
export const PAUSE = 150;

const { Error: ERROR, Warning: WARNING } = lsp.DiagnosticSeverity;

/** What is wrong with a buffer's configuration has no place in it, and is marked on its first line. */
function firstLineMark(lines: Lines, message: string, severity: lsp.DiagnosticSeverity): Diagnostic {
  return { range: lines.rangeOf({ start: 0, end: lines.line(0).trimEnd().length }), message, severity, source: 'joli' };
}

function marksOf({ joli, layer: { settings, queryPath }, document, lines }: View): Diagnostic[] {
  const idleParts = settings.query === undefined ? [] : joli.checkQuery(settings.query);
  return [
    ...idleParts.map(({ line, reason }) =>
      firstLineMark(lines, `${shown(queryPath ?? 'query')}:${line}: ${reason}`, WARNING),
    ),
    ...document.diagnostics.map((each) => ({
      range: lines.rangeOf(each),
      message: each.message,
      severity: each.kind === 'warning' ? WARNING : ERROR,
      source: 'joli',
    })),
  ];
}

export class Diagnostics {
  private readonly timers = new Map<string, NodeJS.Timeout>();
  /** Why a buffer cannot be formatted, by its URI. */
  private readonly complaints = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    private readonly buffers: ReadonlyMap<string, EditorBuffer>,
  ) {}

  /** The library's own methods send a request, which a client may put to the user as a question. */
  tell(type: lsp.MessageType, message: string): void {
    void this.connection.sendNotification(lsp.ShowMessageNotification.type, { type, message: `joli: ${message}` });
  }

  /** Shows why a buffer cannot be formatted, unless that was already shown for any buffer. */
  complain(uri: string, error: unknown): void {
    const cause = causeOf(error);
    if (![...this.complaints.values()].includes(cause)) this.tell(lsp.MessageType.Error, cause);
    if (this.complaints.get(uri) !== cause) this.markSoon(uri, 0);
    this.complaints.set(uri, cause);
  }

  /** The buffer can be formatted again. */
  withdrawComplaint(uri: string): void {
    if (this.complaints.delete(uri)) this.markSoon(uri, 0);
  }

  markSoon(uri: string, delay: number): void {
    clearTimeout(this.timers.get(uri));
    this.timers.set(
      uri,
      setTimeout(() => void this.mark(uri), delay),
    );
  }

  close(uri: string): void {
    this.complaints.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private async mark(uri: string): Promise<void> {
    this.timers.delete(uri);
    const buffer = this.buffers.get(uri);
    if (!buffer) return;
    let diagnostics: Diagnostic[];
    try {
      diagnostics = (await buffer.toFormat(marksOf)) ?? [];
      this.complaints.delete(uri);
    } catch (error) {
      if (!this.buffers.has(uri)) return;
      this.complain(uri, error);
      // A message fades, so the cause is also marked for as long as it lasts.
      diagnostics = [firstLineMark(buffer.lines, causeOf(error), ERROR)];
    }
    if (this.buffers.has(uri)) await this.connection.sendDiagnostics({ uri, diagnostics });
  }
}
