import { describe, expect, test } from 'vitest';
import { selectTexts } from '../../src/cli/init/selection.ts';
import { execute, found, has, isFullRun, project, repeat } from '../support/process.js';

/** Rules in a style that is not the default. */
const rules = (indent, count = 30) =>
  repeat(count, (n) => `rule${n}(A,B) :-\n${indent}first(A,C),\n${indent}second(C,D),\n${indent}third(D,B).\n`, '\n');
const FIVE = rules('     ');
const configOf = ({ read }) => JSON.parse(read('joli.json'));

test('writes a joli.json under which the project stays as it is, and says what to do next', () => {
  const folder = project({ 'src/a.pl': FIVE, 'src/b.pl': FIVE });
  expect(folder.joli(['--check', '.']).status).toBe(1);
  const { status, stdout, stderr } = folder.joli(['--init']);
  expect([status, stderr, folder.list(), folder.read('src/a.pl')]).toEqual([0, '', ['joli.json', 'src'], FIVE]);
  expect(stdout).toContain(`Learned from 2 files, and wrote joli.json:\n\n${folder.read('joli.json')}`);
  expect(stdout).toMatch(/^100% of .*\n\nNext: joli --write \.\n$/m);
  expect(folder.joli(['--check', '.']).status).toBe(0);
});

test('names the changes that remain, and quotes paths for the shell', () => {
  const name = "it's \x1b[2J";
  const { stdout } = project({ [`${name}/a.pl`]: `${FIVE}\nslip(A,B) :-\n  first(A,B).\n` }).joli(['--init', name]);
  expect(stdout).toMatch(/commonest changes.*\n +1 .* it's \\x1b\[2J\/a.pl:\d+\n/);
  expect(stdout).toMatch(/^ +slip\(A,B\) :-\n +- {3}first\(A,B\)\.\n +\+ {6}first\(A,B\)\.\n/m);
  expect(stdout).toContain(String.raw`Next: joli --write 'it'\''s \x1b[2J'`);
});

test('keeps an existing joli.json; --force replaces it but for the files that it means', () => {
  const old = '{ "indent": 2, "ignore": ["old/"] }';
  const folder = project({ 'a.pl': FIVE, 'old/b.pl': rules('  ', 300), 'joli.json': old });
  expect(folder.joli(['--init'])).toEqual({
    status: 2,
    stdout: '',
    stderr: 'joli: joli.json: the file exists; --force overwrites it\n',
  });
  expect(folder.read('joli.json')).toBe(old);
  folder.joli(['--init', '--force']);
  expect(configOf(folder)).toMatchObject({ indent: 5, ignore: ['old/'] });
});

test.each([
  ['{ "ignore": ["old/"] "indent": 2 }', /joli.json:1: not valid JSON/],
  ['{ "ignore": ["old/"], "indnet": 2 }', /"indnet"/],
  ['{ "ignore": "old/" }', /"ignore" must be/],
])('--force refuses to replace %s', (old, message) => {
  const folder = project({ 'a.pl': FIVE, 'joli.json': old });
  const { status, stderr } = folder.joli(['--init', '--force']);
  expect([status, folder.read('joli.json')]).toEqual([2, old]);
  expect(stderr).toMatch(message);
  expect(stderr).toContain('mend or delete the file');
});

test('--force keeps the keys that code cannot teach, and lists the others', () => {
  const kept = { dialect: 'yap', operators: [[700, 'xfx', '~>']], query: 'house.scm', lineEnd: 'lf', simplify: true };
  const overrides = [{ files: ['old/**'], dialect: 'xsb', indent: 7 }];
  const old = `// Ours.\n${JSON.stringify({ ...kept, indent: 2, cut: 'alone', overrides })}`;
  const folder = project({ 'a.pl': FIVE, 'house.scm': '; nothing yet\n', 'joli.json': old });
  const { stdout } = folder.joli(['--init', '--force']);
  expect(configOf(folder)).toMatchObject({ ...kept, indent: 5 });
  expect(configOf(folder).overrides).toEqual([{ files: ['old/**'], dialect: 'xsb' }]);
  expect(stdout).toContain(
    'No longer in joli.json:\n  "indent": 2\n  "cut": "alone"\n  for old/**: "indent": 7\n  its comments\n',
  );
});

test('--uniform writes no override for files in another style', () => {
  const folder = project({ 'a.pl': FIVE, 'b.pl': FIVE, 'old.pl': rules('\t') });
  folder.joli(['--init']);
  expect(configOf(folder).overrides).toMatchObject([{ files: ['/old.pl'] }]);
  expect(folder.joli(['--check', '.']).status).toBe(0);
  folder.joli(['--init', '--force', '--uniform']);
  expect(configOf(folder)).not.toHaveProperty('overrides');
  expect(found(folder.joli(['--check', '.']))).toEqual(['old.pl']);
});

test('a folder that cannot be read is named, and the rest is learned from', () => {
  const folder = project({ 'a.pl': FIVE, 'broken/joli.json': '{', 'broken/b.pl': FIVE });
  // Not even root can open a folder whose path is too long.
  execute('sh', ['-c', `for n in $(seq 22); do mkdir ${'d'.repeat(200)} && cd -P d* || break; done`], {
    cwd: folder.path('.'),
  });
  const { status, stdout } = folder.joli(['--init']);
  execute('rm', ['-rf', 'd'.repeat(200)], { cwd: folder.path('.') });
  expect([status, configOf(folder).indent]).toEqual([0, 5]);
  expect(stdout).toMatch(/^99.9% of lines[^]*^Passed over:\n {2}broken.joli.json:1: .*\n {2}d{200}/m);
});

test('the report names what cannot be read, and what would cure it', () => {
  const { stdout } = project({
    'a.pl': `${FIVE}\nrate(5 'per cent').\n\nrate(A B).\n`,
    'ops.pl': "setup :-\n     op(200,xf,'per cent'),\n     op(700,xfx,rate).\n",
  }).joli(['--init']);
  expect(stdout).not.toMatch(/^100%/m);
  expect(stdout).toMatch(/^2 clauses cannot be read.*\n {2}a.pl:151: .*\n {2}a.pl:153: .*\n.* cure 1\. /m);
  expect(stdout).toContain('\n  "operators": [[200, "xf", "per cent"]]\n');
});

test('generated files are offered for ignore', () => {
  const made = `% Generated by mkrules.\n${rules('  ', 5)}`;
  const { stdout } = project({
    'a.pl': `% Prints the terms\n% generated by the parser.\n${FIVE}`,
    'gen/b.pl': made,
    'gen/c.pl': made,
  }).joli(['--init']);
  expect(stdout).toMatch(/look generated.*\n {2}"ignore": \["gen\/\*\*"\]\n/);
});

test.each([
  [[], { 'a.pl': 'use strict;\n', 'b.pl': '\n', 'c.txt': FIVE }, 'joli: found no Prolog to learn from\n'],
  [['nowhere', '.'], { 'a.pl': FIVE }, 'joli: nowhere: no such file or directory\n'],
  [['--write'], { 'a.pl': FIVE }, 'joli: --init and --write cannot be used together\n'],
  [['-'], { 'a.pl': FIVE }, 'joli: --init needs files or folders, not standard input\n'],
])('with %j and nothing to do, it says so and writes nothing', (args, files, stderr) => {
  const { joli, list } = project(files);
  expect(joli(['--init', ...args])).toEqual({ status: 2, stdout: '', stderr });
  expect(list()).toEqual(Object.keys(files));
});

test('a walk then takes every extension that was read', () => {
  const { joli, write } = project({ 'a.pl': FIVE, 'b.chr': FIVE, 'c.lgt': FIVE });
  joli(['--init']);
  for (const name of ['a.pl', 'b.chr', 'c.lgt']) write(name, 'a(  1).');
  expect(found(joli(['--check', '.']))).toEqual(['a.pl', 'b.chr', 'c.lgt']);
});

test('learns from vendored code only when there is no other', () => {
  const folder = project({
    'lib/third_party/x/b.pl': rules('      ', 300),
    'own/joli.json': '{}',
    'own/c.pl': rules('      '),
  });
  folder.joli(['--init']);
  expect(configOf(folder).indent).toBe(6);
  folder.write('a.pl', FIVE);
  expect(folder.joli(['--init', '--force']).stdout).toMatch(
    /^Learned from 1 file,[^]*Not learned from: lib\/third_party\/\n/,
  );
  expect(configOf(folder).indent).toBe(5);
});

test('keeps the settings of flags, and a query as its path', () => {
  const folder = project({ 'a.pl': FIVE, 'house.scm': '; nothing yet\n' });
  folder.joli(['--init', '--indent', '2', '--query', 'house.scm']);
  expect(configOf(folder)).toMatchObject({ indent: 2, query: 'house.scm' });
});

test('overrules an .editorconfig that the code does not follow', () => {
  const { joli } = project({
    '.editorconfig': '[*]\nindent_size = 7\nindent_style = tab\n[*.lgt]\nindent_style = space\n',
    'a.pl': rules('   '),
    'b.lgt': rules('\t'),
  });
  joli(['--init']);
  expect(joli(['--diff', '.'])).toMatchObject({ status: 0, stdout: '' });
});

test('takes the width and the tab width of .editorconfig as given', () => {
  const { joli } = project({ '.editorconfig': '[*]\nmax_line_length = 100\ntab_width = 4\n', 'a.pl': rules('\t') });
  joli(['--init']);
  expect(JSON.parse(joli(['--print-config', 'a.pl']).stdout)).toMatchObject({ width: 100, tabWidth: 4 });
  expect(joli(['--check', '.']).status).toBe(0);
});

test.runIf(isFullRun && has('script'))('shows progress on a terminal', () => {
  expect(project({ 'a.pl': FIVE }).terminal('joli --init')).toMatch(
    /\rlearning the style: \d+%[^]*Learned from 1 file/,
  );
});

describe.runIf(isFullRun)('of a huge project', () => {
  const sourcesOf = (files) => {
    const { path } = project(files);
    return Object.keys(files).map((name) => ({ path: name, absolute: path(name) }));
  };

  test('a heap of data files crowds out no code', () => {
    const names = [...repeat(3000, (n) => `data/${n}.pl`, ' ').split(' '), 'src/a.pl', 'src/b.pl', 'data/c.lgt'];
    const paths = selectTexts(sourcesOf(Object.fromEntries(names.map((name) => [name, 'a.\n'])))).texts.map(
      ({ path }) => path,
    );
    expect([paths.length, paths.slice(-3)]).toEqual([1500, names.slice(-3)]);
  });

  test('large files are cut after a clause, in any encoding, and small ones are whole', () => {
    const large = "é(1,\n  '.\n').\n".repeat(700_000);
    const [small, ...cut] = selectTexts(
      sourcesOf({ 'a.pl': FIVE, 'b.pl': large, 'c.pl': Buffer.from(`\uFEFF${large}`, 'utf16le') }),
    ).texts;
    expect([small.text, cut.length]).toEqual([FIVE, 2]);
    for (const { text } of cut) {
      expect(text.length).toBeLessThan(6 * 2 ** 20);
      expect([large.startsWith(text), text.slice(-4)]).toEqual([true, "').\n"]);
    }
  });
});
