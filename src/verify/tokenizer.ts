/** A second reader of Prolog's tokens, which shares nothing with the grammar or the tree reader. It builds no structure. */
import { isSpace, PAIRED_QUOTES } from '../dialects/characters.js';
import type { Syntax } from '../dialects/system.js';

export type Lexeme =
  | 'name'
  | 'variable'
  | 'number'
  | 'text'
  | 'open'
  | 'close'
  | 'separator'
  | 'full_stop'
  | 'line_comment'
  | 'block_comment'
  | 'preprocessor_line'
  | 'other'
  | 'end';

const DIGITS = String.raw`\d+(?:(?:_[\t-\r ]*| )\d+)*`;
const NUMBER = new RegExp(
  [
    String.raw`0x[\da-fA-F]+(?:_[\t-\r ]*[\da-fA-F]+)*`,
    String.raw`0o[0-7]+(?:(?:_[\t-\r ]*| )[0-7]+)*`,
    String.raw`0b[01]+(?:(?:_[\t-\r ]*| )[01]+)*`,
    String.raw`\d+\.\d+(?:[eE][+-]?\d+|Inf|NaN)?`,
    String.raw`\d+[eE][+-]?\d+`,
    `${DIGITS}(?:r${DIGITS})?`,
  ].join('|'),
  'uy',
);
const ESCAPED_CODE = /0'(?:''|\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^\r\n])|[^\\'])/uy;
const RAW_CODE = /0'(?:''|[^'])/uy;
const LENIENT_CODE = /0'(?:'|\\\r?\n)/y;
const BACKSLASH_CODE = /0'\\(?![\w'"`\\])/y;
const CONTROL_CODE = /0'\\\^[a-zA-Z?@[\\\]^_]/y;
const CAPITAL_HEX = /0X[\da-fA-F]+(?:_[\t-\r ]*[\da-fA-F]+)*/y;
const RADIX = /^(?:[2-9]|[12]\d|3[0-6])$/;
const ALL_DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';
const DENOMINATOR = new RegExp(`/${DIGITS}`, 'y');
const BOUNDS = /\d+(?:\.\d+(?:Inf|NaN)?)?(?:[eE][+-]?\d+)?__[+-]?\d+(?:\.\d+(?:Inf|NaN)?)?(?:[eE][+-]?\d+)?/y;
// Patterns with Unicode classes are functions, because V8 is slow to read one and most runs need none.
const wideName = (): RegExp => /[\p{XID_Start}_][\p{XID_Continue}²³¹⁰⁴-⁹₀-₉]*/uy;
const dollarName = (): RegExp => /[\p{XID_Continue}$]+/uy;
const wideVariable = (): RegExp => /[\p{Lu}_]/uy;
const wideDigits = (): RegExp => /(?:(?![0-9])\p{Nd})+/uy;
/** Spares most runs the time that it takes to compile the Unicode classes below. */
const ASCII_SYMBOLS = /[-+*/\\^<>=~:.?@#&]+(?![-+*/\\^<>=~:.?@#&$`\x80-\uffff])/y;
const symbolPattern = (): RegExp => /[-+*/\\^<>=~:.?@#&$`]|(?![\0-\x7f])[\p{S}\p{P}]/uy;
const wideOpener = (): RegExp => /\p{Ps}/u;
const wideCloser = (): RegExp => /\p{Pe}/u;
const SYMBOL_IN_QUOTES = /'[-+*/^<>=~:.?@#&$]*\\'(?=[,|()\]])/y;
const SYMBOL_WITH_ESCAPED_QUOTE = /'[-+*/^<>=~:.?@#&$]*\\'(?:[^'\\\n]|''|\\.){0,4000}'(?=[\s,|()\].])/y;
const ESCAPE = /\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|[^])/y;
const QUASI_HEAD = /\{\|(?:(?!\{\||\.\s)[^])*?\|\|/y;
const SCRIPT_LINE = /#![^\n]*/y;
const PREPROCESSOR_LINE =
  /#[ \t]*(?:include|define|undef|if|ifdef|ifndef|elif|else|endif|line|error|warning|pragma)\b(?:\\[ \t\r]*\n|[^\n])*/y;
const DEEPEST_COMMENT = 16;

export function isComment(lexeme: Lexeme): boolean {
  return lexeme === 'line_comment' || lexeme === 'block_comment' || lexeme === 'preprocessor_line';
}

const NAME_PARTS = Uint8Array.from({ length: 0x80 }, (_, code) => (/\w/.test(String.fromCharCode(code)) ? 1 : 0));

function isAsciiNamePart(code: number): boolean {
  return code < 0x80 && NAME_PARTS[code] === 1;
}

export class Tokenizer {
  start = 0;
  end = 0;

  constructor(
    readonly text: string,
    public syntax: Syntax,
  ) {}

  /** Moves `start` and `end` to the next token or comment and says what it is. */
  next(): Lexeme {
    const { text, syntax } = this;
    const previousEnd = this.end;
    let start = previousEnd;
    while (start < text.length && isSpace(text.charCodeAt(start))) start++;
    this.start = this.end = start;
    if (start >= text.length) return 'end';
    this.end++;
    const code = text.charCodeAt(start);
    if (code >= 0x30 && code <= 0x39) return this.number();
    if (isAsciiNamePart(code)) return this.name(code >= 0x61 ? 'name' : 'variable');
    switch (text[start]) {
      case '(':
      case '[':
        return 'open';
      case '{':
        return this.match(QUASI_HEAD) ? this.through('|}') : 'open';
      case ')':
      case ']':
      case '}':
        return 'close';
      case ',':
      case '|':
        return 'separator';
      case '!':
      case ';':
        return 'name';
      case "'":
        return this.rawSymbol() ? 'name' : this.quoted(code, 'name', syntax.escapes);
      case '"':
        return this.quoted(code, 'text', syntax.escapes && !syntax.rawStrings);
      case '`':
        if (syntax.backQuote === 'symbol') break;
        return this.quoted(code, 'text', syntax.escapes && syntax.backQuote === 'text');
      case '$':
        if (syntax.dollarStrings) return this.quoted(code, 'text', syntax.escapes);
        break;
      case '%':
        return this.lineComment();
      case '.':
        if (this.end === text.length || text[this.end] === '%' || isSpace(text.charCodeAt(this.end)))
          return 'full_stop';
        break;
      case '/':
        if (text[this.end] === '*') return this.blockComment();
        break;
      case '#':
        if ((start === 0 || (start > previousEnd && text[start - 1] === '\n')) && this.preprocessorLine())
          return 'preprocessor_line';
        break;
    }
    return this.match(ASCII_SYMBOLS) ? 'name' : this.unusual();
  }

  private rawSymbol(): boolean {
    const { rawSymbols, prefersEscapedQuote } = this.syntax;
    SYMBOL_WITH_ESCAPED_QUOTE.lastIndex = this.start;
    if (!rawSymbols || (prefersEscapedQuote && SYMBOL_WITH_ESCAPED_QUOTE.test(this.text))) return false;
    return this.match(SYMBOL_IN_QUOTES);
  }

  private unusual(): Lexeme {
    const pair = this.pairAt(this.start);
    if (pair) {
      this.end = pair.end;
      return pair.lexeme;
    }
    const end = this.endOfSymbols();
    if (end > this.start) {
      this.end = end;
      return 'name';
    }
    const kind = this.match(wideVariable()) ? 'variable' : 'name';
    if (this.match(wideName())) return kind;
    return this.match(wideDigits()) ? 'number' : 'other';
  }

  /** The Unicode bracket, or the text in Unicode quotes, that starts at an index. */
  private pairAt(index: number): { readonly lexeme: Lexeme; readonly end: number } | undefined {
    const { text, syntax } = this;
    const first = text.charAt(index);
    if (!syntax.unicodePairs || first < '\x80') return undefined;
    if (wideOpener().test(first)) return { lexeme: 'open', end: index + 1 };
    if (wideCloser().test(first)) return { lexeme: 'close', end: index + 1 };
    const place = PAIRED_QUOTES.indexOf(first);
    if (place < 0 || place % 2 === 1) return undefined;
    for (let end = index + 1; end < text.length && text[end] !== first; end = this.after(end, syntax.escapes)) {
      if (text[end] === PAIRED_QUOTES[place + 1]) return { lexeme: 'text', end: end + 1 };
    }
    return undefined;
  }

  private endOfSymbols(): number {
    const { text, syntax } = this;
    const opensText = (index: number): boolean =>
      text[index] === '`' ? syntax.backQuote !== 'symbol' : text[index] === '$' && syntax.dollarStrings;
    const symbol = symbolPattern();
    let end = (symbol.lastIndex = this.start);
    while (!opensText(end) && !this.pairAt(end) && symbol.test(text)) end = symbol.lastIndex;
    return end;
  }

  private number(): Lexeme {
    const { text, syntax, start } = this;
    if (syntax.boundedReals && this.match(BOUNDS)) return 'number';
    if (syntax.capitalHex && this.match(CAPITAL_HEX)) return 'number';
    this.match(NUMBER);
    if (text[this.end] === "'") this.numberWithQuote(text.slice(start, this.end));
    else if (syntax.naturalRationals && /^[\d_\s]+$/.test(text.slice(start, this.end)))
      this.match(DENOMINATOR, this.end);
    return 'number';
  }

  /** If no character or digit follows the quote, it opens an atom: `16'mod'2`. */
  private numberWithQuote(digits: string): void {
    const { escapes, lenientCodes, shortBackslashCode, controlCodes, closedCodes } = this.syntax;
    const quote = this.end;
    if (digits === '0') {
      if (shortBackslashCode && this.match(BACKSLASH_CODE)) return;
      if (controlCodes && escapes && this.match(CONTROL_CODE)) return;
      if (!this.match(escapes ? ESCAPED_CODE : RAW_CODE) && lenientCodes) this.match(LENIENT_CODE);
    } else if (RADIX.test(digits)) {
      const digit = `[${ALL_DIGITS.slice(0, Number(digits))}]`;
      if (!this.match(new RegExp(`'${digit}+(?:_${digit}+)*`, 'iy'), this.end) && closedCodes) this.end++;
    }
    if (closedCodes && this.end > quote && this.text[this.end] === "'") this.end++;
  }

  /** The index after the character or escape at `index`. */
  private after(index: number, hasEscapes: boolean): number {
    ESCAPE.lastIndex = index;
    return hasEscapes && ESCAPE.test(this.text) ? ESCAPE.lastIndex : index + 1;
  }

  private match(pattern: RegExp, from = this.start): boolean {
    pattern.lastIndex = from;
    if (!pattern.test(this.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  private name(kind: Lexeme): Lexeme {
    const { text } = this;
    let { end } = this;
    while (end < text.length && isAsciiNamePart(text.charCodeAt(end))) end++;
    this.end = end;
    if (end < text.length && text.charCodeAt(end) >= 0x80) this.match(wideName());
    if (kind === 'variable' && this.syntax.primedVariables && this.end === end)
      while (text[this.end] === "'") this.end++;
    if (this.syntax.dollarStrings) this.match(dollarName(), this.end);
    return kind;
  }

  private unclosed(): Lexeme {
    this.end = this.text.length;
    return 'other';
  }

  private through(closer: string): Lexeme {
    const found = this.text.indexOf(closer, this.end);
    if (found < 0) return this.unclosed();
    this.end = found + closer.length;
    return 'text';
  }

  private quoted(quote: number, kind: Lexeme, hasEscapes: boolean): Lexeme {
    const { text } = this;
    for (let index = this.end; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === 0x5c) {
        index = this.after(index, hasEscapes) - 1;
      } else if (code === quote && text.charCodeAt(++index) !== quote) {
        this.end = index;
        return kind;
      }
    }
    return this.unclosed();
  }

  private lineComment(): Lexeme {
    const newline = this.text.indexOf('\n', this.start);
    this.end = newline < 0 ? this.text.length : newline;
    while (this.text[this.end - 1] === '\r') this.end--;
    return 'line_comment';
  }

  /** Where comments nest, they do so if they then close; otherwise the first closer ends them. */
  private blockComment(): Lexeme {
    const { text } = this;
    const inside = this.start + 2;
    let firstEnd = -1;
    let depth = 1;
    for (let slash = text.indexOf('/', inside); slash >= 0; slash = text.indexOf('/', slash + 1)) {
      if (slash > inside && text[slash - 1] === '*') {
        if (firstEnd < 0 || depth === 1) firstEnd = slash + 1;
        if (--depth === 0) break;
      }
      if (text[slash + 1] === '*' && this.syntax.nestedComments) depth++;
      if (firstEnd >= 0 && depth > DEEPEST_COMMENT) break;
    }
    if (firstEnd < 0) return this.unclosed();
    this.end = firstEnd;
    return 'block_comment';
  }

  private preprocessorLine(): boolean {
    const script = this.match(SCRIPT_LINE);
    if (!script && !this.match(PREPROCESSOR_LINE)) return false;
    while (isSpace(this.text.charCodeAt(this.end - 1))) this.end--;
    return script || this.text[this.end - 1] !== '.';
  }
}
