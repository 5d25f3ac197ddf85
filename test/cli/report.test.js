import { describe, expect, test } from 'vitest';
import { project, TIDY, UNTIDY } from '../support/process.js';

const SOURCE = 'a(1).\n\nb :-\n   c,\n   d( 1 ),\n   e( 2 ).\n\nf( 3 ).\nf( 4 ).\n\ng(5).\n';
const FILES = { 'a.pl': SOURCE, 'b.pl': TIDY, 'c.pl': 'a(1).\nc( .\n', 'd.pl': '\0'.repeat(9) };
const BINARY = 'd.pl: left as it is: it is binary, or in UTF-16 without a byte-order mark';

describe('--report json', () => {
  const report = (folder, ...args) => {
    const { status, stdout } = folder.joli(['--report', 'json', ...args]);
    return { status, ...JSON.parse(stdout) };
  };

  test('has each file, the changed lines of each clause, and each diagnostic', () => {
    expect(report(project(FILES), ...Object.keys(FILES), 'gone.pl')).toEqual({
      status: 2,
      version: 1,
      files: [
        {
          path: 'a.pl',
          status: 'changed',
          changes: [
            { line: 5, endLine: 6 },
            { line: 8, endLine: 8 },
            { line: 9, endLine: 9 },
          ],
        },
        { path: 'b.pl', status: 'unchanged', changes: [] },
        { path: 'c.pl', status: 'unchanged', changes: [] },
        { path: 'd.pl', status: 'failed', changes: [] },
      ],
      diagnostics: [
        { severity: 'error', message: 'gone.pl: no such file or directory' },
        { severity: 'error', kind: 'syntax', path: 'c.pl', line: 2, column: 2, message: 'this `(` is never closed' },
        { severity: 'error', path: 'd.pl', message: BINARY },
      ],
    });
  });

  test.each([
    ['a missing blank line', 'a.pl', 'a(1).\nb(2).\n', [2]],
    ['a missing line end', 'a.pl', 'a(1).\na(2).', [2]],
    ['a comment and its clause', 'a.pl', '% So.  \na( 1 ).\n', [1, 2]],
    ['CRLF', 'a.pl', SOURCE.replaceAll('\n', '\r\n'), [5, 8, 9]],
    ['Markdown', 'a.md', `It's so.\n\n~~~prolog\n${SOURCE}~~~\n`, [8, 11, 12]],
  ])('finds the lines of %s', (_, name, text, lines) => {
    expect(report(project({ [name]: text }), name).files[0].changes.map(({ line }) => line)).toEqual(lines);
  });

  test('checks, unless it is told to write', () => {
    const folder = project({ 'a.pl': UNTIDY });
    expect([report(folder, '.').status, folder.read('a.pl')]).toEqual([1, UNTIDY]);
    expect(report(folder, '--write', '.')).toMatchObject({ status: 0, files: [{ status: 'changed' }] });
    expect([report(folder, '--check', '.').status, folder.read('a.pl')]).toEqual([0, TIDY]);
  });

  test('is one document also when the run cannot start', () => {
    expect(report(project(), '--since', 'HEAD')).toMatchObject({
      status: 2,
      files: [],
      diagnostics: [{ severity: 'error', message: expect.stringContaining('not in a git repository') }],
    });
  });

  test('keeps any name as text', () => {
    const name = 'é"\\\n\x1b\x9b.pl';
    const { stdout } = project({ [name]: UNTIDY }).joli(['--report', 'json', '.']);
    expect([JSON.parse(stdout).files[0].path, /(?!\n)\p{Cc}/u.test(stdout)]).toEqual([name, false]);
  });
});

describe('--report github', () => {
  const UNFORMATTED = 'this is not formatted; run joli --write';

  test('annotates each diagnostic, then the first changed line of each clause', () => {
    expect(project(FILES).joli(['--report', 'github', ...Object.keys(FILES)])).toEqual({
      status: 2,
      stdout: [
        '::error file=c.pl,line=2,col=2,title=joli::c.pl:2:2: this `(` is never closed\n',
        `::error file=d.pl,title=joli::${BINARY}\n`,
        ...[5, 8, 9].map((line) => `::error file=a.pl,line=${line},title=joli::a.pl:${line}: ${UNFORMATTED}\n`),
      ].join(''),
      stderr: '4 files: 1 would change, 2 unchanged, 1 failed, 2 errors\n',
    });
  });

  test('gives paths from the root of the repository', () => {
    const { joli, path } = project({ '.git/HEAD': '', 'src/a.pl': UNTIDY });
    expect(joli(['--report', 'github', 'a.pl'], { cwd: path('src') }).stdout).toMatch(
      /^::error file=src\/a.pl,line=1,/,
    );
  });

  test('lets no name become a command or a property', () => {
    const { joli } = project({ '::stop::a,line=9%\n::b##[c].pl': UNTIDY });
    expect(joli(['--report', 'github', '--verbose', '.'])).toMatchObject({
      stdout:
        '::error file=%3A%3Astop%3A%3Aa%2Cline=9%25%0A%3A%3Ab##[c].pl,line=1,title=joli::' +
        `::stop::a,line=9%25%0A::b##[c].pl:1: ${UNFORMATTED}\n`,
      stderr: expect.not.stringMatching(/^::|##\[/m),
    });
  });
});
