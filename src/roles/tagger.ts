/** Runs layered queries: gives each token, bracket, comment and clause its roles. */
import type { Node } from 'web-tree-sitter';
import type { Reading } from '../syntax/terms/terms.js';
import { at, type Capture, type Clause, type Comment, type Token } from '../syntax/tokens.js';
import type { Matcher } from '../syntax/tree/tree-reader.js';
import { meetsArities } from './arity.js';
import { sortPatterns } from './patterns.js';
import type { QueryCompiler } from './query-check.js';
import { RoleTable, type NodeRule } from './role-table.js';
import { asRole, claim, type Claim, type Role, type Roles } from './roles.js';

function claimsOf(names: readonly string[], query: number, pattern: number): Claim[] {
  return names.flatMap((name) => {
    const role = asRole(name);
    return role ? [claim(role, query, pattern)] : [];
  });
}

/** The index of the token that starts at an offset. */
function indexAt(tokens: readonly Token[], start: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (at(tokens, middle).start < start) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Tagger {
  /** Runs the patterns that need the tree, if there are any. */
  readonly matcher: Matcher | undefined;
  private readonly givenRoles = new Set<string>();
  private readonly table: RoleTable;
  /** Only the rules for markers, which the reader asks about for every comment. They are far quicker to try than all. */
  private readonly markerTable: RoleTable;
  /** What `@control.arrow` stands for. */
  private readonly arrowClaims: readonly Claim[];
  /** For each pattern that needs the tree, what each of its captures claims. */
  private readonly treeClaims: ReadonlyMap<string, readonly Claim[]>[] = [];
  private readonly capturesByStart = new WeakMap<readonly Capture[], Map<number, Capture[]>>();

  /** Each query lies over those before it. */
  constructor(sources: readonly string[], compile: QueryCompiler) {
    const sorted = sources.map(sortPatterns);
    const rules = sorted.flatMap(({ nodePatterns }, query) =>
      nodePatterns.map(([index, pattern]): NodeRule => ({ pattern, claims: claimsOf(pattern.captures, query, index) })),
    );
    this.table = new RoleTable(rules);
    this.markerTable = new RoleTable(
      rules.filter(({ claims }) => claims.some(({ role }) => role.startsWith('format.'))),
    );
    this.arrowClaims = this.table
      .get('atom', '->')
      .claims.filter(({ role }) => role.startsWith('control.'))
      .map(({ role }) => ({ role, rank: Number.MAX_SAFE_INTEGER }));
    for (const { claims } of rules) for (const { role } of claims) this.givenRoles.add(role);
    if (sorted.every(({ treeIndexes }) => treeIndexes.length === 0)) return;

    const treeQuery = compile(sorted.map(({ treeSource }) => treeSource).join('\n'));
    for (const name of treeQuery.captureNames) this.givenRoles.add(name);
    this.treeClaims = sorted.flatMap(({ treeIndexes }, query) =>
      treeIndexes.map((index) => new Map(treeQuery.captureNames.map((name) => [name, claimsOf([name], query, index)]))),
    );
    this.matcher = (node: Node, offset: number): Capture[] =>
      treeQuery
        .matches(node)
        .filter((match) => meetsArities(match, treeQuery))
        .flatMap(({ patternIndex, captures }) =>
          captures.map(({ name, node: { type, startIndex } }) => ({
            type,
            start: startIndex + offset,
            name,
            pattern: patternIndex,
          })),
        );
  }

  /** Whether any pattern has this role, whatever it matches. */
  gives(role: Role): boolean {
    return this.givenRoles.has(role);
  }

  /** By token. A bracketed term's roles are at its opener, and an expression's at its first token. */
  ofTokens({ tokens, captures }: Clause, { terms }: Reading, source: string): Roles[] {
    const roles: Roles[] = [];
    for (const { type, text, start } of tokens) {
      const own = this.ofNode(type, text, start, captures);
      roles.push(own.control === 'control.arrow' ? this.table.merge(own, this.arrowClaims) : own);
    }
    for (const term of terms) {
      if (term.kind !== 'bracket') continue;
      const { start } = at(tokens, term.first);
      roles[term.open] = this.ofNode(term.shape, source.slice(start, at(tokens, term.last).end), start, captures);
    }
    for (const { type, start, name, pattern } of captures) {
      // An expression can take no other family, and those must not reach the token that it starts with.
      const claims = type === 'expression' && name.startsWith('argument.') && this.treeClaims[pattern]?.get(name);
      if (!claims) continue;
      const index = indexAt(tokens, start);
      roles[index] = this.table.merge(at(roles, index), claims);
    }
    return roles;
  }

  ofClause({ type, start, end, captures }: Clause, source: string): Roles {
    return this.ofNode(type, source.slice(start, end), start, captures);
  }

  /** Those that every clause has, which some choices for a whole file go by. */
  ofEveryClause(): Roles {
    return this.table.get('clause', '');
  }

  /** Those of the name that a directive starts with. */
  sectionOf({ type, tokens, captures }: Clause): Roles['section'] {
    const name = type === 'directive' ? tokens[1] : undefined;
    return name && this.ofNode(name.type, name.text, name.start, captures).section;
  }

  ofComment({ type, text, start, captures }: Comment): Roles {
    return this.ofNode(type, text, start, captures);
  }

  markerOf(comment: Comment): Roles['format'] {
    return (comment.captures.length > 0 ? this.ofComment(comment) : this.markerTable.get(comment.type, comment.text))
      .format;
  }

  private ofNode(type: string, text: string, start: number, captures: readonly Capture[]): Roles {
    let roles = this.table.get(type, text);
    if (captures.length === 0) return roles;
    for (const capture of this.byStart(captures).get(start) ?? []) {
      const claims = capture.type === type && this.treeClaims[capture.pattern]?.get(capture.name);
      if (claims) roles = this.table.merge(roles, claims);
    }
    return roles;
  }

  private byStart(captures: readonly Capture[]): Map<number, Capture[]> {
    let index = this.capturesByStart.get(captures);
    if (!index) {
      this.capturesByStart.set(captures, (index = new Map<number, Capture[]>()));
      for (const capture of captures) index.set(capture.start, [...(index.get(capture.start) ?? []), capture]);
    }
    return index;
  }
}
