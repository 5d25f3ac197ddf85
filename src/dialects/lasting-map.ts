/** A map that never changes, so that each clause can keep the one in force where it stands. */

interface Change<Value> {
  /** Its place in the log. */
  readonly index: number;
  readonly name: string;
  readonly value: Value | undefined;
}

/** The changes that made a line of maps, each from the one before. It only grows, so the maps can share it. */
class Log<Value> {
  readonly changes: Change<Value>[] = [];
  readonly byName = new Map<string, Change<Value>[]>();

  add(name: string, value: Value | undefined): void {
    const change = { index: this.changes.length, name, value };
    this.changes.push(change);
    const earlier = this.byName.get(name);
    if (earlier) earlier.push(change);
    else this.byName.set(name, [change]);
  }

  /** The value of a name after the first `length` changes. */
  find(name: string, length: number): Value | undefined {
    const changes = this.byName.get(name);
    if (!changes) return undefined;
    let low = 0;
    let high = changes.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((changes[middle]?.index ?? length) < length) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? changes[low - 1]?.value : undefined;
  }
}

/** A map is the first `length` changes of a log. Extending the newest map therefore copies nothing. */
export class LastingMap<Value> {
  constructor(
    private readonly log = new Log<Value>(),
    private readonly length = 0,
  ) {}

  get(name: string): Value | undefined {
    return this.log.find(name, this.length);
  }

  /** A new map, in which a name has another value or none. */
  with(name: string, value: Value | undefined): LastingMap<Value> {
    const log = this.length === this.log.changes.length ? this.log : this.ownLog();
    log.add(name, value);
    return new LastingMap(log, log.changes.length);
  }

  /** The names that have another value in the other map. */
  differences(other: LastingMap<Value>, isSame: (a: Value | undefined, b: Value | undefined) => boolean): string[] {
    const shorter = Math.min(this.length, other.length);
    const longer = Math.max(this.length, other.length);
    const names =
      this.log === other.log
        ? this.log.changes.slice(shorter, longer).map(({ name }) => name)
        : [...this.log.byName.keys(), ...other.log.byName.keys()];
    return [...new Set(names)].filter((name) => !isSame(this.get(name), other.get(name)));
  }

  /** Maps that were made by the same changes give the same JSON, so threads can compare them. */
  toJSON(): readonly Change<Value>[] {
    return this.log.changes.slice(0, this.length);
  }

  private ownLog(): Log<Value> {
    const log = new Log<Value>();
    for (const { name, value } of this.toJSON()) log.add(name, value);
    return log;
  }
}
