/**
 * Sorts a query's patterns into those that need the tree and those that look at one node's type and
 * text alone. The second kind is answered from a table, without a crossing into WASM for each node.
 */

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

const STRING = String.raw`"(?:\\[^]|[^"\\])*"`;
const TOKEN = new RegExp(String.raw`;[^\n]*|${STRING}|[()[\]]|[^\s()[\]";]+`, 'g');
const NODE = String.raw`\( [a-z]\w* \) |${STRING} `;
const CAPTURED = String.raw`(?<nodes>${NODE}|\[ (?:${NODE})+\] )(?<captures>(?:@[\w.-]+ )+)`;
const PLAIN = new RegExp(`^${CAPTURED}$`);
const TESTED = new RegExp(
  String.raw`^\( ${CAPTURED}\( #(?<predicate>eq|any-of|match)\? (?<subject>@[\w.-]+ )(?<values>(?:${STRING} )+)\) \) $`,
);
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '0': '\0' };

function stringValue(literal: string): string {
  return literal.slice(1, -1).replace(/\\([^])/g, (_: string, character: string) => ESCAPES[character] ?? character);
}

/** Each top-level pattern as its tokens, with a space after each. */
function split(source: string): string[] {
  const patterns: string[] = [];
  let current = '';
  let depth = 0;
  for (const [token] of source.matchAll(TOKEN)) {
    if (token.startsWith(';')) continue;
    const continues = /^[@*+?]/.test(token) || current.endsWith(': ');
    if (depth === 0 && current && !continues) {
      patterns.push(current);
      current = '';
    }
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    current += `${token} `;
  }
  return current ? [...patterns, current] : patterns;
}

function asNodePattern(pattern: string): NodePattern | undefined {
  const groups = (PLAIN.exec(pattern) ?? TESTED.exec(pattern))?.groups;
  if (!groups) return undefined;
  const { nodes = '', captures = '', predicate, subject = '', values = '' } = groups;
  if (!captures.includes(subject)) return undefined;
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

/** The source must be a valid query. */
export function sortPatterns(source: string): SortedPatterns {
  const nodePatterns: [number, NodePattern][] = [];
  const treePatterns: string[] = [];
  const treeIndexes: number[] = [];
  split(source).forEach((pattern, index) => {
    const nodePattern = asNodePattern(pattern);
    if (nodePattern) {
      nodePatterns.push([index, nodePattern]);
    } else {
      treePatterns.push(pattern);
      treeIndexes.push(index);
    }
  });
  return { nodePatterns, treeSource: treePatterns.join('\n'), treeIndexes };
}
