// What an editor waits for: an edit in an open document, and the server after a format.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '../test/support/lsp-client.js';
import { home, median, ms, report } from './measure.js';

const CLPFD = join(home, 'library/clp/clpfd.pl');
const ROUNDS = 7;

const node = (args) => execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 26 });
const medianOf = (rounds, measure) => median(rounds.map(measure));

export function firstEdits(scratch) {
  const text = node(['bin/joli.js', CLPFD]);
  const [once, eightfold] = [join(scratch, 'once.txt'), join(scratch, 'eightfold.txt')];
  writeFileSync(once, text);
  writeFileSync(eightfold, text.repeat(8));
  const measure = (file) => JSON.parse(node(['bench/first-edits.js', file]));
  const rounds = Array.from({ length: ROUNDS }, () => ({ ...measure(once), longer: measure(eightfold).edit }));
  report(
    'the first 15 edits of a new process in clpfd.pl, each with `formatChanged`',
    ms(medianOf(rounds, ({ edit }) => edit)),
    medianOf(rounds, ({ edit, whole }) => edit / whole),
    'a whole format',
  );
  report(
    'the same edits in a file eight times as long',
    ms(medianOf(rounds, ({ longer }) => longer)),
    medianOf(rounds, ({ longer, edit }) => longer / edit),
    'the time',
  );
}

async function timed(job) {
  const start = performance.now();
  const result = await job();
  return [performance.now() - start, result];
}

/** Returns a promise. */
export async function echoedEdits() {
  const server = spawn(process.execPath, ['bin/joli.js', '--lsp']);
  try {
    const client = await connect(server);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const buffer = await client.open(`untitled:${round}`, readFileSync(CLPFD, 'utf8'));
      await buffer.format();
      const [format, edits] = await timed(buffer.format);
      const [echo, left] = await timed(() => buffer.echo(edits).then(buffer.format));
      if (left.length > 0) throw new Error('the server lost track of the text');
      rounds.push({ format, echo, count: edits.length });
    }
    report(
      `the server takes back the ${rounds[0].count.toLocaleString('en')} edits of clpfd.pl, and formats again`,
      ms(medianOf(rounds, ({ echo }) => echo)),
      medianOf(rounds, ({ echo, format }) => echo / format),
      'one format',
    );
  } finally {
    server.kill();
  }
}
