/** Prolog inside another language: the included ranges of a tree, as texts of their own. */
import type { Tree } from 'web-tree-sitter';
import { at, type Span } from '../../syntax/tokens.js';
import type { Edit } from '../edits.js';
import { lineStartOf } from '../indent/surroundings.js';

/** What another language puts before each line of a block, such as `> ` or ` * `. */
const LINE_PREFIX = /^[^\w\n]*$/;

/** One included range, or several that only the prefixes of lines part. */
export class Region implements Span {
  readonly start: number;
  readonly end: number;
  /** The text of its ranges, joined. */
  readonly source: string;
  /** What a new line must start with. */
  private readonly prefix: string;

  constructor(
    private readonly ranges: readonly Span[],
    private readonly text: string,
  ) {
    this.start = at(ranges, 0).start;
    this.end = at(ranges, ranges.length - 1).end;
    this.source = ranges.map(({ start, end }) => text.slice(start, end)).join('');
    const isOneLine = this.source.indexOf('\n') === this.source.length - 1;
    const prefixes = ranges.slice(isOneLine ? 0 : 1).map(({ start }) => text.slice(lineStartOf(text, start), start));
    this.prefix = prefixes.reduce(
      (best, each) => (LINE_PREFIX.test(each) && each.length > best.length ? each : best),
      '',
    );
  }

  /** The part of `source` to format. The white space around it belongs to the other language. */
  get body(): Span {
    const { source } = this;
    const first = source.search(/\S|$/);
    const lineStart = lineStartOf(source, first);
    const startsLine = lineStart > 0 || this.prefix !== '' || lineStartOf(this.text, this.start) === this.start;
    return { start: startsLine ? lineStart : first, end: Math.max(first, source.trimEnd().length) };
  }

  /** The offset in `source` that is nearest to one in the whole text. */
  inward(offset: number): number {
    return this.ranges.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(offset, end) - start), 0);
  }

  /** The reverse. The start of a line comes after its prefix. */
  outward(offset: number): number {
    let left = offset;
    for (const { start, end } of this.ranges) {
      if (left < end - start) return start + left;
      left -= end - start;
    }
    return this.end;
  }

  /** An edit of `source` as one of the whole text. */
  outwardEdit({ start, end, text }: Edit): Edit {
    const following = text + this.source.charAt(end);
    const prefixed = text.replace(/\n/g, (_, index: number) => {
      const isBlank = /[\r\n]/.test(following.charAt(index + 1));
      return `\n${isBlank ? this.prefix.trimEnd() : this.prefix}`;
    });
    return { start: this.outward(start), end: this.outward(end), text: prefixed };
  }
}

export function regionsOf(tree: Tree, text: string): Region[] {
  const groups: Span[][] = [];
  for (const { startIndex: start, endIndex } of tree.getIncludedRanges()) {
    const range = { start, end: Math.min(endIndex, text.length) };
    if (range.end <= start) continue;
    const group = groups.at(-1);
    const last = group?.at(-1);
    const continues =
      last && (last.end === start || (text[last.end - 1] === '\n' && LINE_PREFIX.test(text.slice(last.end, start))));
    if (!group || !last || !continues) groups.push([range]);
    else if (last.end === start) group[group.length - 1] = { start: last.start, end: range.end };
    else group.push(range);
  }
  return groups.map((ranges) => new Region(ranges, text));
}

/** Whether a clause or a comment that began in an earlier region goes on in this one. */
export function isContinued(tree: Tree, { start }: Region): boolean {
  return (tree.rootNode.firstChildForIndex(start)?.startIndex ?? start) < start;
}
