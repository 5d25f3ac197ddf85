/** Problems, with the line and column that people count in. */
import type { Problem } from '../syntax/tokens.js';

export interface Diagnostic extends Problem {
  /** Counts from 1. */
  readonly line: number;
  /** Counts characters, from 1. */
  readonly column: number;
}

/** The problems must be in the order of the text, which is then read once. */
export function locate(problems: readonly Problem[], text: string): Diagnostic[] {
  let line = 1;
  let column = 1;
  let index = text.startsWith('\uFEFF') ? 1 : 0;
  return problems.map((problem) => {
    for (; index < problem.start; index++) {
      const code = text.charCodeAt(index);
      if (code === 0x0a) [line, column] = [line + 1, 1];
      else if (code < 0xdc00 || code > 0xdfff) column++;
    }
    return { ...problem, line, column };
  });
}
