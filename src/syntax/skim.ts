/** Finds where clauses start and end without parsing them, by stepping over quotes and comments. */
import type { Span } from './tokens.js';

export interface SkimmedClause extends Span {
  readonly tokens: number;
}

const ESCAPE = String.raw`\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|[^])`;
const SPACE = String.raw`[\s\u0085]`;
const DIRECTIVE_WORD = 'include|define|undef|if|ifdef|ifndef|elif|else|endif|line|error|warning|pragma';
const SKIPPED = new RegExp(
  String.raw`${SPACE}+|%[^\n]*|(?<![^\n])#(?:![^\n]*|[ \t]*(?:${DIRECTIVE_WORD})\b(?:\\[ \t\r]*\n|[^\n])*(?![^\n])(?<!\.\s*))`,
  'y',
);
const TOKEN = new RegExp(
  String.raw`0'(?:''|${ESCAPE}|[^])|(?:[2-9]|[12]\d|3[0-6])'[\da-zA-Z]+|\d+(?:\.\d+)?|\w+|[-+*/\\^<>=~:.?@#&$]+|` +
    String.raw`\{\|(?:(?!\{\||\.\s)[^])*?\|\|[^]*?(?:\|\}|$)|[^]`,
  'y',
);
const FULL_STOP = new RegExp(String.raw`\.(?=${SPACE}|%|$)`, 'y');
const QUOTE_OR_ESCAPE = new RegExp(`['"\`]|${ESCAPE}`, 'g');
const DEEPEST_COMMENT = 16;

function endOf(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}

function endOfQuoted(text: string, start: number): number {
  QUOTE_OR_ESCAPE.lastIndex = start + 1;
  for (let found = QUOTE_OR_ESCAPE.exec(text); found; found = QUOTE_OR_ESCAPE.exec(text)) {
    if (found[0] !== text[start]) continue;
    if (text[QUOTE_OR_ESCAPE.lastIndex] !== found[0]) return QUOTE_OR_ESCAPE.lastIndex;
    QUOTE_OR_ESCAPE.lastIndex++;
  }
  return text.length;
}

/** A comment nests if it then closes; otherwise its first closer ends it. */
function endOfComment(text: string, start: number): number {
  const marks = /\/(?=\*)|\*(?=\/)/g;
  marks.lastIndex = start + 2;
  let firstEnd: number | undefined;
  for (let depth = 1, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/' ? 1 : -1;
    if (depth === 0) return mark.index + 2;
    if (mark[0] === '*') firstEnd ??= mark.index + 2;
    if (firstEnd !== undefined && depth > DEEPEST_COMMENT) break;
  }
  return firstEnd ?? text.length;
}

/** The clauses from `from` on. The last may lack its full stop. */
export function* skimClauses(text: string, from = 0): Generator<SkimmedClause> {
  let start = from;
  let tokens = 0;
  for (let index = from; index < text.length;) {
    const next = text.startsWith('/*', index) ? endOfComment(text, index) : endOf(SKIPPED, text, index);
    if (next > index) {
      index = next;
      continue;
    }
    if (tokens++ === 0) start = index;
    if (endOf(FULL_STOP, text, index) > index) {
      yield { start, end: ++index, tokens };
      tokens = 0;
    } else {
      index = `'"\``.includes(text.charAt(index)) ? endOfQuoted(text, index) : endOf(TOKEN, text, index);
    }
  }
  if (tokens > 0) yield { start, end: text.length, tokens };
}
