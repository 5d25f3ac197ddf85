/** What may change in the text of a line comment: runs of blanks, and the length of a line. */
import { columnAfter, widthOf } from '../../printer/cells.js';

const CONTINUATION = '%% ';
const RULER = /^%*[ \t]*([^\p{L}\p{N}]{1,4}?)\1{2}/u;

export function squeeze(comment: string): string {
  return /\t| {2}| $/.test(comment) ? comment.replace(/[ \t]+/g, ' ').replace(/ $/, '') : comment;
}

/** A ruler only repeats a short pattern without letters or digits. */
function isRuler(line: string): boolean {
  if (!RULER.test(line)) return false;
  const body = line.replace(/^%+[ \t]*/, '');
  if (/[\p{L}\p{N}]/u.test(body)) return false;
  const characters = Array.from(body);
  return [1, 2, 3, 4].some((period) =>
    characters.every((character, index) => character === characters[index % period]),
  );
}

function cut(line: string, width: number): string {
  let result = '';
  let column = 0;
  for (const character of line) {
    column = columnAfter(character, column);
    if (column > width) break;
    result += character;
  }
  return result.replace(/[ \t]+$/, '');
}

/** Breaks a comment at spaces into lines that fit. A ruler is cut, and any other long word overflows. */
export function wrapComment(comment: string, width: number): string[] {
  if (widthOf(comment) <= width) return [comment];
  if (isRuler(comment)) return [cut(comment, width)];
  const [marker = ''] = /^%{1,3}[ \t]*/.exec(comment) ?? [];
  const lines: string[] = [];
  let line = marker;
  let isEmpty = true;
  for (const [spacedWord, word = ''] of comment.slice(marker.length).matchAll(/[ \t]*([^ \t]+)/g)) {
    if (!isEmpty && widthOf(line + spacedWord) > width) {
      lines.push(line);
      line = CONTINUATION + word;
    } else {
      line += spacedWord;
    }
    isEmpty = false;
  }
  return [...lines, line].map((each) => (widthOf(each) > width && isRuler(each) ? cut(each, width) : each));
}
