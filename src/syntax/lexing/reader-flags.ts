/** What a directive changes about the reading of the text after it. */
import { effectAt, withEffect, type Notation } from '../../dialects/notation.js';
import { Scanner } from './scanner.js';

const CONDITIONAL = /^[:?]-[\s(]*(?:(?<opens>if)\s*\(|endif\b)/;
/** A token in a goal's place that makes the goals around it depend on something. */
const BRANCHES = new Set([';', '|', '->', '*->', '\\+']);

function tokensOf(directive: string, { syntax }: Notation): string[] {
  const scanner = new Scanner(directive, syntax);
  const tokens: string[] = [];
  for (let start = 0, end; start < directive.length; start = end) {
    end = scanner.scan(start);
    if (!['space', 'line', 'block_comment'].includes(scanner.kind)) tokens.push(directive.slice(start, end));
  }
  return tokens;
}

function withFlags(notation: Notation, tokens: readonly string[]): Notation {
  const isPlain = notation.conditions === 0 && !tokens.some((token) => BRANCHES.has(token));
  let result = notation;
  let depth = 0;
  tokens.forEach((token, index) => {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    const effect = effectAt(tokens, index, notation.flags);
    if (effect) result = withEffect(result, effect, isPlain && depth === 0);
  });
  return result;
}

/** `clause` is the text of any clause, from its first token to its full stop. */
export function notationAfter(clause: string, notation: Notation): Notation {
  if (!clause.startsWith(':-') && !clause.startsWith('?-')) return notation;
  const conditional = CONDITIONAL.exec(clause);
  const maySetFlag = Object.keys(notation.flags).some((goal) => clause.includes(goal));
  const flagged = maySetFlag ? withFlags(notation, tokensOf(clause, notation)) : notation;
  if (!conditional) return flagged;
  const { syntax, flags, rivals } = flagged;
  return { syntax, flags, rivals, conditions: Math.max(0, notation.conditions + (conditional.groups?.opens ? 1 : -1)) };
}
