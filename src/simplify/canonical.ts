/** A clause's term spelt in one way only, so that two spellings of it can be compared. */
import { unquote } from '../dialects/characters.js';
import type { Bracket, Chain, Reading, Term } from '../syntax/terms/terms.js';
import { at, type Token } from '../syntax/tokens.js';

type Part = Term | string;

function functor(name: string, arity: number): string {
  return `${JSON.stringify(name)}/${arity}`;
}

function chainParts({ type, operands }: Chain, tokens: readonly Token[]): Part[] {
  const functors = operands.slice(1).map(({ first }) => functor(unquote(at(tokens, first - 1).text), 2));
  if (type === 'yfx') return [...functors.reverse(), ...operands];
  return operands.flatMap((operand, index) => [...functors.slice(index, index + 1), operand]);
}

function bracketParts({ shape, first, elements }: Bracket, tokens: readonly Token[], listCell: string): Part[] {
  const name = unquote(at(tokens, first).text);
  if (shape === 'parenthesized') return elements;
  if (shape === 'compound') return [functor(name, elements.length), ...elements];
  if (shape !== 'list') return [`${shape} ${functor(name, elements.length)}`, ...elements];
  const cells = elements.flatMap((element) =>
    at(tokens, element.first - 1).text === '|' ? [element] : [functor(listCell, 2), element],
  );
  return cells.length === 2 * elements.length ? [...cells, '[]'] : cells;
}

function partsOf(term: Term, tokens: readonly Token[], listCell: string): Part[] {
  const { type, text } = at(tokens, term.last);
  switch (term.kind) {
    case 'leaf':
      return [type === 'atom' ? JSON.stringify(unquote(text)) : `${type} ${term.first < term.last ? '-' : ''}${text}`];
    case 'bracket':
      return bracketParts(term, tokens, listCell);
    case 'chain':
      return chainParts(term, tokens);
    case 'prefix':
      return [functor(unquote(at(tokens, term.first).text), 1), term.operand];
    case 'postfix':
      return [functor(unquote(text), 1), term.operand, ...(term.suffix ? [term.suffix] : [])];
  }
}

/** Functors and constants in prefix order, a line each. */
export function canonical({ root }: Reading, tokens: readonly Token[], listCell: string): string {
  const lines: string[] = [];
  const stack: Part[] = [root];
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    if (typeof part === 'string') lines.push(part);
    else for (const inner of partsOf(part, tokens, listCell).toReversed()) stack.push(inner);
  }
  return lines.join('\n');
}
