/** What the author's spaces after a leading `(`, `->` or `;` say, and which of them are slips. */
import type { Term } from '../../syntax/terms/terms.js';
import type { Sheet } from '../sheet.js';

/** A goal that was typed beside a bracket or an operator that leads its line. */
interface Led {
  readonly goal: number;
  /** How far right of its lead it starts, and the blanks between the two. */
  readonly offset: number;
  readonly gap: number;
}

function ledGoal({ typed, pieces }: Sheet, goal: number): Led {
  const offset = typed.distance(goal - 1, goal);
  return { goal, offset, gap: offset - (pieces[goal - 1]?.width ?? 0) };
}

/** The spaces after each leading operator of one construct, where those are left to the author. */
export class TypedLeads {
  private readonly led = new Map<number, Led>();
  /** The goals that do not touch their lead. Those of the commonest column come first. */
  private readonly apart: readonly Led[];
  private readonly hasWideGap: boolean;
  /** By offset, how many goals stand there. */
  private readonly counts = new Map<number, number>();

  constructor(
    private readonly sheet: Sheet,
    goals: readonly Term[],
  ) {
    const { typed } = sheet;
    const isLed = ({ first }: Term, position: number): boolean =>
      (position === 0 || (sheet.token(first - 1).type !== ',' && typed.startsLine(first - 1))) &&
      !typed.startsLine(first) &&
      !typed.hasComments(first);
    const led = goals.filter(isLed).map(({ first }) => ledGoal(sheet, first));
    const apart = led.filter(({ gap }) => gap > 0);
    for (const each of led) this.led.set(each.goal, each);
    for (const { offset } of apart) this.counts.set(offset, this.countAt(offset) + 1);
    this.apart = apart.sort((a, b) => this.countAt(b.offset) - this.countAt(a.offset));
    this.hasWideGap = apart.some(({ gap }) => gap > 1);
  }

  /** The author's, unless the goal touches its operator or is out of the column of the others. */
  paddingBefore(goal: number): number {
    const { sheet } = this;
    const own = this.led.get(goal);
    const column = this.columnBeside(own);
    if (column === undefined || (own && !this.isSlip(own, column))) return Math.max(1, sheet.keepPadding(goal));
    return Math.max(1, column - sheet.piece(goal - 1).width);
  }

  /** Where most of the other goals start. There is no column if all that they have before them is one space. */
  private columnBeside(own: Led | undefined): number | undefined {
    return this.hasWideGap ? this.apart.find((each) => each !== own)?.offset : undefined;
  }

  private isSlip({ offset, gap }: Led, column: number): boolean {
    if (gap === 0) return true;
    return this.countAt(offset) === 1 && (this.countAt(column) > 1 || Math.abs(offset - column) === 1);
  }

  private countAt(offset: number): number {
    return this.counts.get(offset) ?? 0;
  }
}
