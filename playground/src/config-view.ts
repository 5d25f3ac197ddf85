/** The joli.json that gives the chosen options. */
import { coloursOf } from './colours.js';
import type { Choices, Shown } from './messages.js';

/** In joli.json a query is named, not spelt out. */
export const QUERY_FILE = 'joli.scm';

export function configOf(choices: Choices): Shown {
  const entries = Object.entries('query' in choices ? { ...choices, query: QUERY_FILE } : choices);
  const rows = entries.flatMap(([key, value], index) => [
    { text: index === 0 ? '\n  ' : ',\n  ', name: undefined },
    { text: JSON.stringify(key), name: 'function.call' },
    { text: ': ', name: undefined },
    { text: JSON.stringify(value), name: typeof value === 'number' ? 'number' : 'string' },
  ]);
  const parts = [{ text: '{', name: undefined }, ...rows, { text: rows.length > 0 ? '\n}\n' : '}\n', name: undefined }];
  return { text: parts.map(({ text }) => text).join(''), colours: coloursOf(parts) };
}
