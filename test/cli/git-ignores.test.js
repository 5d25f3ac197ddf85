// A walk must take the files that git does not ignore.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { found, has, isFullRun, repository, untidy, withoutPrograms } from '../support/process.js';

const FOLDERS = ['', 'src/', 'src/build/', 'src/build/keep/', 'build/', 'build/src/', 'my lib/', 'Build/'];
const FILES = FOLDERS.flatMap((folder) => ['a.pl', 'b.gen.pl', '#c.pl'].map((name) => folder + name));

const walked = ({ joli }, args = ['.'], options = {}) => found(joli(['--check', ...args], options)).sort();
const listed = ({ git }, ...args) =>
  git(...args, 'ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.pl')
    .split('\0')
    .slice(0, -1)
    .sort();

function untracked(ignores) {
  const folder = repository();
  for (const [name, text] of Object.entries({ ...untidy(...FILES), ...ignores })) folder.write(name, text);
  return folder;
}

describe.runIf(has('git'))('a walk agrees with git', () => {
  test.each([
    ['a folder that a nested file takes back', { '.gitignore': 'build/\n', 'src/.gitignore': '!build/\n' }],
    ['a file under an ignored folder', { '.gitignore': 'build/\n!build/a.pl\n', 'build/.gitignore': '!*\n' }],
    ['all but some', { '.gitignore': '*\n!*/\n!a.pl\n', 'src/build/.gitignore': '!*.gen.pl\n/a.pl\n' }],
    ['info/exclude', { '.git/info/exclude': '*.gen.pl\n/build\n', 'src/.gitignore': '!b.gen.pl\n' }],
    ["the user's default file", { '.bin/git/ignore': 'a.pl\n', '.git/info/exclude': '!/a.pl\n' }],
    ['a mark, CRLF and escapes', { '.gitignore': '\uFEFFa.pl\r\n\\#c.pl  \r\nmy\\ lib\r\n' }],
  ])('on %s, also when git is not installed', (_, ignores) => {
    const folder = untracked(ignores);
    const expected = listed(folder);
    expect(expected.length).toBeLessThan(FILES.length);
    expect(walked(folder)).toEqual(expected);
    expect(walked(folder, ['.'], { env: withoutPrograms(folder.env) })).toEqual(expected);
  });

  test('on core.excludesFile and core.ignoreCase', () => {
    const folder = untracked({ '.bin/my excludes': 'build\n', '.bin/git/ignore': 'a.pl\n' });
    folder.git('config', '--global', 'core.excludesFile', '~/my excludes');
    for (const ignoresCase of ['false', 'true']) {
      folder.git('config', 'core.ignoreCase', ignoresCase);
      expect(walked(folder)).toEqual(listed(folder));
    }
  });

  test('on tracked files that a pattern matches, from a subfolder and in a linked work tree', () => {
    const folder = untracked({ '.git/info/exclude': 'build/\n*.gen.pl\n' });
    folder.git('add', '--force', 'src/build/keep/a.pl', 'src/b.gen.pl');
    expect(walked(folder)).toEqual(listed(folder));
    expect(walked(folder, ['.'], { cwd: folder.path('src') })).toEqual(listed(folder, '-C', 'src'));
    folder.git('commit', '-qm', 'second');
    folder.git('worktree', 'add', '-q', 'linked');
    for (const [name, text] of Object.entries(untidy(...FILES))) folder.write(`linked/${name}`, text);
    expect(walked(folder, ['.'], { cwd: folder.path('linked') })).toEqual(listed(folder, '-C', 'linked'));
  });

  test('on any patterns, and so does --filter', () => {
    const name = fc.constantFrom('*', '**', 'src', 'build', 'keep', 'a.pl', '*.gen.pl', '[ab]*', '?.pl', 'my lib');
    const pattern = fc
      .tuple(fc.constantFrom('', '!'), fc.constantFrom('', '', '/'), fc.array(name, { minLength: 1, maxLength: 3 }))
      .chain(([not, root, names]) => fc.constantFrom('', '/').map((end) => not + root + names.join('/') + end));
    const places = ['.gitignore', 'src/.gitignore', 'src/build/.gitignore', '.git/info/exclude'];
    const folder = untracked({});
    const property = fc.property(
      fc.tuple(...places.map(() => fc.array(pattern, { maxLength: 4 }))),
      fc.subarray(FILES, { maxLength: 2 }),
      (lists, tracked) => {
        places.forEach((place, index) => folder.write(place, lists[index].join('\n')));
        folder.git('read-tree', '--empty');
        folder.git('add', '--force', '--', ...tracked);
        const expected = listed(folder);
        expect([walked(folder), walked(folder, ['--filter', ...FILES])]).toEqual([expected, expected]);
      },
    );
    fc.assert(property, { seed: 13, numRuns: isFullRun ? 60 : 10 });
  });
});
