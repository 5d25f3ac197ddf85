/** The syntax in force at a place in a file, and the others that the file may be meant for. */
import { unquote } from './characters.js';
import { SYSTEMS } from './dialects.js';
import type { ReaderFlags, Syntax, System } from './system.js';

export interface Notation {
  readonly syntax: Syntax;
  /** Changes to `syntax` under which the text might be read instead. What they split differently stays as typed. */
  readonly rivals: readonly Partial<Syntax>[];
  readonly flags: ReaderFlags;
  /** How many `:- if` are open. What is set or declared under one may not hold. */
  readonly conditions: number;
}

/** These decide where a text or a comment ends, so that a wrong guess turns one into code. */
const DECISIVE = ['nestedComments', 'rawSymbols', 'backQuote', 'dollarStrings'] as const;

const SWITCHES = new Map(Object.entries({ on: 'true', off: 'false' }));

function rivalsOf(syntax: Syntax): Partial<Syntax>[] {
  return DECISIVE.flatMap((key) => {
    const values = new Set(Object.values(SYSTEMS).map((system) => system.syntax[key]));
    return [...values].filter((value) => value !== syntax[key]).map((value) => ({ [key]: value }));
  });
}

/** The notation at the start of a file. */
export function notationOf({ syntax, variants, flags, isPortable }: System, isNamed: boolean): Notation {
  return { syntax, flags, rivals: [...variants, ...(isNamed && !isPortable ? [] : rivalsOf(syntax))], conditions: 0 };
}

/** For callers that know no dialect. The grammar is closest to SWI-Prolog. */
export const GRAMMAR_NOTATION = notationOf(SYSTEMS.swi, true);

/** What the goal that starts at a token changes, if it concerns the reader. */
export function effectAt(tokens: readonly string[], index: number, flags: ReaderFlags): Partial<Syntax> | undefined {
  const name = tokens[index] ?? '';
  const effects = Object.hasOwn(flags, name) ? flags[name] : undefined;
  if (!effects || tokens[index + 1] !== '(') return effects?.[''];
  const inside = tokens.slice(index + 2, index + (tokens[index + 3] === ',' ? 5 : 3)).map(unquote);
  const key = inside.map((token) => SWITCHES.get(token) ?? token).join('');
  return Object.hasOwn(effects, key) ? effects[key] : undefined;
}

/** A flag that is surely set removes the rivals that it rules out. If it may not be set, the old syntax becomes a rival. */
export function withEffect(notation: Notation, effect: Partial<Syntax>, isCertain: boolean): Notation {
  const concerns = (key: string): boolean => key in effect;
  const old = Object.fromEntries(Object.entries(notation.syntax).filter(([key]) => concerns(key)));
  const rivals = isCertain
    ? notation.rivals.filter((rival) => !Object.keys(rival).some(concerns))
    : [...notation.rivals.filter((rival) => JSON.stringify(rival) !== JSON.stringify(old)), old];
  return { syntax: { ...notation.syntax, ...effect }, flags: notation.flags, rivals, conditions: notation.conditions };
}

/** Whether a switch is on in the syntax or in a rival. */
export function mayHold({ syntax, rivals }: Notation, key: keyof Syntax): boolean {
  return syntax[key] === true || rivals.some((rival) => rival[key] === true);
}

export function isSameNotation(a: Notation, b: Notation): boolean {
  const spelt = ({ syntax, rivals, conditions }: Notation): string => JSON.stringify([syntax, rivals, conditions]);
  return a === b || spelt(a) === spelt(b);
}
