import { renameSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  found,
  has,
  manyFiles,
  project,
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
