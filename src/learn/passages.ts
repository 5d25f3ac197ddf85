/** Picks the passages of a project that its style is judged on, the same ones on every run. */
import { skimClauses } from '../syntax/lexing/skim.js';
import type { Span } from '../syntax/tokens.js';

export interface SourceText {
  /** From the folder of the joli.json, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** A few whole clauses, with the comments before them. */
export interface Passage extends Span {
  /** How many of the file's characters each of its own stands for. */
  readonly represents: number;
  /** How much say it has. Data has little. */
  readonly weight: number;
}

export interface PickedFile extends SourceText {
  readonly passages: readonly Passage[];
  /** Its directives, which say how the passages after them are read. */
  readonly directives: readonly Span[];
}

const SAMPLE_CHARACTERS = 280_000;
const PASSAGE_CHARACTERS = 450;

/** A longer passage would be most of what a choice is judged on. */
const LONGEST_PASSAGE = 6000;
const MOST_FILES = 240;

/** A file counts as no longer than this, so that a few large ones do not outvote the rest. */
const LONGEST_FILE = 60_000;
const DATA_WEIGHT = 0.15;

/** However much data there is, it counts for no more than this share of the code. */
const MOST_DATA = 0.08;

const RULE = /[^\s\n][ \t]*(?::-|-->|=>)/;
const GENERATED =
  /\b(?:(?:auto(?:matically)?|machine)[- ]?generated|generated (?:by|from|automatically|file)|do not (?:edit|modify))\b/i;

/** Mixes a text into a number, for an order that has nothing to do with names or places. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return (value ^ (value >>> 15)) >>> 0;
}

function isData(text: string): boolean {
  if (GENERATED.test(text.slice(0, 2000))) return true;
  const lines = text.slice(0, LONGEST_FILE).split('\n');
  return lines.length > 100 && lines.filter((line) => RULE.test(line)).length * 50 < lines.length;
}

/** Cuts at the ends of lines that end a clause, and not before two clauses, so that each passage has a gap to judge. */
function cut(text: string, clauses: readonly Span[]): Span[] {
  const spans: Span[] = [];
  let [start, count] = [0, 0];
  clauses.forEach((clause, index) => {
    const lineEnd = text.indexOf('\n', clause.end) + 1 || text.length;
    const next = clauses[index + 1];
    const isFull = ++count > 1 && clause.end - start >= PASSAGE_CHARACTERS;
    if (next && (!isFull || next.start < lineEnd || text.slice(clause.end, lineEnd).includes('/*'))) return;
    spans.push({ start, end: lineEnd });
    [start, count] = [lineEnd, 0];
  });
  return spans;
}

function pick(file: SourceText, quota: number, fileWeight: number): PickedFile {
  const { path, text } = file;
  const clauses = [...skimClauses(text)];
  const spans = cut(text, clauses).filter(({ start, end }) => end - start <= LONGEST_PASSAGE);
  const count = Math.min(spans.length, Math.max(1, Math.round((spans.length * quota) / text.length)));
  const shift = (hash(path) % 100) / 100;
  const chosen = Array.from(
    { length: count },
    (_, n) => spans[Math.floor(((n + shift) * spans.length) / count)] ?? [],
  ).flat();
  const represents = text.length / chosen.reduce((sum, { start, end }) => sum + end - start, 0);
  const passages = chosen.map((span) => ({ ...span, represents, weight: fileWeight }));
  const directives = clauses.filter(({ start }) => text.startsWith(':-', start) || text.startsWith('?-', start));
  return { path, text, passages, directives };
}

export function pickPassages(files: readonly SourceText[]): PickedFile[] {
  const taken = files
    .filter(({ text }) => text.trim() !== '')
    .toSorted((a, b) => hash(a.path) - hash(b.path) || (a.path < b.path ? -1 : 1))
    .slice(0, MOST_FILES)
    .map((file) => ({ file, isCode: !isData(file.text), size: Math.min(file.text.length, LONGEST_FILE) }));
  const sizeOf = (isCode: boolean): number =>
    taken.reduce((sum, each) => sum + (each.isCode === isCode ? each.size : 0), 0);
  const [code, data] = [sizeOf(true), sizeOf(false)];
  const dataWeight = code === 0 ? 1 : Math.min(DATA_WEIGHT, (MOST_DATA * code) / data);
  // Data is both sampled more thinly and given less say.
  const thinning = Math.sqrt(dataWeight);
  const share = SAMPLE_CHARACTERS / (code + data * thinning);
  const dataShare = Math.min(share, 1) * thinning;
  return taken.map(({ file, isCode, size }) =>
    isCode ? pick(file, size * share, 1) : pick(file, size * dataShare, thinning),
  );
}
