/** The playground's worker, and an example of embedding: it loads Tree-sitter itself and hands it to joli. */
import * as treeSitter from 'web-tree-sitter';
import { createFormatter, type Formatter } from 'joli-prolog';
import { format, learn } from './jobs.js';
import type { Answers, Reply, Request } from './messages.js';

async function load(): Promise<Formatter> {
  await treeSitter.Parser.init();
  const language = await treeSitter.Language.load('tree-sitter-prolog.wasm');
  return createFormatter({ treeSitter, language });
}

const loading = load();

async function replyTo(request: Request): Promise<Reply<Answers[keyof Answers]>> {
  try {
    const joli = await loading;
    return { answer: request.job === 'learn' ? learn(joli, request) : format(joli, request) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  void replyTo(data).then(postMessage);
});
