import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { applyEdits } from '../../src/index.ts';
import { joli, parser, treeSitter } from '../support/api.js';
import { commentedProgram, editFor, layoutOptions, looseEdit, runs } from '../support/programs.js';

test("a range and a term come from the host's tree, with the operators above them", () => {
  const text = `:- op(700, xfx, ~>).\n${'a(1).\n'.repeat(2000)}b(x~>y,[ 1 ]).\nc( 3 ).\nd :-\n`;
  const tree = parser.parse(text);
  const start = text.indexOf('[ 1');
  const parse = vi.spyOn(treeSitter.Parser.prototype, 'parse');
  const range = joli.formatTreeRange(tree, text, { start, end: start });
  const term = joli.formatTreeAt(tree, text, start);
  const parsed = parse.mock.calls.map(([read]) => read(0)).join('');
  parse.mockRestore();
  expect(applyEdits(text, range.edits)).toBe(text.replace('x~>y,[ 1 ]', 'x ~> y, [1]'));
  expect(applyEdits(text, term.edits)).toBe(text.replace('[ 1 ]', '[1]'));
  expect(parsed).not.toMatch(/[abc]\(/);
  expect(joli.indentTreeAt(tree, text, text.length)).toBe('   ');
});

test('the clauses of a range are formatted as in a document, through any edits above them', () => {
  const part = fc.oneof(
    commentedProgram,
    fc.constantFrom(
      `% ${'filler '.repeat(600)}\nf.\n`,
      'p( 1 ).\np(22,3).\n',
      ':- op(200, xfy, owes).\n',
      's(a owes b, 1+2).\n',
      '/* a /* b */\nu.\n',
      ':- if(x).\nv.\n',
      '% joli: skip\nw( 1 ).\n',
      '% joli: off\n',
      'y($ a).\nz( 1 ).\n',
      "q('a\nb').\n",
    ),
  );
  const query = fc.constantFrom(undefined, undefined, '(head (compound) @bracket.stack)');
  const [parts, edits] = [fc.array(part, { minLength: 4, maxLength: 12 }), fc.array(looseEdit, { minLength: 3 })];
  fc.assert(
    fc.property(parts, edits, layoutOptions, query, (parts, edits, layout, query) => {
      const options = { ...layout, query };
      const document = joli.open(parts.join('\n'), options);
      for (const edit of edits.slice(0, 4)) {
        const { text } = document;
        const { start, end } = editFor(text, { ...edit, at: 1000 - Math.floor(edit.at / 4) });
        const tree = parser.parse(text);
        expect(joli.formatTreeRange(tree, text, { start, end }, options)).toEqual(document.formatRange({ start, end }));
        expect(joli.formatTreeAt(tree, text, start, options)).toEqual(joli.formatAt(text, start, options));
        tree.delete();
        document.edit(editFor(text, edit));
      }
    }),
    runs(40),
  );
});

test.each([
  ['a table', 'p(1,   a).\np(22, b).\np(333, c).\n'.repeat(30)],
  ['one that blank lines part', 'p(1,   a).\n\np(22, b).\n\np(333, c).\n\n'.repeat(30)],
  ['padding far apart', `p(1,   a).\np(22,  a).\np(333, c).\n${'p(22,b).\n'.repeat(50)}`.repeat(3)],
])('a range in %s is laid out as in a whole run', (_, rows) => {
  const text = `a.\n\n${rows}\nz.\n`;
  const whole = joli.formatRange(text, { start: 0, end: text.length }).edits;
  const lines = [...text.matchAll(/^p.*/gm)].filter((_, index) => index % 7 === 1);
  const inLines = (edits, { 0: line, index }) =>
    edits.filter(({ start }) => start > index && start < index + line.length);
  expect(lines.flatMap((line) => inLines(whole, line))).not.toEqual([]);
  for (const line of lines) {
    const { edits } = joli.formatRange(text, { start: line.index + 1, end: line.index + 2 });
    expect(inLines(edits, line)).toEqual(inLines(whole, line));
  }
});

describe('with included ranges', () => {
  /** The tree of the parts of a text that stand between « and ». */
  function embedded(marked) {
    const text = marked.replace(/[«»]/g, '');
    const pointAt = (index) => {
      const lines = text.slice(0, index).split('\n');
      return { row: lines.length - 1, column: lines.at(-1).length };
    };
    const includedRanges = [...marked.matchAll(/«([^»]*)»/g)].map(({ 1: code, index }, count) => {
      const [startIndex, endIndex] = [index - 2 * count, index - 2 * count + code.length];
      return { startIndex, endIndex, startPosition: pointAt(startIndex), endPosition: pointAt(endIndex) };
    });
    return [parser.parse(text, null, { includedRanges }), text];
  }

  test.each([
    [
      "It's so.\n```\n«:- op(700,xfx,~>).\n»```\nAnd( so ).\n```\n«a:-b~>c.\n»```\n",
      "It's so.\n```\n:- op(700, xfx, ~>).\n```\nAnd( so ).\n```\na :-\n   b ~> c.\n```\n",
    ],
    ['<script>«\n  a( 1 ).\n\n»</script>', '<script>\na(1).\n\n</script>'],
    ['<? « a( 1 ). » ?><?«b( 2 ).»?>', '<?  a(1).  ?><?b(2).?>'],
    ['> «a:-b,\n»> «c. d.\n»text\n', '> a :-\n>    b,\n>    c.\n>\n> d.\ntext\n'],
    ['- item\n  «a:-b.\n»', '- item\n  a :-\n     b.\n'],
    ['x\r\n<?«a:-b.»?>', 'x\r\n<?a :-\r\n   b.?>'],
    ['«a( 1 ).» rest', 'a(1). rest'],
    ['x «» y « » z', 'x  y   z'],
  ])('only the Prolog of %j changes', (marked, expected) => {
    expect(joli.formatTree(...embedded(marked), { banner: true })).toEqual({ text: expected, diagnostics: [] });
  });

  test('a clause that other text cuts in two is left, and reported at its place in the whole text', () => {
    const [tree, text] = embedded("Title\n«a( 'b »{{name}}« c( 1 ). ' ).\n»");
    expect(joli.formatTree(tree, text)).toMatchObject({ text, diagnostics: [{ line: 2, column: 4 }] });
  });

  test('a range, a term and a line are found by their offsets in the whole text', () => {
    const [tree, text] = embedded('One\n«a( 1 ).\n»Two\n«b( [ 2 ] ).\nc :-\n\n»End');
    const start = text.indexOf('[');
    expect(applyEdits(text, joli.formatTreeRange(tree, text, { start, end: start }).edits)).toBe(
      text.replace('( [ 2 ] )', '([2])'),
    );
    expect(applyEdits(text, joli.formatTreeAt(tree, text, start).edits)).toBe(text.replace('[ 2 ]', '[2]'));
    expect(joli.indentTreeAt(tree, text, text.indexOf('\nEnd'))).toBe('   ');
    expect(joli.formatTreeAt(tree, text, 1).edits).toEqual([]);
  });
});
