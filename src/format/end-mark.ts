/** DOS editors end a file with Ctrl-Z. It is no part of the program, and stays at the end. */
export function withoutEndMark(text: string): string {
  const mark = text.indexOf('\x1a', Math.max(0, text.length - 1024));
  return mark >= 0 && text.slice(mark).replaceAll('\x1a', '').trim() === '' ? text.slice(0, mark) : text;
}
