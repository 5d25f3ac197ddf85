import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, symlinkSync, utimesSync, watch } from 'node:fs';
import { expect, test } from 'vitest';
import { execute, JOLI, project, repeat, TIDY, UNTIDY } from '../support/process.js';

/** Runs joli with a script loaded first, which acts at a chosen moment of a write. */
function withHook({ write, path, root }, script, args) {
  write('.bin/hook.cjs', `const fs = require('node:fs');\n${script}`);
  return execute(process.execPath, ['--require', path('.bin/hook.cjs'), JOLI, ...args], { cwd: root });
}

const duringWrite = (action) => `const { fsyncSync } = fs; fs.fsyncSync = (file) => { ${action}; fsyncSync(file); };`;

test('keeps the mode and symbolic links, and does not touch a file that is unchanged', () => {
  const { joli, path, read, list } = project({ 'real/a.pl': UNTIDY, 'b.pl': TIDY });
  chmodSync(path('real/a.pl'), 0o751);
  symlinkSync('real/a.pl', path('link.pl'));
  utimesSync(path('b.pl'), 1000, 1000);
  expect(joli(['--write', 'link.pl', 'b.pl'])).toMatchObject({ status: 0, stdout: '' });
  expect([
    read('real/a.pl'),
    statSync(path('real/a.pl')).mode & 0o777,
    lstatSync(path('link.pl')).isSymbolicLink(),
  ]).toEqual([TIDY, 0o751, true]);
  expect(statSync(path('b.pl')).mtimeMs).toBe(1_000_000);
  expect(list('real')).toEqual(['a.pl']);
});

test('--backup keeps FILE.orig, and refuses to replace one unless forced', () => {
  const { joli, read, write, list } = project({ 'a.pl': UNTIDY, 'b.pl': TIDY });
  joli(['--write', '--backup', '.']);
  expect([list(), read('a.pl'), read('a.pl.orig')]).toEqual([['a.pl', 'a.pl.orig', 'b.pl'], TIDY, UNTIDY]);
  write('a.pl', 'a( 2 ).\n');
  expect(joli(['--write', '--backup', 'a.pl'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a.pl.orig exists'),
  });
  expect([read('a.pl'), read('a.pl.orig')]).toEqual(['a( 2 ).\n', UNTIDY]);
  expect(joli(['--write', '--backup', '--force', 'a.pl']).status).toBe(0);
  expect([read('a.pl'), read('a.pl.orig')]).toEqual(['a(2).\n', 'a( 2 ).\n']);
});

test('a file that changed since it was read is not overwritten', () => {
  const folder = project({ 'a.pl': UNTIDY });
  const result = withHook(folder, duringWrite("fs.writeFileSync('a.pl', 'newer.\\n')"), ['--write', 'a.pl']);
  expect(result).toMatchObject({ status: 2, stderr: 'a.pl: left as it is: it changed while it was being formatted\n' });
  expect([folder.list(), folder.read('a.pl')]).toEqual([['a.pl'], 'newer.\n']);
});

test('a rename that a scanner holds up is tried again, unless the file changes meanwhile', () => {
  const held = (action) => `const { renameSync } = fs;
    let refusals = 2;
    fs.renameSync = (...paths) => {
      if (refusals-- <= 0) return renameSync(...paths);
      ${action};
      throw Object.assign(new Error('held'), { code: 'EBUSY' });
    };`;
  const folder = project({ 'a.pl': UNTIDY, 'b.pl': UNTIDY });
  expect(withHook(folder, held(''), ['--write', 'a.pl']).status).toBe(0);
  expect(withHook(folder, held("fs.writeFileSync('b.pl', 'newer.\\n')"), ['--write', 'b.pl']).status).toBe(2);
  expect([folder.list(), folder.read('a.pl'), folder.read('b.pl')]).toEqual([['a.pl', 'b.pl'], TIDY, 'newer.\n']);
});

test('a kill in the middle of a write leaves the old file', () => {
  const folder = project({ 'a.pl': UNTIDY });
  expect(withHook(folder, duringWrite("process.kill(process.pid, 'SIGKILL')"), ['--write', 'a.pl']).status).toBe(
    'SIGKILL',
  );
  expect(folder.read('a.pl')).toBe(UNTIDY);
});

test('an interrupt waits for the write, leaves no temporary file, and ends the run', () => {
  const folder = project({ 'a.pl': UNTIDY, 'b.pl': UNTIDY });
  expect(withHook(folder, duringWrite("process.kill(process.pid, 'SIGINT')"), ['--write', '.']).status).toBe('SIGINT');
  expect([folder.list(), folder.read('a.pl'), folder.read('b.pl')]).toEqual([['a.pl', 'b.pl'], TIDY, UNTIDY]);
});

test('a kill in mid-run leaves each file old or new', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [`f${n}.pl`, repeat(3000, (i) => `fact( ${n},${i} ).\n`)]),
  );
  const { start, root, read } = project(files);
  const child = start(['--write', '--jobs', '1', '.']);
  const watcher = watch(root, (_, name) => name === 'f1.pl' && child.kill('SIGKILL'));
  await once(child, 'exit');
  watcher.close();
  const tidy = (text) => text.replaceAll('( ', '(').replaceAll(' )', ')').replaceAll(',', ', ');
  const states = Object.entries(files).map(([name, old]) =>
    read(name) === old ? 'old' : read(name) === tidy(old) ? 'new' : name,
  );
  expect(new Set(states)).toEqual(new Set(['old', 'new']));
});

test('a write that the disk cuts short leaves the old file, and the others are written', () => {
  const large = repeat(2000, () => UNTIDY);
  const { shell, read, list } = project({ 'a.pl': large, 'b.pl': UNTIDY });
  // A limit on the size of files cuts a write short as a full disk does, and needs no privilege.
  expect(shell('ulimit -f 4; joli --write .')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a.pl: cannot write: file too large'),
  });
  expect([list(), read('a.pl'), read('b.pl')]).toEqual([['a.pl', 'b.pl'], large, TIDY]);
});

test('an unwritable folder, a read-only file, and an unreadable file or folder do not stop the others', () => {
  const folder = project({
    'locked/a.pl': UNTIDY,
    'open/fixed.pl': UNTIDY,
    'open/hidden.pl': UNTIDY,
    'open/shut/a.pl': UNTIDY,
    'open/z.pl': UNTIDY,
  });
  const modes = {
    '.': 0o755,
    locked: 0o555,
    'locked/a.pl': 0o666,
    open: 0o777,
    'open/fixed.pl': 0o444,
    'open/hidden.pl': 0o000,
    'open/shut': 0o000,
    'open/z.pl': 0o666,
  };
  for (const [name, mode] of Object.entries(modes)) chmodSync(folder.path(name), mode);
  // Root may write anywhere, so it runs the installed files' copy as nobody.
  const isRoot = process.getuid() === 0;
  if (isRoot)
    execute('cp', [
      '-r',
      '--parents',
      'bin',
      'dist',
      'grammar/tree-sitter-prolog.wasm',
      'queries',
      'package.json',
      folder.path('.bin'),
    ]);
  const asNobody = [
    '-e',
    "process.setgid(65534); process.setuid(65534); require('./.bin/bin/load.js').cli.main(['--write', 'locked', 'open'])",
  ];
  const { status, stderr } = isRoot
    ? execute(process.execPath, asNobody, { cwd: folder.root })
    : folder.joli(['--write', 'locked', 'open']);
  for (const name of ['locked', 'open/shut']) chmodSync(folder.path(name), 0o755);
  expect(status).toBe(2);
  for (const line of [
    'locked/a.pl: cannot write: permission denied',
    'open/fixed.pl: cannot write: permission denied',
    'open/hidden.pl: permission denied',
    'open/shut: permission denied',
  ])
    expect(stderr).toContain(line);
  expect(['locked/a.pl', 'open/fixed.pl', 'open/z.pl'].map((name) => folder.read(name))).toEqual([
    UNTIDY,
    UNTIDY,
    TIDY,
  ]);
});

test('a file with an unreadable clause is written, with status 2', () => {
  const { joli, read } = project({ 'a.pl': `${UNTIDY}b( .\n` });
  expect(joli(['--write', 'a.pl'])).toMatchObject({ status: 2, stderr: 'a.pl:2:2: this `(` is never closed\n' });
  expect(read('a.pl')).toBe(`${TIDY}b( .\n`);
});
