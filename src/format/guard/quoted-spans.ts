/** Finds the quotes and comments of a text, jumping over the code between them. */
import type { Syntax } from '../../dialects/system.js';
import { Scanner, type Scanned } from '../../syntax/lexing/scanner.js';
import type { Span } from '../../syntax/tokens.js';

export interface ScannedSpan extends Span {
  readonly kind: Scanned;
}

/** Also gives the tokens that only look as if they started one, such as `0'a` or a `$`. */
export function* quotedSpans(text: string, syntax: Syntax): Generator<ScannedSpan> {
  const scanner = new Scanner(text, syntax);
  const opener = /\b\d+'|['"`%$\x80-\uffff]|\/\*|\{\|/g;
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    const end = (opener.lastIndex = scanner.scan(found.index));
    yield { kind: scanner.kind, start: found.index, end };
  }
}
