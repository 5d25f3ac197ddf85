/** A clause as the lines that the author typed, each with the places at which it could line up with another. */
import { widthOf } from '../printer/cells.js';
import { at, isOnNewLine, type Token } from '../syntax/tokens.js';
import type { TypedClause } from './typed-clause.js';

/** A `cell` follows a comma or an opener, and an `operand` follows an operator. */
const KINDS = ['cell', 'operand', 'operator', 'neck', 'comma', 'closer'] as const;

export type StopKind = (typeof KINDS)[number];

/** A token that may stand in a column. Padding before it is what puts it there. */
export interface Stop {
  readonly line: Line;
  readonly index: number;
  readonly kind: StopKind;
  /** What lines up: its start, the end of a short cell, or the point of a number. */
  readonly edge: 'start' | 'end' | 'point';
  /** One number for its kind and its depth in brackets. Stops line up only with their own sort. */
  readonly sort: number;
  readonly depth: number;
  readonly isInHead: boolean;
  /** How many stops of its sort come before it on its line. */
  readonly slot: number;
  /** The cells from its start to that edge, and the column of the edge. */
  readonly inset: number;
  readonly column: number;
  /** The width of the blanks before it. */
  readonly gap: number;
}

export interface Line {
  /** The place of its clause among the blocks of a paragraph. */
  readonly block: number;
  readonly first: number;
  /** Its first token after those that lead it, as `(` and `;` lead a branch. */
  readonly start: number;
  readonly last: number;
  /** The opener of the bracket around `start`, or -1. */
  readonly container: number;
  readonly stops: Stop[];
}

export function isOpener({ type }: Token): boolean {
  return type === '(' || type === '[' || type === '{';
}

export function isCloser({ type }: Token): boolean {
  return type === ')' || type === ']' || type === '}';
}

/** Whether the blanks after a token are indentation, given that only such tokens stand before it on its line. */
export function mayLead(token: Token): boolean {
  return token.type === ',' || token.type === '|' || token.use === 'infix' || token.text === '\\+' || isOpener(token);
}

/** By the token of each bracket, that of its partner. */
export function partnersOf(tokens: readonly Token[]): number[] {
  const open: number[] = [];
  const partners: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
    if (isOpener(token)) open.push(index);
    const opener = isCloser(token) ? open.pop() : undefined;
    partners.push(opener ?? -1);
    if (opener !== undefined) partners[opener] = index;
  }
  return partners;
}

function kindAt(tokens: readonly Token[], index: number, neck: number): StopKind | undefined {
  const before = at(tokens, index - 1);
  const token = at(tokens, index);
  if (index === neck) return 'neck';
  if (token.type === ',') return 'comma';
  if (isCloser(token)) return 'closer';
  if (token.use === 'infix' || token.type === '|') return 'operator';
  if (before.type === ',' || isOpener(before)) return 'cell';
  return before.use === 'infix' || before.use === 'prefix' || before.type === '|' ? 'operand' : undefined;
}

function sortOf(kind: StopKind, depth: number): number {
  return depth * KINDS.length + KINDS.indexOf(kind);
}

/** Whether the blanks before a token on its line are more than spacing would leave. */
export function isPadded(source: string, tokens: readonly Token[], index: number): boolean {
  const before = at(tokens, index - 1);
  const token = at(tokens, index);
  const gap = token.start - before.end;
  if (gap === 0 || token.newlines > 0 || token.comments) return false;
  if (gap > 1 || source.charCodeAt(before.end) === 0x09 || token.type === ',') return true;
  // In `f( 9, a)` one space may line a number up on its right.
  const next = token.type === 'number' && isOpener(before) ? tokens[index + 1] : undefined;
  return next?.start === token.end && (next.type === ',' || isCloser(next));
}

/** Notes the sorts of a clause's padded stops. No other sort can make a column. */
export function addPaddedSorts(sorts: Set<number>, source: string, tokens: readonly Token[], neck: number): void {
  let depth = 0;
  tokens.forEach((token, index) => {
    const kind = index > 0 && isPadded(source, tokens, index) ? kindAt(tokens, index, neck) : undefined;
    if (kind) sorts.add(sortOf(kind, depth));
    depth += isOpener(token) ? 1 : isCloser(token) ? -1 : 0;
  });
}

/** The text of a cell that is one token, or a sign and one token. Only such a cell is lined up on its right. */
function shortCellAt(tokens: readonly Token[], index: number): string | undefined {
  const token = at(tokens, index);
  const next = tokens[index + 1];
  const isSigned = (token.text === '-' || token.text === '+') && next?.start === token.end;
  const [value, after] = isSigned ? [next, tokens[index + 2]] : [token, next];
  if (!after || isOpener(value) || isCloser(value)) return undefined;
  const endsCell = after.type === ',' || after.type === 'full_stop' || isCloser(after) || value.type === 'number';
  return endsCell ? (isSigned ? token.text : '') + value.text : undefined;
}

export interface ClauseTokens {
  readonly tokens: readonly Token[];
  readonly partners: readonly number[];
  readonly typed: TypedClause;
  /** The token of its neck, or -1. */
  readonly neck: number;
}

class LineReader {
  /** The openers that are not yet closed. */
  private readonly open: number[] = [];

  constructor(
    private readonly block: number,
    private readonly clause: ClauseTokens,
    private readonly isWanted: (sort: number) => boolean,
  ) {}

  read(first: number): Line {
    const { open, block } = this;
    const { tokens, partners } = this.clause;
    let last = first;
    while (last + 1 < tokens.length && !isOnNewLine(at(tokens, last + 1))) last++;
    let start = first;
    const leads = (token: Token): boolean => mayLead(token) && (!isOpener(token) || at(partners, start) > last);
    for (; start < last && leads(at(tokens, start)); start++) this.pass(start);
    const line: Line = { block, first, start, last, container: open.at(-1) ?? -1, stops: [] };
    const slots: number[] = [];
    // A comment before the code, or a token of several lines, makes the columns after it meaningless. A term that
    // is laid out by itself may start anywhere.
    let isMeasurable = at(tokens, first).newlines > 0 || (first === 0 && tokens.at(-1)?.type !== 'full_stop');
    for (let index = start; index <= last; index++) {
      if (isMeasurable && index > start) this.addStops(line, index, slots);
      this.pass(index);
      isMeasurable &&= !at(tokens, index).text.includes('\n');
    }
    return line;
  }

  private pass(index: number): void {
    const token = at(this.clause.tokens, index);
    if (isOpener(token)) this.open.push(index);
    else if (isCloser(token)) this.open.pop();
  }

  private addStops(line: Line, index: number, slots: number[]): void {
    const { tokens, typed, neck } = this.clause;
    const kind = kindAt(tokens, index, neck);
    const depth = this.open.length;
    const sort = kind && sortOf(kind, depth);
    if (!kind || sort === undefined || !this.isWanted(sort)) return;
    const before = at(tokens, index - 1);
    const token = at(tokens, index);
    const slot = slots[sort] ?? 0;
    slots[sort] = slot + 1;
    if (token.comments) return;
    const start = typed.columnOf(index);
    const gap = typed.gapOf(index);
    const add = (edge: Stop['edge'], inset: number): void => {
      line.stops.push({
        line,
        index,
        kind,
        edge,
        sort,
        depth,
        isInHead: index < neck,
        slot,
        inset,
        column: start + inset,
        gap,
      });
    };
    // The first cell of a bracket lines up only on its right, and blanks before it are otherwise the bracket's padding.
    if (!isOpener(before)) add('start', 0);
    const cell = kind === 'cell' || kind === 'operand' ? shortCellAt(tokens, index) : undefined;
    if (cell === undefined) return;
    add('end', widthOf(cell));
    const whole = /^[-+]?\d+(?=\.|$)/.exec(cell)?.[0];
    if (whole !== undefined) add('point', whole.length);
  }
}

/** With the stops of the sorts that are wanted. */
export function linesOf(block: number, clause: ClauseTokens, isWanted: (sort: number) => boolean): Line[] {
  const reader = new LineReader(block, clause, isWanted);
  const { tokens } = clause;
  const lines: Line[] = [];
  for (let first = 0; first < tokens.length; first = at(lines, lines.length - 1).last + 1)
    lines.push(reader.read(first));
  return lines;
}
