import { appendFileSync, cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NEWEST_NODE } from '../../src/cli/running/tuning.ts';
import { execute, JOLI, manyFiles, project, repeat, TIDY, UNTIDY } from '../support/process.js';

describe('--jobs', () => {
  function countingWorkers({ write, path, root }, args) {
    write('.bin/count.cjs', "process.on('worker', () => require('node:fs').writeSync(2, 'worker\\n'));");
    const { status, stdout, stderr } = execute(process.execPath, ['--require', path('.bin/count.cjs'), JOLI, ...args], {
      cwd: root,
    });
    return { status, stdout, stderr: stderr.replaceAll('worker\n', ''), workers: stderr.split('worker\n').length - 1 };
  }

  test('gives the same output and messages in the same order', () => {
    const folder = project(
      Object.fromEntries(Object.entries(manyFiles()).map(([name, text]) => [name, `${text}bad( .\n`])),
    );
    const one = countingWorkers(folder, ['--jobs', '1', '.']);
    expect(one.workers).toBe(0);
    expect(countingWorkers(folder, ['--jobs', '3', '.'])).toEqual({ ...one, workers: 3 });
  });

  test('has the second of two threads parse, with the same result', () => {
    const texts = {
      'a.pl': repeat(1000, (n) => `a( ${n},${'b'.repeat(340)} ).\n`),
      'b.pl': 'b(1 2).\n',
      'c.pl': '\0'.repeat(99),
    };
    const folder = project({ ...texts, 'd.pl': texts['a.pl'], 'e.pl': texts['a.pl'] });
    const names = ['a.pl', 'b.pl', 'c.pl', 'd.pl', 'e.pl'];
    const one = countingWorkers(folder, ['--jobs', '1', ...names]);
    expect(countingWorkers(folder, ['--jobs', '2', ...names])).toEqual({ ...one, workers: 1 });
  });

  test.each([
    ['nothing is left for the parsing thread', [1, 300]],
    ['the files are many times as long as it runs ahead', [300, 1, 380, 380, 2, 380, 380]],
  ])('ends with every file formatted when %s', (_, sizes) => {
    const texts = (clause) => sizes.map((size, n) => `% ${n}\n${`/* ${'b'.repeat(3000)} */\n${clause}`.repeat(size)}`);
    const folder = project(Object.fromEntries(texts(UNTIDY).map((text, n) => [`f${n}.pl`, text])));
    const expected = { status: 0, stdout: texts(TIDY).join(''), workers: 1 };
    expect(countingWorkers(folder, ['--jobs', '2', '.'])).toMatchObject(expected);
  });

  test.each([
    ['shares one large file', '', 2],
    ['formats it whole if its parts do not fit', '% joli: off\n', 3],
  ])('%s, with the same result', (_, start, workers) => {
    const folder = project({
      'a.pl': `${start}:- op(700, xfx, ~>).\n${repeat(900, (n) => `a( ${n}~>${'b'.repeat(3000)} ).\n`)}b(1 2).\n`,
    });
    const one = countingWorkers(folder, ['--jobs', '1', 'a.pl']);
    expect(countingWorkers(folder, ['--jobs', '2', 'a.pl'])).toEqual({ ...one, workers });
  });

  test.each([
    ['2', 2],
    ['3', 4],
  ])('lets each thread use the code cache with --jobs %s, and still tunes V8', (jobs, threads) => {
    const { write, path, root } = project(manyFiles());
    write(
      '.bin/spy.cjs',
      `const [fs, vm, v8] = ['fs', 'vm', 'v8'].map(require);
       const [{ Script }, { setFlagsFromString }] = [vm, v8];
       vm.Script = function (...args) {
         const script = new Script(...args);
         fs.writeSync(2, 'rejected: ' + script.cachedDataRejected + '\\n');
         return script;
       };
       v8.setFlagsFromString = (flags) => (fs.writeSync(2, 'tuned\\n'), setFlagsFromString(flags));`,
    );
    const args = ['--require', path('.bin/spy.cjs'), JOLI, '--jobs', jobs, '.'];
    const { stderr } = execute(process.execPath, args, { cwd: root });
    const tuned = Number.parseInt(process.versions.node, 10) <= NEWEST_NODE ? 'tuned\n' : '';
    expect(stderr).toBe(`${'rejected: false\n'.repeat(threads)}${tuned}12 files: 12 formatted, 0 unchanged\n`);
  });

  test('starts no worker for a small run', () => {
    expect(countingWorkers(project({ 'a.pl': UNTIDY, 'b.pl': UNTIDY }), ['--jobs', '4', '.']).workers).toBe(0);
  });
});

describe('running out of memory', () => {
  const listOf = (length) => `l([${repeat(length, () => 'a', ',')}]).\n`;
  const huge = listOf(200_000);
  const starved = ({ root }, args, input) =>
    execute(process.execPath, ['--max-old-space-size=16', JOLI, ...args], { cwd: root, input });

  test.each(['1', '2'])('costs one file with --jobs %s', (jobs) => {
    const folder = project({ ...manyFiles(6), 'huge.pl': huge });
    const { status, stderr } = starved(folder, ['--write', '--jobs', jobs, '.']);
    expect([status, folder.read('huge.pl') === huge]).toEqual([2, true]);
    expect(stderr).toMatch(/^huge.pl: left as it is: out of memory; .*\n7 files: 6 formatted, 0 unchanged, 1 failed/);
  });

  test("in the parser's own memory is named too, and spares the next file", () => {
    const { root } = project({ 'huge.pl': listOf(900_000), 'small.pl': UNTIDY });
    const args = [
      '--wasm-max-mem-pages=600',
      '--max-old-space-size=1024',
      JOLI,
      '--check',
      '--jobs',
      '1',
      'huge.pl',
      'small.pl',
    ];
    const { stdout, stderr } = execute(process.execPath, args, { cwd: root });
    expect([stdout, stderr.split('\n')[0]]).toEqual(['small.pl\n', 'huge.pl: left as it is: out of memory']);
  });

  test.each([[[]], [['huge.pl']]])('loses nothing of what a filter was given: %j', (args) => {
    const { status, stdout, stderr } = starved(project({ 'huge.pl': huge }), args, huge);
    expect([status, stdout === huge]).toEqual([2, true]);
    expect(stderr).toMatch(/^\S+: left as it is: out of memory; .*\n$/);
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

  test.each(['dist/cli.cjs', 'queries/joli.scm'])('forgets all when %s changes under the same version', (file) => {
    const { path, root } = project({ 'main.pl': MAIN });
    for (const name of ['bin', 'dist', 'queries', 'grammar/tree-sitter-prolog.wasm', 'package.json'])
      cpSync(name, path(`.bin/copy/${name}`), { recursive: true });
    const copy = {
      joli: (args) => execute(process.execPath, [path('.bin/copy/bin/joli.js'), ...args], { cwd: root }),
    };
    expect([isCached(copy), isCached(copy)]).toEqual([false, true]);
    appendFileSync(path(`.bin/copy/${file}`), '\n');
    expect([isCached(copy), isCached(copy)]).toEqual([false, true]);
  });

  test('notices an alias that the project comes to declare', () => {
    const folder = project({
      'main.pl': ':- include(app(ops)).\n\nt(a~>b).\n',
      'lib/ops.pl': ':- op(700, xfx, ~>).\n',
    });
    expect([isCached(folder), isCached(folder)]).toEqual([false, true]);
    folder.write('paths.pl', 'file_search_path(app, lib).\n');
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

test('a run reads an imported file once', () => {
  const importers = Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.pl`, ':- include(ops).\nt(a~>b).\n']));
  const { write, path, root } = project({ ...importers, 'ops.pl': ':- op(700, xfx, ~>).\n' });
  write(
    '.bin/trace.cjs',
    `const fs = require('node:fs');
     const { readFileSync } = fs;
     fs.readFileSync = (file, ...rest) => (fs.writeSync(2, file + '\\n'), readFileSync(file, ...rest));`,
  );
  const args = ['--require', path('.bin/trace.cjs'), JOLI, ...Object.keys(importers)];
  const { stdout, stderr } = execute(process.execPath, args, { cwd: root });
  expect([stdout.match(/a ~> b/g).length, stderr.match(/\/ops\.pl$/gm).length]).toEqual([3, 1]);
});
