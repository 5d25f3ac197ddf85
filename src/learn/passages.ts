/** Picks the passages of a project that are read. The choice depends on the texts alone, and not on their paths. */
import { skimClauses } from '../syntax/lexing/skim.js';
import type { Span } from '../syntax/tokens.js';

export interface SourceText {
  /** From the folder of the joli.json, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export interface PickedFile extends SourceText {
  /** Runs of whole clauses, with the comments before them. A file that is read whole has one. */
  readonly passages: readonly Span[];
  /** Where its clauses are, as far as can be told without its dialect. */
  readonly clauses: readonly Span[];
}

/** A smaller project is read whole. */
const MOST_CHARACTERS = 1_500_000;
const MOST_FILES = 1500;
const PASSAGE_CHARACTERS = 900;

/** Mixes a text into a number, to put things in an order that is random but the same on every run. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return (value ^ (value >>> 15)) >>> 0;
}

export function seedOf(text: string): number {
  return hash(`${text.length} ${text.slice(-2000)}`);
}

/** Cuts at the ends of lines that end a clause, and at a blank line where one is near, which leaves tables whole. */
function cut(text: string, clauses: readonly Span[]): Span[] {
  const spans: Span[] = [];
  let start = 0;
  clauses.forEach((clause, index) => {
    const next = clauses[index + 1];
    const length = clause.end - start;
    if (!next || length < PASSAGE_CHARACTERS) return;
    const [rest = '', below] = text.slice(clause.end, next.start).split('\n', 2);
    if (below === undefined || rest.includes('/*')) return;
    const end = clause.end + rest.length + 1;
    if (end === next.start && length < 2 * PASSAGE_CHARACTERS) return;
    spans.push({ start, end });
    start = end;
  });
  return [...spans, { start, end: text.length }];
}

/** Takes passages at even steps, about `quota` characters in all. */
function pick({ path, text }: SourceText, quota: number): PickedFile {
  const clauses = [...skimClauses(text)];
  const spans = quota >= text.length ? [] : cut(text, clauses);
  const count = Math.max(1, Math.round((spans.length * quota) / text.length));
  if (count >= spans.length) return { path, text, clauses, passages: [{ start: 0, end: text.length }] };
  const shift = (seedOf(text) % 100) / 100;
  const places = Array.from({ length: count }, (_, n) => Math.floor(((n + shift) * spans.length) / count));
  return { path, text, clauses, passages: places.flatMap((place) => spans[place] ?? []) };
}

/** A file gets a share by the root of its length, so that a small one is read well enough to tell its style. */
export function pickPassages(files: readonly SourceText[]): PickedFile[] {
  const taken = files
    .map((file) => ({ file, seed: seedOf(file.text) }))
    .sort((a, b) => a.seed - b.seed || (a.file.path < b.file.path ? -1 : 1))
    .slice(0, MOST_FILES)
    .map(({ file }) => file);
  const lengths = taken.map(({ text }) => text.length).sort((a, b) => a - b);
  let room = MOST_CHARACTERS;
  let roots = lengths.reduce((sum, length) => sum + Math.sqrt(length), 0);
  // What a short file does not need of its share goes to the longer ones.
  for (const length of lengths) {
    if (Math.sqrt(length) * roots > room)
      return taken.map((file) => pick(file, (Math.sqrt(file.text.length) * room) / roots));
    room -= length;
    roots -= Math.sqrt(length);
  }
  return taken.map((file) => pick(file, file.text.length));
}
