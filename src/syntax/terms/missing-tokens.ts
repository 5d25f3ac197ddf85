/** Says what is missing between two terms, and marks the place where it has to be typed. */
import { isSymbolic } from '../../dialects/characters.js';
import { knownMeanings } from '../../dialects/known-operators.js';
import { at, isOnNewLine, type Problem, type Token } from '../tokens.js';
import type { Lookahead } from './lookahead.js';
import { quote } from './refusal.js';
import type { Bracket } from './terms.js';

const DEPTH_STEPS: Readonly<Record<string, number>> = { '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 };

export function neverClosed(opener: Token): Problem {
  return { kind: 'syntax', start: opener.start, end: opener.end, message: `this ${quote(opener)} is never closed` };
}

/** Whether the bracket that is open at `index` has a closer. */
function closesLater(tokens: readonly Token[], index: number): boolean {
  let depth = 1;
  for (let next = index; next < tokens.length && depth > 0; next++) depth += DEPTH_STEPS[at(tokens, next).type] ?? 0;
  return depth === 0;
}

/** Names the operator that may lack a declaration. A word at a line break, such as `nl`, is far more often a goal. */
function operatorHint(tokens: readonly Token[], index: number, look: Lookahead): string {
  const isAtBreak = isOnNewLine(at(tokens, index));
  const beside = [index - 1, index].filter((place) => look.isGuessable(place)).map((place) => at(tokens, place));
  const name =
    beside.find(({ text }) => !isAtBreak || isSymbolic(text) || knownMeanings(text)) ??
    (isAtBreak ? undefined : tokens.slice(0, index).findLast(({ guessed }) => guessed));
  return name ? `; if ${quote(name)} is an operator, declare it with op/3 or list it under \`operators\`` : '';
}

/** The token at `index` follows a whole term, inside `bracket` if there is one. */
export function missingBefore(
  tokens: readonly Token[],
  index: number,
  bracket: Bracket | undefined,
  look: Lookahead,
): Problem {
  const [previous, token] = [at(tokens, index - 1), at(tokens, index)];
  const hint = operatorHint(tokens, index, look);
  if (!isOnNewLine(token)) {
    const message = `an operator or a comma is missing before ${quote(token)}${hint}`;
    return { kind: 'syntax', start: token.start, end: token.end, message };
  }
  if (bracket && token.atMargin && !closesLater(tokens, index)) return neverClosed(at(tokens, bracket.open));
  const missing = bracket ? 'an operator or a comma' : 'a comma or a full stop';
  const start = previous.text.includes('\n') ? previous.end - 1 : previous.start;
  return { kind: 'syntax', start, end: previous.end, message: `${missing} is missing after ${quote(previous)}${hint}` };
}
