/**
 * Takes a name for an operator that it is not declared to be, where nothing else makes the clause a term.
 * A line break speaks against a guess, because that is where commas and full stops go missing.
 */
import { isQuoted, isSymbolic } from '../../dialects/characters.js';
import { knownMeanings } from '../../dialects/known-operators.js';
import type { Meanings, Operator } from '../../dialects/operators.js';
import type { Lookahead } from './lookahead.js';
import { at, isOnNewLine, touchesPrevious, type Token } from '../tokens.js';

// A guessed operator binds as its spacing suggests: `list::member(X)` tightly, `X owes bob` loosely.
const INFIX = {
  tight: { priority: 200, type: 'xfy', origin: 'doubtful' },
  loose: { priority: 700, type: 'xfx', origin: 'doubtful' },
} as const;
const PREFIX = {
  tight: { priority: 200, type: 'fy', origin: 'doubtful' },
  loose: { priority: 900, type: 'fy', origin: 'doubtful' },
} as const;
const POSTFIX: Operator = { priority: 200, type: 'yf', origin: 'doubtful' };

const COMPARISON = 700;
const NEGATION = 900;
const CONJUNCTION = 1000;

/** Whether a known operator may be guessed to have another position too. A neck, a control operator or a negation out of place is a mistake. */
function mayMove({ prefix, infix }: Meanings): boolean {
  return (infix?.priority ?? 0) < CONJUNCTION && prefix?.priority !== NEGATION && prefix?.priority !== 1200;
}

/** Whether a token is the `>` of an aggregate such as `sum<X>`. */
export function closesAngle(tokens: readonly Token[], index: number): boolean {
  return tokens[index]?.text === '>' && tokens[index - 2]?.text === '<';
}

export class Guesser {
  constructor(
    private readonly tokens: readonly Token[],
    private readonly look: Lookahead,
  ) {}

  /** Guesses a prefix operator where an operand must come. `waiting` is the priority of the operator that needs that operand. */
  prefix(index: number, waiting: number | undefined): Operator | undefined {
    const { tokens, look } = this;
    const next = index + 1;
    if (!look.startsOperand(next)) return undefined;
    const meanings = look.meanings(index);
    const isTight = touchesPrevious(tokens, next);
    const isInExpression = waiting !== undefined && waiting < NEGATION;
    if (isQuoted(at(tokens, index).text)) {
      if (!meanings?.prefix || look.meanings(next) || look.isGuessable(next)) return undefined;
    } else if (meanings) {
      if (meanings.prefix ?? (!mayMove(meanings) || (isInExpression && !isTight))) return undefined;
    } else if (!look.isGuessable(index)) {
      return undefined;
    }
    if (!this.isOperandOfPrefix(next)) return undefined;
    if (isOnNewLine(at(tokens, next)) && (isInExpression || !this.mayEndLine(index))) return undefined;
    return PREFIX[isTight ? 'tight' : 'loose'];
  }

  /** Guesses an infix operator after an operand. */
  infix(index: number, isInBrackets: boolean): Operator | undefined {
    const { tokens, look } = this;
    const meanings = look.meanings(index);
    const mayBe = meanings ? this.isMisplaced(index, meanings) && !look.opens(index, '(') : look.isGuessable(index);
    if (!mayBe || !look.hasRightOperand(index)) return undefined;
    if (!isInBrackets && this.endsClause(index)) return undefined;
    return INFIX[touchesPrevious(tokens, index) && touchesPrevious(tokens, index + 1) ? 'tight' : 'loose'];
  }

  /** Guesses a postfix operator after an operand. `[a*]` has one, but in `X is Y + .` and `f(X=)` a term is missing. */
  postfix(index: number): Operator | undefined {
    const { tokens, look } = this;
    const meanings = look.meanings(index);
    // In `(a, ; b)` the comma is the mistake, and `;` no operand.
    const followsControl =
      at(tokens, index - 1).use === 'bare' && (look.meanings(index - 1)?.infix?.priority ?? 0) > CONJUNCTION;
    if (followsControl || isOnNewLine(at(tokens, index))) return undefined;
    if (!meanings) return look.isGuessable(index) ? POSTFIX : undefined;
    const mayBe =
      this.isMisplaced(index, meanings) &&
      ((meanings.infix?.priority ?? 0) < COMPARISON || closesAngle(tokens, index)) &&
      touchesPrevious(tokens, index) &&
      !look.hasRightOperand(index);
    return mayBe ? POSTFIX : undefined;
  }

  /** Whether a word is the last of a fact that lacks its full stop, or of some stray text, with the next clause under it. */
  private endsClause(index: number): boolean {
    const [token, next] = [at(this.tokens, index), at(this.tokens, index + 1)];
    if (!isOnNewLine(next) || isSymbolic(token.text) || knownMeanings(token.text)?.infix) return false;
    return next.atMargin || (index === 1 && isOnNewLine(token) && this.look.isGuessable(index + 1));
  }

  private isMisplaced(index: number, meanings: Meanings): boolean {
    const token = at(this.tokens, index);
    return mayMove(meanings) && !isQuoted(token.text) && !isOnNewLine(token);
  }

  /** Whether the second token is an operand of the first, as in `not busy(X)` and `export is/2`. In `ann likes bob` it is the operator. */
  private isOperandOfPrefix(index: number): boolean {
    const { look } = this;
    const meanings = look.meanings(index);
    if (meanings?.infix ?? meanings?.postfix) return look.startsIndicator(index);
    return !look.isSuffix(index) && !(look.isGuessable(index) && look.hasRightOperand(index));
  }

  /** Whether a name at the end of a line may be a prefix operator. Mostly it is a goal such as `nl` that lacks its comma. */
  private mayEndLine(index: number): boolean {
    const { tokens } = this;
    const { text } = at(tokens, index);
    const opensDirective = index === 1 && at(tokens, 0).use === 'prefix';
    const isKnown = knownMeanings(text)?.prefix !== undefined;
    if (at(tokens, index + 1).atMargin) return isKnown && opensDirective && this.look.startsIndicator(index + 1);
    return isKnown || opensDirective || isSymbolic(text);
  }
}
