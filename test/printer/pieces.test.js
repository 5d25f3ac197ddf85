import { expect, test } from 'vitest';
import { chooseBreaks } from '../../src/printer/choose-breaks.ts';
import { Piece, pieceAt } from '../../src/printer/pieces.ts';
import { render } from '../../src/printer/render.ts';

const PAGE = { width: 20, margin: 0, noteColumn: 10, lineEnd: '\n', tabs: 'none', tabWidth: 8 };

function filledList(length) {
  const words = ['[', ...Array.from({ length }, (_, n) => (n % 50 === 0 ? '東京,' : `w${n},`)), ']'];
  const pieces = words.map((word) => new Piece(word));
  const group = { first: 0, last: words.length - 1, broken: undefined };
  for (let index = 2; index < group.last; index++)
    Object.assign(pieces[index].breaks('fill', 1, 0), { space: 1, since: index - 1, until: index });
  Object.assign(pieces[group.last].breaks('line', 0, 0), { group, blank: true });
  chooseBreaks(pieces, PAGE, { clamps: true, cramped: undefined });
  return render(pieces, PAGE);
}

test('a long row prints as a short one does', () => {
  const text = filledList(5000);
  expect(text).toMatch(/^\[東京, w1, w2, w3,\n w4, w5[^]* w4999,\n\n\]$/);
  expect(text.slice(0, 400)).toBe(filledList(200).slice(0, 400));
});

test('a row has no piece past its ends', () => {
  for (const index of [-1, 1]) expect(() => pieceAt([new Piece('a')], index)).toThrow(RangeError);
});

test('a piece stays small, since a clause has one for each token', () => {
  expect(Object.keys(new Piece('a')).length).toBeLessThanOrEqual(23);
});
