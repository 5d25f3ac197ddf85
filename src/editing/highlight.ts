/** Colours Prolog by the highlights query. */
import type { Query } from 'web-tree-sitter';
import type { PrologParser } from '../syntax/tree/parser.js';
import type { Capture } from '../syntax/tokens.js';

/** A stretch of the text. `name` is that of a capture in highlights.scm, such as `function.call`. */
export interface Highlight {
  readonly text: string;
  readonly name: string | undefined;
}

/** The stretches join up to the whole text. Of two patterns for one token the later wins, as in editors. */
export function highlight(text: string, parser: PrologParser, query: Query): Highlight[] {
  const highlights: Highlight[] = [];
  let position = 0;
  const items = parser.read(text, (node, offset) =>
    query.captures(node).map(({ name, patternIndex, node: { startIndex } }) => ({
      type: '',
      start: startIndex + offset,
      name,
      pattern: patternIndex,
    })),
  );
  for (const item of items) {
    if (item.type === 'oversized') continue;
    const winners = new Map<number, Capture>();
    for (const capture of item.captures) {
      if (!capture.name.startsWith('_') && capture.pattern > (winners.get(capture.start)?.pattern ?? -1))
        winners.set(capture.start, capture);
    }
    for (const { start, end } of 'tokens' in item
      ? item.tokens.flatMap((token) => [...(token.comments ?? []), token])
      : [item]) {
      const name = winners.get(start)?.name;
      if (name === undefined) continue;
      if (start > position) highlights.push({ text: text.slice(position, start), name: undefined });
      highlights.push({ text: text.slice(start, end), name });
      position = end;
    }
  }
  return position < text.length ? [...highlights, { text: text.slice(position), name: undefined }] : highlights;
}
