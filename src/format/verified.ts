/** Lets a text through only if it is the same program as its source. */
import type { Scope } from '../syntax/blocks.js';
import type { Problem, Span } from '../syntax/tokens.js';
import { findDifference } from '../verify/compare.js';

export interface Verified {
  readonly text: string;
  readonly problem: Problem | undefined;
}

export function verificationProblem({ start, end }: Span, difference: string): Problem {
  const message = `left as it was, because formatting would have changed ${difference}; this is a bug in joli`;
  return { kind: 'verification', start, end, message };
}

/** `text` if it is the same program as `source`; else `source`, and a problem at `span`. */
export function verified(source: string, text: string, span: Span, { operators, notation }: Scope): Verified {
  const difference = text === source ? undefined : findDifference(source, text, notation, () => operators);
  return difference === undefined
    ? { text, problem: undefined }
    : { text: source, problem: verificationProblem(span, difference) };
}
