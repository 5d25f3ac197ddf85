/**
 * Indents lines as they are typed, by `indentAt`. A key takes effect at once, and the line moves when a worker has
 * answered, so that neither a large text nor a slow query holds up typing.
 */
import { MapMode, type Extension, type Line, type Transaction } from '@codemirror/state';
import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import type { Session } from '../messages.js';
import { WorkerClient } from '../worker-client.js';

/** A line that starts so may belong further left than a goal would. */
const LEADING_TOKEN = /^\s*(?:[;|,)\]}]|\*?->)$/;

function blanksOf({ text }: Line): string {
  return text.slice(0, text.search(/[^ \t]|$/));
}

/** The starts of the lines that a key has opened, or has given their first token. */
function linesToIndent(transaction: Transaction): number[] {
  const { newDoc, changes } = transaction;
  const starts: number[] = [];
  if (!transaction.isUserEvent('input') || transaction.isUserEvent('input.paste')) return starts;
  changes.iterChanges((_from, _to, start, end, inserted) => {
    const [first, last] = [newDoc.lineAt(start), newDoc.lineAt(end)];
    if (/^(?:\n[ \t]*){1,2}$/.test(inserted.toString()))
      for (let number = first.number + 1; number <= last.number; number++) starts.push(newDoc.line(number).from);
    else if (LEADING_TOKEN.test(last.text.slice(0, end - last.from))) starts.push(last.from);
  });
  return starts;
}

class Indenter {
  /** The starts of the lines that wait for an answer, in the order of typing. They follow the edits. */
  private waiting: { start: number }[] = [];
  private isAsking = false;

  constructor(
    private readonly view: EditorView,
    private readonly ask: (offset: number) => Promise<string | undefined>,
  ) {}

  update({ transactions }: ViewUpdate): void {
    for (const transaction of transactions) {
      for (const line of this.waiting)
        line.start = transaction.changes.mapPos(line.start, -1, MapMode.TrackBefore) ?? -1;
      this.waiting = this.waiting.filter(({ start }) => start >= 0);
      this.waiting.push(...linesToIndent(transaction).map((start) => ({ start })));
    }
    if (this.waiting.length > 0 && !this.isAsking) void this.indentAll();
  }

  destroy(): void {
    this.waiting = [];
  }

  private async indentAll(): Promise<void> {
    const { view } = this;
    this.isAsking = true;
    view.dom.ariaBusy = 'true';
    for (let next = this.waiting[0]; next; next = this.waiting[0]) {
      const typed = blanksOf(view.state.doc.lineAt(next.start));
      const blanks = await this.ask(next.start);
      // The line may have been deleted meanwhile, or indented by hand.
      if (this.waiting[0] !== next) continue;
      this.waiting.shift();
      const line = view.state.doc.lineAt(next.start);
      if (blanks !== undefined && blanks !== typed && blanksOf(line) === typed) this.indent(line, blanks);
    }
    this.isAsking = false;
    view.dom.ariaBusy = 'false';
  }

  private indent(line: Line, blanks: string): void {
    const { state } = this.view;
    const changes = state.changes({ from: line.from, to: line.from + blanksOf(line).length, insert: blanks });
    this.view.dispatch({ changes, selection: state.selection.map(changes, 1) });
  }
}

export function indentation(session: () => Session): Extension {
  const worker = new WorkerClient<'indent'>();
  const ask = async (offset: number): Promise<string | undefined> => {
    const outcome = await worker.run({ ...session(), job: 'indent', offset });
    return 'answer' in outcome ? outcome.answer : undefined;
  };
  return ViewPlugin.define((view) => new Indenter(view, ask));
}
