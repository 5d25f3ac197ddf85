/** What may change in the text of a line comment: runs of blanks, and the length of a line. */
import { trailingBlanks } from '../../dialects/characters.js';
import { isRuler } from '../../typed/drawings.js';
import { columnAfter, widthOf } from '../../printer/cells.js';

const CONTINUATION = '%% ';

export function withoutEndBlanks(comment: string): string {
  return comment.slice(0, comment.length - trailingBlanks(comment).length);
}

export function squeeze(comment: string): string {
  return /\t| {2}| $/.test(comment) ? comment.replace(/[ \t]+/g, ' ').replace(/ $/, '') : comment;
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
