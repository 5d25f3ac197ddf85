/** Finds the deleted file that a new one was moved from. Git sees no rename until the new name is added. */
import { basename } from 'node:path';

/** A line that more files hold than this, as in a licence, points at only so many. That keeps the search linear. */
const MOST_HOLDERS = 8;

/** How many of the likeliest files are compared in full. */
const CANDIDATES = 4;

interface OldFile {
  readonly name: string;
  readonly lines: ReadonlySet<string>;
}

function linesOf(bytes: Buffer): Set<string> {
  return new Set(bytes.toString('latin1').match(/\S.*/g));
}

function addTo(index: Map<string, OldFile[]>, key: string, file: OldFile): void {
  if (!index.get(key)?.push(file)) index.set(key, [file]);
}

function shareInCommon(lines: ReadonlySet<string>, old: OldFile): number {
  return [...lines].filter((line) => old.lines.has(line)).length / Math.max(lines.size, old.lines.size);
}

export class Origins {
  private readonly byLine = new Map<string, OldFile[]>();
  private readonly byBaseName = new Map<string, OldFile[]>();

  constructor(deleted: Iterable<readonly [name: string, bytes: Buffer]>) {
    for (const [name, bytes] of deleted) {
      const file = { name, lines: linesOf(bytes) };
      addTo(this.byBaseName, basename(name), file);
      for (const line of file.lines) addTo(this.byLine, line, file);
    }
  }

  /** As in git, a file comes from one that shares half its lines. */
  of(name: string, bytes: Buffer): string | undefined {
    const lines = linesOf(bytes);
    const namesakes = this.byBaseName.get(basename(name))?.slice(0, CANDIDATES) ?? [];
    const [best] = [...namesakes, ...this.likeliest(lines)]
      .map((old) => ({ old, share: shareInCommon(lines, old) }))
      .sort((a, b) => b.share - a.share);
    return best && best.share >= 0.5 ? best.old.name : undefined;
  }

  /** Each line votes for the files that hold it, and a rare line counts for more. */
  private likeliest(lines: ReadonlySet<string>): OldFile[] {
    const votes = new Map<OldFile, number>();
    for (const line of lines) {
      const holders = this.byLine.get(line) ?? [];
      for (const file of holders.slice(0, MOST_HOLDERS)) votes.set(file, (votes.get(file) ?? 0) + 1 / holders.length);
    }
    return [...votes]
      .sort(([, a], [, b]) => b - a)
      .slice(0, CANDIDATES)
      .map(([file]) => file);
  }
}
