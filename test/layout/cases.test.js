// The layout rules as examples. docs/contributing.md has the format of a .cases file.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run, runProcess } from '../support/process.js';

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
    loosely: /holds|spares/.exec(verdict)?.[0],
    status: Number(failure?.[1] ?? 0),
    message: new RegExp(failure?.[2] ?? '^$'),
  };
}

describe.each(readdirSync('test/cases'))('%s', (file) => {
  const cases = readFileSync(`test/cases/${file}`, 'utf8')
    .split(/^==== /m)
    .slice(1)
    .map(parseCase);

  test('the last case gives the same in a process of its own', () => {
    const { args, input } = cases.at(-1);
    expect(runProcess(args, { input })).toEqual(run(args, { input }));
  });

  test.each(cases)('$title', ({ args, input, output, loosely, status, message }) => {
    const { stdout, ...ending } = run(args, { input });
    if (loosely) for (const line of output.split('\n')) expect(stdout).toContain(line);
    else expect(stdout).toBe(output);
    if (loosely !== 'spares') expect(ending).toEqual({ status, stderr: expect.stringMatching(message) });
    if (!args.includes('--lines') && stdout !== input) expect(run(args, { input: stdout }).stdout).toBe(stdout);
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    expect(run(args, { input: crlf(input) }).stdout).toBe(crlf(stdout));
  });
});
