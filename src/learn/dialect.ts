/** Learns the dialect of the files whose extension names none. */
import { dialectOfPath, DIALECTS, marksOf, type Dialect } from '../dialects/dialects.js';
import { parseBlocks } from '../format/parse-blocks.js';
import type { Setup } from '../format/setup.js';
import type { PickedFile } from './passages.js';

/** Marks are looked for in this much of each file. */
const HEAD = 20_000;

/** Most files use nothing that is peculiar to their Prolog, so this share of them is enough. */
const FEWEST_MARKED = 0.15;

/** A dialect needs this many times the votes of the next. */
const LEAD = 2;

/** A dialect is tried on this much text. */
const TRIAL_CHARACTERS = 100_000;

/** The start of a file without what stands under `:- if`, which is often meant for another Prolog. */
function unconditional({ text, clauses }: PickedFile): string {
  let [kept, from, depth] = ['', 0, 0];
  for (const { start, end } of clauses) {
    if (start > HEAD) break;
    const name = /^:-\s*(if|endif)\b/.exec(text.slice(start, end))?.[1];
    if (name === 'if' && depth++ === 0) kept += text.slice(from, start);
    if (name === 'endif' && depth > 0 && --depth === 0) from = end;
  }
  return depth > 0 ? kept : kept + text.slice(from, HEAD);
}

function unreadClauses(files: readonly PickedFile[], setup: Setup): number {
  let [unread, characters] = [0, 0];
  for (const { text, clauses } of files) {
    const head = text.slice(0, clauses.find(({ end }) => end > HEAD / 4)?.end);
    for (const { kind } of parseBlocks(head, setup)) if (kind === 'unread') unread++;
    if ((characters += head.length) > TRIAL_CHARACTERS) break;
  }
  return unread;
}

/** Undefined unless the code as a whole speaks for one, since the reading for an unknown dialect is the most careful. */
export function learnDialect(
  files: readonly PickedFile[],
  setupOf: (dialect: Dialect | undefined) => Setup,
): Dialect | undefined {
  const plain = files.filter(({ path }) => dialectOfPath(path) === undefined);
  const heads = plain.map(unconditional);
  const [first, second] = DIALECTS.map((dialect) => ({
    dialect,
    votes: heads.filter((head) => marksOf(dialect)?.test(head)).length,
  })).sort((a, b) => b.votes - a.votes);
  const needed = plain.length === 1 ? 1 : Math.max(2, FEWEST_MARKED * plain.length);
  if (!first || first.votes < Math.max(needed, LEAD * (second?.votes ?? 0))) return undefined;
  const readsWorse = unreadClauses(plain, setupOf(first.dialect)) > unreadClauses(plain, setupOf(undefined));
  return readsWorse ? undefined : first.dialect;
}
