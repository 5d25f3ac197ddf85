/** Counts what authors type at each kind of spot in a clause, to tell a steady habit from a slip. */
import { at, type Token } from '../syntax/tokens.js';

/** What stands between two tokens. */
export type Form = 'no space' | 'a space' | 'several spaces' | 'a line break';

export type Standing = 'steady' | 'slip' | 'unsettled';

/** A form is a steady habit if it is kept this often, in at least this many cases and clauses. */
const STEADY = { share: 0.95, cases: 8, clauses: 4 };

/** A space is a slip if the rest of its file disagrees this often. */
const SLIP_SHARE = 0.9;

const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);

export function formOf(gap: string): Form {
  if (gap.length <= 1)
    return gap === '' ? 'no space' : gap === ' ' ? 'a space' : gap === '\n' ? 'a line break' : 'several spaces';
  return gap.includes('\n') ? 'a line break' : 'several spaces';
}

/** Such as "no space after a comma in a list". */
export function describeHabit(spot: string, typed: Form, isAboutBreaks: boolean): string {
  return `${isAboutBreaks && typed !== 'a line break' ? 'no line break' : typed} ${spot}`;
}

/** The words for the spots inside one kind of bracket. */
function spotsIn(where: string, bracket: string): Record<'opener' | 'closer' | 'before' | 'after' | 'where', string> {
  return {
    opener: `after the opener of ${bracket}`,
    closer: `before the closer of ${bracket}`,
    before: `before a comma ${where}`,
    after: `after a comma ${where}`,
    where,
  };
}

const BODY = spotsIn('in a body', 'a clause');
const GROUP = spotsIn('in parentheses', 'parentheses');
const BRACES = spotsIn('in braces', 'braces');
const ARGUMENTS = spotsIn('in arguments', 'arguments');
const INNER_ARGUMENTS = spotsIn('in the arguments of a term', "a term's arguments");
const LIST = spotsIn('in a list', 'a list');

const TERMINALS = spotsIn('in a list of terminals', 'a list of terminals');

type Context = typeof BODY;

function contextOf(token: Token, before: Token | undefined, outer: Context): Context {
  if (token.type === '{') return BRACES;
  if (token.type === '[')
    return (outer === BODY || outer === GROUP) && /^(?:[,;(]|--?>)$/.test(before?.text ?? '') ? TERMINALS : LIST;
  if (before?.end !== token.start || before.type !== 'atom' || before.use === 'infix') return GROUP;
  return outer === BODY || outer === GROUP || outer === BRACES ? ARGUMENTS : INNER_ARGUMENTS;
}

function spotBetween(before: Token, token: Token, context: Context): string {
  if (CLOSERS.has(token.type)) return OPENERS.has(before.type) ? '' : context.closer;
  if (OPENERS.has(before.type)) return context.opener;
  if (token.type === ',') return context.before;
  if (before.type === ',') return token.text === '!' ? 'before a cut' : context.after;
  if (token.type === '|' || token.use === 'infix') return `before ${token.text} ${context.where}`;
  if (before.type === '|' || before.use === 'infix') return `after ${before.text} ${context.where}`;
  if (before.use === 'prefix') return `after a leading ${before.text}`;
  return token.type === 'full_stop' ? 'before a full stop' : '';
}

export function isBesideOperator(spot: string): boolean {
  return /^(?:before|after) \S+ in /.test(spot);
}

const knownSpots = new WeakMap<readonly Token[], readonly string[]>();

/** For each token, the kind of spot before it in words, such as "after a comma in a list". Empty where no habit shows. */
export function spotsOf(tokens: readonly Token[]): readonly string[] {
  const known = knownSpots.get(tokens);
  if (known) return known;
  const outer: Context[] = [];
  let context = BODY;
  const spots = tokens.map((token, index) => {
    const before = index > 0 ? tokens[index - 1] : undefined;
    const spot = before ? spotBetween(before, token, context) : '';
    if (OPENERS.has(token.type)) {
      outer.push(context);
      context = contextOf(token, before, context);
    } else if (CLOSERS.has(token.type)) context = outer.pop() ?? BODY;
    return spot;
  });
  knownSpots.set(tokens, spots);
  return spots;
}

interface Tally extends Record<Form, number> {
  clauses: number;
  /** The tokens of the clause that was counted last. */
  last?: readonly Token[];
}

const FIRST_GOAL = new Set(['after :- in a body', 'after --> in a body', 'after => in a body']);

export class Habits {
  /** How many were counted. */
  tokens = 0;
  private readonly tallies = new Map<string, Tally>();
  /** How often each white space stands before the first goal of a rule. */
  private readonly margins = new Map<string, number>();

  count(text: string, tokens: readonly Token[]): void {
    this.tokens += tokens.length;
    spotsOf(tokens).forEach((spot, index) => {
      const token = at(tokens, index);
      if (spot === '' || token.comments) return;
      const gap = text.slice(at(tokens, index - 1).end, token.start);
      const form = formOf(gap);
      const tally = this.tally(spot);
      tally[form]++;
      if (tally.last !== tokens) [tally.last, tally.clauses] = [tokens, tally.clauses + 1];
      if (form !== 'a line break' || !FIRST_GOAL.has(spot)) return;
      const margin = gap.slice(gap.lastIndexOf('\n') + 1);
      this.margins.set(margin, (this.margins.get(margin) ?? 0) + 1);
    });
  }

  add(other: Habits): void {
    this.tokens += other.tokens;
    for (const [spot, tally] of other.tallies) {
      const sum = this.tally(spot);
      for (const form of ['no space', 'a space', 'several spaces', 'a line break', 'clauses'] as const)
        sum[form] += tally[form];
    }
  }

  /** How often a form was typed at a spot, and of how many cases. Spaces and line breaks are separate questions. */
  cases(spot: string, typed: Form, isAboutBreaks: boolean): [kept: number, all: number] {
    const tally = this.tallies.get(spot);
    if (!tally) return [0, 0];
    const plain = tally['no space'] + tally['a space'];
    if (!isAboutBreaks) return [typed === 'several spaces' ? 0 : tally[typed], plain];
    const [broken, whole] = [tally['a line break'], plain + tally['several spaces']];
    return [typed === 'a line break' ? broken : whole, broken + whole];
  }

  /** Whether there are cases enough to tell a habit. */
  knows(spot: string): boolean {
    return (this.tallies.get(spot)?.clauses ?? 0) >= STEADY.clauses;
  }

  standing(spot: string, typed: Form, isAboutBreaks: boolean): Standing {
    const [kept, all] = this.cases(spot, typed, isAboutBreaks);
    if (all < STEADY.cases || !this.knows(spot)) return 'unsettled';
    if (kept >= STEADY.share * all) return 'steady';
    // A rare line break is made by a long line, and rare padding by a table.
    const maySlip = !isAboutBreaks && typed !== 'several spaces';
    return maySlip && all - kept >= SLIP_SHARE * all ? 'slip' : 'unsettled';
  }

  /** The commonest indentation of a body. Undefined without rules. */
  get margin(): string | undefined {
    return [...this.margins].sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  get hasTightCommas(): boolean {
    const [tight, all] = this.cases(ARGUMENTS.after, 'no space', false);
    return tight * 2 > all;
  }

  private tally(spot: string): Tally {
    let tally = this.tallies.get(spot);
    if (!tally)
      this.tallies.set(
        spot,
        (tally = { 'no space': 0, 'a space': 0, 'several spaces': 0, 'a line break': 0, clauses: 0 }),
      );
    return tally;
  }
}
