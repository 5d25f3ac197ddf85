/** Resolves a whole clause, and says what is wrong with one that does not end as a clause should. */
import { resolve, type TermScope } from './resolve.js';
import type { Reading } from './terms.js';
import { at, type Problem, type Token } from '../tokens.js';

/** Reads a clause, which must end in a full stop. */
export function resolveClause(tokens: readonly Token[], scope: TermScope): Reading | Problem {
  const { type, text, start, end } = at(tokens, tokens.length - 1);
  if (type === 'unclosed') {
    const what = text.startsWith('/') ? 'comment' : text.startsWith('{') ? 'quasi quotation' : 'quote';
    return { kind: 'syntax', start, end: start + 1, message: `this ${what} is never closed` };
  }
  if (type === 'full_stop') return resolve(tokens, tokens.length - 1, scope);
  const unfinished = resolve(tokens, tokens.length, scope);
  return 'message' in unfinished
    ? unfinished
    : { kind: 'syntax', start, end, message: 'the last clause has no full stop' };
}
