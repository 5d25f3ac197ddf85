import { posix } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { format, joli, treeSitter } from '../support/api.js';

const OPERATORS = ':- module(ops, [op(700, xfx, ~>)]).\n';

/** The hooks for a project in memory, whose root is `/`. */
function hooksFor(files) {
  const all = Object.entries(files).map(([path, text]) => ({ path, text }));
  return {
    filepath: '/app/main.pl',
    readImport: (name, from) => all.find(({ path }) => path === posix.resolve(posix.dirname(from), `${name}.pl`)),
    readProject: vi.fn(() => ({ root: '/', files: all })),
  };
}

const seesOperator = (directives, hooks) => format(`${directives}\nt(a~>b).\n`, hooks).includes('a ~> b');

describe('a path alias', () => {
  test.each([
    ['in the file itself', 'user:file_search_path(core, lib).', {}],
    ['in a directive', ":- assertz(file_search_path(core, 'lib')).", {}],
    ['in a file that it loads', ':- [paths].', { '/app/paths.pl': "file_search_path(core, './lib').\n" }],
    ['through another alias', 'file_search_path(top, "..").\nfile_search_path(core, top(app/lib)).', {}],
    ['as the second of two folders', 'file_search_path(core, none).\nfile_search_path(core, lib).', {}],
  ])('is followed when declared %s', (_, facts, files) => {
    const hooks = { ...hooksFor({ '/app/lib/ops.pl': OPERATORS, ...files }), readProject: undefined };
    expect(seesOperator(`${facts}\n:- use_module(core(ops)).`, hooks)).toBe(true);
  });

  test.each([
    ['beside its fact', '/config/lib/ops.pl'],
    ['in the root', '/lib/ops.pl'],
  ])('is found in the project, with its folder %s', (_, path) => {
    const hooks = hooksFor({ [path]: OPERATORS, '/config/paths.pl': 'user:file_search_path(core, lib).\n' });
    expect(seesOperator(':- use_module(core(ops)).', hooks)).toBe(true);
  });

  test.each([
    ['a rule', 'file_search_path(core, lib) :- fail.\n'],
    ['a variable', 'file_search_path(core, Lib).\n'],
    ['a cycle', 'file_search_path(core, top(lib)).\nfile_search_path(top, core(lib)).\n'],
  ])('is not declared by %s', (_, text) => {
    const hooks = hooksFor({ '/lib/ops.pl': OPERATORS, '/app/ops.pl': OPERATORS, '/paths.pl': text });
    expect(seesOperator(':- use_module(core(ops)).', hooks)).toBe(false);
  });

  test('is not looked for in the project when a library is loaded', () => {
    const hooks = hooksFor({});
    seesOperator(':- use_module(library(lists)).', hooks);
    expect(hooks.readProject).not.toHaveBeenCalled();
  });
});

test('an imported file is parsed once for all its importers, and again when it changes', () => {
  const hooks = hooksFor({ '/app/shared.pl': OPERATORS });
  const parse = vi.spyOn(treeSitter.Parser.prototype, 'parse');
  for (let count = 0; count < 5; count++) expect(seesOperator(':- use_module(shared).', hooks)).toBe(true);
  expect(parse).toHaveBeenCalledTimes(6);
  parse.mockRestore();
  expect(seesOperator(':- use_module(shared).', hooksFor({ '/app/shared.pl': ':- op(1, fx, a).\n' }))).toBe(false);
});

test("an imported file is read with its own flags, which do not reach the importer's", () => {
  const text = ":- set_prolog_flag(character_escapes, false).\nroot('\\').\n:- op(700, xfx, ~>).\n";
  const result = joli.format(":- [dos].\nt(a~>'\\'').\n", hooksFor({ '/app/dos.pl': text }));
  expect(result).toEqual({ text: expect.stringContaining("a ~> '\\''"), diagnostics: [] });
});
