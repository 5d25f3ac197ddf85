/** Refills the paragraphs of prose in a run of comment lines. Lists, drawings and code stay as they are. */
import { widthOf } from '../../printer/cells.js';

const LIST_ITEM = /^(?:[-*+•]|\d+[.)]|\(?[a-z]\)|@\w+|[A-Z][\w-]*:)(?:\s|$)/u;
const DRAWING = /[^\p{L}\p{N}\s]{4}|[-=+|^~_*#<>]{3}|\S(?: {3}|\t)|^[|+]|\|$|[\u2500-\u259f]/u;
const CODE =
  /:-|-->|^\?-|^[a-z]\w*(?:\(.*\))?[.,;]$|^[a-z][\w:]*\(.*[,.;(]$|^(?:[();!{}[\]]|\*?->|\\\+)(?:[\s,.]|$)|^[A-Z_]\w* (?:is|[=<>\\@:.]+) .*[,.;]$/;
const FENCE = /^(?:==|```.*|~~~.*)$/;

interface Line {
  readonly text: string;
  /** The percent signs and the blanks after them. */
  readonly marker: string;
  readonly words: string;
}

function parse(text: string): Line {
  const [marker = ''] = /^%+[ \t]*/.exec(text) ?? [];
  return { text, marker, words: text.slice(marker.length).replace(/[ \t]+$/, '') };
}

/** In a line that `continues` a paragraph, one word and a stop is the end of a sentence and not a fact. */
function isProse({ marker, words }: Line, continues: boolean): boolean {
  if (!/^%+ $/.test(marker) || !/\p{L}/u.test(words) || LIST_ITEM.test(words) || DRAWING.test(words)) return false;
  return !CODE.test(words) || (continues && /^[a-z]+\.$/.test(words));
}

/** A capital after a line without punctuation starts a remark of its own, which joining would garble. */
function continuesParagraph(previous: Line | undefined, { marker, words }: Line): boolean {
  return previous?.marker === marker && !(/^\p{Lu}/u.test(words) && /[\p{L}\p{N})]$/u.test(previous.words));
}

function refill(paragraph: readonly Line[], width: number): string[] {
  const marker = paragraph[0]?.marker ?? '';
  const lines: string[] = [];
  let line = '';
  for (const word of paragraph.flatMap(({ words }) => words.split(/ +/))) {
    if (line && widthOf(`${marker}${line} ${word}`) > width) {
      lines.push(marker + line);
      line = '';
    }
    line += line ? ` ${word}` : word;
  }
  return line ? [...lines, marker + line] : lines;
}

function fillOnce(comments: readonly string[], width: number): string[] {
  const filled: string[] = [];
  let paragraph: Line[] = [];
  let isFenced = false;
  // The lines after a list item or a line of code belong to it, up to an empty line.
  let isHeld = false;
  const endParagraph = (): void => {
    for (const line of refill(paragraph, width)) filled.push(line);
    paragraph = [];
  };
  for (const line of comments.map(parse)) {
    if (FENCE.test(line.words)) isFenced = !isFenced;
    if (!continuesParagraph(paragraph.at(-1), line)) endParagraph();
    if (!isFenced && !isHeld && isProse(line, paragraph.length > 0)) {
      paragraph.push(line);
      continue;
    }
    endParagraph();
    filled.push(line.text);
    isHeld = /[\p{L}\p{N}]/u.test(line.words);
  }
  endParagraph();
  return filled;
}

/** A run stays as it is if filling it twice would differ from filling it once, as when a dash comes to start a line. */
export function fillComments(comments: readonly string[], width: number): readonly string[] {
  const filled = fillOnce(comments, width);
  return fillOnce(filled, width).join('\n') === filled.join('\n') ? filled : comments;
}
