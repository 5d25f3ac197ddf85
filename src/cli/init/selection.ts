/** Picks and reads a bounded part of a project to learn from. The same files give the same part. */
import { dirname, extname } from 'node:path';
import type { SourceText } from '../../learn/passages.js';
import { decode } from '../../project/encoding.js';
import { causeOf } from '../../project/errors.js';
import { skimClauses } from '../../syntax/lexing/skim.js';
import { readHead } from '../files/read-head.js';
import { sizeIfProlog, type Source } from './sources.js';

const MOST_FILES = 1500;
const MOST_BYTES = 12 * 2 ** 20;

interface Chosen extends Source {
  readonly size: number;
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** In an order of which any start is spread evenly over the whole. */
function scattered<Item>(items: readonly Item[]): Item[] {
  return items
    .map((item, index) => ({ item, turn: (index * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}

/** The files of one folder and extension get a share by the root of their number, so that a heap of data crowds out no code. */
function inOrderOfChoice(sources: readonly Source[]): Source[] {
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const key = `${dirname(source.path)}/${extname(source.path)}`;
    if (!groups.get(key)?.push(source)) groups.set(key, [source]);
  }
  const ranked = scattered([...groups.values()]).flatMap((group) =>
    scattered(group).map((source, place) => ({ source, rank: (place + 0.5) / Math.sqrt(group.length) })),
  );
  return ranked.sort((a, b) => a.rank - b.rank).map(({ source }) => source);
}

function choose(sources: readonly Source[], sizeOf: (source: Source) => number | undefined): Chosen[] {
  const sizes = new Map<Source, number>();
  for (const source of inOrderOfChoice(sources)) {
    const size = sizeOf(source);
    if (size !== undefined && sizes.set(source, size).size === MOST_FILES) break;
  }
  return sources.flatMap((source) => {
    const size = sizes.get(source);
    return size === undefined ? [] : { ...source, size };
  });
}

/** The most that may be read of each file, for all of them to fit. */
function bytesPerFile(sources: readonly Chosen[]): number {
  const sizes = sources.map(({ size }) => size).sort((a, b) => a - b);
  let room = MOST_BYTES;
  for (const [index, size] of sizes.entries()) {
    const share = Math.floor(room / (sizes.length - index));
    if (size > share) return share;
    room -= size;
  }
  return Infinity;
}

function readWholeClauses({ absolute, size }: Chosen, limit: number): string {
  const head = readHead(absolute, Math.min(size, limit));
  if (size <= limit) return decode(head).text;
  // At a line's end no character is cut, but for half of a line feed in UTF-16.
  const end = head.lastIndexOf('\n') + 1;
  const { text } = decode(head.subarray(0, head[end] === 0 ? end + (end % 2) : end));
  return `${text.slice(0, [...skimClauses(text)].at(-2)?.end ?? 0)}\n`;
}

export interface Selection {
  readonly texts: readonly SourceText[];
  /** Whether some of the project's Prolog was left out for its size. */
  readonly isPartial: boolean;
  /** Messages about the files that could not be read. */
  readonly failures: readonly string[];
}

export function selectTexts(sources: readonly Source[]): Selection {
  const failures: string[] = [];
  const attempt = <Result>({ path }: Source, read: () => Result): Result | undefined => {
    try {
      return read();
    } catch (error) {
      failures.push(`${path}: ${causeOf(error)}`);
      return undefined;
    }
  };
  const chosen = choose(sources, (source) => attempt(source, () => sizeIfProlog(source)));
  const limit = bytesPerFile(chosen);
  const texts = chosen.flatMap((source) => {
    const text = attempt(source, () => readWholeClauses(source, limit));
    return text?.trim() ? { path: source.path, text } : [];
  });
  return { texts, isPartial: limit < Infinity || chosen.length === MOST_FILES, failures };
}
