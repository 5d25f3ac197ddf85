/** The command that runs `joli --init` in a folder of the workspace. */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { ProgressLocation, Uri, window, workspace, type CancellationToken, type OutputChannel } from 'vscode';
import { MessageType } from 'vscode-languageclient/node.js';
import { notify } from './notify.js';

interface Outcome {
  readonly report: string;
  readonly failure: string | undefined;
}

async function chooseFolder(): Promise<Uri | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length === 0) notify(MessageType.Error, 'joli: open a folder to learn its style.');
  return (folders.length > 1 ? await window.showWorkspaceFolderPick() : folders[0])?.uri;
}

async function mayReplace(): Promise<boolean> {
  const question = 'This folder has a joli.json. Replace it with what joli learns from the code?';
  return (await window.showWarningMessage(question, { modal: true }, 'Replace')) !== undefined;
}

/** Undefined if the user cancelled it. */
function run(args: readonly string[], folder: Uri, cancellation: CancellationToken): Promise<Outcome | undefined> {
  return new Promise((settle) => {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const child = execFile(process.execPath, args, { cwd: folder.fsPath, env }, (error, report, errors) => {
      if (error && cancellation.isCancellationRequested) settle(undefined);
      else settle({ report: errors + report, failure: error ? errors.trim() || `joli: ${error.message}` : undefined });
    });
    cancellation.onCancellationRequested(() => child.kill());
  });
}

/** `joli` is the path of the command line's script. */
export async function learnStyle(joli: string, output: OutputChannel): Promise<void> {
  const folder = await chooseFolder();
  if (!folder) return;
  const config = Uri.joinPath(folder, 'joli.json');
  const replaces = existsSync(config.fsPath);
  if (replaces && !(await mayReplace())) return;

  const outcome = await window.withProgress(
    { location: ProgressLocation.Notification, title: "joli is learning this project's style", cancellable: true },
    (_, cancellation) => run([joli, '--init', ...(replaces ? ['--force'] : [])], folder, cancellation),
  );
  if (!outcome) return;
  output.appendLine(outcome.report);
  if (outcome.failure !== undefined) {
    notify(MessageType.Error, outcome.failure);
    return;
  }
  output.show(true);
  await window.showTextDocument(config);
}
