/** The spaces between tokens that share a line. No rule here may change how the clause reads. */
import { isQuoted, isSymbolic, isWord } from '../dialects/characters.js';
import { isControl } from '../roles/clause-parts.js';
import type { Roles } from '../roles/roles.js';
import { argumentParts, principalOf, type Bracket, type Chain, type Term, type Unary } from '../syntax/terms/terms.js';
import { at } from '../syntax/tokens.js';
import type { BareToken, Sheet } from './sheet.js';

const DATA_OPERATORS = {
  'data.spaced': 'operator.spaced',
  'data.tight': 'operator.tight.always',
  'data.typed': 'operator.typed',
} as const;

function isSymbol({ type, text }: BareToken): boolean {
  return type === 'atom' && isSymbolic(text);
}

/** A name that touches one of these reads otherwise than one that stands apart: `-(1)`, `-{a}`, `-1`. */
function dependsOnTouch(name: BareToken, { type }: BareToken): boolean {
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

  private inArguments: ReadonlySet<Term> | undefined = undefined;

  constructor(private readonly sheet: Sheet) {}

  term(term: Term): void {
    if (term.kind === 'bracket') this.bracket(term);
    else if (term.kind === 'chain') this.chain(term);
    else if (term.kind === 'prefix') this.prefix(term);
    else if (term.kind === 'postfix') this.postfix(term);
  }

  asTyped(index: number): void {
    const space = (this.sheet.piece(index).space = this.sheet.typedSpace(index));
    if (space === 0) this.sheet.makeUnbreakable(index);
  }

  private isData(term: Term): boolean {
    return this.sheet.uses().data.has(term);
  }

  private afterComma(index: number, role: Roles['comma'] | Roles['data']): void {
    const isTight = role === 'comma.tight' || role === 'data.tight';
    this.sheet.piece(index).space = isTight
      ? 0
      : role === 'comma.typed' || role === 'data.typed'
        ? this.sheet.typedSpace(index)
        : 1;
  }

  private isPadded({ open, elements: [contents] }: Bracket): boolean {
    const { sheet } = this;
    const { padding } = sheet.rolesAt(open);
    if (!contents || padding === undefined) return false;
    if (padding.startsWith('padding.typed')) return sheet.typed.isApartOnLine(open + 1);
    if (padding !== 'padding.spaced.branches') return padding === 'padding.spaced';
    return isControl(contents, sheet.roles) && sheet.token(principalOf(contents)).type !== ',';
  }

  /** `f( A)` is a slip, where the padding of arguments is the author's. */
  private isPaddedOnOneSide({ shape, open, last }: Bracket): boolean {
    const { typed } = this.sheet;
    if (shape !== 'compound' || this.sheet.rolesAt(open).padding !== 'padding.typed.sides') return false;
    return typed.isApart(open + 1) !== typed.isApart(last) && typed.isOneLine(open + 1, last);
  }

  private bracket(term: Bracket): void {
    const { sheet } = this;
    const { open, last, elements } = term;
    const { comma, data, bar, padding } = sheet.rolesAt(open);
    const isPadded = this.isPadded(term) && !this.isPaddedOnOneSide(term);
    if (isPadded) sheet.piece(open + 1).space = sheet.piece(last).space = 1;
    if (
      padding === 'padding.typed.sides' &&
      elements.length > 0 &&
      !sheet.typed.breaksBefore(last) &&
      !this.isPaddedOnOneSide(term)
    )
      sheet.piece(last).space = sheet.typedSpace(last);
    const role = data && this.isData(term) ? data : comma;
    for (let index = 1; index < elements.length; index++) {
      const { first } = at(elements, index);
      if (sheet.token(first - 1).type === ',') this.afterComma(first, role);
      else this.bar(first - 1, bar, isPadded);
    }
  }

  /** A list's bar does not close up to a symbol, with which it would look like one token: `[a | \b]`. */
  private bar(index: number, role: Roles['bar'], isPadded: boolean): void {
    const { sheet } = this;
    const { typed } = sheet;
    const isBeforeSymbol = isSymbol(sheet.token(index + 1));
    const partsSymbols =
      (isSymbol(sheet.token(index - 1)) && typed.isApart(index)) ||
      (isBeforeSymbol && role !== 'bar.after' && typed.isApart(index + 1));
    // A line break after a tight bar may be the printer's own, so it does not count as a space.
    const isTypedSpaced = (): boolean =>
      typed.isApart(index + 1) && (typed.isApart(index) || !typed.breaksBefore(index + 1));
    if (role === 'bar.typed') {
      sheet.piece(index).space = sheet.typedSpace(index);
      sheet.piece(index + 1).space = sheet.typedSpace(index + 1);
    } else if (role === 'bar.spaced' || partsSymbols || (role === undefined && isPadded && isTypedSpaced())) {
      sheet.piece(index).space = sheet.piece(index + 1).space = 1;
    } else if (role === 'bar.after') {
      sheet.piece(index + 1).space = 1;
    }
    // After a break there, the next run would find the two apart.
    if (isBeforeSymbol && sheet.piece(index + 1).space === 0) sheet.makeUnbreakable(index + 1);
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
      isSpaced = this.infix(chain, left, right, isSpaced) || isSpaced;
    }
    if (isSpaced) this.spaced.add(chain);
  }

  /** Says whether the operator got spaces. */
  private infix(chain: Chain, left: Term, right: Term, amongSpaced: boolean): boolean {
    const { sheet } = this;
    const index = left.last + 1;
    const operator = sheet.token(index);
    const { operator: usual, data, comma } = sheet.rolesAt(index);
    if (operator.type === ',') {
      this.afterComma(index + 1, comma);
      return true;
    }
    const role = data && this.isData(chain) ? DATA_OPERATORS[data] : usual;
    if (operator.guessed || operator.text === '.' || isQuoted(operator.text) || this.isAmbiguous(index))
      return this.infixAsTyped(index);
    const mayBeTight = role === 'operator.after' || role?.startsWith('operator.tight') === true;
    const isTyped =
      role === 'operator.typed' ||
      (role === 'operator.typed.argument' && (this.inArguments ??= argumentParts(sheet.reading)).has(chain));
    if ((mayBeTight || isTyped) && this.decidedGuess(index)) return this.infixAsTyped(index);
    if (isTyped) return this.infixByChoice(index);
    if (role === 'operator.tight.always' || role === 'operator.after') {
      sheet.piece(index).space = this.fusesWith(index, index - 1) ? 1 : 0;
      sheet.piece(index + 1).space = role === 'operator.after' || this.fusesWith(index, index + 1) ? 1 : 0;
      return false;
    }
    const isTight =
      mayBeTight &&
      (role !== 'operator.tight.indicator' || this.isIndicator(left, right)) &&
      !(
        amongSpaced ||
        this.spaced.has(left) ||
        this.spaced.has(right) ||
        this.fusesWith(index, index - 1) ||
        this.fusesWith(index, index + 1)
      );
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
    if (before.type === 'number') return isWord(sheet.token(index).text) && !sheet.typed.isApart(index);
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

  /** Whether a space on one side of an operator only is a slip, as in `A -B`, and not a form that people write. */
  private isLopsided(index: number): boolean {
    const { sheet } = this;
    const { typed } = sheet;
    const before = typed.isApart(index);
    const after = typed.isApart(index + 1);
    const { neck, sides } = sheet.rolesAt(index);
    if (before === after || (neck && neck !== 'neck.none') || (after && sides === 'sides.uneven')) return false;
    const neighbour = before ? index - 1 : index + 1;
    // The one space may be all that keeps two tokens apart, as in `X= -1`, or a name from its bracket.
    const isNeeded =
      isSymbol(sheet.token(neighbour)) ||
      (after && dependsOnTouch(sheet.token(index), sheet.token(neighbour)) && sheet.token(neighbour).type !== 'number');
    return !isNeeded && !typed.startsLine(before ? index : index + 1) && !typed.hasComments(before ? index : index + 1);
  }

  /** As typed because a role says so, which does not keep a line from breaking there. */
  private infixByChoice(index: number): boolean {
    const { sheet } = this;
    const { neck, control } = sheet.rolesAt(index);
    const [before, after] = this.isLopsided(index) ? [1, 1] : [sheet.typedSpace(index), sheet.typedSpace(index + 1)];
    sheet.piece(index).space = before;
    sheet.piece(index + 1).space = after;
    if (after === 0 && !neck && !control) sheet.makeReluctant(index + 1);
    return before + after > 0;
  }

  /** In `neg a * (b)` the spaces are why `neg` was guessed to be a prefix operator, and not `a` an infix one. */
  private decidedGuess(index: number): boolean {
    const before = this.sheet.token(index - 1);
    const beforeThat = this.sheet.tokens[index - 2];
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

  private fusesWith(operator: number, neighbour: number): boolean {
    const { text } = this.sheet.token(operator);
    return isSymbolic(text) ? isSymbol(this.sheet.token(neighbour)) : text !== ';' && text !== '|';
  }

  private prefix(term: Unary): void {
    const { sheet } = this;
    const operator = sheet.token(term.first);
    const index = term.first + 1;
    const next = sheet.token(index);
    // After a guessed operator, the space is also what tells `a ~> -b` from `a ~> - b`, where the minus is infix.
    if (
      operator.guessed ||
      sheet.tokens[term.first - 1]?.guessed ||
      dependsOnTouch(operator, next) ||
      sheet.rolesAt(term.first).prefix === 'prefix.typed'
    ) {
      this.asTyped(index);
    } else {
      const isSpaced =
        !isSymbolic(operator.text) ||
        isSymbol(next) ||
        (sheet.rolesAt(term.first).prefix ?? 'prefix.tight') !== 'prefix.tight';
      sheet.piece(index).space = isSpaced ? 1 : 0;
    }
    if (operator.guessed) sheet.makeUnbreakable(index);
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

export function addSpacing(sheet: Sheet): void {
  const spacer = new Spacer(sheet);
  for (const term of sheet.reading.terms) spacer.term(term);
  const last = sheet.tokens.length - 1;
  if (last > 0 && sheet.token(last).type === 'full_stop' && isSymbol(sheet.token(last - 1)))
    sheet.piece(last).space = 1;
  for (let index = 1; index <= last; index++) if (sheet.token(index).pinned) spacer.asTyped(index);
  if (sheet.clauseRoles.spaces !== 'spaces.typed') return;
  for (let index = 1; index < last; index++)
    sheet.piece(index).space = Math.max(sheet.piece(index).space, sheet.extraSpace(index));
}
