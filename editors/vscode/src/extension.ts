/** The extension. It runs the joli that it carries with VS Code's own Node. */
import { commands, window, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient, ShowMessageNotification, TransportKind } from 'vscode-languageclient/node.js';
import { learnStyle } from './learn-style.js';
import { notify } from './notify.js';
import { followTabSettings } from './tab-settings.js';

const LANGUAGES = ['prolog', 'logtalk', 'ciao'];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const joli = context.asAbsolutePath('joli/bin/joli.js');
  const outputChannel = window.createOutputChannel('joli');
  const fileEvents = workspace.createFileSystemWatcher('**/{joli.json,.editorconfig,*.scm}');
  context.subscriptions.push(
    outputChannel,
    fileEvents,
    commands.registerCommand('joli.init', () => learnStyle(joli, outputChannel)),
  );

  const documentSelector = LANGUAGES.flatMap((language) =>
    ['file', 'untitled'].map((scheme) => ({ language, scheme })),
  );
  client = new LanguageClient(
    'joli',
    { module: joli, args: ['--lsp'], transport: TransportKind.stdio },
    { documentSelector, outputChannel, synchronize: { fileEvents } },
  );
  client.onNotification(ShowMessageNotification.type, ({ type, message }) => {
    notify(type, message);
  });
  await client.start();
  context.subscriptions.push(followTabSettings(client, documentSelector, fileEvents));
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
