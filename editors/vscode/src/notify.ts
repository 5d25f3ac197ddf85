/** Shows joli's messages as notifications. */
import { window } from 'vscode';
import { MessageType } from 'vscode-languageclient/node.js';

export function notify(type: MessageType, message: string): void {
  // A message may quote the user's files, and VS Code makes a link of `[label](target)`, even to a command.
  const text = message.replaceAll('](', '] (');
  if (type === MessageType.Error) void window.showErrorMessage(text);
  else void window.showWarningMessage(text);
}
