/** The protocol lets a server answer only between `initialize` and `shutdown`. */
import lsp from 'vscode-languageserver/node.js';

export class Lifecycle {
  phase: 'new' | 'running' | 'shut down' = 'new';

  get isRunning(): boolean {
    return this.phase === 'running';
  }

  /** A request outside that time gets an error. */
  request<Params, Result>(handler: (params: Params) => Result): (params: Params) => Result {
    return (params) => {
      if (this.isRunning) return handler(params);
      throw this.phase === 'new'
        ? new lsp.ResponseError(lsp.ErrorCodes.ServerNotInitialized, 'joli has not been initialized')
        : new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, 'joli has been shut down');
    };
  }

  /** A notification outside that time is dropped. */
  notification<Params>(handler: (params: Params) => void): (params: Params) => void {
    return (params) => {
      if (this.isRunning) handler(params);
    };
  }
}
