import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/index.ts';
import { essence, format, joli, leaves, lexemes, parser } from '../support/api.js';
import { isFullRun } from '../support/process.js';
import {
  choiceOptions,
  commentedProgram,
  editFor,
  layoutOptions,
  looseEdit,
  plainProgram,
  runs,
} from '../support/programs.js';

function expectSafeAndStable(source, options) {
  const { text, diagnostics } = joli.format(source, options);
  // A clause that starts with #ifdef would become a preprocessor line if its full stop left the line, and is rightly refused.
  if (!source.includes('#')) expect(diagnostics.filter(({ kind }) => kind === 'verification')).toEqual([]);
  // The grammar takes the clauses after an open quote for quoted text, though they are formatted.
  const resumes = diagnostics.some(({ message }) => /^this quote(?!.*rest of the file)/.test(message));
  const essenceOf = resumes ? (each) => each.match(/[\p{L}\p{N}'"`]/gu) : essence;
  if (!options?.simplify) expect(essenceOf(text)).toEqual(essenceOf(source));
  // Where line ends are mixed and the first is inside text that stays as typed, a second run may take that kind.
  const comparable = (each) => (source.includes('\r\n') ? each.replaceAll('\r\n', '\n') : each);
  expect(comparable(format(text, options))).toBe(comparable(text));
  return text;
}

describe('generated programs', () => {
  test('are mostly readable, so that the properties below test layout', () => {
    const samples = fc.sample(commentedProgram, { seed: 1, numRuns: 300 });
    expect(samples.filter((source) => joli.format(source).diagnostics.length === 0).length).toBeGreaterThan(200);
  });

  test('keep their tokens and comments, and are stable', () => {
    fc.assert(
      fc.property(commentedProgram, layoutOptions, (source, options) => void expectSafeAndStable(source, options)),
      runs(600),
    );
  });

  test('do so under any combination of the choices', () => {
    fc.assert(
      fc.property(
        fc.oneof(plainProgram, commentedProgram),
        choiceOptions,
        (source, options) => void expectSafeAndStable(source, options),
      ),
      runs(1500),
    );
  });

  test('do so under any subset of the passes', () => {
    const only = fc.subarray(['spacing', 'indent', 'breaks']);
    fc.assert(
      fc.property(
        commentedProgram,
        layoutOptions,
        only,
        (source, options, only) => void expectSafeAndStable(source, { ...options, only }),
      ),
      runs(400),
    );
  });

  test('do so under some passes and any choices together', () => {
    const only = fc.subarray(['spacing', 'indent', 'breaks'], { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(
        commentedProgram,
        choiceOptions,
        only,
        (source, options, only) => void expectSafeAndStable(source, { ...options, only }),
      ),
      runs(500),
    );
  });

  test('pass verification and are stable when simplified', () => {
    fc.assert(
      fc.property(
        commentedProgram,
        layoutOptions,
        (source, options) => void expectSafeAndStable(source, { ...options, simplify: true }),
      ),
      runs(300),
    );
  });

  test('change only at the starts of lines under --only indent', () => {
    const unindented = (text) => text.replace(/^[ \t]+/gm, '');
    fc.assert(
      fc.property(commentedProgram, layoutOptions, (source, options) => {
        expect(unindented(format(source, { ...options, only: ['indent'] }))).toBe(unindented(source));
      }),
      runs(200),
    );
  });

  test('keep their line breaks and indentation under --only spacing', () => {
    const indentation = (text) => text.split('\n').map((line) => /^[ \t]*(?=\S)|/.exec(line)[0]);
    fc.assert(
      fc.property(commentedProgram, layoutOptions, (source, options) => {
        expect(indentation(format(source, { ...options, only: ['spacing'] }))).toEqual(indentation(source));
      }),
      runs(200),
    );
  });

  test('come out the same at any width, whatever width they had before', () => {
    fc.assert(
      fc.property(plainProgram, (source) => {
        fc.pre(joli.format(source).diagnostics.length === 0);
        // Lines that a narrow page filled alike would be kept as a grid.
        const options = { tables: 'squeezed' };
        expect(format(format(source, { ...options, width: 32, indent: 5 }), options)).toBe(format(source, options));
      }),
      runs(200),
    );
  });

  test('get the same layout with CRLF', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    fc.assert(
      fc.property(
        commentedProgram,
        layoutOptions,
        (source, options) => void expect(format(crlf(source), options)).toBe(crlf(format(source, options))),
      ),
      runs(200),
    );
  });

  test('come out of a range over everything as out of a whole run', () => {
    fc.assert(
      fc.property(commentedProgram, layoutOptions, (source, options) => {
        const { edits } = joli.formatRange(source, { start: 0, end: source.length }, options);
        expect(applyEdits(source, edits)).toBe(format(source, options));
      }),
      runs(200),
    );
  });
});

describe('mutated and truncated source', () => {
  const mutated = fc
    .tuple(commentedProgram, fc.array(looseEdit, { minLength: 1, maxLength: 6 }), fc.option(fc.nat(1000)))
    .map(([source, edits, cut]) => {
      const text = edits.reduce((current, edit) => applyEdits(current, [editFor(current, edit)]), source);
      return cut === null ? text : text.slice(0, editFor(text, { at: cut, length: 0 }).start);
    });

  test('parses without an error node, and the grammar and the tokenizer agree on it', () => {
    fc.assert(
      fc.property(mutated, (source) => {
        const tree = parser.parse(source);
        expect(tree.rootNode.hasError).toBe(false);
        tree.delete();
        expect(leaves(source).map(([, text]) => text)).toEqual(lexemes(source));
      }),
      runs(800),
    );
  });

  test('loses nothing and is stable', () => {
    fc.assert(
      fc.property(mutated, layoutOptions, (source, options) => void expectSafeAndStable(source, options)),
      runs(800),
    );
  });
});

describe.each(isFullRun ? ['joli', 'swi', 'compact', 'tree', 'logtalk'] : ['joli'])(
  'a comment slid through every gap, in the %s style,',
  (style) => {
    const tokens = lexemes(readFileSync('examples/library.pl', 'utf8')).filter((token) => !/^(%|\/\*)/.test(token));
    const clauses = tokens
      .join('\0')
      .replaceAll('\0(', '(')
      .replaceAll(/(?<=[,;*]|:-)\(/g, '\0(')
      .split(/(?<=\0\.)\0/);

    test.each([' % note\n', '\n% note\n', '\n  % note\n', ' /* note */ ', '\n/* note */\n', '\n/* note */ '])(
      'survives as %j',
      (comment) => {
        for (const parts of clauses.map((clause) => clause.split('\0'))) {
          for (let gap = 0; gap <= parts.length; gap++) {
            const source = `${parts.slice(0, gap).join(' ')}${comment}${parts.slice(gap).join(' ')}\nnext.\n`;
            expect(joli.format(source).diagnostics).toEqual([]);
            expect(expectSafeAndStable(source, { style, width: 50 })).toContain(comment.trim());
          }
        }
      },
    );
  },
);
