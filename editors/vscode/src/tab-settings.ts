/** Makes Tab indent by the project's step, where VS Code would guess one from the text. */
import {
  Disposable,
  languages,
  window,
  workspace,
  type DocumentSelector,
  type FileSystemWatcher,
  type TextEditor,
  type TextEditorOptions,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node.js';

export function followTabSettings(
  client: LanguageClient,
  selector: DocumentSelector,
  configuration: FileSystemWatcher,
): Disposable {
  /** What each document was last given. It is not given again, so that the user's own choice in the status bar lasts. */
  const given = new WeakMap<object, string>();

  async function update(editor: TextEditor): Promise<void> {
    const { document } = editor;
    const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const settings = await client.sendRequest<TextEditorOptions | null>('joli/tabSettings', { textDocument });
    if (!settings || given.get(document) === JSON.stringify(settings)) return;
    given.set(document, JSON.stringify(settings));
    editor.options = settings;
  }

  function updateAll(): void {
    const editors = window.visibleTextEditors.filter(({ document }) => languages.match(selector, document) > 0);
    // The client reports a server that has stopped, and Tab then stays as it is.
    void Promise.allSettled(editors.map(update));
  }

  updateAll();
  return Disposable.from(
    window.onDidChangeVisibleTextEditors(updateAll),
    // This also fires when a document's language changes.
    workspace.onDidOpenTextDocument(updateAll),
    configuration.onDidCreate(updateAll),
    configuration.onDidChange(updateAll),
    configuration.onDidDelete(updateAll),
  );
}
