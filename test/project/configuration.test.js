import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkSettings, SETTING_KEYS } from '../../src/format/options.ts';
import { LEFT_TO_STYLE, PROJECT_KEYS } from '../../src/project/config-file.ts';
import { project } from '../support/process.js';

const RULE = 'a:-b.\n';
const indents = ({ stdout }) => [...stdout.matchAll(/^ +/gm)].map(([spaces]) => spaces.length);

test('flags lie over the nearest joli.json, which lies over .editorconfig', () => {
  const { joli } = project({
    '.editorconfig': 'root = true\n[*.pl]\nindent_size = 2\nmax_line_length = off\n',
    'a.pl': RULE,
    'team/joli.json': '{ "indent": 5 }',
    'team/deep/b.pl': RULE,
    'team/own/joli.json': '\uFEFF{ "$schema": "x" }',
    'team/own/c.pl': RULE,
    'other.json': '{ "indent": 7 }',
  });
  expect(indents(joli(['.']))).toEqual([2, 5, 2]);
  expect(indents(joli(['--indent', '9', '.']))).toEqual([9, 9, 9]);
  expect(indents(joli(['--config', 'other.json', '.']))).toEqual([7, 7, 7]);
  expect(indents(joli(['--stdin-filepath', 'team/new.pl'], { input: RULE }))).toEqual([5]);
});

test('max_line_length is the width', () => {
  const { joli } = project({
    '.editorconfig': '[*]\nmax_line_length = 32\n',
    'a.pl': 'a(first_argument,second_argument).',
  });
  expect(joli(['a.pl']).stdout).toBe('a(first_argument,\n  second_argument).\n');
});

test.each([
  ['indent_style = tab', 'a :-\n\tb.\n'],
  ['indent_style = Tab\nindent_size = 4', 'a :-\n\tb.\n'],
  ['indent_style = tab\nindent_size = 6\ntab_width = 4', 'a :-\n\t  b.\n'],
  ['indent_style = space\nindent_size = tab\ntab_width = 5', 'a :-\n     b.\n'],
  ['end_of_line = crlf', 'a :-\r\n   b.\r\n'],
  ['indent_size = 0\nmax_line_length = 1000\ntab_width = 99\nend_of_line = cr\nindent_style = unset', 'a :-\n   b.\n'],
  ['indent_style = tab\nindent_size = 1000\nmax_line_length = 0\ntab_width = -1', 'a :-\n\tb.\n'],
])('.editorconfig with %j', (properties, stdout) => {
  const { joli } = project({ '.editorconfig': `[*]\n${properties}\n`, 'a.pl': RULE });
  expect(joli(['a.pl'])).toEqual({ status: 0, stdout, stderr: '' });
});

describe('overrides', () => {
  const FILES = {
    'joli.json': JSON.stringify({
      indent: 2,
      overrides: [
        { files: ['old/**', '!old/new.pl'], indent: 8, width: 60 },
        { files: ['*.plt'], indent: 5, query: 'tests.scm' },
      ],
    }),
    'tests.scm': '',
  };

  test('lie over the rest of joli.json, later over earlier, and under the flags', () => {
    const names = ['a.pl', 'old/deep/b.pl', 'old/new.pl', 'old/c.plt', 'src/old/d.pl'];
    const { joli, path } = project({ ...FILES, ...Object.fromEntries(names.map((name) => [name, RULE])) });
    expect(indents(joli(names))).toEqual([2, 8, 2, 5, 2]);
    expect(indents(joli(['b.pl'], { cwd: path('old/deep') }))).toEqual([8]);
    expect(indents(joli(['--indent', '1', 'old/c.plt']))).toEqual([1]);
  });

  test('of a file that --config names reach files outside its folder by their name', () => {
    const { joli } = project({
      'etc/joli.json': FILES['joli.json'],
      'etc/tests.scm': '',
      'a.plt': RULE,
      'old/b.pl': RULE,
    });
    expect(indents(joli(['--config', 'etc/joli.json', 'a.plt', 'old/b.pl']))).toEqual([5, 2]);
  });

  test('--print-config shows them with the defaults, as a joli.json that says the same', () => {
    const { joli, write } = project({ ...FILES, '.editorconfig': '[*]\nend_of_line = lf\n' });
    const { stdout } = joli(['--print-config', 'old/a.plt', '--max-size', '7']);
    expect(JSON.parse(stdout)).toMatchObject({
      style: 'joli',
      indent: 5,
      width: 60,
      lineEnd: 'lf',
      maxSize: 7,
      commentColumn: 48,
      query: 'tests.scm',
    });
    write('same.json', stdout);
    expect(joli(['--config', 'same.json', '--print-config', 'b.pl']).stdout).toBe(stdout);
  });
});

test.each([
  ['joli.json', '{ "include": [1] }', /^joli.json: "include" must be a list of patterns, not \[1\]\n/],
  ['joli.json', '{ "overrides": {} }', /^joli.json: "overrides" must be a list such as /],
  [
    'joli.json',
    '{ "overrides": [{ "indent": 2 }] }',
    /^joli.json: "overrides\[0\].files" must be a list of patterns\n/,
  ],
  [
    'joli.json',
    '{ "overrides": [{ "files": [], "indent": 0 }] }',
    /^joli.json: "overrides\[0\].indent" must be a whole/,
  ],
  ['joli.json', '{ "widht": 80 }', /^joli.json: "widht" is not an option; did you mean "width"\?\n/],
  ['joli.json', '{ "colour": 80 }', /^joli.json: "colour" is not an option; the options are style, /],
  ['joli.json', '{ "width": 9 }', /^joli.json: "width" must be a whole number from 32 to 256, not 9\n/],
  ['joli.json', '{ "style": "gnu" }', /^joli.json: "style" must be one of joli, swi, .*, not "gnu"\n/],
  ['joli.json', '{ "operators": [[700, "xxx", "a"]] }', /^joli.json: "operators" must be a list of \[priority/],
  ['joli.json', '{ "ignore": "a" }', /^joli.json: "ignore" must be a list of patterns/],
  ['joli.json', '{\n"width": 80\n"indent": 2}', /^joli.json:3: not valid JSON/],
  ['joli.json', '[]', /^joli.json: must hold a JSON object/],
  ['joli.json', '{ "query": "bad.scm" }', /^bad.scm:2: unknown role @loud/],
])('%s with %j is an error, said once, and nothing is lost', (name, content, message) => {
  const { joli, read } = project({ [name]: content, 'a.pl': RULE, 'b.pl': RULE, 'bad.scm': '\n(atom) @loud' });
  const { status, stderr } = joli(['--write', '.']);
  expect([status, read('a.pl'), stderr.split('\n').filter((line) => !/^\d+ files|^$/.test(line)).length]).toEqual([
    2,
    RULE,
    1,
  ]);
  expect(stderr).toMatch(message);
  expect(joli([], { input: RULE })).toMatchObject({ status: 2, stdout: RULE });
});

test('the schema allows what joli does', () => {
  const { properties } = JSON.parse(readFileSync('joli.schema.json', 'utf8'));
  expect(Object.keys(properties).sort()).toEqual([...SETTING_KEYS, ...PROJECT_KEYS].sort());
  for (const key of SETTING_KEYS) {
    const { minimum, maximum, enum: names, items } = properties[key];
    const checking = (value) => () => checkSettings({ [key]: value }, []);
    if (maximum) expect(checking(maximum + 1)).toThrow(`from ${minimum} to ${maximum},`);
    const values = (names ?? items?.enum)?.filter((value) => value !== LEFT_TO_STYLE);
    if (values) expect(checking('?')).toThrow(`of ${values.join(', ')}, not`);
  }
});

describe('operators from other files', () => {
  const isKnown = (files, directive) => {
    const result = project({ ...files, 'src/main.pl': `${directive}\nt(a~>b).\n` }).joli(['src/main.pl']);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    return result.stdout.includes('t(a ~> b).');
  };
  const OP = 'op(700, xfx, ~>)';

  test.each([
    ':- use_module(ops).',
    ":- use_module('ops.pl', []).",
    ':- ensure_loaded([ops]).',
    ':- reexport("../src/ops").',
    ':- [ops].',
  ])('%s brings exports', (directive) => {
    expect(isKnown({ 'src/ops.pl': `:- module(ops, [${OP}]).` }, directive)).toBe(true);
  });

  test('an included file brings all its operators, and a module not its private ones', () => {
    expect(isKnown({ 'src/lib/ops.pl': `:- ${OP}.` }, ':- include(lib/ops).')).toBe(true);
    expect(isKnown({ 'src/ops.pl': `:- module(ops, []).\n:- ${OP}.` }, ':- use_module(ops).')).toBe(false);
  });

  test('a module passes on what it reexports, and not what it only uses', () => {
    const files = (how) => ({
      'src/via.pl': `:- module(via, []).\n:- ${how}(lib/ops).`,
      'src/lib/ops.pl': `:- module(ops, [${OP}]).`,
    });
    expect([
      isKnown(files('reexport'), ':- use_module(via).'),
      isKnown(files('use_module'), ':- use_module(via).'),
    ]).toEqual([true, false]);
  });

  test('cycles end, and a missing file or a device is no error', () => {
    expect(
      isKnown(
        { 'src/a.pl': ':- include(b), include(main).', 'src/b.pl': `:- include(a).\n:- ${OP}.` },
        ':- include(a).',
      ),
    ).toBe(true);
    expect(isKnown({}, ":- use_module(missing), include('/dev/zero').")).toBe(false);
  });

  test('a path alias is followed when a file of the project declares it', () => {
    const files = { 'lib/core/ops.pl': `:- module(ops, [${OP}]).` };
    const load = ':- use_module(core(ops)).';
    expect(isKnown(files, load)).toBe(false);
    expect(isKnown({ ...files, 'lib/paths.pl': 'user:file_search_path(core, core).' }, load)).toBe(true);
    expect(isKnown({ ...files, 'etc/paths.pl': "user:file_search_path(core, 'lib/core')." }, load)).toBe(true);
  });

  test("a name without an extension finds a dialect's file too", () => {
    expect(isKnown({ 'src/ops.ecl': `:- ${OP}.` }, ':- include(ops).')).toBe(true);
  });

  test('joli.json declares operators', () => {
    expect(isKnown({ 'joli.json': '{ "operators": [[700, "xfx", "~>"]] }' }, '')).toBe(true);
  });
});
