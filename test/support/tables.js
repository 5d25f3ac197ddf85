// Generated tables, lined up as by hand and then spoilt a little.
import fc from 'fast-check';

const cell = fc.constantFrom(
  'a',
  'bb',
  'Long',
  "'東京'",
  '7',
  '-12',
  '3.25',
  'at(1,2)',
  '[x,y]',
  'k-v',
  'harbour_light',
);

const widthOf = (text) => text.length + (text.match(/[東京]/g)?.length ?? 0);

function linedUp(rows, pad) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => widthOf(row[column]))));
  return rows.map((row) => row.map((text, column) => pad(text, ' '.repeat(widths[column] - widthOf(text)))));
}

const PADS = [
  (text, blanks) => `${text}, ${blanks}`,
  (text, blanks) => `${text}${blanks}, `,
  (text, blanks) => `${blanks}${text}, `,
];

const FORMS = [
  (rows) => rows.map((row) => `t(${row}end).`),
  (rows) => rows.map((row, n) => `t(${row}end) :- q(${n}).`),
  (rows) => rows.map((row, n) => `${'abc'[n % 3]}(${row}end) --> [].`),
  (rows) => ['p :-', ...rows.map((row) => `\tq(${row}end),`), '\tr.'],
  (rows) => ['p(X) :- X = [', ...rows.map((row) => `   ${row}end,`), '   last].'],
  (rows) => ['p :-', ...rows.map((row, n) => `  ${n ? ';' : '('} q(${row}X) -> r(${n})`), '  ).'],
];

const slip = fc.constantFrom(
  ...Array.from({ length: 6 }, () => (line) => line),
  (line) => line.replace(/, +/g, ','),
  (line) => line.replace(', ', ',  '),
  (line) => `${line}\n`,
  (line) => `${line} % note`,
  (line) => `${line.padEnd(50)} % far`,
  (line) => `% between\n${line}`,
);

const table = fc
  .tuple(
    fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 2, maxLength: 7 }),
    fc.constantFrom(...PADS),
    fc.constantFrom(...FORMS),
    fc.array(slip, { minLength: 9, maxLength: 9 }),
  )
  .map(([rows, pad, form, slips]) =>
    form(linedUp(rows, pad).map((row) => row.join('')))
      .map((line, n) => `${slips[n](line)}\n`)
      .join(''),
  );

export const tabledProgram = fc
  .array(fc.oneof(table, table, fc.constantFrom('\n', 't(plain, row, end).\n'.repeat(70), 'other :- a, b.\n')), {
    minLength: 1,
    maxLength: 4,
  })
  .map((parts) => parts.join(''));
