// A client of the real language server.
import lsp from 'vscode-languageserver/node.js';

/** `server` is a process that runs `joli --lsp`. */
export async function connect(server) {
  const connection = lsp.createMessageConnection(server.stdout, server.stdin);
  const messages = [];
  const diagnostics = new Map();
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (each) => diagnostics.set(each.uri, each.diagnostics));
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });

  const open = async (uri, text, languageId = 'prolog') => {
    const textDocument = { uri };
    await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, text, languageId } });
    const change = (contentChanges) =>
      connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
    return {
      change,
      /** Sends back the edits of a format as an editor does, from the last to the first. */
      echo: (edits) => change(edits.map(({ range, newText }) => ({ range, text: newText })).reverse()),
      format: () => connection.sendRequest('textDocument/formatting', { textDocument, options: {} }),
      problems: () => diagnostics.get(uri)?.map(({ message }) => message),
    };
  };
  return { connection, messages, open };
}
