/** Reads the outline of a query that Tree-sitter has accepted. Tree-sitter does not say which node a capture stands on. */

export interface QueryToken {
  readonly text: string;
  readonly offset: number;
}

export interface CaptureUse {
  readonly name: string;
  readonly offset: number;
  /** The types of node that it may stand on. A wildcard adds none. */
  readonly types: readonly string[];
}

export interface PredicateUse {
  /** Such as `eq?`. */
  readonly name: string;
  readonly offset: number;
  /** The names of the captures that it tests. */
  readonly subjects: readonly string[];
  /** Its other arguments. */
  readonly values: readonly string[];
}

export interface PatternOutline {
  readonly captures: readonly CaptureUse[];
  readonly predicates: readonly PredicateUse[];
}

export const STRING = String.raw`"(?:\\[^]|[^"\\])*"`;
const TOKEN = new RegExp(String.raw`;[^\n]*|${STRING}|[()[\]]|@?[^\s()[\]";@]+`, 'g');
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '0': '\0' };

export function stringValue(literal: string): string {
  return literal.slice(1, -1).replace(/\\([^])/g, (_: string, character: string) => ESCAPES[character] ?? character);
}

/** Each top-level pattern as its tokens, without comments. */
export function splitPatterns(source: string): QueryToken[][] {
  const patterns: QueryToken[][] = [];
  let current: QueryToken[] | undefined;
  let depth = 0;
  for (const { 0: text, index: offset } of source.matchAll(TOKEN)) {
    if (text.startsWith(';')) continue;
    const continues = depth > 0 || /^[@*+?]/.test(text) || current?.at(-1)?.text.endsWith(':');
    if (!current || !continues) patterns.push((current = []));
    if (text === '(' || text === '[') depth++;
    if (text === ')' || text === ']') depth--;
    current.push({ text, offset });
  }
  return patterns;
}

class Outliner implements PatternOutline {
  readonly captures: CaptureUse[] = [];
  readonly predicates: PredicateUse[] = [];
  private index = 0;

  constructor(private readonly tokens: readonly QueryToken[]) {}

  /** Reads patterns up to a closer, and gives the types that each may match. */
  sequence(): string[][] {
    const patterns: string[][] = [];
    for (let token = this.take(); token && token.text !== ')' && token.text !== ']'; token = this.take()) {
      const { text, offset } = token;
      if (text.startsWith('@')) this.captures.push({ name: text.slice(1), offset, types: patterns.at(-1) ?? [] });
      else if (text.startsWith('"')) patterns.push([stringValue(text)]);
      else if (text === '[') patterns.push(this.sequence().flat());
      else if (text === '(') patterns.push(this.parenthesized());
      else if (/(?:^|:)_[*+?]?$/.test(text)) patterns.push([]);
    }
    return patterns;
  }

  private take(): QueryToken | undefined {
    return this.tokens[this.index++];
  }

  /** A predicate, a node with its children, or a group, whose captures stand on its first pattern. */
  private parenthesized(): string[] {
    const head = this.tokens[this.index];
    if (head && /^[#.]\w/.test(head.text)) {
      this.predicate(head);
      return [];
    }
    const [first = []] = this.sequence();
    return head && /^[a-z]/.test(head.text) ? [head.text] : first;
  }

  private predicate({ text, offset }: QueryToken): void {
    const subjects: string[] = [];
    const values: string[] = [];
    this.index++;
    for (let token = this.take(); token && token.text !== ')'; token = this.take()) {
      if (token.text.startsWith('@')) subjects.push(token.text.slice(1));
      else values.push(token.text.startsWith('"') ? stringValue(token.text) : token.text);
    }
    this.predicates.push({ name: text.slice(1), offset, subjects, values });
  }
}

export function outlineOf(pattern: readonly QueryToken[]): PatternOutline {
  const outliner = new Outliner(pattern);
  outliner.sequence();
  return outliner;
}
