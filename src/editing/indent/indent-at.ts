/**
 * The white space that a line should start with. There are no rules of indentation here: the line's clause is laid
 * out, finished with a placeholder if need be, and the answer is read from the result.
 */
import { layOutBlocks, printBlocks } from '../../format/block-stages.js';
import { parseBlocks } from '../../format/parse-blocks.js';
import { layoutContext, type Setup } from '../../format/setup.js';
import { columnAfter } from '../../printer/cells.js';
import type { TaggedBlock } from '../../roles/tag-blocks.js';
import type { Scope } from '../../syntax/blocks.js';
import { at, type Token } from '../../syntax/tokens.js';
import { isCloser, isOpener } from '../../typed/lines.js';
import { endingsOf, openBrackets } from './completion.js';
import { indentationOf, lineStartOf, surroundingsOf, type Surroundings } from './surroundings.js';

export interface IndentOptions {
  /** Whether all lines are being indented. Where those above stand now then does not count, and a faulty clause stays. */
  readonly reindenting?: boolean | undefined;
}

type Line = Surroundings & IndentOptions;

/** Blank lines are left out, because layout adds and drops them. */
function filledLines(text: string): string[] {
  return text.split('\n').filter((line) => line.trim() !== '');
}

function printedLines(block: TaggedBlock, source: string, setup: Setup): string[] {
  const context = layoutContext(setup, source);
  const [printed] = printBlocks(layOutBlocks([block], context, setup), context);
  return filledLines(printed?.text ?? '');
}

/** The last line above that starts in the same bracket, or else that of the bracket's opener or of the clause's start. */
function referenceToken({ above, first }: Surroundings): Token | undefined {
  const opener = openBrackets(above).at(-1);
  if (opener === undefined || (first && isCloser(first))) return above[opener ?? 0];
  let depth = 0;
  for (let index = above.length - 1; index > opener; index--) {
    const token = at(above, index);
    if (isCloser(token)) depth++;
    else if (isOpener(token)) depth--;
    if (depth === 0 && token.newlines > 0) return token;
  }
  return above[opener];
}

function tabsIn(space: string): number {
  return space.lastIndexOf('\t') + 1;
}

/** Moves `wanted` as far as a line above really stands (`typed`) from where layout put it (`printed`). */
function movedAlong(wanted: string, printed: string, typed: string, setup: Setup): string {
  if (typed === printed) return wanted;
  const { tabs, tabWidth } = layoutContext(setup, '').options;
  const widthOf = (space: string): number => columnAfter(space, 0, tabWidth);
  const column = Math.max(0, widthOf(wanted) + widthOf(typed) - widthOf(printed));
  const levels = Math.max(0, tabsIn(wanted) + tabsIn(typed) - tabsIn(printed));
  return spaceTo(column, tabs === 'none' ? 0 : tabs === 'columns' ? Infinity : levels, tabWidth);
}

function spaceTo(column: number, mostTabs: number, tabWidth: number): string {
  const count = Math.min(mostTabs, Math.floor(column / tabWidth));
  return '\t'.repeat(count) + ' '.repeat(column - count * tabWidth);
}

/** Where tabs are the author's choice, a new line has none yet, and takes those of the line above. */
function withTabsOf(lineAbove: string, space: string, setup: Setup): string {
  const { tabs, tabWidth } = layoutContext(setup, '').options;
  return tabs === 'typed'
    ? spaceTo(columnAfter(space, 0, tabWidth), tabsIn(indentationOf(lineAbove)), tabWidth)
    : space;
}

/** The answer in `printed`, the lines of a layout of the text from `start` on that has the same breaks above the line. */
function readAnswer(printed: readonly string[], start: number, line: Line, setup: Setup): string | undefined {
  const typed = filledLines(line.source.slice(start, line.start));
  const own = printed[typed.length];
  if (own === undefined) return undefined;
  const reference = referenceToken(line);
  if (!reference || line.reindenting) return indentationOf(own);
  const index = filledLines(line.source.slice(start, reference.start + 1)).length - 1;
  return movedAlong(indentationOf(own), indentationOf(at(printed, index)), indentationOf(at(typed, index)), setup);
}

/** For a finished block whose layout keeps the lines down to this one. So formatted code is never moved. */
function fromFinishedBlock(line: Line, setup: Setup): string | undefined {
  const { block, source, start, text } = line;
  if (text.trim() === '' || !block || (block.kind !== 'clause' && block.kind !== 'comments')) return undefined;
  const printed = printedLines(block, source, setup);
  const typed = filledLines(source.slice(block.start, start));
  const codeOf = (each = ''): string => each.replace(/\s*%.*/s, '%').trim();
  const isKept =
    typed.every((each, index) => codeOf(each) === codeOf(printed[index])) &&
    printed[typed.length]?.trim()[0] === text.trim()[0];
  return isKept ? readAnswer(printed, block.start, line, setup) : undefined;
}

function firstClause(text: string, scope: Scope, setup: Setup): TaggedBlock | undefined {
  const [block] = parseBlocks(text, setup, scope);
  return block?.kind === 'clause' ? block : undefined;
}

/** Finishes the clause, and lays it out with the breaks and spaces that were typed. */
function fromCompletion(line: Line, setup: Setup): string | undefined {
  const { source, above, first, scope } = line;
  const start = above[0] ? source.lastIndexOf('\n', above[0].start) + 1 : line.start;
  // What precedes the clause on its first line only takes up room.
  const lead = source.slice(start, above[0]?.start ?? start).replace(/\S/g, ' ');
  // Where a comment goes is the engine's to say too, so a line with one stays, and the ending comes below it.
  const own = above.length > 0 && /^\s*%/.test(line.text) ? `${line.text}\n` : indentationOf(line.text);
  const typed = lead + source.slice(start + lead.length, line.start) + own;
  const indenting: Setup = { ...setup, options: { ...setup.options, only: ['indent'] } };
  for (const ending of endingsOf(above, first, scope.operators)) {
    const text = typed + ending;
    const block = firstClause(text, scope, setup);
    if (block) return readAnswer(printedLines(block, text, indenting), start, line, setup);
  }
  return undefined;
}

/** The clause as if it started at its last line in the margin, which it does if a full stop is missing above that. */
function fromLastMargin(line: Line, setup: Setup): string | undefined {
  const index = line.above.findLastIndex(({ atMargin, type }) => atMargin && type === 'atom');
  return index > 0 ? fromCompletion({ ...line, above: line.above.slice(index) }, setup) : undefined;
}

/** @internal The white space that the line of an offset starts with now. */
export function typedIndentAt(text: string, offset: number): string {
  return indentationOf(text.slice(lineStartOf(text, offset)));
}

/** @internal `source` starts between two clauses, where `setup.scope` is in force. */
export function indentAt(source: string, offset: number, setup: Setup, options?: IndentOptions): string {
  const line = { ...surroundingsOf(source, offset, setup), reindenting: options?.reindenting };
  // Formatting leaves a clause that it cannot read, but one that is being typed runs into the next and looks the same.
  if (line.isUntouchable || (line.reindenting && line.block?.problem)) return indentationOf(line.text);
  const layout: Setup = { ...setup, options: { ...setup.options, simplify: false, align: undefined } };
  const space =
    fromFinishedBlock(line, layout) ??
    fromCompletion(line, layout) ??
    (line.first && fromCompletion({ ...line, first: undefined }, layout)) ??
    fromLastMargin(line, layout);
  // With a mistake above the line nothing can be said about it, so it stays, or an empty one follows the line above.
  if (line.text.trim() !== '') return space ?? indentationOf(line.text);
  const textAbove = source.slice(0, line.start).trimEnd();
  const lineAbove = textAbove.slice(lineStartOf(textAbove, textAbove.length));
  return space === undefined ? indentationOf(lineAbove) : withTabsOf(lineAbove, space, setup);
}
