import { describe, expect, test } from 'vitest';
import { execute, JOLI, manyFiles, project, repeat, TIDY, UNTIDY } from '../support/process.js';

describe('--jobs', () => {
  function countingWorkers({ write, path, root }, args) {
    write('.bin/count.cjs', "process.on('worker', () => require('node:fs').writeSync(2, 'worker\\n'));");
    const { stdout, stderr } = execute(process.execPath, ['--require', path('.bin/count.cjs'), JOLI, ...args], {
      cwd: root,
    });
    return { stdout, stderr: stderr.replaceAll('worker\n', ''), workers: stderr.split('worker\n').length - 1 };
  }

  test('gives the same output and messages in the same order', () => {
    const folder = project(
      Object.fromEntries(Object.entries(manyFiles()).map(([name, text]) => [name, `${text}bad( .\n`])),
    );
    const one = countingWorkers(folder, ['--jobs', '1', '.']);
    expect(one.workers).toBe(0);
    expect(countingWorkers(folder, ['--jobs', '3', '.'])).toEqual({ ...one, workers: 3 });
  });

  test('starts no worker for a small run', () => {
    expect(countingWorkers(project({ 'a.pl': UNTIDY, 'b.pl': UNTIDY }), ['--jobs', '4', '.']).workers).toBe(0);
  });

  test('a worker that dies costs one file', () => {
    const huge = `l([${repeat(400_000, String, ',')}]).\n`;
    const { root, read } = project({ ...manyFiles(4), 'huge.pl': huge });
    const { status, stderr } = execute(
      process.execPath,
      ['--max-old-space-size=64', JOLI, '--write', '--jobs', '2', '.'],
      { cwd: root },
    );
    expect([status, read('huge.pl') === huge]).toEqual([2, true]);
    expect(stderr).toMatch(
      /^huge.pl: left as it is: its worker died: .*memory.*\n5 files: 4 formatted, 0 unchanged, 1 failed/,
    );
  });
});

describe('--cache', () => {
  const MAIN = ':- include(ops).\n\nt(a~>b).\n';
  const isCached = ({ joli }, ...args) =>
    joli(['--check', '--cache', '--verbose', ...args, 'main.pl']).stderr.includes('(cached)');

  test('skips a file until its content, its options or its imports change', () => {
    const folder = project({ 'main.pl': MAIN });
    expect([isCached(folder), isCached(folder), isCached(folder, '--width', '70'), isCached(folder)]).toEqual([
      false,
      true,
      false,
      false,
    ]);
    folder.write('ops.pl', ':- op(700, xfx, ~>).\n');
    expect(folder.joli(['--check', '--cache', 'main.pl']).status).toBe(1);
    folder.joli(['--write', '--cache', 'main.pl']);
    expect(isCached(folder)).toBe(true);
    folder.write('main.pl', UNTIDY);
    expect(folder.joli(['--check', '--cache', 'main.pl']).status).toBe(1);
  });

  test('remembers neither a file that would change nor one with an error', () => {
    const { joli } = project({ 'a.pl': UNTIDY, 'b.pl': 'b( .\n' });
    joli(['--check', '--cache', '--tolerant', '.']);
    expect([joli(['--check', '--cache', 'a.pl']).status, joli(['--check', '--cache', 'b.pl']).status]).toEqual([1, 2]);
  });

  test('still prints a file that it knows', () => {
    const { joli } = project({ 'a.pl': TIDY });
    expect([joli(['--cache', 'a.pl']).stdout, joli(['--cache', 'a.pl']).stdout]).toEqual([TIDY, TIDY]);
  });

  test.each(['{"', 'null', '[1]', '{"ROOT/main.pl": [1, 2]}'])('ignores a corrupt cache: %s', (content) => {
    const folder = project({ 'main.pl': MAIN });
    folder.write('.joli-cache', content.replace('ROOT', folder.root));
    expect([isCached(folder), isCached(folder)]).toEqual([false, true]);
  });
});
