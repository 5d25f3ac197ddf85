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
  private readonly led: readonly Led[];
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
    this.led = goals.flatMap((goal, position) => (isLed(goal, position) ? ledGoal(sheet, goal.first) : []));
    for (const { offset, gap } of this.led) if (gap > 0) this.counts.set(offset, (this.counts.get(offset) ?? 0) + 1);
  }

  /** The author's, unless the goal touches its operator or is out of the column of the others. */
  paddingBefore(goal: number): number {
    const { sheet } = this;
    const own = this.led.find((each) => each.goal === goal);
    const column = this.columnBeside(own);
    if (column === undefined || (own && !this.isSlip(own, column))) return Math.max(1, sheet.keepPadding(goal));
    return Math.max(1, column - sheet.piece(goal - 1).width);
  }

  /** Where most of the other goals start. There is no column if all that they have before them is one space. */
  private columnBeside(own: Led | undefined): number | undefined {
    const others = this.led.filter((each) => each !== own && each.gap > 0);
    if (others.every(({ gap }) => gap === 1) && (own?.gap ?? 0) <= 1) return undefined;
    return others.reduce<Led | undefined>(
      (best, each) => (!best || this.countAt(each.offset) > this.countAt(best.offset) ? each : best),
      undefined,
    )?.offset;
  }

  private isSlip({ offset, gap }: Led, column: number): boolean {
    if (gap === 0) return true;
    return this.countAt(offset) === 1 && (this.countAt(column) > 1 || Math.abs(offset - column) === 1);
  }

  private countAt(offset: number): number {
    return this.counts.get(offset) ?? 0;
  }
}
