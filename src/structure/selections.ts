/** The steps by which a selection grows inside a block. */
import type { Block } from '../syntax/blocks.js';
import { at, type Span } from '../syntax/tokens.js';

export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The token or comment at an offset, the terms around it, and the clause, from the inside out. */
export function spansAround({ parsed, leading, trailing, start, end }: Block, offset: number): Span[] {
  const tokens = parsed?.clause.tokens ?? [];
  const comments = [...leading, ...tokens.flatMap((token) => token.comments ?? []), ...trailing];
  // A cursor between a name and punctuation is on the name.
  const names = tokens.filter(({ type, text }) => type !== text && type !== 'full_stop');
  const innermost = [...comments, ...names].findLast((each) => touches(each, offset));
  const terms = (parsed?.reading.terms ?? []).map(({ first, last }) => ({
    start: at(tokens, first).start,
    end: at(tokens, last).end,
  }));
  return [...(innermost ? [innermost] : []), ...terms, parsed?.clause ?? { start, end }].filter((span) =>
    touches(span, offset),
  );
}

/** Those of some spans that each hold the one before, and more. */
export function nested(spans: readonly Span[]): Span[] {
  const steps: Span[] = [];
  for (const { start, end } of spans) {
    const last = steps.at(-1);
    const grows = !last || (start <= last.start && end >= last.end && end - start > last.end - last.start);
    if (grows) steps.push({ start, end });
  }
  return steps;
}
