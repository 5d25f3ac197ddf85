import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { applyEdits } from '../../src/index.ts';
import { format, joli, treeSitter } from '../support/api.js';
import { repeat } from '../support/process.js';
import { commentedProgram, editFor, layoutOptions, looseEdit, runs } from '../support/programs.js';

function replace(document, old, text) {
  const start = document.text.indexOf(old);
  document.edit({ start, end: start + old.length, text });
}

describe('random edits', () => {
  /** Lines between the programs, where a document is cut into segments, or must not be. */
  const filler = fc.constantFrom(
    'p( 1 ).\np(22,3).\n',
    '  q:-r.\n\n',
    's(a owes b, 1+2).\n',
    '% note\nt.\n',
    '/* a /* b */\nu.\n',
    ':- if(x).\nv.\n',
    ':- endif.\n',
    '% joli: skip\nw( 1 ).\n',
    ':- set_prolog_flag(rational_syntax, natural).\n',
    'x( 1 / 3 ).\n\n\n\n',
    'y($ a).\nz( 1 ).\n',
    'y(b $).\n',
  );
  const source = fc
    .tuple(fc.array(fc.oneof(commentedProgram, filler, filler), { minLength: 1, maxLength: 8 }), fc.boolean())
    .map(([parts, isCrlf]) => {
      const text = `first.\n${parts.join('')}`;
      return isCrlf ? text.replaceAll('\n', '\r\n') : text;
    });
  const batches = fc.array(fc.array(looseEdit, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 });
  const anyOptions = fc
    .tuple(
      layoutOptions,
      fc.record(
        {
          dialect: fc.constantFrom('swi', 'iso', 'amzi', 'logtalk'),
          blankLines: fc.constantFrom('two', 'typed'),
          lineEnd: fc.constant('crlf'),
        },
        { requiredKeys: [] },
      ),
    )
    .map(([layout, others]) => ({ ...layout, ...others }));
  const lineEnd = (text) => /\r?\n/.exec(text)?.[0] ?? '\n';

  test('leave a document that formats and reads as a fresh run does', () => {
    fc.assert(
      fc.property(source, batches, anyOptions, (text, batches, options) => {
        const document = joli.open(text, options);
        for (const batch of batches) {
          for (const edit of batch) document.edit(editFor(document.text, edit));
          const fresh = joli.format(document.text, options);
          expect(document.diagnostics).toEqual(fresh.diagnostics.filter(({ kind }) => kind !== 'verification'));
          expect(applyEdits(document.text, document.format().edits)).toBe(fresh.text);
          const { start, end } = editFor(document.text, { ...batch[0], at: 1000 - batch[0].at });
          expect(document.formatRange({ start, end })).toEqual(
            joli.formatRange(document.text, { start, end }, options),
          );
        }
        document.close();
      }),
      runs(100),
    );
  });

  test('leave a formatted document formatted after formatChanged', () => {
    fc.assert(
      fc.property(source, batches, anyOptions, (text, batches, options) => {
        const isStable = (each) => format(each, options) === each;
        const document = joli.open(format(text, options), options);
        for (const batch of batches) {
          // Whether layout is stable is the matter of test/format.
          if (!isStable(document.text)) break;
          const before = lineEnd(document.text);
          for (const edit of batch) document.edit(editFor(document.text, edit));
          const edited = document.text;
          // A new kind of line end changes every clause, and a whole run would convert them all.
          if (lineEnd(edited) !== before) break;
          const { edits } = document.formatChanged();
          expect(document.text).toBe(format(edited, options));
          expect(applyEdits(edited, edits)).toBe(document.text);
        }
        document.close();
      }),
      runs(120),
    );
  });
});

describe('formatChanged', () => {
  test('formats the edited clause and no other', () => {
    const document = joli.open('a( 1 ).\nb( 2 ).\nc( 3 ).\n');
    replace(document, '2', 'x,y');
    document.formatChanged();
    expect(document.text).toBe('a( 1 ).\nb(x, y).\nc( 3 ).\n');
    expect(document.formatChanged().edits).toEqual([]);
  });

  test('leaves alone the clauses between two edits, and those beside an inserted one', () => {
    const document = joli.open('a( 1 ).\nb( 2 ).\nc( 3 ).\nd( 4 ).\n');
    replace(document, '1', '0');
    const start = document.text.indexOf('d(');
    document.edit({ start, end: start, text: 'e( 5 ).\n' });
    document.formatChanged();
    expect(document.text).toBe('a(0).\nb( 2 ).\nc( 3 ).\ne(5).\nd( 4 ).\n');
  });

  test('lays out again the clauses that use an operator whose declaration changed', () => {
    const document = joli.open(':- op(700, xfx, ==>).\n\nr(a~>b).\ns( 1 ).\n');
    replace(document, '==>', '~>');
    document.formatChanged();
    expect(document.text).toBe(':- op(700, xfx, ~>).\n\nr(a ~> b).\ns( 1 ).\n');
  });

  test('touches nothing after a quote is opened, and reports it until it is closed', () => {
    const document = joli.open('a(1).\nb(x).\nc( 3 ).\n');
    replace(document, 'x', "'x");
    expect(document.formatChanged()).toMatchObject({ edits: [], diagnostics: [{ line: 2, column: 3 }] });
    replace(document, 'x', "x'");
    expect(document.diagnostics).toEqual([]);
  });

  test('parses as much for an edit in a long text as in a short one', () => {
    const parsedFor = (clauses) => {
      const document = joli.open(repeat(clauses, (n) => `a(${n}) :-\n   b.\n`));
      const parse = vi.spyOn(treeSitter.Parser.prototype, 'parse');
      replace(document, '(5)', '( 5 )');
      expect(document.formatChanged().edits).toHaveLength(2);
      const inputs = parse.mock.calls.map(([input]) => (typeof input === 'string' ? input : input(0)));
      parse.mockRestore();
      return inputs.join('').length;
    };
    expect(parsedFor(2000)).toBe(parsedFor(10));
    expect(parsedFor(10)).toBeGreaterThan(0);
  });
});

test('an edit can close a comment that opened many clauses before', () => {
  const document = joli.open('/* a /* b */\nc( 1 ).\nd( 2 ).\ne( 3 ).\nf( 4 ).\n');
  replace(document, 'e( 3 ).', 'e( 3 ). */');
  expect(document.diagnostics).toEqual(joli.format(document.text).diagnostics);
  expect(applyEdits(document.text, document.formatRange({ start: 14, end: 14 }).edits)).toBe(document.text);
});

test('what another Prolog would read as a string stays as typed, though an edit closes it clauses later', () => {
  const document = joli.open('a($b).\nc( 1 ).\nd( 2 ).\ne( 3 ).\nf(g).\n');
  replace(document, 'g', 'g$');
  const start = document.text.indexOf('d(');
  expect(joli.formatRange(document.text, { start, end: start }).edits).toEqual([]);
  expect(document.formatRange({ start, end: start }).edits).toEqual([]);
});

test('a closing Ctrl-Z is no part of the program', () => {
  const document = joli.open('a( 1 ).\r\na( 2 ).\r\n\x1a');
  expect(document.diagnostics).toEqual([]);
  expect(applyEdits(document.text, document.format().edits)).toBe('a(1).\r\na(2).\r\n\x1a');
  replace(document, '2', '3');
  document.formatChanged();
  expect(document.text).toBe('a( 1 ).\r\na(3).\r\n\x1a');
});

test('formatFinished answers only the full stop of a readable clause', () => {
  const text = "a( X.y, 1.5, '.' ).\nb( .\n";
  const document = joli.open(text);
  const answered = [...text.matchAll(/\./g)].filter(({ index }) => document.formatFinished(index + 1).edits.length > 0);
  expect(answered.map(({ index }) => index)).toEqual([18]);
});

test('formatFinished adds no line end at the cursor', () => {
  const document = joli.open('a:-X=1.');
  expect(applyEdits(document.text, document.formatFinished(7).edits)).toBe('a :-\n   X = 1.');
});

test('format adds the banner', () => {
  const document = joli.open('a( 1 ).\n', { banner: true });
  expect(applyEdits(document.text, document.format().edits)).toBe(format('a( 1 ).\n', { banner: true }));
});

test('an edit outside the text, or of a closed document, is refused', () => {
  const document = joli.open('a.\n');
  expect(() => document.edit({ start: 2, end: 9, text: '' })).toThrow('2 to 9 is not a range of a text of length 3');
  document.close();
  document.close();
  expect(() => document.formatChanged()).toThrow('the document is closed');
});
