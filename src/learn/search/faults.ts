/** Compares a block with what is printed for it, gap by gap, and puts a price on each difference. */
import { widthOf } from '../../printer/cells.js';
import type { Block } from '../../syntax/blocks.js';
import { at, type Comment, type Token } from '../../syntax/tokens.js';
import { describeHabit, formOf, spotsOf, type Form, type Habits } from '../habits.js';
import { linesIn } from '../reading.js';

/** Prices are in lines: a line with one wrong space costs about one. */
const PRICES = {
  /** For each line that changes, whatever is wrong with it. */
  line: 0.7,
  space: 0.3,
  indentation: 0.3,
  /** A line that has only moved with the one above it. */
  shift: 0.1,
  break: 1.2,
  /** In place of the rest, since mending a slip is what a formatter is for. */
  slip: 0.1,
  comment: 0.7,
  blankLine: 0.5,
};

/** Says what it costs on top of the usual price to change what was typed at a spot, or that it is a slip. */
export type Judge = (spot: string, typed: Form, isAboutBreaks: boolean, offset: number) => number | 'slip';

/** To reverse a steady habit costs this much for each case, and a rare one as much in all as a share of the text. */
const REVERSAL = { each: 0.7, linesForEachToken: 0.004, most: 25 };

export function reversalPrice(habits: Habits, spot: string, typed: Form, isAboutBreaks: boolean): number {
  if (habits.standing(spot, typed, isAboutBreaks) !== 'steady') return 0;
  // A line that is too long must break somewhere, so a break at a rare spot reverses nothing.
  if (isAboutBreaks && typed !== 'a line break') return REVERSAL.each;
  const [kept] = habits.cases(spot, typed, isAboutBreaks);
  return REVERSAL.each + Math.min(REVERSAL.most, (REVERSAL.linesForEachToken * habits.tokens) / kept);
}

export class Faults {
  loss = 0;
  /** What each kind of fault costs. A kind is a spot and what was typed there. */
  readonly kinds = new Map<string, number>();

  add(kind: string, price: number): void {
    this.loss += price;
    this.kinds.set(kind, (this.kinds.get(kind) ?? 0) + price);
  }
}

const SPACE_OR_COMMENTS = /(?:\s+|%.*|\/\*[^]*?\*\/)*/y;

/** Where a token starts in a printed text, at or after `from`. */
function find({ text }: Token, printed: string, from: number): number {
  if (printed.startsWith(text, from)) return from;
  SPACE_OR_COMMENTS.lastIndex = from;
  SPACE_OR_COMMENTS.test(printed);
  return printed.indexOf(text, SPACE_OR_COMMENTS.lastIndex);
}

function lastLine(gap: string): string {
  return gap.slice(gap.lastIndexOf('\n') + 1);
}

function addTokenFaults(faults: Faults, text: string, block: Block, printed: string, judge: Judge): void {
  const tokens = block.parsed?.clause.tokens ?? [];
  const spots = spotsOf(tokens);
  let [typedEnd, printedEnd, shift] = [block.start, 0, 0];
  let isLinePaid = false;
  const charge = (kind: string, price: number): void => {
    faults.add(kind, isLinePaid ? price : price + PRICES.line);
    isLinePaid = true;
  };
  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
    const start = find(token, printed, printedEnd);
    if (start < 0) return;
    const [was, now] = [text.slice(typedEnd, token.start), printed.slice(printedEnd, start)];
    [typedEnd, printedEnd] = [token.end, start + token.text.length];
    if (was === now && was.length < 2 && was !== '\n') continue;
    const [spot, typed, form] = [at(spots, index), formOf(was), formOf(now)];
    if (index === 0 || (typed === 'a line break' && form === typed)) {
      if (index > 0 && !token.comments) addBlankLineFaults(faults, was, now, 'in a clause');
      const [margin, newMargin, shiftAbove] = [lastLine(was), lastLine(now), shift];
      isLinePaid = false;
      shift = widthOf(newMargin) - widthOf(margin);
      if (margin === newMargin) continue;
      if (shift === 0) charge('tabs', PRICES.indentation);
      else if (shift === shiftAbove) charge('shift', PRICES.shift);
      else charge(`indentation ${spot}`, PRICES.indentation);
    } else if (was !== now) {
      const isAboutBreaks = typed === 'a line break' || form === 'a line break';
      const extra = judge(spot, typed, isAboutBreaks, token.start);
      const kind = describeHabit(spot, typed, isAboutBreaks);
      if (extra === 'slip') faults.add(kind, PRICES.slip);
      else charge(kind, (isAboutBreaks ? PRICES.break : PRICES.space) + extra);
    }
  }
}

export function commentsOf({ leading, parsed, trailing }: Block): readonly Comment[] {
  const comments = [...leading, ...trailing];
  for (const token of parsed?.clause.tokens ?? []) if (token.comments) comments.push(...token.comments);
  return comments;
}

function addCommentFaults(faults: Faults, block: Block, printed: string): void {
  const lines = `\n${printed}`;
  for (const { text, before, newlines } of commentsOf(block)) {
    const words = text.trimEnd();
    const index = lines.indexOf((newlines > 0 ? '\n' : '') + lastLine(before) + words);
    if (index >= 0 && (newlines > 0 || !/\s/.test(lines.charAt(index - 1)))) continue;
    // A comment that only stands elsewhere may have moved with its goal.
    if (lines.includes(words)) faults.add(newlines > 0 ? 'comment line' : 'comment after code', PRICES.comment / 2);
    else faults.add('comment text', PRICES.comment);
  }
}

export function addBlankLineFaults(faults: Faults, typed: string, printed: string, where: string): void {
  const added = linesIn(printed) - linesIn(typed);
  if (added !== 0)
    faults.add(`blank lines ${added > 0 ? 'added' : 'removed'} ${where}`, Math.abs(added) * PRICES.blankLine);
}

/** `text` is what the block was read from. */
export function addFaults(faults: Faults, text: string, block: Block, printed: string, judge: Judge): void {
  if (printed.length === block.end - block.start && text.startsWith(printed, block.start)) return;
  addTokenFaults(faults, text, block, printed, judge);
  addCommentFaults(faults, block, printed);
}
