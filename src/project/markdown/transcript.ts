/** Tells a copy of a toplevel session from a program. Its answers often parse as clauses, but are none. */
import { skimClauses } from '../../syntax/lexing/skim.js';

/** `?-`, perhaps after SICStus's bar, a number in the history, or a mode such as `[debug]`. */
const PROMPT = /^(?:\| *|\d+ +|\[\w+\] +)*\?-/;

const RULE_OR_DIRECTIVE = /:-|-->|=>/;

/** No program defines these, so they are answers even where the query is not shown. */
const PLAIN_ANSWER = /^(?:[A-Z_]\w* = |(?:true|false)\s*[.;])/;

/** After a query, these are too: a message, a constraint on a variable, or the verdict that ends some output. */
const ANSWER_AFTER_QUERY = /^[A-Z_]|^\s*(?:true|false|yes|no)\s*[.;]?\s*$/m;

export function isTranscript(code: string): boolean {
  let isAfterQuery = false;
  for (const { start, end } of skimClauses(code)) {
    const clause = code.slice(start, end);
    if (PROMPT.test(clause)) isAfterQuery = true;
    else if (RULE_OR_DIRECTIVE.test(clause)) continue;
    else if (PLAIN_ANSWER.test(clause) || (isAfterQuery && ANSWER_AFTER_QUERY.test(clause))) return true;
  }
  return false;
}
