/** Text for a terminal. */

/** Shows control characters, which a terminal would obey, as escapes. */
export function printable(text: string): string {
  return text.replace(
    /(?![\t\n]|\r\n)\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** `code` is an SGR parameter, such as 31 for red. */
export function coloured(text: string, code: string | undefined): string {
  return code === undefined
    ? printable(text)
    : printable(text).replace(/[^\r\n]+/g, (line) => `\x1b[${code}m${line}\x1b[0m`);
}
