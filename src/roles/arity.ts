/** `#arity?` and `#not-arity?`. Anchors cannot count arguments, since a comment may stand anywhere among them. */
import type { Node, Query, QueryMatch } from 'web-tree-sitter';

/** Each with whether it wants the arity to be among its numbers. */
export const ARITY_PREDICATES: ReadonlyMap<string, boolean> = new Map([
  ['arity?', true],
  ['not-arity?', false],
]);

export const TYPES_WITH_ARITY: readonly string[] = ['compound', 'atom'];

function argumentCount(compound: Node): number {
  // The first named child is the functor, and comments are extras.
  return compound.children.filter((child) => child.type === '|' || (child.isNamed && !child.isExtra)).length - 1;
}

/** A functor has the arity of its term, and any other atom has 0. */
function arityOf(node: Node): number | undefined {
  if (node.type === 'compound') return argumentCount(node);
  if (node.type !== 'atom') return undefined;
  const { parent } = node;
  return parent?.type === 'compound' && parent.startIndex === node.startIndex ? argumentCount(parent) : 0;
}

export function meetsArities({ patternIndex, captures }: QueryMatch, query: Query): boolean {
  return (query.predicates[patternIndex] ?? []).every(({ operator, operands }) => {
    const subject = operands.find((operand) => operand.type === 'capture')?.name;
    const arities = operands.flatMap((operand) => (operand.type === 'string' ? [Number(operand.value)] : []));
    return captures.every(
      ({ name, node }) => name !== subject || arities.includes(arityOf(node) ?? -1) === ARITY_PREDICATES.get(operator),
    );
  });
}
