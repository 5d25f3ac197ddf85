// Runs the command line on real files.
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { runResident } from './resident.js';

export const JOLI = resolve('bin/joli.js');
export const UNTIDY = 'a( 1 ).\n';
export const TIDY = 'a(1).\n';

/** Tests in real editors, browsers and other Prologs run only when this is set, as it is in CI. */
export const isFullRun = Boolean(process.env.JOLI_ALL_TESTS);

/** Whether a test that needs these everyday programs can run. In CI a missing one fails the test instead of skipping it. */
export function has(...programs) {
  return isFullRun || programs.every((name) => spawnSync('sh', ['-c', `command -v ${name}`]).status === 0);
}

/** joli uses no network, and Node would read these certificates at every start. */
const QUICK_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function execute(program, args, options = {}) {
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    env: args.includes(JOLI) ? QUICK_ENV : process.env,
    ...options,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { status: status ?? signal, stdout, stderr: String(stderr) };
}

/** In a process of its own, for what only a process has. */
export const runProcess = (args, options) => execute(process.execPath, [JOLI, ...args], options);

/** In the process of the tests. The options are `input`, `cwd`, `env` and `encoding`. */
export const run = runResident;

/** A folder with the given files, removed when the test ends. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'joli-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const write = (name, content, options) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content, options);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  write('.bin/joli', `#!/bin/sh\nunset NODE_EXTRA_CA_CERTS\nexec "${process.execPath}" "${JOLI}" "$@"\n`, {
    mode: 0o755,
  });
  const env = { ...process.env, PATH: `${path('.bin')}:${process.env.PATH}`, NO_COLOR: '', TERM: 'xterm' };
  return {
    root,
    path,
    write,
    env,
    read: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    list: (folder = '.') =>
      readdirSync(path(folder))
        .filter((name) => name !== '.bin')
        .sort(),
    joli: (args, options) => run(args, { cwd: root, ...options }),
    joliProcess: (args, options) => runProcess(args, { cwd: root, ...options }),
    start: (args, nodeArgs = []) => spawn(process.execPath, [...nodeArgs, JOLI, ...args], { cwd: root }),
    /** `joli` is on the shell's PATH. */
    shell: (command) => execute('bash', ['-c', command], { cwd: root, env }),
    /** Runs a command with a terminal as its output. */
    terminal: (command) => execute('script', ['-qec', command, '/dev/null'], { cwd: root, env }).stdout,
  };
}

/** A project in a repository of its own, with its files committed. The user's own git configuration has no say. */
export function repository(files = {}) {
  const folder = project(files);
  const home = folder.path('.bin');
  Object.assign(folder.env, { HOME: home, XDG_CONFIG_HOME: home, GIT_CONFIG_NOSYSTEM: '1' });
  folder.write('.bin/.gitconfig', '[user]\nname = test\nemail = test@example.invalid\n');
  folder.write('.bin/.gitignore', '*\n');
  const git = (...args) => {
    const { status, stdout, stderr } = execute('git', args, { cwd: folder.root, env: folder.env });
    if (status !== 0) throw new Error(stderr);
    return stdout;
  };
  git('init', '-q');
  git('add', '-A');
  git('commit', '-q', '--allow-empty', '-m', 'first');
  return { ...folder, git, joli: (args, options) => folder.joli(args, { env: folder.env, ...options }) };
}

/** An environment in which no program can be found by name. */
export const withoutPrograms = (env) => ({ ...env, PATH: '/nonexistent' });

export const untidy = (...names) => Object.fromEntries(names.map((name) => [name, UNTIDY]));

/** The files that `--check` lists. */
export const found = ({ stdout }) => stdout.split('\n').slice(0, -1);

export const repeat = (count, make, separator = '') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** Enough bytes for a run to start workers, in few tokens, so that it is quick. */
export function manyFiles(count = 12) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `f${n}.pl`,
      repeat(100 + 10 * n, (i) => `fact( ${n},${i},"some text" ).\n/* ${'more text '.repeat(90)}*/\n`),
    ]),
  );
}
