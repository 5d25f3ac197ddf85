/** Prolog's classes of characters, and the names of quoted atoms. */

// Patterns with Unicode classes are functions, because V8 is slow to read one and most runs need none.
const wideSpace = (): RegExp => /[\u0085\p{Z}\uFEFF]/u;
const symbolPattern = (): RegExp => /^(?:[-+*/\\^<>=~:.?@#&$]|(?![\0-\x7f])[\p{S}\p{P}])/u;
/** A back quote is in an atom only where it is a symbol character. */
const ASCII_SYMBOLS = new Set(Array.from('-+*/\\^<>=~:.?@#&$`', (character) => character.charCodeAt(0)));

/** The quotes of SWI-Prolog 10: each opener, then its closer. */
export const PAIRED_QUOTES = '«»‘’“”‹›⸂⸃⸄⸅⸉⸊⸌⸍⸜⸝⸠⸡';

export function isSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return wideSpace().test(String.fromCharCode(code));
}

/** Whether an atom is made of symbol characters, as `=..` and `\+` are. */
export function isSymbolic(token: string): boolean {
  const code = token.charCodeAt(0);
  return code < 0x80 ? ASCII_SYMBOLS.has(code) : symbolPattern().test(token);
}

export function isQuoted(atom: string): boolean {
  return atom.charCodeAt(0) === 0x27;
}

/** Whether an atom is a name of letters and digits, without quotes. */
export function isWord(atom: string): boolean {
  return !isSymbolic(atom) && !isQuoted(atom) && atom !== '!' && atom !== ';';
}

/** The name that an atom or a string spells. */
export function unquote(text: string): string {
  const quote = text.charAt(0);
  return quote === "'" || quote === '"' ? withoutEscapes(text.slice(1, -1), quote) : text;
}

const ESCAPE = /\\(?:x([\da-fA-F]+)\\?|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]+)\\?|(\r?\n|[cz]\s*)|([^]))|''|""|``/g;
const ESCAPED_LETTERS = new Map(
  Object.entries({ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', v: '\v' }),
);

/** What stands between two quotes, with its escapes and doubled quotes decoded. An unknown escape stays as it is written. */
export function withoutEscapes(inside: string, quote: string): string {
  if (!inside.includes('\\') && !inside.includes(quote)) return inside;
  return inside.replace(ESCAPE, (written: string, ...groups: (string | undefined)[]) => {
    const [hex, short, long, octal, skipped, character] = groups;
    if (skipped !== undefined) return '';
    if (character !== undefined)
      return `\\'"\``.includes(character) ? character : (ESCAPED_LETTERS.get(character) ?? written);
    if (!written.startsWith('\\')) return written.startsWith(quote) ? quote : written;
    const code = octal === undefined ? parseInt(hex ?? short ?? long ?? '', 16) : parseInt(octal, 8);
    return code <= 0x10ffff ? String.fromCodePoint(code) : written;
  });
}

/** The spaces and tabs that end some white space: the indentation, if it holds a line break. */
export function trailingBlanks(space: string): string {
  let start = space.length;
  while (start > 0 && (space[start - 1] === ' ' || space[start - 1] === '\t')) start--;
  return space.slice(start);
}
