/** The spaces between tokens that share a line. No rule here may change how the clause reads. */
import { isQuoted, isSymbolic, isWord } from '../dialects/characters.js';
import { argumentParts, type Bracket, type Chain, type Reading, type Term, type Unary } from '../syntax/terms.js';
import { at, type Token } from '../syntax/tokens.js';
import type { Sheet } from './token-pieces.js';

function isSymbol({ type, text }: Token): boolean {
  return type === 'atom' && isSymbolic(text);
}

/** A name that touches one of these reads otherwise than one that stands apart: `-(1)`, `-{a}`, `-1`. */
function dependsOnTouch(name: Token, { type }: Token): boolean {
  return (
    type === '(' ||
    type === '{' ||
    type === 'quasi_quotation' ||
    (type === 'number' && (name.text === '-' || name.text === '+'))
  );
}

class Spacer {
  /** The terms whose own operators have spaces. */
  private readonly spaced = new Set<Term>();

  private inArguments: ReadonlySet<Term> | undefined;

  constructor(
    private readonly sheet: Sheet,
    private readonly reading: Reading,
  ) {}

  term(term: Term): void {
    if (term.kind === 'bracket') this.bracket(term);
    else if (term.kind === 'chain') this.chain(term);
    else if (term.kind === 'prefix') this.prefix(term);
    else if (term.kind === 'postfix') this.postfix(term);
  }

  asTyped(index: number): void {
    const space = (this.sheet.piece(index).space = this.sheet.typedSpace(index));
    if (space === 0) this.sheet.sealed.add(index);
  }

  private bracket({ open, last, elements }: Bracket): void {
    const { sheet } = this;
    const { comma, padding } = sheet.rolesAt(open);
    const isPadded =
      elements.length > 0 &&
      (padding === 'padding.spaced' || (padding === 'padding.typed' && this.isPaddedAsTyped(open)));
    if (isPadded) sheet.piece(open + 1).space = sheet.piece(last).space = 1;
    for (let index = 1; index < elements.length; index++) {
      const { first } = at(elements, index);
      if (sheet.token(first - 1).type === ',') {
        sheet.piece(first).space = comma === 'comma.tight' ? 0 : comma === 'comma.typed' ? this.typedWidth(first) : 1;
      } else if ((isPadded && sheet.typedSpace(first) > 0) || this.partsSymbols(first - 1)) {
        sheet.piece(first - 1).space = sheet.piece(first).space = 1;
      }
    }
  }

  /** A list's bar does not close up to a symbol, with which it would look like one token: `[a | \b]`. */
  private partsSymbols(bar: number): boolean {
    const { sheet } = this;
    const isApart = (index: number): boolean => sheet.typedSpace(index) > 0;
    return (isSymbol(sheet.token(bar - 1)) && isApart(bar)) || (isSymbol(sheet.token(bar + 1)) && isApart(bar + 1));
  }

  private typedWidth(index: number): number {
    const { start, newlines, comments } = this.sheet.token(index);
    return newlines > 0 || comments ? 1 : start - this.sheet.token(index - 1).end;
  }

  private isPaddedAsTyped(open: number): boolean {
    return this.sheet.typedSpace(open + 1) > 0 && this.sheet.token(open + 1).newlines === 0;
  }

  /** A tight operator is spaced too if an operand has a spaced one, lest it suggest the wrong grouping. */
  private chain(chain: Chain): void {
    const { operands } = chain;
    const fromRight = chain.type === 'xfy';
    let isSpaced = false;
    for (let step = 1; step < operands.length; step++) {
      const position = fromRight ? operands.length - step : step;
      const left = at(operands, position - 1);
      const right = at(operands, position);
      isSpaced = this.infix(left, right, isSpaced) || isSpaced;
    }
    if (isSpaced) this.spaced.add(chain);
  }

  /** Says whether the operator got spaces. */
  private infix(left: Term, right: Term, amongSpaced: boolean): boolean {
    const { sheet } = this;
    const index = left.last + 1;
    const operator = sheet.token(index);
    if (operator.type === ',') {
      sheet.piece(index + 1).space = 1;
      return true;
    }
    const role = sheet.rolesAt(index).operator;
    const isTyped =
      role === 'operator.typed' ||
      (role === 'operator.typed.argument' && (this.inArguments ??= argumentParts(this.reading)).has(left));
    if (operator.guessed || operator.text === '.' || isQuoted(operator.text) || isTyped || this.isAmbiguous(index)) {
      return this.infixAsTyped(index);
    }
    const mayBeTight = role?.startsWith('operator.tight') === true;
    if (mayBeTight && this.decidedGuess(index)) return this.infixAsTyped(index);
    const isTight =
      mayBeTight &&
      (role !== 'operator.tight.indicator' || this.isIndicator(left, right)) &&
      !(amongSpaced || this.spaced.has(left) || this.spaced.has(right) || this.wouldFuse(index));
    sheet.piece(index).space = sheet.piece(index + 1).space = isTight ? 0 : 1;
    return !isTight;
  }

  /**
   * After an atom that is, or might elsewhere be declared, a prefix operator, Prolog may not take the next
   * name for an infix one: `dynamic/(1)`, `not -1`, `mode ~>(a)`. And dialects disagree on where a number ends: `1r3`, `1as`.
   */
  private isAmbiguous(index: number): boolean {
    const { sheet } = this;
    const before = sheet.token(index - 1);
    if (before.type === 'number') return sheet.typedSpace(index) === 0 && isWord(sheet.token(index).text);
    if (before.type !== 'atom' || !dependsOnTouch(sheet.token(index), sheet.token(index + 1))) return false;
    if (before.use !== 'operand') return true;
    const { neck, control } = sheet.rolesAt(index);
    const mayStartOperand = sheet.token(index + 1).type !== '{' && !neck && !control;
    return mayStartOperand && sheet.typedSpace(index) > sheet.typedSpace(index + 1);
  }

  private infixAsTyped(index: number): boolean {
    this.asTyped(index);
    this.asTyped(index + 1);
    return this.sheet.piece(index).space + this.sheet.piece(index + 1).space > 0;
  }

  /** In `neg a * (b)` the spaces are why `neg` was guessed to be a prefix operator, and not `a` an infix one. */
  private decidedGuess(index: number): boolean {
    const [before, beforeThat] = [this.sheet.token(index - 1), this.sheet.tokens[index - 2]];
    return before.guessed || (before.type === 'atom' && beforeThat?.guessed === true && beforeThat.use === 'prefix');
  }

  private isIndicator(name: Term, arity: Term): boolean {
    const { sheet } = this;
    const isName =
      name.kind === 'leaf'
        ? sheet.token(name.last).type === 'atom'
        : name.kind === 'bracket' && name.last === name.first + 2 && sheet.token(name.first + 1).use === 'bare';
    return isName && arity.first === arity.last && sheet.token(arity.first).type === 'number';
  }

  private wouldFuse(index: number): boolean {
    const { sheet } = this;
    const { text } = sheet.token(index);
    return isSymbolic(text)
      ? isSymbol(sheet.token(index - 1)) || isSymbol(sheet.token(index + 1))
      : text !== ';' && text !== '|';
  }

  private prefix(term: Unary): void {
    const { sheet } = this;
    const operator = sheet.token(term.first);
    const index = term.first + 1;
    const next = sheet.token(index);
    // After a guessed operator, the space is also what tells `a ~> -b` from `a ~> - b`, where the minus is infix.
    if (operator.guessed || sheet.tokens[term.first - 1]?.guessed || dependsOnTouch(operator, next)) {
      this.asTyped(index);
    } else {
      const isSpaced =
        !isSymbolic(operator.text) || isSymbol(next) || sheet.rolesAt(term.first).prefix === 'prefix.spaced';
      sheet.piece(index).space = isSpaced ? 1 : 0;
    }
    if (operator.guessed) sheet.sealed.add(index);
    if (isWord(operator.text) || this.spaced.has(term.operand)) this.spaced.add(term);
  }

  private postfix(term: Unary): void {
    const { sheet } = this;
    const index = term.operand.last + 1;
    const operator = sheet.token(index);
    if (term.suffix || operator.guessed || isQuoted(operator.text)) this.asTyped(index);
    else sheet.piece(index).space = !isSymbol(operator) || isSymbol(sheet.token(index - 1)) ? 1 : 0;
    if (sheet.piece(index).space > 0 || this.spaced.has(term.operand)) this.spaced.add(term);
  }
}

export function addSpacing(sheet: Sheet, reading: Reading): void {
  const spacer = new Spacer(sheet, reading);
  for (const term of reading.terms) spacer.term(term);
  const last = sheet.tokens.length - 1;
  if (last > 0 && sheet.token(last).type === 'full_stop' && isSymbol(sheet.token(last - 1)))
    sheet.piece(last).space = 1;
  for (let index = 1; index <= last; index++) if (sheet.token(index).pinned) spacer.asTyped(index);
}
