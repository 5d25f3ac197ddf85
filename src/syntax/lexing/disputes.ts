/** Finds the stretches that a rival syntax splits differently. Nobody knows which reading is meant, so they stay as typed. */
import { PAIRED_QUOTES } from '../../dialects/characters.js';
import type { Syntax } from '../../dialects/system.js';
import { endOfLine } from './open-quotes.js';
import { RAW_SYMBOL, Scanner, SYMBOL_CHARACTERS } from './scanner.js';
import type { Span } from '../tokens.js';

/** A dispute is cut off after this many characters, which keeps skimming linear. */
const LONGEST_DISPUTE = 8192;

const MAY_DIFFER = /[$`\\]|^\/\*[^]*\/\*|^[\x80-\uffff][^]*[%'"*]/;
const END_OF_OPERAND = new RegExp(
  String.raw`\s*(?:[,;|\]}]|\)(?!\/))|\.(?:\s|$)|\s+[${SYMBOL_CHARACTERS}%]|(?<=')\(|\s*$`,
  'y',
);

/** Whether a text holds what would be a quote, in some reading, if a closer followed it. */
export function mayOpenText(text: string): boolean {
  return text.includes('$') || Array.from(PAIRED_QUOTES).some((quote) => text.includes(quote));
}

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/**
 * Whether a program could hold the token that the rival has just found. Ordinary code seldom passes for quoted text: in
 * `$a, $b` no operand ends at the second dollar, and a stray quote runs over the end of its line.
 */
function isPlausible(text: string, { start, end }: Span, rival: Scanner): boolean {
  if (rival.kind !== 'quoted') return rival.kind !== 'unclosed';
  const token = text.slice(start, end);
  if (token.includes('\n') && !/^\$[^,.()\]]/.test(token)) return false;
  return matchesAt(END_OF_OPERAND, text, end) || !token.startsWith('$');
}

/** Where two syntaxes that part at `start` agree again. Undefined if they never part, or the rival makes no sense. */
function endOfDispute(text: string, { start, end }: Span, syntax: Syntax, change: Partial<Syntax>): number | undefined {
  const [main, rival] = [new Scanner(text, syntax), new Scanner(text, { ...syntax, ...change })];
  let [mainEnd, rivalEnd] = [end, rival.scan(start)];
  if (rivalEnd === end || !isPlausible(text, { start, end: rivalEnd }, rival)) return undefined;
  // A text that the rival cuts short, as in `` `a%` ``, must leave a whole operand behind.
  const isCutShort = rivalEnd < end && `'\``.includes(text.charAt(start));
  if (isCutShort && !matchesAt(END_OF_OPERAND, text, rivalEnd)) return undefined;
  // If the rival stops making sense later, a text that only the rival sees is still in dispute.
  const otherwise = rivalEnd > end ? rivalEnd : undefined;
  while (mainEnd !== rivalEnd) {
    if (rivalEnd > end + LONGEST_DISPUTE) return rivalEnd;
    if (mainEnd < rivalEnd) {
      mainEnd = main.scan(mainEnd);
      continue;
    }
    const token = { start: rivalEnd, end: (rivalEnd = rival.scan(rivalEnd)) };
    if (!isPlausible(text, token, rival)) return otherwise;
  }
  // The line break after a comment is part of the dispute if only the rival sees that comment.
  return rival.kind === 'line' && main.kind !== 'line' ? mainEnd + 1 : mainEnd;
}

/** A quote that could close a text, if layout brought it up from a later line of the same clause. */
const LATER_CLOSER = /(?:(?!\.\r?\n)[^'\\]|\\[^]|''){0,4000}'[\s(),\]|.]/y;

/** The end of the stretch in which layout could change where a token ends, within one syntax. Mostly that is the token's own end. */
export function fragileTo(text: string, { start, end }: Span, { nestedComments, prefersEscapedQuote }: Syntax): number {
  // The slash that ends the comment may be read again with the star, as the opener of an inner comment.
  if (nestedComments && text[end] === '*' && /^\/\*[^]*\/\*/.test(text.slice(start, end))) return end + 1;
  const isInDoubt =
    prefersEscapedQuote && matchesAt(RAW_SYMBOL, text, start) && matchesAt(LATER_CLOSER, text, RAW_SYMBOL.lastIndex);
  return isInDoubt ? endOfLine(text, end) + 1 : end;
}

/** The end of the dispute that starts with a token. It is the token's own end if there is none, or none that layout could harm. */
export function disputedTo(text: string, token: Span, syntax: Syntax, rivals: readonly Partial<Syntax>[]): number {
  if (rivals.length === 0) return token.end;
  const next = text[token.end];
  const mayDiffer = next === '$' || next === '/' || MAY_DIFFER.test(text.slice(token.start, token.end));
  if (!mayDiffer) return token.end;
  return Math.max(token.end, ...rivals.map((rival) => endOfDispute(text, token, syntax, rival) ?? 0));
}
