/** Refills the paragraphs of prose in a run of comment lines. Lists, drawings and code stay as they are. */
import { widthOf } from '../../printer/cells.js';
import { FENCE, isProse, parseLine, type CommentLine } from '../../typed/drawings.js';

/** A capital after a line without punctuation starts a remark of its own, which joining would garble. */
function continuesParagraph(previous: CommentLine | undefined, { marker, words }: CommentLine): boolean {
  return previous?.marker === marker && !(/^\p{Lu}/u.test(words) && /[\p{L}\p{N})]$/u.test(previous.words));
}

function refill(paragraph: readonly CommentLine[], width: number): string[] {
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
  let paragraph: CommentLine[] = [];
  let isFenced = false;
  // The lines after a list item or a line of code belong to it, up to an empty line.
  let isHeld = false;
  const endParagraph = (): void => {
    for (const line of refill(paragraph, width)) filled.push(line);
    paragraph = [];
  };
  for (const line of comments.map(parseLine)) {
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
