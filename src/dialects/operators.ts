/** Operator tables. A table never changes, so each clause can keep the one in force where it stands. */

export const OPERATOR_TYPES = ['xfx', 'xfy', 'yfx', 'fy', 'fx', 'xf', 'yf'] as const;

export type OperatorType = (typeof OPERATOR_TYPES)[number];

/** The arguments of `op/3`. Priority 0 removes an operator. */
export type OperatorDeclaration = readonly [priority: number, type: OperatorType, name: string];

/** A `doubtful` operator may have another priority when the program runs, or none. */
export type Origin = 'built-in' | 'declared' | 'doubtful';

export interface Operator {
  readonly priority: number;
  readonly type: OperatorType;
  readonly origin: Origin;
}

/** All that one name means as an operator. */
export interface Meanings {
  readonly prefix: Operator | undefined;
  readonly infix: Operator | undefined;
  readonly postfix: Operator | undefined;
}

export function isOperatorType(name: unknown): name is OperatorType {
  return OPERATOR_TYPES.some((type) => type === name);
}

function sameOperator(a: Operator | undefined, b: Operator | undefined): boolean {
  return a?.priority === b?.priority && a?.type === b?.type && a?.origin === b?.origin;
}

function sameMeanings(a: Meanings | undefined, b: Meanings | undefined): boolean {
  return sameOperator(a?.prefix, b?.prefix) && sameOperator(a?.infix, b?.infix) && sameOperator(a?.postfix, b?.postfix);
}

/** Declaring what already holds adds no doubt. Declaring something else a second time does. */
function redeclared(
  old: Operator | undefined,
  [priority, type]: OperatorDeclaration,
  origin: Origin,
): Operator | undefined {
  if (priority === 0) return undefined;
  if (old?.priority === priority && old.type === type && old.origin !== 'doubtful') return old;
  const isSecond = old !== undefined && old.origin !== 'built-in' && origin !== 'built-in';
  // The constant compares by identity, as a string cut from a text does not.
  return {
    priority,
    type: OPERATOR_TYPES.find((each) => each === type) ?? type,
    origin: isSecond ? 'doubtful' : origin,
  };
}

interface Change {
  /** Its place in the log. */
  readonly index: number;
  readonly name: string;
  readonly meanings: Meanings | undefined;
}

/** The changes that made a line of tables. It only grows, so the tables can share it. */
class Log {
  readonly changes: Change[] = [];
  readonly byName = new Map<string, Change[]>();

  add(name: string, meanings: Meanings | undefined): void {
    const change = { index: this.changes.length, name, meanings };
    this.changes.push(change);
    const earlier = this.byName.get(name);
    if (earlier) earlier.push(change);
    else this.byName.set(name, [change]);
  }

  /** What a name meant after the first `length` changes. */
  find(name: string, length: number): Meanings | undefined {
    const changes = this.byName.get(name);
    if (!changes) return undefined;
    let [low, high] = [0, changes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((changes[middle]?.index ?? length) < length) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? changes[low - 1]?.meanings : undefined;
  }
}

/** A table is the start of a log. Extending the newest table costs nothing for the names that it already has. */
export class OperatorTable {
  /** Many files load the same operators into the same table. */
  private extensions: WeakMap<readonly OperatorDeclaration[], readonly [Origin, OperatorTable]> | undefined = undefined;

  constructor(
    private readonly log = new Log(),
    private readonly length = 0,
  ) {}

  get(name: string): Meanings | undefined {
    return this.log.find(name, this.length);
  }

  /** The list must not change afterwards. */
  with(declarations: readonly OperatorDeclaration[], origin: Origin = 'built-in'): OperatorTable {
    if (declarations.length === 0) return this;
    if (declarations.length === 1) return this.extended(declarations, origin);
    const [knownOrigin, known] = this.extensions?.get(declarations) ?? [];
    if (known && knownOrigin === origin) return known;
    const table = this.extended(declarations, origin);
    (this.extensions ??= new WeakMap()).set(declarations, [origin, table]);
    return table;
  }

  private extended(declarations: readonly OperatorDeclaration[], origin: Origin): OperatorTable {
    const log = this.length === this.log.changes.length ? this.log : this.ownLog();
    for (const declaration of declarations) {
      const [, type, name] = declaration;
      let { prefix, infix, postfix } = log.find(name, log.changes.length) ?? {};
      if (type.length === 3) infix = redeclared(infix, declaration, origin);
      else if (type.startsWith('f')) prefix = redeclared(prefix, declaration, origin);
      else postfix = redeclared(postfix, declaration, origin);
      log.add(name, (prefix ?? infix ?? postfix) ? { prefix, infix, postfix } : undefined);
    }
    return new OperatorTable(log, log.changes.length);
  }

  /** The names that mean something else in the other table. */
  differences(other: OperatorTable): string[] {
    const [shorter, longer] = [Math.min(this.length, other.length), Math.max(this.length, other.length)];
    const names =
      this.log === other.log
        ? this.log.changes.slice(shorter, longer).map(({ name }) => name)
        : [...this.log.byName.keys(), ...other.log.byName.keys()];
    return [...new Set(names)].filter((name) => !sameMeanings(this.get(name), other.get(name)));
  }

  /** Tables that were made by the same changes give the same. */
  toJSON(): readonly Change[] {
    return this.log.changes.slice(0, this.length);
  }

  private ownLog(): Log {
    const log = new Log();
    for (const { name, meanings } of this.log.changes.slice(0, this.length)) log.add(name, meanings);
    return log;
  }
}
