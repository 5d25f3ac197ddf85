// A real Chromium, and the servers that it visits.
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { execute } from './process.js';

/** How long to wait for a condition on a busy machine. */
export const PATIENCE = { timeout: 60_000 };

export const pathOfProgram = (name) => execute('sh', ['-c', `command -v ${name}`]).stdout.trim();

/** It reaches nothing but this machine. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: pathOfProgram('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** The address that a server prints once it listens. */
export function addressOf(server) {
  return new Promise((settle, fail) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output) ?? [];
      if (address) settle(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => fail(new Error(`the server ended:\n${output}`)));
  });
}

/** Ends a server that was started `detached`, and all that it started. */
export async function stop(server) {
  if (server?.exitCode !== null || server.signalCode !== null) return;
  process.kill(-server.pid, 'SIGKILL');
  await once(server, 'exit');
}
