/** A buffer's text as lines, so that a change costs the lines that it touches. Positions count UTF-16 units. */
import type { Position, Range } from 'vscode-languageserver';
import type { Span } from '../syntax/tokens.js';

/** Each line keeps its line end. The last has none, and may be empty. */
function splitLines(text: string): string[] {
  const lines: string[] = text.match(/[^\r\n]*(?:\r\n?|\n|$)/g) ?? [];
  // The pattern matches once more, and emptily, at the end of a last line that holds something.
  if (lines.length > 1 && !/[\r\n]$/.test(text)) lines.pop();
  return lines;
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}

/** More than this many arguments could overflow the stack. */
const MOST_SPLICED = 10_000;

export class Lines {
  private lines: string[];
  private joined: string | undefined;
  private starts: number[] | undefined;

  constructor(text: string) {
    this.lines = splitLines(text);
    this.joined = text;
  }

  get text(): string {
    return (this.joined ??= this.lines.join(''));
  }

  replace(range: Range, text: string): void {
    const { start, end } = this.clamped(range);
    // The change may bring a line feed to the carriage return that ends the line above.
    const first = this.line(start.line - 1).endsWith('\r') ? start.line - 1 : start.line;
    const before = this.lines.slice(first, start.line).join('') + this.line(start.line).slice(0, start.character);
    const fresh = splitLines(before + text + this.line(end.line).slice(end.character));
    if (end.line < this.lines.length - 1) fresh.pop();
    if (fresh.length < MOST_SPLICED) this.lines.splice(first, end.line - first + 1, ...fresh);
    else this.lines = this.lines.slice(0, first).concat(fresh, this.lines.slice(end.line + 1));
    this.joined = this.starts = undefined;
  }

  offsetAt(position: Position): number {
    const { line, character } = this.inside(position);
    return (this.lineStarts[line] ?? 0) + character;
  }

  spanOf(range: Range): Span {
    const { start, end } = this.clamped(range);
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: offset - (starts[low] ?? 0) };
  }

  private get lineStarts(): readonly number[] {
    let offset = 0;
    return (this.starts ??= this.lines.map(({ length }) => (offset += length) - length));
  }

  /** With its line end. */
  line(index: number): string {
    return this.lines[index] ?? '';
  }

  /** A position past the end of its line, or of the text, means that end. */
  private inside({ line, character }: Position): Position {
    const last = this.lines.length - 1;
    if (line > last) return { line: last, character: this.line(last).length };
    const text = this.line(line);
    const length = text.length - (line === last ? 0 : text.endsWith('\r\n') ? 2 : 1);
    return { line, character: Math.min(character, length) };
  }

  private clamped(range: Range): Range {
    const [start, end] = [this.inside(range.start), this.inside(range.end)];
    return isBefore(end, start) ? { start: end, end: start } : { start, end };
  }
}
