import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOutBlocks } from '../../src/format/block-stages.ts';
import { parseBlocks } from '../../src/format/parse-blocks.ts';
import { layoutContext } from '../../src/format/setup.ts';
import { applyEdits } from '../../src/index.ts';
import { essence, format, joli, lexemes } from '../support/api.js';
import { choiceOptions, runs } from '../support/programs.js';
import { tabledProgram } from '../support/tables.js';

describe('generated tables', () => {
  test('keep their tokens, and are stable', () => {
    fc.assert(
      fc.property(tabledProgram, choiceOptions, (source, options) => {
        const { text, diagnostics } = joli.format(source, options);
        expect(diagnostics).toEqual([]);
        expect(essence(text)).toEqual(essence(source));
        expect(format(text, options)).toBe(text);
      }),
      runs(300),
    );
  });

  test('stay formatted in an open document when a line goes or comes', () => {
    const line = fc.constantFrom('', '\n', 't(a,bb,end).\n', 't(a, bb, end) :- q(9). % new\n');
    fc.assert(
      fc.property(tabledProgram, fc.constantFrom('joli', 'swi'), fc.nat(99), line, (source, style, place, text) => {
        const document = joli.open(format(source, { style }), { style });
        const rows = [...document.text.matchAll(/^[tabc]\(.*\..*\n/gm)];
        fc.pre(rows.length > 0);
        const { index, 0: row } = rows[place % rows.length];
        document.edit({ start: index, end: index + row.length, text });
        const wanted = format(document.text, { style });
        document.formatChanged();
        expect(document.text).toBe(wanted);
      }),
      runs(300),
    );
  });

  test('give a range in an open document what they give it in the whole text', () => {
    fc.assert(
      fc.property(tabledProgram, choiceOptions, fc.nat(1000), (source, options, place) => {
        const start = Math.floor((source.length * place) / 1000);
        const range = { start, end: start };
        expect(joli.open(source, options).formatRange(range)).toEqual(joli.formatRange(source, range, options));
      }),
      runs(300),
    );
  });
});

describe('an edit in a table', () => {
  const table = 'ferry(mill,    south, 12).\nferry(harbour, north, 5).\nferry(quay,    west,  140).\n';

  function afterEdit(source, start, end, text) {
    const document = joli.open(source);
    document.edit({ start, end, text });
    const edited = document.text;
    document.formatChanged();
    expect(document.text).toBe(format(edited));
    return document.text;
  }

  test('joins a new row to it', () => {
    const row = 'ferry(pier,east,9).\n';
    expect(afterEdit(table, table.length, table.length, row)).toBe(`${table}ferry(pier,    east,  9).\n`);
    const { edits } = joli.formatRange(table + row, { start: table.length, end: table.length + 5 });
    expect(applyEdits(table + row, edits)).toBe(`${table}ferry(pier,    east,  9).\n`);
  });

  test('moves the other rows when a column must make room', () => {
    const start = table.indexOf('harbour');
    expect(afterEdit(table, start, start + 7, 'at(1,2)')).toContain('ferry(mill,     south, 12).');
    const edited = `${table.replace('harbour', 'at(1,2)')}other( 1 ).\n`;
    const { edits } = joli.formatRange(edited, { start, end: start });
    expect(applyEdits(edited, edits)).toBe(`${format(table.replace('harbour', 'at(1,2)'))}other( 1 ).\n`);
  });
});

test('a term and a fragment keep their tables', () => {
  const term = 'p :- q([a   - 1,\n        bcd - 2]).\n';
  expect(joli.formatAt(term, term.indexOf('a')).edits).toEqual([]);
  const goals = '   A   = 1,\n   Bcd = 2,\n';
  expect(joli.formatFragment(goals).text).toBe(goals);
});

test('a long table moves its column as one', () => {
  const rows = Array.from(
    { length: 3000 },
    (_, n) => `cost(${`at(${n === 1700 ? 199 : n % 100},1),`.padEnd(11)}low).\n`,
  );
  const columns = format(rows.join(''))
    .trimEnd()
    .split('\n')
    .map((line) => line.indexOf('low'));
  expect(new Set(columns)).toEqual(new Set(['cost(at(199, 1), '.length]));
});

test.each(['facts', 'necks'])('--align %s leaves many rules as they are', (align) => {
  const source = 'a :-\n   b.\n'.repeat(2000);
  expect(format(source, { align: [align] })).toBe(source);
});

describe("a comment's owner", () => {
  const PUNCTUATION = new Set([',', ';', '->', '|', '(', '[', '{', '.', ':-', '-->', '!']);

  /** The number of the word that a comment follows on its line, or else of the one below it. */
  function ownerIn(text) {
    const offset = text.indexOf('% note');
    const words = (part) => lexemes(part).filter((token) => !PUNCTUATION.has(token) && !')]}'.includes(token)).length;
    const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
    const followsCode = lexemes(before).some((token) => !PUNCTUATION.has(token) || token === '!');
    return words(text.slice(0, offset)) + (followsCode ? 0 : 0.5);
  }

  const source = `${readFileSync('examples/library.pl', 'utf8')}\nt(X) :- ( a, b -> c([k, l|M], n) ; d(X) ), e.\n`;
  const tokens = lexemes(source).filter((token) => !/^(%|\/\*)/.test(token));
  const clauses = tokens
    .join('\0')
    .replaceAll('\0(', '(')
    .replaceAll(/(?<=[,;*]|:-)\(/g, '\0(')
    .split(/(?<=\0\.)\0/);
  const SETTINGS = [
    {},
    { style: 'swi' },
    { style: 'swi', commaPlace: 'leading' },
    { style: 'logtalk' },
    { branches: 'alone' },
  ];

  test.each(SETTINGS)('is the same after it has slid through every gap, under %j', (options) => {
    for (const parts of clauses.map((clause) => clause.split('\0'))) {
      for (let gap = 1; gap < parts.length; gap++) {
        // A comment after an opener follows no goal or element, and one above a closer or a full stop has none below.
        const isAfterOpener = /[([{]$/.test(parts[gap - 1]);
        const isBeforeEnd = ')]}.'.includes(parts[gap]);
        for (const comment of [...(isAfterOpener ? [] : [' % note\n']), ...(isBeforeEnd ? [] : ['\n  % note\n'])]) {
          const text = `${parts.slice(0, gap).join(' ')}${comment}${parts.slice(gap).join(' ')}\n`;
          expect(ownerIn(format(text, options)), text).toBe(ownerIn(text));
        }
      }
    }
  });
});

describe("a team's own query", () => {
  const operators = [
    [990, 'fx', 'if'],
    [980, 'xfy', 'else'],
    [970, 'xfx', 'then'],
  ];
  const keywords =
    '((atom) @control.then.trailing (#eq? @control.then.trailing "then"))\n((atom) @control.or.alone (#eq? @control.or.alone "else"))';

  test.each([
    ['go(X) :- if X > 0 then a else b.', 'go(X) :-\n    if X > 0 then\n        a\n    else\n        b.\n'],
    ['go :- once(if p then a else b).', 'go :-\n    once(if p then\n             a\n         else\n             b).\n'],
  ])('lays out the keywords of %s as blocks', (source, expected) => {
    const options = { style: 'swi', operators, query: keywords };
    expect(format(source, options)).toBe(expected);
    expect(format(expected, options)).toBe(expected);
  });

  test('can make an argument a body', () => {
    const query = '((compound functor: (atom) @_name (parenthesized) @argument.body) (#eq? @_name "locked"))';
    expect(format('go :- locked((a, b)), other((a, b)).', { style: 'swi', query })).toBe(
      'go :-\n    locked((   a,\n               b\n           )),\n    other((a, b)).\n',
    );
  });

  test('can do so for an argument without brackets', () => {
    const query = '((compound functor: (atom) @_name (expression) @argument.body) (#eq? @_name "either"))';
    expect(format('go :- either(a ; b), other(a ; b).', { style: 'swi', query })).toBe(
      'go :-\n    either(a\n           ;   b),\n    other(a ; b).\n',
    );
  });

  test('can give an element a line under any wrapping', () => {
    const query = '(compound) @elements.lines @bracket.wrap.hanging';
    expect(format('trip(harbour, cathedral, market, station).', { width: 32, query })).toBe(
      'trip(harbour,\n   cathedral,\n   market,\n   station).\n',
    );
  });
});

test('a clause whose layout does not settle is left as typed, with a warning', () => {
  const source = 'p(First_Argument, Second_Argument, Third).\n';
  const setup = joli.setups.create({ style: 'swi', width: 32 });
  const context = layoutContext(setup, source);
  // A reader that always finds the clause as it was typed stands for a layout that never settles.
  const reread = (block) => context.reread(block, source.trimEnd());
  const [result] = layOutBlocks(parseBlocks(source, setup), { ...context, reread }, setup);
  expect(result.problem.kind).toBe('warning');
  expect(result.text).toBe(source.trimEnd());
});
