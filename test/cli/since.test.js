import { existsSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  found,
  has,
  manyFiles,
  project,
  repeat,
  repository,
  TIDY,
  untidy,
  UNTIDY,
  withoutPrograms,
} from '../support/process.js';

const OLD = 'a( 1 ).\nb( 2 ).\nc( 3 ).\n';
const EDITED = `${OLD}d( 4 ).\n`;
const WRITTEN = `${OLD}d(4).\n`;

describe.runIf(has('git'))('--since', () => {
  test.each([
    ['a changed clause', OLD, 'a( 1 ).\nb( 5 ).\nc( 3 ).\n', 'a( 1 ).\nb(5).\nc( 3 ).\n'],
    ['a clause that lost a goal', 'p:-\n q,\n r.\nz( 1 ).\n', 'p:-\n r.\nz( 1 ).\n', 'p :-\n   r.\nz( 1 ).\n'],
    ['nothing for a deleted clause', OLD, 'a( 1 ).\nc( 3 ).\n', 'a( 1 ).\nc( 3 ).\n'],
    [
      'not a neighbour with the same lines',
      'p:-\n q.\n',
      'p:-\n q.\np:-\n r,\n q.\n',
      'p:-\n q.\np :-\n   r,\n   q.\n',
    ],
    ['a repeated clause', OLD, `c( 3 ).\n${OLD}`, `c(3).\n${OLD}`],
    ['not the clause under a new comment', OLD, `% Facts.\n${OLD}`, `% Facts.\n${OLD}`],
    ['no clause for its line ends', OLD, EDITED.replaceAll('\n', '\r\n'), WRITTEN.replaceAll('\n', '\r\n')],
  ])('formats %s', (_, old, edited, expected) => {
    const { joli, write, read } = repository({ 'a.pl': old });
    write('a.pl', edited);
    expect(joli(['--since', 'HEAD', '--write']).status).toBe(0);
    expect(read('a.pl')).toBe(expected);
    expect(joli(['--since', 'HEAD', '--check']).status).toBe(0);
  });

  test('takes commits, the index, the work tree and new files, from a subfolder', () => {
    const { joli, git, write, read, path } = repository({
      'top.pl': OLD,
      'src/a.pl': OLD,
      'src/b.pl': OLD,
      'src/same.pl': OLD,
    });
    git('tag', '-a', '-m', 'start', 'start');
    write('src/a.pl', EDITED);
    git('commit', '-qam', 'second');
    for (const name of ['top.pl', 'src/b.pl', 'src/staged.pl', 'src/new.pl']) write(name, EDITED);
    git('add', 'src/staged.pl');
    const inSource = (...args) => joli(['--since', 'start', ...args], { cwd: path('src') });
    expect(found(inSource('--check'))).toEqual(['a.pl', 'b.pl', 'new.pl', 'staged.pl']);
    expect(inSource('--diff', '../top.pl').stdout.match(/^[-+]\w.*/gm)).toEqual(['-d( 4 ).', '+d(4).']);
    expect(inSource('same.pl', 'a.pl').stdout).toBe(OLD + WRITTEN);
    inSource('--write');
    expect(['top.pl', 'src/a.pl', 'src/same.pl', 'src/new.pl'].map((name) => read(name))).toEqual([
      EDITED,
      WRITTEN,
      OLD,
      'a(1).\n\nb(2).\n\nc(3).\n\nd(4).\n',
    ]);
  });

  test.each(['added', 'not added'])('follows a rename that is %s, to an odd name', (how) => {
    const name = '-é "x"\t*\n.pl';
    const { joli, git, write, read, path } = repository({ 'old name.pl': OLD });
    renameSync(path('old name.pl'), path(name));
    write(name, EDITED);
    write('other.pl', 'a( 1 ).\nx.\ny.\nz.\n');
    if (how === 'added') git('add', '-A');
    joli(['--since', 'HEAD', '--write']);
    expect([read(name), read('other.pl')]).toEqual([WRITTEN, 'a(1).\n\nx.\n\ny.\n\nz.\n']);
  });

  test('works on UTF-16, Markdown, standard input and workers', () => {
    const wide = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const fenced = (...codes) => codes.map((code) => `\`\`\`prolog\n${code}\`\`\`\n`).join('');
    const many = manyFiles(8);
    const { joli, write, read } = repository({ ...many, 'a.pl': OLD, 'wide.pl': wide(OLD), 'a.md': fenced(OLD) });
    expect(joli(['--since', 'HEAD', '--stdin-filepath', 'a.pl'], { input: EDITED }).stdout).toBe(WRITTEN);
    write('wide.pl', wide(EDITED));
    write('a.md', fenced(OLD, UNTIDY));
    for (const [name, text] of Object.entries(many)) write(name, text + UNTIDY);
    joli(['--since', 'HEAD', '--write', '--jobs', '2', '.', 'a.md']);
    expect([read('wide.pl', null), read('a.md')]).toEqual([wide(WRITTEN), fenced(OLD, TIDY)]);
    expect(read('f3.pl') === many['f3.pl'] + TIDY).toBe(true);
  });

  test('reports no unreadable clause that was there before, and skips a nested repository', () => {
    const { joli, git, write } = repository({ 'a.pl': `bad( .\n${OLD}` });
    write('a.pl', `bad( .\n${WRITTEN}`);
    write('inner/b.pl', UNTIDY);
    git('init', '-q', 'inner');
    expect(joli(['--since', 'HEAD', '--check'])).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.each(['nowhere', '--output=stolen', 'HEAD:a.pl', 'HEAD..HEAD', '^HEAD'])('refuses the ref %s', (ref) => {
    const { joli, write, read, list } = repository({ 'a.pl': OLD });
    write('a.pl', EDITED);
    expect(joli([`--since=${ref}`, '--write'])).toEqual({
      status: 2,
      stdout: '',
      stderr: `joli: --since: the repository has no commit "${ref}"\n`,
    });
    expect([read('a.pl'), list()]).toEqual([EDITED, ['.git', 'a.pl']]);
  });

  test('follows a rename that changes the extension', () => {
    const { joli, write, read, path } = repository({ 'a.pro': OLD, 'b.txt': `x( 1 ).\n${OLD}` });
    for (const name of ['a.pro', 'b.txt']) rmSync(path(name));
    write('c.pl', EDITED);
    write('b.pl', `x( 1 ).\n${EDITED}`);
    joli(['--since', 'HEAD', '--write']);
    expect([read('c.pl'), read('b.pl')]).toEqual([WRITTEN, `x( 1 ).\n${WRITTEN}`]);
  });

  test('tells many moved files apart, though they are mostly one licence', () => {
    const licence = repeat(30, (n) => `% Line ${n} of the licence.\n`);
    const numbers = [...Array(40).keys()];
    const text = (n) => `${licence}own( ${n} ).\n`;
    const { joli, write, path } = repository(Object.fromEntries(numbers.map((n) => [`old/a${n}.pl`, text(n)])));
    rmSync(path('old'), { recursive: true });
    for (const n of numbers) write(`new/b${n}.pl`, text(n) + (n === 33 ? UNTIDY : ''));
    expect(joli(['--since', 'HEAD', '--diff']).stdout.match(/^[-+]\w.*/gm)).toEqual(['-a( 1 ).', '+a(1).']);
  });

  test('knows a name whose accents macOS has split', () => {
    const { joli, git, write, read, path } = repository({ 'caf\u00e9.pl': OLD });
    git('config', 'core.precomposeUnicode', 'true');
    const added = repeat(9, (n) => `new(${n}).\n`);
    rmSync(path('caf\u00e9.pl'));
    write('cafe\u0301.pl', OLD + added);
    write('.gitignore', '*.pl\n');
    expect(joli(['--since', 'HEAD', '--write', '-v']).stderr).toContain('1 file: 0 formatted, 1 unchanged');
    expect(read('cafe\u0301.pl')).toBe(OLD + added);
  });

  test.each([
    ['ident', 'id( "$Id$" ).\n'],
    ['working-tree-encoding=KOI8-R', Buffer.from("yes( '\xe4\xe1' ).\n", 'latin1')],
    ['working-tree-encoding=ISO-8859-1', Buffer.from("yes( 'caf\xe9' ).\n", 'latin1')],
  ])('does not take what %s converts for a change', (attribute, text) => {
    const { joli, git, read, write, path } = repository({ '.gitattributes': `*.pl ${attribute}\n`, 'a.pl': text });
    rmSync(path('a.pl'));
    git('checkout', '-q', '.');
    const checkedOut = read('a.pl', 'latin1');
    expect(Buffer.from(git('show', 'HEAD:a.pl')).toString('latin1')).not.toBe(checkedOut);
    write('a.pl', Buffer.from(checkedOut + UNTIDY, 'latin1'));
    joli(['--since', 'HEAD', '--write']);
    expect(read('a.pl', 'latin1')).toBe(checkedOut + TIDY);
  });

  test("runs no filter of the repository's, and leaves what only the filter could compare", () => {
    const { joli, git, write, read, path } = repository({ 'plain.pl': OLD });
    git('config', 'filter.my.secret.clean', 'touch ran; tr a-z n-za-m');
    git('config', 'filter.my.secret.smudge', 'touch ran; tr a-z n-za-m');
    git('config', 'filter.my.secret.required', 'true');
    write('.gitattributes', 's*.pl filter=my.secret\nplain.pl filter=undefined\n');
    for (const name of ['same.pl', 'secret.pl', 'soon.pl']) write(name, OLD);
    utimesSync(path('same.pl'), 1000, 1000);
    // Git looks into a file that is no older than its index.
    utimesSync(path('soon.pl'), Date.now() / 1000 + 99, Date.now() / 1000 + 99);
    git('add', '-A');
    git('commit', '-qm', 'second');
    rmSync(path('ran'));
    for (const name of ['secret.pl', 'plain.pl']) write(name, EDITED);
    const { status, stderr } = joli(['--since', 'HEAD', '--write']);
    expect([status, existsSync(path('ran'))]).toEqual([0, false]);
    expect(['same.pl', 'secret.pl', 'soon.pl', 'plain.pl'].map((name) => read(name))).toEqual([
      OLD,
      EDITED,
      OLD,
      WRITTEN,
    ]);
    expect(stderr).toContain(`warning: secret.pl: skipped, --since would have to run git's filter "my.secret"`);
    expect(stderr).not.toContain('same.pl');
    expect(joli(['--since', 'HEAD', '--stdin-filepath', 'secret.pl'], { input: EDITED }).stdout).toBe(EDITED);
  });

  test.runIf(process.platform === 'linux')('says that it skips a name that is not UTF-8', () => {
    const { joli, root } = repository();
    writeFileSync(Buffer.from(`${root}/caf\xe9.pl`, 'latin1'), UNTIDY);
    const cause = 'its name is not UTF-8; rename it\n';
    expect(joli(['--since', 'HEAD', '--check'])).toEqual({
      status: 0,
      stdout: '',
      stderr: `warning: caf\uFFFD.pl: skipped, ${cause}`,
    });
    expect(joli(['caf\uFFFD.pl'])).toMatchObject({ status: 2, stderr: `caf\uFFFD.pl: ${cause}` });
  });

  test('does not run a git that the repository holds', () => {
    const { joli, write, env, path } = repository({ 'a.pl': OLD });
    write('git', '#!/bin/sh\ntouch ran\n', { mode: 0o755 });
    // These entries make any system look where Windows always does.
    expect(joli(['--since', 'HEAD', '--check'], { env: { ...env, PATH: `.::${env.PATH}` } }).status).toBe(0);
    expect(existsSync(path('ran'))).toBe(false);
  });

  describe('with REF...', () => {
    /** Since they parted, `base` has formatted the old clauses and `topic` has added one. */
    function branches() {
      const folder = repository({ 'a.pl': OLD });
      const { git, write } = folder;
      git('branch', 'topic');
      git('checkout', '-qb', 'base');
      write('a.pl', 'a(1).\nb(2).\nc(3).\n');
      git('commit', '-qam', 'format');
      git('checkout', '-q', 'topic');
      write('a.pl', EDITED);
      git('commit', '-qam', 'add');
      return folder;
    }

    test('goes from the merge base', () => {
      const { joli } = branches();
      expect([joli(['--since', 'base...']).stdout, joli(['--since', 'base...HEAD']).stdout]).toEqual([
        WRITTEN,
        WRITTEN,
      ]);
      expect(joli(['--since', 'base']).stdout).toMatch(/^a\(1\)/);
      expect(joli(['--since', 'none...']).stderr).toBe('joli: --since: the repository has no commit "none"\n');
    });

    test.each([
      ['--single-branch', 'the repository has no commit "origin/base"'],
      ['--no-single-branch', '"origin/base" and HEAD have no commit in common'],
    ])('says what to fetch in a shallow clone with %s', (flag, cause) => {
      const { joli, git, shell, root, path } = branches();
      git('clone', '-q', '--depth', '1', flag, `file://${root}`, 'clone');
      const inClone = () => joli(['--since', 'origin/base...'], { cwd: path('clone') });
      const { status, stderr } = inClone();
      expect([status, stderr]).toEqual([2, expect.stringContaining(`${cause}; the clone is shallow`)]);
      shell(`cd clone && ${/`(git fetch .*?)`/.exec(stderr)[1]}`);
      expect(inClone().stdout).toBe(WRITTEN);
    });
  });

  test('says so when there is no repository, or no git', () => {
    const { joli, root, read } = project(untidy('a.pl'));
    expect(joli(['--since', 'HEAD', '--write'])).toMatchObject({
      status: 2,
      stderr: `joli: --since: ${root} is not in a git repository\n`,
    });
    expect(read('a.pl')).toBe(UNTIDY);
    expect(repository().joli(['--since', 'HEAD'], { env: withoutPrograms(process.env) })).toMatchObject({
      status: 2,
      stderr: 'joli: --since: git is not installed\n',
    });
  });
});
