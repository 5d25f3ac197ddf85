// A client of the real language server.
import { onTestFinished } from 'vitest';
import lsp from 'vscode-languageserver/node.js';
import { project } from './process.js';

/** `server` is a process that runs `joli --lsp`. */
export async function connect(server, { initializes = true } = {}) {
  const connection = lsp.createMessageConnection(server.stdout, server.stdin);
  const messages = [];
  const diagnostics = new Map();
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (each) => diagnostics.set(each.uri, each.diagnostics));
  connection.listen();
  const initialize = () => connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  const capabilities = initializes ? (await initialize()).capabilities : undefined;

  const open = async (uri, text, languageId = 'prolog') => {
    const textDocument = { uri };
    await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, text, languageId } });
    const change = (contentChanges) =>
      connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
    return {
      change,
      ask: (method, params) => connection.sendRequest(method, { textDocument, ...params }),
      marks: () => diagnostics.get(uri),
      /** Sends back the edits of a format as an editor does, from the last to the first. */
      echo: (edits) => change(edits.map(({ range, newText }) => ({ range, text: newText })).reverse()),
      format: () => connection.sendRequest('textDocument/formatting', { textDocument, options: {} }),
      problems: () => diagnostics.get(uri)?.map(({ message }) => message),
    };
  };
  return { connection, messages, open, initialize, capabilities };
}

/** A server in a folder with the given files, ended when the test ends. */
export async function serve(files, flags = [], options = {}) {
  const folder = project(files);
  const server = folder.start(['--lsp', ...flags]);
  onTestFinished(() => server.kill());
  return { ...folder, ...(await connect(server, options)), server, uri: (name) => `file://${folder.path(name)}` };
}
