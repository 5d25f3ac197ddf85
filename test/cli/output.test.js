import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { has, manyFiles, project, repeat, run, TIDY, UNTIDY } from '../support/process.js';

test('prints files in order to standard output, and changes none', () => {
  const { joli, read } = project({ 'b.pl': 'b( 1 ).', 'a.pl': UNTIDY });
  expect(joli(['b.pl', '-', 'a.pl'], { input: 'c( 1 ).' })).toEqual({
    status: 0,
    stdout: 'b(1).\nc(1).\na(1).\n',
    stderr: '',
  });
  expect(read('a.pl')).toBe(UNTIDY);
});

test('--help and --version', () => {
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--comment-column') });
  expect(run(['--version']).stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});

test.each([
  ['--wdith 9', 'unknown option: wdith'],
  ['--width', '--width needs a value'],
  ['--width wide', '--width must be a whole number from 32 to 256, not "wide"'],
  ['--only colour', '--only must be a list of any of spacing, indent, breaks'],
  ['--write --check a.pl', '--write and --check cannot be used together'],
  ['--write', '--write needs files or folders'],
  ['--backup a.pl', '--backup goes with --write'],
  ['--uniform', '--uniform goes with --init'],
  ['-o c.pl a.pl b.pl', '--output takes one file, not 2'],
  ['--lines 3-2', '--lines must be FIRST-LAST'],
  ['--lines 9-9 a.pl', 'a.pl: there is no line 9; the last is 1'],
  ['--at 1', '--at must be LINE:COLUMN'],
  ['--since HEAD --lines 1', '--since and --lines cannot be used together'],
  ['--since HEAD -', '--since needs files or folders, or --stdin-filepath'],
  ['--print-config a.pl b.pl', '--print-config takes one file'],
  ['--print-config .', '--print-config needs a file, and . is a folder'],
  ['--report xml', '--report must be one of github, json, not "xml"'],
  ['--report json --diff', '--report and --diff cannot be used together'],
  ['--check', 'nothing to check: there is no path, and standard input is empty; try `joli --check .`'],
  ['--diff', 'try `joli --diff .`'],
  ['--jobs 0', '--jobs must be a whole number'],
  ['--query none.scm', 'none.scm: cannot read the query: no such file or directory'],
  ['none.pl', 'none.pl: no such file or directory'],
])('%s is refused in one line', (args, message) => {
  const { status, stderr } = project({ 'a.pl': UNTIDY, 'b.pl': UNTIDY }).joli(args.split(' '), { input: '' });
  expect([status, stderr.split('\n').length]).toEqual([2, 2]);
  expect(stderr).toContain(message);
});

test('--check lists what would change; an error outranks that', () => {
  const { joli } = project({ 'a.pl': UNTIDY, 'b.pl': TIDY, 'c.pl': 'c(.\n' });
  expect(joli(['--check', 'b.pl'])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(joli(['--check', 'a.pl', 'b.pl'])).toEqual({
    status: 1,
    stdout: 'a.pl\n',
    stderr: '2 files: 1 would change, 1 unchanged\n',
  });
  expect(joli(['--check', 'c.pl', 'a.pl']).status).toBe(2);
  expect(joli(['--check', '--tolerant', 'c.pl']).status).toBe(0);
});

test('--check keeps its statuses for piped text, and for an empty input that was asked for', () => {
  const status = (input, ...args) => run(['--check', ...args], { input }).status;
  expect([status(TIDY), status(UNTIDY), status('', '-'), status('', '--stdin-filepath', 'a.pl')]).toEqual([0, 1, 0, 0]);
});

test('-o refuses an existing file unless forced', () => {
  const { joli, read, write } = project({ 'a.pl': UNTIDY });
  expect(joli(['-o', 'out.pl', 'a.pl'])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(read('out.pl')).toBe(TIDY);
  write('out.pl', 'precious');
  expect(joli(['-o', 'out.pl', 'a.pl'])).toMatchObject({
    status: 2,
    stderr: 'out.pl: the file exists; --force overwrites it\n',
  });
  expect(read('out.pl')).toBe('precious');
  expect(joli(['-o', 'out.pl', '--force', 'a.pl']).status).toBe(0);
  expect(read('out.pl')).toBe(TIDY);
});

describe('--diff', () => {
  test.runIf(has('patch', 'git')).each(['patch -p0 --binary --fuzz=0', 'git apply -p0'])(
    'gives %s what --write would write',
    (apply) => {
      const files = {
        'with space.pl': 'a( 1 ).',
        'crlf.pl': 'a:-b.\r\n\r\nc.\r\n',
        'latin.pl': Buffer.from("a( 'caf\xe9' ).\n", 'latin1'),
        'é.pl': '\uFEFFa( 1 ).\n',
        'src/x.pl': UNTIDY,
        'odd "\\\t\x1b.pl': UNTIDY,
        'blank.pl': '\n\n',
        'long.pl': repeat(3000, (n) =>
          n % 11 === 0 ? `p(${n}):-a,b.\n\n` : n % 500 === 1 ? `% ${'word '.repeat(30)}\n` : `p(${n}).\n`,
        ),
      };
      const [patched, written] = [project(files), project(files)];
      const { status, stdout } = patched.shell(`git init -q && joli --diff ./src/x.pl "$PWD/crlf.pl" ./ | ${apply}`);
      expect([status, /offset/.test(stdout)]).toEqual([0, false]);
      written.joli(['--write', '.']);
      for (const name of Object.keys(files))
        expect(patched.read(name, 'latin1'), name).toBe(written.read(name, 'latin1'));
    },
  );

  test.runIf(has('script'))('is coloured on a terminal, unless NO_COLOR is set', () => {
    const { terminal, joli } = project({ 'a.pl': UNTIDY });
    expect(terminal('joli --diff a.pl')).toContain('\x1b[32m+a(1).\x1b[0m');
    expect(terminal('NO_COLOR=1 joli --diff a.pl')).toContain('\n+a(1).');
    expect(joli(['--diff', 'a.pl'])).toMatchObject({
      status: 1,
      stdout: '--- a.pl\n+++ a.pl\n@@ -1,1 +1,1 @@\n-a( 1 ).\n+a(1).\n',
    });
  });
});

test.runIf(has('script'))('source text and file names cannot steer a terminal', () => {
  const { terminal } = project({ 'a\x1b[2J.pl': "a( '\x1b[2J' ).\nb(x '\x1b[2J').\n" });
  for (const flags of ['', '--diff', '--check', '--highlight ansi', '--print-tree']) {
    const output = terminal(`joli ${flags} .`);
    expect(output).toMatch(/\\(x|u00)1b\[2J/);
    expect(output).not.toContain('\x1b[2J');
  }
});

test.runIf(has('script'))('a long run shows progress on a terminal only, and ends with a summary', () => {
  const { terminal, joli } = project({
    ...Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`f${n}.pl`, UNTIDY])),
    'clock.cjs': 'let now = 0; Date.now = () => (now += 100);',
  });
  expect(joli(['--check', '.']).stderr).toBe('30 files: 30 would change, 0 unchanged\n');
  expect(terminal('NODE_OPTIONS=--require=./clock.cjs joli --write .')).toMatch(
    /\r\d+ of 30 files[^]*30 files: 30 formatted, 0 unchanged\r\n$/,
  );
});

test('--highlight escapes the source', () => {
  const html = run(['--highlight', 'html'], { input: 't( "<b>&" ). % </pre>' }).stdout;
  expect(html).toContain('class="string"');
  expect(html.replace(/<\/?(span|pre|code)\b[^>]*>/g, '').replace(/ +/g, ' ')).toBe(
    't(&quot;&lt;b&gt;&amp;&quot;). % &lt;/pre&gt;\n\n',
  );
  expect(run(['--highlight', 'ansi'], { input: 't( X ).' }).stdout).toBe('\x1b[1;34mt\x1b[0m(\x1b[33mX\x1b[0m).\n');
});

test('a closed pipe ends the run quietly, and a full one with a message', () => {
  const { shell } = project(manyFiles());
  expect(shell('set -o pipefail; joli . | head -n 1')).toEqual({
    status: 0,
    stdout: 'fact(0, 0, "some text").\n',
    stderr: '',
  });
  if (process.platform === 'linux')
    expect(shell('joli f0.pl > /dev/full')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no space left'),
    });
});

test('a slow pipe and a process substitution are read whole', () => {
  const { shell } = project();
  expect(shell("(printf 'a( '; sleep 0.3; printf '1 ).') | joli").stdout).toBe(TIDY);
  expect(shell("joli <(echo 'a( 1 ).')").stdout).toBe(TIDY);
});
