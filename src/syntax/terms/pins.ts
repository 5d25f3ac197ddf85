/** Pins the gaps that decide how some Prolog reads a clause, though the terms that joli built do not show it. */
import { isQuoted, isSymbolic, isWord, withoutEscapes } from '../../dialects/characters.js';
import { knownMeanings } from '../../dialects/known-operators.js';
import { mayHold, type Notation } from '../../dialects/notation.js';
import { closesAngle } from './guesses.js';
import type { Reading } from './terms.js';
import { at, touchesPrevious, type Token } from '../tokens.js';

const ENDS_IN_LONE_BACKSLASH = /^0'(?:\\[^\\].*)?\\$/;
const NECKS = new Set([':-', '-->', '=>']);
const BRANCHES = new Set([';', '->', '*->']);

function pin(...tokens: (Token | undefined)[]): void {
  for (const token of tokens) if (token) token.pinned = true;
}

function isSymbolOrEnd(token: Token | undefined): boolean {
  return token?.type === 'full_stop' || (token?.type === 'atom' && isSymbolic(token.text));
}

/** `«` and `⟨` are symbol characters in SWI-Prolog 9 and letters in Scryer, so they would run into a name beside them. */
function mayFuse({ type }: Token, neighbour: Token | undefined): boolean {
  return isSymbolOrEnd(neighbour) || (type !== 'atom' && neighbour?.type === 'atom' && isWord(neighbour.text));
}

/** Where `not` is a prefix operator, `not-1` is `not(-1)` and `not - 1` is `not(-(1))`. The same goes for `not-(a, b)`. */
function mayFollowPrefix(name: Token, operator: Token, operand: Token): boolean {
  const isSigned = operand.type === 'number' && (operator.text === '-' || operator.text === '+');
  if (!isSigned && operand.type !== '(' && operand.type !== '{') return false;
  // A flag can make an atom of any quoted text, and another can turn its escapes off.
  const isInQuotes = name.type === 'back_quoted' || name.type === 'string' || isQuoted(name.text);
  if (!isInQuotes) return name.type === 'atom' && knownMeanings(name.text)?.prefix !== undefined;
  const inside = name.text.slice(1, -1);
  return [inside, withoutEscapes(inside, name.text.charAt(0))].some((each) => knownMeanings(each)?.prefix);
}

/** Pins both gaps of the operator, except that before a neck or a branch. `test:-(a;b)` is not pinned, since every program means a rule by it. */
function pinAfterPrefix(tokens: readonly Token[], index: number): void {
  const operator = at(tokens, index);
  if (NECKS.has(operator.text) && touchesPrevious(tokens, index + 1)) return;
  pin(tokens[index + 1]);
  if (!NECKS.has(operator.text) && !BRANCHES.has(operator.text)) pin(operator);
}

/** Where an operator that touches `(` takes all to its right, `12/(1+2)*2` is 2 and `12 / (1+2) * 2` is 8. */
export function pinRegroupings({ terms }: Reading, tokens: readonly Token[]): void {
  for (const term of terms) {
    if (term.kind !== 'chain' || term.type !== 'yfx') continue;
    for (const { first } of term.operands.slice(1, -1)) if (at(tokens, first).type === '(') pin(tokens[first]);
  }
}

export function pinGaps(tokens: readonly Token[], end: number, notation: Notation): void {
  const { listArguments, rawSymbols } = notation.syntax;
  for (let index = 0; index < end; index++) {
    const token = at(tokens, index);
    const { type, text } = token;
    const next = tokens[index + 1];
    if (type === 'atom') {
      if (token.guessed && closesAngle(tokens, index)) pin(tokens[index - 2], tokens[index - 1]);
      if (listArguments && token.use === 'prefix' && next?.type === '[') pin(next);
      // Whether the quote of `'\'` closes it depends on the character after it.
      if (rawSymbols && text.endsWith("\\'")) pin(next);
      if (token.use !== 'infix' || !next) continue;
      const previous = at(tokens, index - 1);
      const isFraction =
        text === '/' && previous.type === 'number' && next.type === 'number' && mayHold(notation, 'naturalRationals');
      if (isFraction) pin(token, next);
      else if (mayFollowPrefix(previous, token, next)) pinAfterPrefix(tokens, index);
    } else if (type === 'number') {
      // SWI-Prolog takes the `\.` of `0'\x1b\.` for a symbol, and reads on into the next clause.
      if (text.endsWith('\\') && isSymbolOrEnd(next) && ENDS_IN_LONE_BACKSLASH.test(text)) pin(next);
    } else if (type !== 'variable' && text.charCodeAt(0) >= 0x80) {
      if (mayFuse(token, tokens[index - 1])) pin(token);
      if (mayFuse(token, next)) pin(next);
    }
  }
}
