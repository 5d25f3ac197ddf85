/**
 * The grammar knows one way to split text. A token that a dialect splits otherwise is shown to it as a
 * plain token of the same kind and length, so that `$a, b$` is parsed as `"a, b"`. Its text is read from the source.
 */
import type { Scanner } from './scanner.js';
import type { Span } from '../tokens.js';

export interface Mask {
  readonly start: number;
  readonly text: string;
}

function maskOfQuoted(token: string, scanner: Scanner): string {
  const opener = token.charAt(0);
  const isFamiliar = `'"\``.includes(opener);
  if (isFamiliar && scanner.hasEscapes(opener) && !(scanner.syntax.rawSymbols && token.endsWith("\\'"))) return token;
  const quote = isFamiliar ? opener : '"';
  const inside = token.slice(1).replace(/['"`\\]/g, ' ');
  return quote + (scanner.kind === 'unclosed' ? inside : inside.slice(0, -1) + quote);
}

/** Whether the grammar would end a number elsewhere. */
function isStrangeNumber(token: string, next: string): boolean {
  if (token.startsWith("0'")) return /^0'\\(?:\r?\n|\^.)?$|^0'(?!['\\]'$).+'$/s.test(token);
  return token.includes("'") ? /\w/.test(next) || token.endsWith("'") : next === "'" || /[/X]|__/.test(token);
}

/** The mask is never `0` or a radix such as `16`, which the grammar would join with a quote that follows. */
function maskOfNumber({ length }: string): string {
  return length === 1 ? '1' : '0'.repeat(length);
}

/** What the grammar must see in place of the token that the scanner has just found. Mostly that is the token itself. */
export function maskOf(token: string, next: string, scanner: Scanner): string {
  const isComment = token.startsWith('/*');
  switch (scanner.kind) {
    case 'block_comment':
      return token.includes('/*', 2) ? `/${token.slice(1, -1).replaceAll('/', ' ')}/` : token;
    case 'quoted':
    case 'unclosed':
      return isComment ? token : maskOfQuoted(token, scanner);
    case 'number':
      return isStrangeNumber(token, next) ? maskOfNumber(token) : token;
    case 'name':
      return token.replace(/[$']/g, '_');
    case 'symbol':
      return token.replaceAll('`', '~');
    case 'wide_bracket':
      return '!';
    default:
      return token;
  }
}

/** A stretch of a text, with the masks that lie in it put on. They are in the order of the text. */
export function masked(text: string, { start, end }: Span, masks: readonly Mask[]): string {
  let result = '';
  let position = start;
  for (const mask of masks) {
    if (mask.start >= end) break;
    result += text.slice(position, mask.start) + mask.text;
    position = mask.start + mask.text.length;
  }
  return result + text.slice(position, end);
}
