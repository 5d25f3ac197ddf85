/** Operator tables. A table never changes, so each clause can keep the one in force where it stands. */

export const OPERATOR_TYPES = ['xfx', 'xfy', 'yfx', 'fy', 'fx', 'xf', 'yf'] as const;

export type OperatorType = (typeof OPERATOR_TYPES)[number];

/** The arguments of `op/3`. Priority 0 removes an operator. */
export type OperatorDeclaration = readonly [priority: number, type: OperatorType, name: string];

export interface Operator {
  readonly priority: number;
  readonly type: OperatorType;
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
  return a?.priority === b?.priority && a?.type === b?.type;
}

function sameMeanings(a: Meanings | undefined, b: Meanings | undefined): boolean {
  return sameOperator(a?.prefix, b?.prefix) && sameOperator(a?.infix, b?.infix) && sameOperator(a?.postfix, b?.postfix);
}

export class OperatorTable {
  constructor(private readonly names: ReadonlyMap<string, Meanings> = new Map()) {}

  get(name: string): Meanings | undefined {
    return this.names.get(name);
  }

  with(declarations: readonly OperatorDeclaration[]): OperatorTable {
    if (declarations.length === 0) return this;
    const names = new Map(this.names);
    for (const [priority, type, name] of declarations) {
      const operator = priority === 0 ? undefined : { priority, type };
      let { prefix, infix, postfix } = names.get(name) ?? {};
      if (type.length === 3) infix = operator;
      else if (type.startsWith('f')) prefix = operator;
      else postfix = operator;
      if (prefix ?? infix ?? postfix) names.set(name, { prefix, infix, postfix });
      else names.delete(name);
    }
    return new OperatorTable(names);
  }

  /** The names that mean something else in the other table. */
  differences(other: OperatorTable): string[] {
    if (other === this) return [];
    const names = new Set([...this.names.keys(), ...other.names.keys()]);
    return [...names].filter((name) => !sameMeanings(this.get(name), other.get(name)));
  }
}
