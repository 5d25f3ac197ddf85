/**
 * Sorts a query's patterns into those that need the tree and those that look at one node's type and
 * text alone. The second kind is answered from a table, without a crossing into WASM for each node.
 */
import { splitPatterns, STRING, stringValue, type QueryToken } from './query-syntax.js';

/** `([(a) "b"] @capture (#any-of? @capture "x" "y"))`, with or without the predicate. */
export interface NodePattern {
  readonly types: readonly string[];
  readonly captures: readonly string[];
  readonly test: readonly string[] | RegExp | undefined;
}

export interface SortedPatterns {
  /** Each with its place among all the patterns. */
  readonly nodePatterns: readonly (readonly [index: number, pattern: NodePattern])[];
  /** The other patterns as a query, and the place of each. */
  readonly treeSource: string;
  readonly treeIndexes: readonly number[];
}

const NODE = String.raw`\( [a-z]\w* \) |${STRING} `;
const CAPTURED = String.raw`(?<nodes>${NODE}|\[ (?:${NODE})+\] )(?<captures>(?:@[\w.-]+ )+)`;
const PLAIN = new RegExp(`^${CAPTURED}$`);
const TESTED = new RegExp(
  String.raw`^\( ${CAPTURED}\( #(?<predicate>eq|any-of|match)\? (?<subject>@[\w.-]+ )(?<values>(?:${STRING} )+)\) \) $`,
);

/** A pattern with one space after each token, which is the form that the expressions above expect. */
function spelt(pattern: readonly QueryToken[]): string {
  return pattern.map(({ text }) => `${text} `).join('');
}

export function asNodePattern(tokens: readonly QueryToken[]): NodePattern | undefined {
  const pattern = spelt(tokens);
  const groups = (PLAIN.exec(pattern) ?? TESTED.exec(pattern))?.groups;
  if (!groups) return undefined;
  const { nodes = '', captures = '', predicate, subject = '', values = '' } = groups;
  // Only the tree knows where an expression is.
  if (!captures.includes(subject) || nodes.includes('( expression )')) return undefined;
  const strings = Array.from(values.matchAll(new RegExp(STRING, 'g')), ([literal]) => stringValue(literal));
  return {
    types: Array.from(nodes.matchAll(new RegExp(String.raw`${STRING}|\w+`, 'g')), ([type]) =>
      type.startsWith('"') ? stringValue(type) : type,
    ),
    captures: captures
      .trim()
      .split(' ')
      .map((capture) => capture.slice(1)),
    test: predicate === 'match' ? new RegExp(strings.join('')) : predicate === undefined ? undefined : strings,
  };
}

function sortAfresh(source: string): SortedPatterns {
  const nodePatterns: [number, NodePattern][] = [];
  const treePatterns: string[] = [];
  const treeIndexes: number[] = [];
  splitPatterns(source).forEach((pattern, index) => {
    const nodePattern = asNodePattern(pattern);
    if (nodePattern) {
      nodePatterns.push([index, nodePattern]);
    } else {
      treePatterns.push(spelt(pattern));
      treeIndexes.push(index);
    }
  });
  return { nodePatterns, treeSource: treePatterns.join('\n'), treeIndexes };
}

/** Learning lays the same few dozen queries over each other in more than a thousand ways. */
const sortedBySource = new Map<string, SortedPatterns>();
const SOURCES_KEPT = 256;

/** The source must be a valid query. */
export function sortPatterns(source: string): SortedPatterns {
  let sorted = sortedBySource.get(source);
  if (!sorted) {
    if (sortedBySource.size === SOURCES_KEPT) sortedBySource.clear();
    sortedBySource.set(source, (sorted = sortAfresh(source)));
  }
  return sorted;
}
