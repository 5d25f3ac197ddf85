/** The playground's worker, and an example of embedding: it starts joli from the bytes of the two WASM files. */
import { createFormatter, type Formatter } from 'joli-prolog';
import { format, learn } from './jobs.js';
import { reasonOf, type Answers, type Binaries, type Progress, type Reply, type Request } from './messages.js';

type Answer = Answers[keyof Answers];

function answerTo(request: Request, joli: Formatter): Answer {
  switch (request.job) {
    case 'format':
      return format(joli, request);
    case 'indent':
      return joli.indentAt(request.text, request.offset, request.choices);
    case 'learn':
      return learn(joli, request, (percent) => {
        postMessage({ percent } satisfies Progress);
      });
  }
}

async function replyTo(request: Request, loading: Promise<Formatter>): Promise<Reply<Answer>> {
  try {
    return { answer: answerTo(request, await loading) };
  } catch (error) {
    return { failure: reasonOf(error) };
  }
}

function serve({ data: binaries }: MessageEvent<Binaries>): void {
  const loading = createFormatter(binaries);
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    void replyTo(data, loading).then(postMessage);
  });
}

addEventListener('message', serve, { once: true });
