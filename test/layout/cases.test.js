// The layout rules as examples. docs/contributing.md has the format of a .cases file.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../support/process.js';

function parseCase(block) {
  const visible = block.replaceAll('⇥', '\t').replaceAll('·', ' ');
  const [head, verdict, after] = visible.split(/^----(.*)\n/m);
  const [title, ...lines] = head.split('\n');
  const args = lines[0].startsWith('$ ') ? lines.shift().slice(2).split(' ') : [];
  const input = lines.join('\n');
  const failure = /exit (\d+) \/(.*)\//.exec(verdict);
  return {
    title,
    args,
    input,
    output: verdict.includes('same') ? input : after,
    status: Number(failure?.[1] ?? 0),
    message: new RegExp(failure?.[2] ?? '^$'),
  };
}

describe.each(readdirSync('test/cases'))('%s', (file) => {
  const cases = readFileSync(`test/cases/${file}`, 'utf8')
    .split(/^==== /m)
    .slice(1)
    .map(parseCase);

  test.each(cases)('$title', ({ args, input, output, status, message }) => {
    expect(run(args, { input })).toEqual({ stdout: output, status, stderr: expect.stringMatching(message) });
    if (!args.includes('--lines')) expect(run(args, { input: output }).stdout).toBe(output);
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    expect(run(args, { input: crlf(input) }).stdout).toBe(crlf(output));
  });
});
