/** The two CodeMirror editors. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { Diagnostic, Range } from 'joli-prolog';
import { editBetween } from '../../../src/editing/edits.js';
import type { Colours } from '../colours.js';
import { painting, setColours } from './painting.js';

class Editor {
  protected readonly view: EditorView;
  protected readonly extensions: Extension;
  private readonly tabSize = new Compartment();

  constructor(parent: HTMLElement, label: string, ownExtensions: Extension) {
    this.extensions = [
      lineNumbers(),
      highlightSpecialChars(),
      painting,
      keymap.of([...defaultKeymap, ...searchKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      this.tabSize.of([]),
      ownExtensions,
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  setTabSize(size: number): void {
    if (size !== this.view.state.tabSize)
      this.view.dispatch({ effects: this.tabSize.reconfigure(EditorState.tabSize.of(size)) });
  }
}

export class SourceEditor extends Editor {
  constructor(parent: HTMLElement, indentation: Extension, onChange: () => void) {
    super(parent, 'Source', [
      EditorView.lineWrapping,
      history(),
      keymap.of(historyKeymap),
      bracketMatching(),
      indentation,
      highlightActiveLineGutter(),
      lintGutter(),
      placeholder('Paste some Prolog here.'),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged) onChange();
      }),
    ]);
  }

  /** Starts afresh, so that no undo leads from the new text back to an earlier one. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  mark(colours: Colours, diagnostics: readonly Diagnostic[]): void {
    const { state } = this.view;
    const marks = diagnostics.map(({ start, end, message, kind }) => ({
      from: start,
      to: Math.min(end, state.doc.length),
      message,
      severity: kind === 'warning' ? kind : ('error' as const),
    }));
    this.view.dispatch(setDiagnostics(state, marks), { effects: setColours.of(colours) });
  }

  select({ start, end }: Range): void {
    const { length } = this.view.state.doc;
    const selection = { anchor: Math.min(start, length), head: Math.min(end, length) };
    this.view.dispatch({ selection, effects: EditorView.scrollIntoView(selection.anchor, { y: 'center' }) });
    this.view.focus();
  }
}

export class OutputEditor extends Editor {
  constructor(parent: HTMLElement) {
    // Not being editable keeps a phone's keyboard away.
    super(parent, 'Output', [
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({ tabindex: '0' }),
    ]);
  }

  /** Changes only what differs, so that the view stays where it is. */
  show(text: string, colours: Colours, fromTop: boolean): void {
    const { start, end, text: insert } = editBetween(this.text, text.replace(/\r\n?/g, '\n'));
    const effects = [setColours.of(colours), ...(fromTop ? [EditorView.scrollIntoView(0)] : [])];
    this.view.dispatch({ changes: { from: start, to: end, insert }, effects });
  }
}
