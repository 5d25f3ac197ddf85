/** Tells the prose in line comments from what has meant spaces: drawings, lists, columns and commented-out code. */
import { trailingBlanks } from '../dialects/characters.js';
import type { TypedComment } from './typed-comment.js';

const LIST_ITEM = /^(?:[-*+•]|\d+[.)]|\(?[a-z]\)|@\w+|[A-Z][\w-]*:)(?:\s|$)/u;
// Patterns with Unicode classes are functions, because V8 is slow to read one and most runs need none.
const drawingPattern = (): RegExp => /[^\p{L}\p{N}\s]{4}|[-=+|^~_*#<>]{3}|^[|+]|\|$|[\u2500-\u259f]/u;
const WIDE_GAP = /\S(?: {3}|\t)/;
const CODE =
  /:-|-->|^\?-|^[a-z]\w*(?:\(.*\))?[.,;]$|^[a-z][\w:]*\(.*[,.;(]$|^![,.;]|^!$|^(?:[();{}[\]]|\*?->|\\\+)(?:[\s,.]|$)|^[A-Z_]\w* (?:is|[=<>\\@:.]+) .*[,.;]$/;
/** A title may have a ruler after it, and is no drawing for that. */
const ruleAtEnd = (): RegExp => /(?<=[\p{L}\p{N}] )([^\p{L}\p{N}\s])\1+$/u;
const rulerPattern = (): RegExp => /^%*[ \t]*([^\p{L}\p{N}]{1,4}?)\1{2}/u;

export const FENCE = /^(?:==|```.*|~~~.*)$/;

export interface CommentLine {
  readonly text: string;
  /** The percent signs and the blanks after them. */
  readonly marker: string;
  readonly words: string;
}

export function parseLine(text: string): CommentLine {
  const [marker = ''] = /^%+[ \t]*/.exec(text) ?? [];
  const rest = text.slice(marker.length);
  return { text, marker, words: rest.slice(0, rest.length - trailingBlanks(rest).length) };
}

/** A ruler only repeats a short pattern without letters or digits. */
export function isRuler(line: string): boolean {
  if (!rulerPattern().test(line)) return false;
  const body = line.replace(/^%+[ \t]*/, '');
  if (/[\p{L}\p{N}]/u.test(body)) return false;
  const characters = Array.from(body);
  return [1, 2, 3, 4].some((period) =>
    characters.every((character, index) => character === characters[index % period]),
  );
}

/** In a line that `continues` a paragraph, one word and a stop is the end of a sentence and not a fact. */
function isCode(words: string, continues: boolean): boolean {
  return CODE.test(words) && !(continues && /^[a-z]+\.$/.test(words));
}

/** Whether a line may be refilled. */
export function isProse({ marker, words }: CommentLine, continues: boolean): boolean {
  if (!/^%+ $/.test(marker) || !/\p{L}/u.test(words)) return false;
  return !(LIST_ITEM.test(words) || drawingPattern().test(words) || WIDE_GAP.test(words) || isCode(words, continues));
}

/** Wide gaps and a deeper indentation are a slip in one line, and were meant where they set lines against each other. */
function isDrawn(paragraph: readonly CommentLine[]): boolean {
  const lines = paragraph.filter(({ marker, words }) => !isRuler(marker + words));
  const indents = new Set(lines.map(({ marker }) => marker.replace(/^%+/, '')).filter(Boolean));
  return (
    lines.some(
      ({ words }, place) => drawingPattern().test(words.replace(ruleAtEnd(), '')) || isCode(words, place > 0),
    ) ||
    lines.filter(({ words }) => WIDE_GAP.test(words)).length > 1 ||
    (indents.size > 1 && [...indents].some((indent) => /\t| {2}/.test(indent)))
  );
}

/** Those of some comments in a row that keep their spaces and their lines. An empty comment line ends a paragraph. */
export function drawnComments(comments: readonly TypedComment[]): Set<TypedComment> {
  const drawn = new Set<TypedComment>();
  let paragraph: TypedComment[] = [];
  let isFenced = false;
  const endParagraph = (): void => {
    if (isDrawn(paragraph.map(({ text }) => parseLine(text)))) for (const comment of paragraph) drawn.add(comment);
    paragraph = [];
  };
  for (const comment of comments) {
    const { words } = parseLine(comment.text);
    if (comment.lineBreaks !== 1 || comment.type !== 'line_comment' || words === '') endParagraph();
    if (comment.type !== 'line_comment' || words === '') continue;
    if (FENCE.test(words)) isFenced = !isFenced;
    if (isFenced) drawn.add(comment);
    paragraph.push(comment);
  }
  endParagraph();
  return drawn;
}
