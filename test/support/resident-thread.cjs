// The thread of resident.js. It gives each run its own standard streams, environment and exit status.
const fs = require('node:fs');
const v8 = require('node:v8');
const { workerData } = require('node:worker_threads');

const { port, answered } = workerData;
const { fstatSync, readSync, writeSync } = fs;

let unread;
let output;
let errors;

// The flags that suit one small run would slow all later tests.
v8.setFlagsFromString = () => undefined;

fs.readSync = (file, buffer, ...rest) => {
  if (file !== 0) return readSync(file, buffer, ...rest);
  const length = unread.copy(buffer);
  unread = unread.subarray(length);
  return length;
};
fs.writeSync = (file, bytes, ...rest) => {
  if (file !== 1) return writeSync(file, bytes, ...rest);
  output.push(Buffer.from(bytes.subarray(rest[0])));
  return output.at(-1).length;
};
fs.fstatSync = (file, ...rest) => fstatSync(file === 1 ? someFile : file, ...rest);
const someFile = fs.openSync(__filename, 'r');

process.stdout.write = (text, done) => (output.push(Buffer.from(text)), done?.(), true);
process.stderr.write = (text) => ((errors += text), true);

function useEnvironment(env) {
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (process.env[name] !== value) process.env[name] = value;
}

function wakeTest() {
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

process.on('exit', wakeTest);

const { cli } = require('../../bin/load.js');

port.on('message', async ({ args, input, env }) => {
  [unread, output, errors, process.exitCode] = [Buffer.from(input), [], '', undefined];
  const shared = { ...process.env };
  useEnvironment(env);
  await cli.main(args);
  useEnvironment(shared);
  port.postMessage({ status: process.exitCode ?? 0, stdout: Buffer.concat(output), stderr: errors });
  wakeTest();
});
