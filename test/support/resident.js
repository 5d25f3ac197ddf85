// Runs the built command line without starting a process, which costs twenty times as much as a small run.
// It lives on a thread of its own, so that a test can wait for it as for a process.
import { resolve } from 'node:path';
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';

const THREAD = resolve('test/support/resident-thread.cjs');

/** In milliseconds. Vitest cannot time a test out while it waits here. */
const PATIENCE = 120_000;

function startThread() {
  const { port1: port, port2: otherEnd } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(THREAD, {
    workerData: { port: otherEnd, answered },
    transferList: [otherEnd],
    env: SHARE_ENV,
    execArgv: [],
    // As much stack as the main thread has, where Node would give a worker four times that.
    resourceLimits: { stackSizeMb: 1.2 },
  });
  worker.unref();
  return { worker, port, answered };
}

let thread;

function ask(request) {
  const { worker, port, answered } = (thread ??= startThread());
  Atomics.store(answered, 0, 0);
  port.postMessage(request);
  // The signal for the last answer may come late, and wake this wait before there is a new one.
  while (Atomics.wait(answered, 0, 0, PATIENCE) === 'ok' && Atomics.load(answered, 0) === 0);
  const answer = receiveMessageOnPort(port)?.message;
  if (answer) return answer;
  thread = undefined;
  void worker.terminate();
  throw new Error(`joli ${request.args.join(' ')} crashed, or did not end`);
}

/** Takes the options of `spawnSync` that tests need, and gives what `execute` gives. */
export function runResident(args, { input = '', cwd = '.', env = process.env, encoding = 'utf8' } = {}) {
  const home = process.cwd();
  process.chdir(cwd);
  try {
    const { status, stdout, stderr } = ask({ args, input, env: { ...env } });
    const bytes = Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length);
    return { status, stdout: encoding === 'buffer' ? bytes : bytes.toString(encoding), stderr };
  } finally {
    process.chdir(home);
  }
}
