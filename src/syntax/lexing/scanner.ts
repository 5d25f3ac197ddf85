/** Finds where one token or comment ends under a syntax. The skimmer needs no more of a token than that. */
import { isSpace, PAIRED_QUOTES } from '../../dialects/characters.js';
import type { Syntax } from '../../dialects/system.js';

export type Scanned =
  | 'space'
  | 'line'
  | 'block_comment'
  | 'full_stop'
  | 'quoted'
  | 'unclosed'
  | 'number'
  | 'name'
  | 'symbol'
  | 'wide_bracket'
  | 'other';

const sticky = (source: string, flags = ''): RegExp => new RegExp(source, `y${flags}`);

/** Without `$` and the back quote, which are symbol characters in some dialects only. */
export const SYMBOL_CHARACTERS = String.raw`-+*/\\^<>=~:.?@#&`;

const ESCAPED = String.raw`x[\da-fA-F]+\\?|[0-7]+\\?`;
const DIRECTIVE_WORD = 'include|define|undef|if|ifdef|ifndef|elif|else|endif|line|error|warning|pragma';
const inGroups = (digit: string): string => String.raw`${digit}+(?:(?:_[\t-\r ]*| )${digit}+)*`;
const INTEGER = inGroups('\\d');
const HEX_DIGITS = String.raw`[\da-fA-F]+(?:_[\t-\r ]*[\da-fA-F]+)*`;
const FLOAT = String.raw`\d+(?:\.\d+(?:[eE][-+]?\d+|Inf|NaN)?|[eE][-+]?\d+)`;

const SPACES = sticky(String.raw`[\s\u0085]+`);
const LINE = sticky(
  String.raw`%[^\n]*|(?<![^\n])#(?:![^\n]*|[ \t]*(?:${DIRECTIVE_WORD})\b(?:\\[ \t\r]*\n|[^\n])*(?![^\n])(?<!\.\s*))`,
);
const ESCAPE = sticky(String.raw`\\(?:${ESCAPED}|[^])`);
const CODE_ESCAPE = sticky(String.raw`0'\\(?:${ESCAPED}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^\r\n])`);
const CONTINUED_CODE = /0'\\\r?\n/y;
const RADIX = /(?:[2-9]|[12]\d|3[0-6])'/y;
const NUMBER = sticky(
  String.raw`0x${HEX_DIGITS}|0o${inGroups('[0-7]')}|0b${inGroups('[01]')}|${FLOAT}|${INTEGER}(?:r${INTEGER})?`,
);
const CAPITAL_HEX = sticky(`0X${HEX_DIGITS}`);
const CONTROL_CODE = /0'\\\^[?-_a-z]/y;
const PRIMED_VARIABLE = /[A-Z_]\w*'+/y;
const NATURAL_RATIONAL = sticky(`${INTEGER}/${INTEGER}`);
const BOUNDED_REAL = sticky(`(?:${FLOAT}|\\d+)__[-+]?(?:${FLOAT}|\\d+)`);
export const RAW_SYMBOL = sticky(String.raw`'[-+*/^<>=~:.?@#&$]*\\'(?=[(),\]|])`);
const CLOSER_ON_LINE = /(?:[^'\\\n]|\\.|''){0,4000}'[\s(),\]|.]/y;
const QUASI_QUOTATION = sticky(String.raw`\{\|(?:(?!\{\||\.\s)[^])*?\|\|[^]*?(?:\|\}|$)`);
const DEEPEST_COMMENT = 16;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** These are asked only about characters past ASCII, so that most runs never read a Unicode class. */
const wideNamePart = (): RegExp => /[\p{XID_Continue}²³¹⁰⁴-⁹₀-₉]/uy;
const wideSymbol = (): RegExp => /[\p{S}\p{P}]/uy;
const wideBracket = (): RegExp => /[\p{Ps}\p{Pe}]/uy;
const ASCII_SYMBOL = sticky(`[${SYMBOL_CHARACTERS}]`);

export class Scanner {
  /** What the last call of `scan` found. */
  kind: Scanned = 'space';

  constructor(
    private readonly text: string,
    public syntax: Syntax,
  ) {}

  /** The end of the white space, comment or token that starts at `start`. */
  scan(start: number): number {
    const { text } = this;
    const first = text.charAt(start);
    if (isSpace(text.charCodeAt(start))) return this.found('space', endOf(SPACES, text, start));
    if (first === '.' && (start + 1 === text.length || text[start + 1] === '%' || isSpace(text.charCodeAt(start + 1))))
      return this.found('full_stop', start + 1);
    if (first === '/' && text[start + 1] === '*') return this.blockComment(start);
    if (first >= '0' && first <= '9') return this.found('number', this.endOfNumber(start));
    if (this.isQuote(first)) return this.quoted(start, first);
    return (
      this.beyond(start, 'line', endOf(LINE, text, start)) ??
      this.beyond(start, 'other', endOf(QUASI_QUOTATION, text, start)) ??
      this.beyond(start, 'quoted', this.endOfPairedQuote(start)) ??
      this.beyond(start, 'wide_bracket', this.endOfWideBracket(start)) ??
      this.beyond(start, 'symbol', this.endOfRun(start, this.endOfSymbolCharacter)) ??
      this.beyond(start, 'name', this.syntax.primedVariables ? endOf(PRIMED_VARIABLE, text, start) : start) ??
      this.beyond(start, 'name', this.endOfRun(start, this.endOfNameCharacter)) ??
      this.found('other', start + 1)
    );
  }

  /** Whether a backslash starts an escape between these quotes. */
  hasEscapes(quote: string): boolean {
    const { escapes, rawStrings, backQuote } = this.syntax;
    return escapes && !(quote === '"' && rawStrings) && !(quote === '`' && backQuote === 'raw');
  }

  private found(kind: Scanned, end: number): number {
    this.kind = kind;
    return end;
  }

  private beyond(start: number, kind: Scanned, end: number): number | undefined {
    return end > start ? this.found(kind, end) : undefined;
  }

  private isQuote(character: string): boolean {
    if (character === '`') return this.syntax.backQuote !== 'symbol';
    return character === "'" || character === '"' || (character === '$' && this.syntax.dollarStrings);
  }

  private quoted(start: number, quote: string): number {
    const { text } = this;
    const rawEnd = this.syntax.rawSymbols ? endOf(RAW_SYMBOL, text, start) : start;
    const isEscaped = rawEnd > start && this.syntax.prefersEscapedQuote && endOf(CLOSER_ON_LINE, text, rawEnd) > rawEnd;
    if (rawEnd > start && !isEscaped) return this.found('quoted', rawEnd);
    const hasEscapes = this.hasEscapes(quote);
    for (let index = start + 1; index < text.length; index++) {
      if (text[index] === '\\' && hasEscapes) index = Math.max(index, endOf(ESCAPE, text, index) - 1);
      else if (text[index] === quote && text[++index] !== quote) return this.found('quoted', index);
    }
    return this.found('unclosed', text.length);
  }

  /** An opener that meets another before its closer is a symbol, as it is in SWI-Prolog 9. */
  private endOfPairedQuote(start: number): number {
    const { text, syntax } = this;
    const pair = syntax.unicodePairs ? PAIRED_QUOTES.indexOf(text.charAt(start)) : -1;
    if (pair % 2 !== 0) return start;
    for (let index = start + 1; index < text.length && text[index] !== text[start]; index++) {
      if (text[index] === PAIRED_QUOTES[pair + 1]) return index + 1;
      if (text[index] === '\\' && syntax.escapes) index = Math.max(index, endOf(ESCAPE, text, index) - 1);
    }
    return start;
  }

  private endOfWideBracket(start: number): number {
    const mayBe = this.syntax.unicodePairs && this.text.charCodeAt(start) >= 0x80;
    return mayBe ? endOf(wideBracket(), this.text, start) : start;
  }

  private endOfRun(start: number, endOfCharacter: (index: number) => number): number {
    let end = start;
    for (let next = endOfCharacter(end); next > end; next = endOfCharacter(end)) end = next;
    return end;
  }

  private readonly endOfSymbolCharacter = (index: number): number => {
    const character = this.text.charAt(index);
    if (character === '$' || character === '`') return this.isQuote(character) ? index : index + 1;
    if (character < '\x80') return endOf(ASCII_SYMBOL, this.text, index);
    const startsPair = this.endOfWideBracket(index) > index || this.endOfPairedQuote(index) > index;
    return startsPair ? index : endOf(wideSymbol(), this.text, index);
  };

  private readonly endOfNameCharacter = (index: number): number => {
    const character = this.text.charAt(index);
    if (character >= '\x80') return endOf(wideNamePart(), this.text, index);
    return /\w/.test(character) || (character === '$' && this.syntax.dollarStrings) ? index + 1 : index;
  };

  private endOfNumber(start: number): number {
    const { text, syntax } = this;
    const isCode = text.startsWith("0'", start);
    const end = isCode ? this.endOfCode(start) : this.endOfRadixDigits(start);
    if (end > start) return syntax.closedCodes && end > start + 1 && text[end] === "'" ? end + 1 : end;
    return Math.max(
      endOf(NUMBER, text, start),
      syntax.capitalHex ? endOf(CAPITAL_HEX, text, start) : start,
      syntax.naturalRationals ? endOf(NATURAL_RATIONAL, text, start) : start,
      syntax.boundedReals ? endOf(BOUNDED_REAL, text, start) : start,
    );
  }

  /** Only digits of the radix count. In `16'mod'2` none follows the quote, so it opens an atom. */
  private endOfRadixDigits(start: number): number {
    const { text } = this;
    const first = endOf(RADIX, text, start);
    const isDigit = (index: number): boolean => parseInt(text.charAt(index), 36) < Number(text.slice(start, first - 1));
    if (first === start || !(isDigit(first) || this.syntax.closedCodes)) return start;
    let end = first;
    while (isDigit(end) || (text[end] === '_' && isDigit(end + 1))) end++;
    return end;
  }

  /** Where no character follows `0'`, the number is the zero alone. */
  private endOfCode(start: number): number {
    const { text, syntax } = this;
    const code = text.codePointAt(start + 2);
    if (code === undefined) return start + 1;
    const continued = syntax.lenientCodes && syntax.escapes ? endOf(CONTINUED_CODE, text, start) : start;
    const control = syntax.controlCodes ? endOf(CONTROL_CODE, text, start) : start;
    const isBare = syntax.shortBackslashCode && !/[\w'"`\\]/.test(text.charAt(start + 3));
    if (code === 0x5c && syntax.escapes && !isBare)
      return Math.max(start + 1, continued, control, endOf(CODE_ESCAPE, text, start));
    if (code !== 0x27) return start + (code > 0xffff ? 4 : 3);
    if (text[start + 3] === "'") return start + 4;
    return syntax.lenientCodes ? start + 3 : start + 1;
  }

  /** Where comments nest, one does so only if it then closes; otherwise its first closer ends it. */
  private blockComment(start: number): number {
    const { text } = this;
    const closer = text.indexOf('*/', start + 2);
    if (closer < 0) return this.found('unclosed', text.length);
    const marks = /\/(?=\*)|\*(?=\/)/g;
    marks.lastIndex = start + 2;
    let depth = this.syntax.nestedComments ? 1 : 0;
    for (let mark = depth > 0 && marks.exec(text); mark; mark = marks.exec(text)) {
      depth += mark[0] === '/' ? 1 : -1;
      if (depth === 0) return this.found('block_comment', mark.index + 2);
      if (mark.index >= closer && depth > DEEPEST_COMMENT) break;
    }
    return this.found('block_comment', closer + 2);
  }
}
