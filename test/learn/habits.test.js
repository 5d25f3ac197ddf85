// What the learner pays for: harm, steady habits and slips.
import { describe, expect, test } from 'vitest';
import { format, joli } from '../support/api.js';
import { house } from '../support/houses.js';
import { repeat } from '../support/process.js';

const rules = (count, name = 'p') =>
  repeat(count, (n) => `${name}${n}(A, B) :-\n    first(A, C),\n    C = f(${n}),\n    second(C, B).\n`, '\n');
const learned = (text, options) => joli.learn([{ path: 'a.pl', text }], options);

test('a rare habit that is always kept is not reversed', () => {
  const files = Array.from({ length: 24 }, (_, n) => ({
    path: `${n}.pl`,
    text: `${rules(60, `p${n}_`)}\nhead${n}([H | _], H).\n`,
  }));
  expect(format('last([_|T], T).', joli.learn(files).config)).toBe('last([_ | T], T).\n');
});

test('a few slips are mended, and do not make a habit typed', () => {
  const text = rules(30).replace('first(A, C)', 'first(A,C)').replace('C = f(7)', 'C=f(7)');
  const { config } = learned(text);
  expect(format(text, config)).toBe(rules(30));
  expect(format('new(A,B):-A=B,done(B).', config)).toBe('new(A, B) :-\n    A = B,\n    done(B).\n');
});

test('a habit that no rule fits is left to the author', () => {
  const text = repeat(30, (n) => `p${n}(A) :-${n % 2 ? ' ' : '\n    '}q(A).\n`, '\n');
  expect(format(text, learned(text).config)).toBe(text);
});

describe('the width', () => {
  const long = (n) => `q${n}(A) :-\n    call(${repeat(9, (i) => `argument${i}`, ', ')}).\n`;

  test('is one that the project keeps', () => {
    expect(learned(`${rules(30)}\n${repeat(4, long, '\n')}`).config.width).toBe(120);
  });

  test('is not widened for one line in a thousand', () => {
    expect(learned(`${rules(250)}\n${long(0)}`).config).not.toHaveProperty('width');
  });
});

test('a steady habit that no setting prints is named', () => {
  expect(learned(rules(12).replaceAll(').\n', ') .\n')).lostHabits).toEqual([
    { habit: 'a space before a full stop', kept: 12, cases: 12, path: 'a.pl', line: 4 },
  ]);
  expect(learned(rules(12)).lostHabits).toEqual([]);
});

test('pasted Logtalk learns its style, whatever its name', () => {
  const { text } = house('logtalk');
  const { config } = joli.learn([{ path: 'pasted.pl', text }]);
  expect([config.style, format(text, config)]).toEqual(['logtalk', text]);
});

describe('the estimate', () => {
  test('is the share of lines that a run leaves alone, with a real example of each change', () => {
    const text = rules(20).replace('    first', '  first').replace('f(9)', 'f( 9)');
    const { keptPercent, sampledLines, changes } = learned(text);
    expect([keptPercent, sampledLines]).toEqual([97.9, 99]);
    expect(
      changes.map(({ kind, example: { line, before, after } }) => [kind, line, before.at(-1), after.at(-1)]),
    ).toEqual([
      ['indentation', 1, '  first(A, C),', '    first(A, C),'],
      ['spaces inside brackets', 48, '    C = f( 9),', '    C = f(9),'],
    ]);
  });

  test('is 100 only if all was read', () => {
    expect(learned(rules(3)).keptPercent).toBe(100);
    expect(learned(`${rules(3)}\x1a`).keptPercent).toBe(100);
    expect(learned(`${rules(3)}\nbroken(a b.\n`)).toMatchObject({ keptPercent: 99.9, unread: [{ line: 16 }] });
    expect(learned('').keptPercent).toBe(0);
  });
});

test('one rare operator does not leave the common ones as typed', () => {
  const rare = repeat(12, (n) => `r${n}(A) :-\n    A is \\ ${n}.\n`, '\n');
  const { config } = learned(`${rules(60)}\n${rare}`);
  expect(format(rare, config)).toBe(rare);
  expect(format('new(A):-A=1.', config)).toBe('new(A) :-\n    A = 1.\n');
});

test('a file of one long clause teaches its style', () => {
  const text = `main :-\n${repeat(200, (n) => `      step(${n},x),\n`)}      done.\n`;
  expect(format(text, learned(text).config)).toBe(text);
});

test('a file with a merge conflict teaches nothing, and is named', () => {
  const tabbed = rules(40).replaceAll('    ', '\t');
  const conflict = { path: 'b.pl', text: `<<<<<<< ours\n${tabbed}=======\n${tabbed}>>>>>>> theirs\n` };
  const { config, skipped, keptPercent } = joli.learn([{ path: 'a.pl', text: rules(3) }, conflict]);
  expect([format(rules(3), config), keptPercent]).toEqual([rules(3), 99.9]);
  expect(skipped).toMatchObject([{ path: 'b.pl', line: 1 }]);
});
