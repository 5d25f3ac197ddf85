/** How much of a screen line a text takes. */
import { eastAsianWidth } from 'get-east-asian-width';

const TAB_STOP = 8;
/** It is a function because V8 is slow to read a Unicode class, and most runs need none. */
const zeroWidth = (): RegExp => /[\p{Mn}\p{Me}\p{Cf}]/u;
const NOT_PLAIN = /[^ -~]/;

/** Past this length a regular expression is faster than a loop. */
const LONG_TEXT = 12;

/** Whether each character is printable ASCII, and so takes one cell. */
export function isPlain(text: string): boolean {
  if (text.length > LONG_TEXT) return !NOT_PLAIN.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}

/** The column after the part of a text from `start` to `end`, if that part starts in `column`. */
export function columnAfterPart(text: string, start: number, end: number, column: number, tabWidth: number): number {
  let result = column;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7e) {
      const point = (index + 1 < end ? text.codePointAt(index) : undefined) ?? code;
      if (point < 0x300 || !zeroWidth().test(String.fromCodePoint(point))) result += eastAsianWidth(point);
      // A character past U+FFFF takes two places in the text.
      if (point > 0xffff) index++;
    } else if (code >= 0x20) result++;
    else if (code === 0x0a) result = 0;
    else if (code === 0x09) result += tabWidth - (result % tabWidth);
  }
  return result;
}

/** The column after `text`, if it starts at `column`. Columns count from 0. */
export function columnAfter(text: string, column: number, tabWidth = TAB_STOP): number {
  if (text.length <= LONG_TEXT) return columnAfterPart(text, 0, text.length, column, tabWidth);
  if (!NOT_PLAIN.test(text)) return column + text.length;
  return columnAfterPart(text, Math.max(0, text.lastIndexOf('\n')), text.length, column, tabWidth);
}

export function widthOf(line: string): number {
  return columnAfter(line, 0);
}

/** The column at which an offset of a text stands. */
export function columnAt(text: string, offset: number, tabWidth = TAB_STOP): number {
  return offset === 0
    ? 0
    : columnAfterPart(text, text.lastIndexOf('\n', offset - 1) + 1, Math.min(offset, text.length), 0, tabWidth);
}
