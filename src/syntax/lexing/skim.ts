/** Finds where clauses start and end without parsing them, and what in them the grammar would misread. */
import { GRAMMAR_NOTATION, type Notation } from '../../dialects/notation.js';
import { disputedTo, fragileTo } from './disputes.js';
import { maskOf, type Mask } from './masks.js';
import { notationAfter } from './reader-flags.js';
import { Scanner, SYMBOL_CHARACTERS } from './scanner.js';
import type { Span } from '../tokens.js';

/** Matches up to 1,000 of the parts in a row. Without that bound, a long clause would overflow the regular expression's stack. */
const runOf = (...parts: string[]): RegExp => new RegExp(`(?:${parts.join('|')}){1,1000}`, 'y');

const GAP = runOf('[ \\t\\r\\n]+', '%[^\\n]*');

/** Tokens that the grammar and every dialect read alike. One match steps over most of a clause. */
const PLAIN = runOf(
  String.raw`[ \t\r\n,()[\]|!;}]+`,
  String.raw`[a-zA-Z_]\w*(?![\w$'\x80-\uffff])`,
  String.raw`\d+(?:\.\d+)?(?![\w'./]| \d)`,
  String.raw`(?!\/\*|\.(?![${SYMBOL_CHARACTERS}])|#)[${SYMBOL_CHARACTERS}]+(?![${SYMBOL_CHARACTERS}$\x60\x80-\uffff])`,
  String.raw`'[^'\\]*'(?!')|"[^"\\]*"(?!")`,
  '%[^\\n]*',
);

const wideOpener = (): RegExp => /\p{Ps}(?!\s*[,)\]|])/uy;
const wideCloser = (): RegExp => /\p{Pe}/u;

export class Skimmer {
  /** The masks and disputes found so far, in the order of the text. The caller removes those that it has used. */
  readonly masks: Mask[] = [];
  readonly disputes: Span[] = [];
  private readonly scanner: Scanner;
  /** The places in `masks` of the Unicode brackets that are open. */
  private openers: number[] = [];
  private undisputedFrom = 0;

  constructor(
    private readonly text: string,
    private notation: Notation,
    private position = 0,
  ) {
    this.scanner = new Scanner(text, notation.syntax);
  }

  /** The span of the next clause, or undefined at the end of the text. The last clause may lack its full stop. */
  nextClause(): Span | undefined {
    const { text, scanner } = this;
    let start: number | undefined;
    for (;;) {
      const skipped = start === undefined ? GAP : PLAIN;
      for (skipped.lastIndex = this.position; skipped.test(text);) this.position = skipped.lastIndex;
      if (this.position === text.length) return start === undefined ? undefined : { start, end: text.length };
      const token = { start: this.position, end: (this.position = scanner.scan(this.position)) };
      const { kind } = scanner;
      if (kind === 'space' || kind === 'line') continue;
      if (kind === 'full_stop') return this.finish({ start: start ?? token.start, end: token.end });
      if (kind !== 'block_comment') start ??= token.start;
      this.mask(token);
      this.dispute(token);
    }
  }

  /** Whether a clause has more tokens than a limit. */
  exceeds({ start, end }: Span, limit: number): boolean {
    if (end - start <= limit) return false;
    let count = 0;
    for (let index = start; index < end && count <= limit;) {
      index = this.scanner.scan(index);
      if (!['space', 'line', 'block_comment'].includes(this.scanner.kind)) count++;
    }
    return count > limit;
  }

  private finish(clause: Span): Span {
    if (this.openers.length > 0) this.openers = [];
    this.notation = notationAfter(this.text.slice(clause.start, clause.end), this.notation);
    this.scanner.syntax = this.notation.syntax;
    return clause;
  }

  private mask({ start, end }: Span): void {
    const token = this.text.slice(start, end);
    const text = maskOf(token, this.text.charAt(end), this.scanner);
    if (text !== token) this.masks.push({ start, text });
    if (this.scanner.kind === 'wide_bracket') this.pair(token, start);
  }

  /** Unicode brackets that pair up are read as braces. The others are atoms, as in SWI-Prolog 9. */
  private pair(bracket: string, start: number): void {
    const { masks, openers } = this;
    const opening = wideOpener();
    opening.lastIndex = start;
    if (opening.test(this.text)) openers.push(masks.length - 1);
    const place = wideCloser().test(bracket) ? openers.pop() : undefined;
    const opener = place === undefined ? undefined : masks[place];
    if (place === undefined || !opener) return;
    masks[place] = { ...opener, text: '{' };
    masks[masks.length - 1] = { start, text: '}' };
  }

  private dispute(token: Span): void {
    const { syntax, rivals } = this.notation;
    if (token.start < this.undisputedFrom) return;
    const end = Math.max(fragileTo(this.text, token, syntax), disputedTo(this.text, token, syntax, rivals));
    if (end === token.end) return;
    this.disputes.push({ start: token.start, end });
    this.undisputedFrom = end;
  }
}

export function* skimClauses(text: string, notation = GRAMMAR_NOTATION): Generator<Span> {
  const skimmer = new Skimmer(text, notation);
  for (let clause = skimmer.nextClause(); clause; clause = skimmer.nextClause()) yield clause;
}
