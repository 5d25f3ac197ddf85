/** A very long table is laid out a portion at a time, so that its tokens are never all in memory. Its columns move as one. */
import type { Placer } from '../../layout/keep-columns.js';

interface Portion<T> {
  result: T;
  /** Where it put each column. */
  readonly columns: Map<string, number>;
}

export class LongTable<T> {
  private readonly portions: Portion<T>[] = [];
  /** By column, the furthest right that any portion needs it. */
  private readonly furthest = new Map<string, number>();

  add(layOut: (place: Placer) => T): void {
    const columns = new Map<string, number>();
    this.portions.push({ result: layOut(this.placer(columns)), columns });
  }

  /** Lays out again the portions whose columns another one has moved, and gives all results. */
  finish(layOutAgain: (result: T, place: Placer) => T): T[] {
    const isBehind = ({ columns }: Portion<T>): boolean =>
      [...columns].some(([key, column]) => column !== this.furthest.get(key));
    for (let late = this.portions.filter(isBehind); late.length > 0; late = this.portions.filter(isBehind)) {
      for (const portion of late) {
        portion.columns.clear();
        portion.result = layOutAgain(portion.result, this.placer(portion.columns));
      }
    }
    return this.portions.map(({ result }) => result);
  }

  private placer(columns: Map<string, number>): Placer {
    return (key, needed) => {
      const column = Math.max(needed, this.furthest.get(key) ?? 0);
      this.furthest.set(key, column);
      columns.set(key, column);
      return column;
    };
  }
}
