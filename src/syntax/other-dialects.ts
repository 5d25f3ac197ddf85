/** Finds the dialects that would read a clause which the one in use cannot. */
import { DIALECTS, SYSTEMS } from '../dialects/dialects.js';
import { declarationsIn } from '../dialects/known-operators.js';
import { notationOf } from '../dialects/notation.js';
import type { OperatorTable } from '../dialects/operators.js';
import type { System } from '../dialects/system.js';
import type { PrologParser } from './tree/parser.js';
import { resolveClause } from './terms/resolve-clause.js';
import { openQuoteIn } from './lexing/open-quotes.js';
import { Skimmer } from './lexing/skim.js';

const LONGEST_CLAUSE = 16 * 1024;

function reads(system: System, text: string, declared: OperatorTable, parser: PrologParser): boolean {
  const notation = notationOf(system, true);
  const [clause] = parser.read(text.slice(0, new Skimmer(text, notation).nextClause()?.end), undefined, notation);
  if (!clause || !('tokens' in clause)) return false;
  if (openQuoteIn(clause.tokens, true, text, notation.syntax)) return false;
  return !(
    'message' in resolveClause(clause.tokens, { operators: declared.with(declarationsIn(system.operators)), notation })
  );
}

/** The end of a message about the clause at `start`: empty, or the names of the dialects. */
export function dialectAdvice(
  source: string,
  start: number,
  operators: OperatorTable,
  inUse: System,
  parser: PrologParser,
): string {
  const text = source.slice(start, start + LONGEST_CLAUSE);
  const names = DIALECTS.filter((name) => SYSTEMS[name] !== inUse && reads(SYSTEMS[name], text, operators, parser));
  const last = names.pop();
  if (last === undefined) return '';
  return `; the dialect ${names.length > 0 ? `${names.join(', ')} or ` : ''}${last} would read this clause`;
}
