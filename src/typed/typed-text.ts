/** A text whose white space is to be read, and how to spell the parts of it that stay. */
import type { Spelling } from '../printer/pieces.js';

/** The kinds of white space that `--only` leaves as they were typed. */
export interface Untouched {
  readonly spacing: boolean;
  readonly indent: boolean;
  readonly breaks: boolean;
}

export interface TypedOptions {
  readonly tabWidth: number;
  readonly lineEnd: string;
  readonly untouched: Untouched | undefined;
}

export interface TypedText {
  readonly source: string;
  readonly options: TypedOptions;
}

/** The line breaks of some white space, without the indentation after them. Blanks at line ends count as spacing. */
export function lineBreaksIn(space: string, { untouched, lineEnd }: TypedOptions): string {
  const breaks = space.slice(0, space.lastIndexOf('\n') + 1);
  return untouched?.spacing ? breaks : breaks.replace(/[^\n]*\n/g, lineEnd);
}

/** What the printer may reuse of some white space: its tabs, and whatever `--only` leaves alone. */
export function spellingOf(space: string, options: TypedOptions): Spelling | undefined {
  const { untouched } = options;
  if (!untouched && !space.includes('\t')) return undefined;
  const lastLine = space.lastIndexOf('\n') + 1;
  const blanks = space.slice(lastLine);
  const isBroken = lastLine > 0;
  return {
    inLine: !isBroken && untouched?.spacing ? blanks : undefined,
    lineBreaks: isBroken && untouched?.breaks ? lineBreaksIn(space, options) : undefined,
    indentation: isBroken && untouched?.indent ? blanks : undefined,
    tabsInLine: isBroken ? '' : blanks,
    // Whoever asks for indentation by name gets it, whatever was typed.
    tabsAtStart: untouched ? '' : blanks,
  };
}
