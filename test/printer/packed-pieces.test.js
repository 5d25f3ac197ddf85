import { expect, test } from 'vitest';
import { chooseBreaks } from '../../src/printer/choose-breaks.ts';
import { PackedPieces } from '../../src/printer/packed-pieces.ts';
import { MARGIN, Piece, pieceAt } from '../../src/printer/pieces.ts';
import { render } from '../../src/printer/render.ts';

const PAGE = { width: 20, margin: 0, noteColumn: 10, lineEnd: '\n', tabs: 'none', tabWidth: 8 };
const WORDS = ['[', ...Array.from({ length: 5000 }, (_, n) => (n % 50 === 0 ? '東京,' : `w${n},`)), ']'];

function print(pieces) {
  for (const word of WORDS) pieces.push(new Piece(word).breaks('none', MARGIN, 0));
  const group = { first: 0, last: WORDS.length - 1, broken: undefined };
  for (let index = 2; index < group.last; index++)
    Object.assign(pieceAt(pieces, index).breaks('fill', 1, 0), { space: 1, since: index - 1, until: index });
  Object.assign(pieceAt(pieces, group.last).breaks('line', 0, 0), { group, blank: true });
  chooseBreaks(pieces, PAGE, { clamps: true, cramped: undefined });
  return render(pieces, PAGE);
}

test('a packed row prints as an array does', () => {
  const text = print([]);
  expect(text).toMatch(/^\[東京, w1, w2, w3,\n w4, w5[^]* w4999,\n\n\]$/);
  expect(print(new PackedPieces(WORDS.length))).toBe(text);
});

test('a packed row has no piece past its ends', () => {
  const pieces = new PackedPieces(2);
  pieces.push(new Piece('a'));
  for (const index of [-1, 1]) expect(() => pieceAt(pieces, index)).toThrow(RangeError);
});
