/**
 * Tells a quote that was left open from a text that is meant to span lines. An open quote ends at the next quote of its
 * kind, which is mostly the opener of another text or an apostrophe in a comment, and seldom looks like a closer.
 */
import { isQuoted } from '../../dialects/characters.js';
import type { Syntax } from '../../dialects/system.js';
import type { Problem, Token } from '../tokens.js';
import { Scanner } from './scanner.js';

const ESCAPE = /\\(?:[cz]\s*|\r?\n|[^])/g;
const OPERAND_END = /[ \t]*[,)\]|}]|\.\s/y;
/** No operator or punctuation starts with one of these. */
const GLUED = /[\w%'"`]/y;
const AFTER_CLOSER = /[\s,)\]|}]|\.(?:\s|$)|-\[|$/y;
const REST_OF_LINE = /[ \t]*(?:%[^\r\n]*)?(?=\r?\n)/y;
const NEXT_CODE_LINE = /^[ \t]*(?=[^\s%])/gm;

/** The rest of a longer line is not examined, which keeps reading linear. */
const LONGEST_LINE = 1000;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function endOfLine(text: string, index: number): number {
  const newline = text.indexOf('\n', index);
  return newline < 0 ? text.length : newline;
}

/** A line break that a backslash continues is meant. */
function holdsLineBreak(quoted: string): boolean {
  return quoted.includes('\n') && quoted.replace(ESCAPE, '').includes('\n');
}

function isInQuotes({ type, text }: Token): boolean {
  return type === 'atom' ? isQuoted(text) : type === 'string' || type === 'back_quoted';
}

function runsPastLine(token: Token): boolean {
  return token.type === 'unclosed' ? !/^[/{]/.test(token.text) : isInQuotes(token) && holdsLineBreak(token.text);
}

/** If a closer also makes sense as an opener, with the quotes in the rest of its line in pairs: the end of the text that it opens. */
function endOfTextFrom(source: string, closer: number, syntax: Syntax): number | undefined {
  const [line = ''] = source.slice(closer, closer + LONGEST_LINE).split('\n', 1);
  if (line.length === LONGEST_LINE) return undefined;
  const scanner = new Scanner(line, syntax);
  for (let index = 0; index < line.length;) {
    index = scanner.scan(index);
    if (scanner.kind === 'unclosed') return undefined;
  }
  return closer + scanner.scan(0);
}

function closerOpensOperand({ end }: Token, source: string, syntax: Syntax): boolean {
  const otherEnd = endOfTextFrom(source, end - 1, syntax);
  return otherEnd !== undefined && matchAt(OPERAND_END, source, otherEnd) !== null;
}

function isSurelyOpen(token: Token, source: string, syntax: Syntax): boolean {
  return (
    token.type === 'unclosed' || matchAt(GLUED, source, token.end) !== null || closerOpensOperand(token, source, syntax)
  );
}

/** In `a('b, '% c')` no quote runs past the line, because the last one has become part of a comment. A full stop hides one too. */
function hidesLastQuote(token: Token, source: string, syntax: Syntax): boolean {
  if (!isInQuotes(token)) return false;
  const quote = source.charCodeAt(token.start);
  let next = token.end;
  while (next < source.length && source.charCodeAt(next) !== quote && source.charCodeAt(next) !== 0x0a) next++;
  if (source.charCodeAt(next) !== quote || !matchAt(OPERAND_END, source, next + 1)) return false;
  const between = source.slice(token.end, next);
  return /%|\.\s/.test(between) && !between.endsWith("0'") && closerOpensOperand(token, source, syntax);
}

function mayBeOpen(token: Token, source: string, syntax: Syntax): boolean {
  if (isSurelyOpen(token, source, syntax) || !matchAt(AFTER_CLOSER, source, token.end)) return true;
  const otherEnd = endOfTextFrom(source, token.end - 1, syntax);
  return otherEnd !== undefined && !matchAt(/[\w\r\n]/y, source, otherEnd);
}

/** The first quote of a clause that looks open. A clause that Prolog can read needs stronger signs. */
export function openQuoteIn(
  tokens: readonly Token[],
  isRead: boolean,
  source: string,
  syntax: Syntax,
): Token | undefined {
  const suspects = tokens.filter((token) => runsPastLine(token) || hidesLastQuote(token, source, syntax));
  // A text that ends on its line and with its bracket is sound, whatever the comment after it holds.
  const isSound = (token: Token): boolean =>
    !runsPastLine(token) && matchAt(/[ \t]*[)\]}]/y, source, token.end) !== null;
  if (isRead && suspects.every((token) => isSound(token) || !isSurelyOpen(token, source, syntax))) return undefined;
  return suspects.find((token) => mayBeOpen(token, source, syntax));
}

/** An error if Prolog cannot read the clause, and else a warning. */
export function openQuoteProblem({ type, text, start }: Token, kind: 'syntax' | 'warning'): Problem {
  const fault =
    type === 'unclosed'
      ? 'is never closed'
      : text.includes('\n')
        ? 'is not closed on its line'
        : 'seems to lack its closer';
  const effect = kind === 'warning' ? ', so the code after it is read as quoted text' : '';
  return { kind, start, end: start + 1, message: `this quote ${fault}${effect}` };
}

/**
 * Where a clause would end if its open quote were not there: after a line that ends in a full stop, and that no further
 * indented code follows. `start` is that of the clause's first line. Undefined if another quote on the way is in doubt.
 */
export function endWithoutQuote(source: string, start: number, quote: Token, syntax: Syntax): number | undefined {
  const scanner = new Scanner(source, syntax);
  const indentation = matchAt(/[ \t]*/y, source, start)?.[0].length ?? 0;
  for (let from = quote.start + 1, end; from < source.length; from = end) {
    end = scanner.scan(from);
    const { kind } = scanner;
    if (kind === 'unclosed' || (kind === 'quoted' && holdsLineBreak(source.slice(from, end)))) return undefined;
    const rest = kind === 'full_stop' && matchAt(REST_OF_LINE, source, end);
    if (!rest) continue;
    const next = matchAt(NEXT_CODE_LINE, source, end);
    if (!next) return undefined;
    const endsClause = next[0].length <= indentation || source.startsWith('/*', NEXT_CODE_LINE.lastIndex);
    if (endsClause) return end + rest[0].trimEnd().length;
  }
  return undefined;
}
