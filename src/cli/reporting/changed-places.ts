/** Where formatting changes a file, for `--report`. */
import { isMarkdown } from '../../project/extensions.js';
import { skimClauses } from '../../syntax/lexing/skim.js';
import { markedLines } from './unified-diff.js';

/** The first and last changed line of one clause, or of what stands between two. Lines count from 1, in the old text. */
export interface Change {
  readonly line: number;
  readonly endLine: number;
}

/** An added line counts for the line that it pushes down. */
function changedLines(before: string, after: string): number[] {
  const lines: number[] = [];
  let [passed, previous] = [0, ' '];
  for (const mark of markedLines(before, after).map((line) => line.charAt(0))) {
    if (mark === '-' || (mark === '+' && previous === ' ')) lines.push(passed + 1);
    if (mark !== '+') passed++;
    previous = mark;
  }
  return lines.map((line) => Math.max(1, Math.min(line, passed)));
}

/** The lines at which a clause, or the text after one, starts. */
function boundariesIn(code: string, firstLine: number): number[] {
  let [line, position] = [firstLine, 0];
  const lineAt = (offset: number): number => {
    for (; position < offset; position++) if (code[position] === '\n') line++;
    return line;
  };
  return [...skimClauses(code)].flatMap(({ start, end }) => [lineAt(start), lineAt(end - 1) + 1]);
}

async function boundariesOf(path: string, text: string): Promise<number[]> {
  if (!isMarkdown(path)) return boundariesIn(text, 1);
  const { prologFences } = await import('../../project/markdown/fences.js');
  return prologFences(text).flatMap(({ code, opener, closer }) => [...boundariesIn(code, opener + 2), closer + 1]);
}

export async function changedPlaces(path: string, before: string, after: string): Promise<Change[]> {
  const boundaries = await boundariesOf(path, before);
  const changes = new Map<number, Change>();
  let passed = 0;
  for (const line of changedLines(before, after)) {
    while ((boundaries[passed] ?? Infinity) <= line) passed++;
    changes.set(passed, { line: changes.get(passed)?.line ?? line, endLine: line });
  }
  return [...changes.values()];
}
