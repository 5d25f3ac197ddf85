/** Operator tables. A table never changes, so each clause can keep the one in force where it stands. */
import { LastingMap } from './lasting-map.js';

export const OPERATOR_TYPES = ['xfx', 'xfy', 'yfx', 'fy', 'fx', 'xf', 'yf'] as const;

export type OperatorType = (typeof OPERATOR_TYPES)[number];

/** The arguments of `op/3`. Priority 0 removes an operator. */
export type OperatorDeclaration = readonly [priority: number, type: OperatorType, name: string];

/** ECLiPSe also has prefix operators that take two operands, as in `some X p(X)`. Only a program can declare them. */
const BINARY_PREFIX_TYPES = ['fxx', 'fxy'] as const;

export type DeclaredType = OperatorType | (typeof BINARY_PREFIX_TYPES)[number];

/** The arguments of `op/3` in a program. */
export type DeclaredOperator = readonly [priority: number, type: DeclaredType, name: string];

/** A `doubtful` operator may have another priority when the program runs, or none. */
export type Origin = 'built-in' | 'declared' | 'doubtful';

export interface Operator {
  readonly priority: number;
  readonly type: OperatorType;
  readonly origin: Origin;
  /** A prefix operator that takes two operands. */
  readonly isBinary?: true;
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

export function isDeclaredType(name: unknown): name is DeclaredType {
  return isOperatorType(name) || BINARY_PREFIX_TYPES.some((type) => type === name);
}

function sameOperator(a: Operator | undefined, b: Operator | undefined): boolean {
  return a?.priority === b?.priority && a?.type === b?.type && a?.origin === b?.origin && a?.isBinary === b?.isBinary;
}

function sameMeanings(a: Meanings | undefined, b: Meanings | undefined): boolean {
  return sameOperator(a?.prefix, b?.prefix) && sameOperator(a?.infix, b?.infix) && sameOperator(a?.postfix, b?.postfix);
}

/** An operator that a program declares twice in different ways becomes doubtful, since either declaration may be the one that runs. */
function redeclared(
  old: Operator | undefined,
  [priority, type]: DeclaredOperator,
  origin: Origin,
): Operator | undefined {
  if (priority === 0) return undefined;
  if (!isOperatorType(type)) return { priority, type: 'fy', origin: 'doubtful', isBinary: true };
  if (old?.priority === priority && old.type === type && old.origin !== 'doubtful') return old;
  const isSecond = old !== undefined && old.origin !== 'built-in' && origin !== 'built-in';
  // V8 compares the constant by identity, which is faster than comparing a string that was cut from the source.
  return {
    priority,
    type: OPERATOR_TYPES.find((each) => each === type) ?? type,
    origin: isSecond ? 'doubtful' : origin,
  };
}

export class OperatorTable {
  /** Many files load the same operators into the same table. */
  private extensions: WeakMap<readonly DeclaredOperator[], readonly [Origin, OperatorTable]> | undefined = undefined;

  constructor(private readonly byName = new LastingMap<Meanings>()) {}

  get(name: string): Meanings | undefined {
    return this.byName.get(name);
  }

  /** A new table with some more declarations. It is cached by the array, which must therefore not change afterwards. */
  with(declarations: readonly DeclaredOperator[], origin: Origin = 'built-in'): OperatorTable {
    if (declarations.length === 0) return this;
    if (declarations.length === 1) return this.extended(declarations, origin);
    const [knownOrigin, known] = this.extensions?.get(declarations) ?? [];
    if (known && knownOrigin === origin) return known;
    const table = this.extended(declarations, origin);
    (this.extensions ??= new WeakMap()).set(declarations, [origin, table]);
    return table;
  }

  private extended(declarations: readonly DeclaredOperator[], origin: Origin): OperatorTable {
    let { byName } = this;
    for (const declaration of declarations) {
      const [, type, name] = declaration;
      let { prefix, infix, postfix } = byName.get(name) ?? {};
      if (type.startsWith('f')) prefix = redeclared(prefix, declaration, origin);
      else if (type.length === 3) infix = redeclared(infix, declaration, origin);
      else postfix = redeclared(postfix, declaration, origin);
      byName = byName.with(name, (prefix ?? infix ?? postfix) ? { prefix, infix, postfix } : undefined);
    }
    return new OperatorTable(byName);
  }

  /** The names that mean something else in the other table. */
  differences(other: OperatorTable): string[] {
    return this.byName.differences(other.byName, sameMeanings);
  }

  /** Tables that were made by the same changes give the same JSON, so threads can compare them. */
  toJSON(): unknown {
    return this.byName.toJSON();
  }
}
