import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test, vi } from 'vitest';
import { applyEdits, createFormatter, OptionError } from '../src/index.ts';
import { format, joli, language, parser, treeSitter } from './support/api.js';

describe('embedding', () => {
  test("uses the host's runtime and tree, and neither frees nor edits the tree", async () => {
    const text = 'a( 1 ). % one\n';
    const tree = parser.parse(text);
    const { Parser, Language, Tree } = treeSitter;
    const spies = [
      vi.spyOn(Parser, 'init'),
      vi.spyOn(Language, 'load'),
      vi.spyOn(Parser.prototype, 'parse'),
      vi.spyOn(Tree.prototype, 'delete'),
      vi.spyOn(Tree.prototype, 'edit'),
    ];
    const result = (await createFormatter({ treeSitter, language })).formatTree(tree, text);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    vi.restoreAllMocks();
    expect(result).toEqual(joli.format(text));
    expect(tree.rootNode.firstChild.text).toBe('a( 1 ).');
  });

  test('refuses another grammar', async () => {
    // Any grammar that lacks a node will do, and renaming one in the WASM makes such a grammar.
    const wasm = readFileSync('grammar/tree-sitter-prolog.wasm', 'latin1').replaceAll('full_stop\0', 'semicolon\0');
    const other = await treeSitter.Language.load(Buffer.from(wasm, 'latin1'));
    await expect(createFormatter({ treeSitter, language: other })).rejects.toThrow(
      /not joli's Prolog grammar.*"full_stop"/,
    );
    expect(() => joli.formatTree(new treeSitter.Parser().setLanguage(other).parse('a.'), 'a.')).toThrow(
      /not joli's Prolog grammar/,
    );
  });

  test("formats another runtime's tree, but does not run a query on it", async () => {
    const other = createRequire(import.meta.url)('web-tree-sitter');
    await other.Parser.init();
    const tree = new other.Parser()
      .setLanguage(await other.Language.load('grammar/tree-sitter-prolog.wasm'))
      .parse('a( 1 ).');
    expect(joli.formatTree(tree, 'a( 1 ).').text).toBe('a(1).\n');
    expect(() => joli.formatTree(tree, 'a( 1 ).', { query: '(head (compound) @bracket.stack)' })).toThrow(
      "another runtime's tree",
    );
  });

  test('refuses half a host, and a tree of another text', async () => {
    await expect(createFormatter({ language })).rejects.toThrow('pass both');
    expect(() => joli.formatTree(parser.parse('a.\n'), 'a.\nb.\n')).toThrow('not that of the text');
  });

  test.each(['', '\n\n', '\uFEFFa( 1 ).', '  % c\n\n'])('takes the tree of %j', (text) => {
    expect(joli.formatTree(parser.parse(text), text)).toEqual(joli.format(text));
  });
});

describe('formatRange', () => {
  test('edits only what differs', () => {
    expect(joli.formatRange('a( 1,2).\nb( 3 ).\n', { start: 0, end: 1 }).edits).toEqual([
      { start: 2, end: 3, text: '' },
      { start: 5, end: 5, text: ' ' },
    ]);
  });

  test('moves a comma, and not the words around it', () => {
    const { edits } = joli.formatRange('t :-\n   a % why\n   , b.\n', { start: 0, end: 0 }, { commentColumn: 1 });
    expect(edits).toEqual([
      { start: 9, end: 9, text: ',' },
      { start: 19, end: 21, text: '' },
    ]);
  });

  test('counts UTF-16 units, and aligns as a whole run would', () => {
    const text = "p('😀😀',1).\np(a,2).\n";
    const { edits } = joli.formatRange(text, { start: 13, end: 14 }, { align: ['facts'] });
    expect(applyEdits(text, edits)).toBe("p('😀😀',1).\np(a,      2).\n");
  });

  test('leaves alone what a stray quote or an off marker before the range has made verbatim', () => {
    for (const text of ["a('x).\nb('y).\nc( 1 ).\n", '% joli: off\nc( 1 ).\n']) {
      expect(joli.formatRange(text, { start: text.length - 3, end: text.length }).edits).toEqual([]);
    }
  });

  test('refuses a range outside the text', () => {
    expect(() => joli.formatRange('a.', { start: 1, end: 5 })).toThrow(RangeError);
  });
});

test('a diagnostic has its offsets, line and column', () => {
  expect(joli.format("a.\nb('😀' c(1)).\n").diagnostics).toEqual([
    { kind: 'syntax', start: 10, end: 11, line: 2, column: 7, message: 'an operator or a comma is missing before `c`' },
  ]);
});

test.each([
  [{ width: 31 }, '"width" must be a whole number from 32 to 256, not 31'],
  [{ indent: NaN }, 'not NaN'],
  [{ align: 'facts' }, '"align" must be a list of any of facts, operators, necks, not "facts"'],
  [{ witdh: 80 }, '"witdh" is not an option'],
])('bad options %j are refused', (options, message) => {
  expect(() => format('a.', options)).toThrow(OptionError);
  expect(() => format('a.', options)).toThrow(message);
});

test('the import hook brings operators, and is not called for a library', () => {
  const readImport = vi.fn((name) => ({ path: name, text: ':- op(700, xfx, ~>).' }));
  expect(
    format(':- use_module(library(lists)), include(ops).\nt(a~>b).', { filepath: 'main.pl', readImport }),
  ).toContain('t(a ~> b).');
  expect(readImport.mock.calls).toEqual([['ops', 'main.pl']]);
});

test('a text longer than a parsing window gives what its one tree gives', () => {
  const text = `:- op(700, xfx, ~>).\n${"a(x~>'. \n'). % c\n/* d. /* e. */ f. */\n".repeat(3000)}`;
  const tree = parser.parse(text);
  expect(joli.format(text).text === joli.formatTree(tree, text).text).toBe(true);
  tree.delete();
});
