/** Checks a query that a user wrote, and names the line of each mistake. */
import type { Query } from 'web-tree-sitter';
import { ARITY_PREDICATES, TYPES_WITH_ARITY } from './arity.js';
import { asNodePattern } from './patterns.js';
import { outlineOf, splitPatterns, STRING, type CaptureUse, type PredicateUse } from './query-syntax.js';
import { nodesTaking } from './role-nodes.js';
import { asRole, ROLES } from './roles.js';

export type QueryCompiler = (source: string) => Query;

export class QueryError extends Error {
  override readonly name = 'QueryError';

  constructor(
    readonly line: number,
    readonly reason: string,
  ) {
    super(`line ${line} of the query: ${reason}`);
  }
}

/** A part of a query that has no effect. The query is used all the same. */
export interface QueryWarning {
  /** Counts from 1. */
  readonly line: number;
  readonly reason: string;
}

/** Tree-sitter accepts these, and leaves their meaning to the program that runs the query. */
const IGNORED_PREDICATES = ['set!', 'is?', 'is-not?'];

function lineAt(source: string, index: number): number {
  return source.slice(0, Math.max(index, 0)).split('\n').length;
}

function withoutComments(source: string): string {
  return source.replace(new RegExp(`${STRING}|;[^\\n]*`, 'g'), (text) =>
    text.startsWith(';') ? ' '.repeat(text.length) : text,
  );
}

/** Where the pattern is that Tree-sitter refused without naming a place, as it does for a bad predicate. */
function findRefusedPredicate(source: string, compile: QueryCompiler): number {
  for (const { 0: predicate, index } of source.matchAll(/\(\s*#(?:"(?:\\[^]|[^"\\])*"|[^()"])*\)/g)) {
    try {
      compile(`((_) ${predicate.match(/@[\w.-]+/g)?.join(' ') ?? ''} ${predicate})`).delete();
    } catch {
      return index;
    }
  }
  return 0;
}

function compileOrExplain(source: string, compile: QueryCompiler): Query {
  try {
    return compile(source);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const index =
      'index' in error && typeof error.index === 'number' ? error.index : findRefusedPredicate(source, compile);
    const reason = error.message
      .replace(/ at offset \d+: /, ' at ')
      .replace(/ at ''\.\.\.$/, ' at the end of the line');
    throw new QueryError(
      lineAt(source, Math.min(index, source.trimEnd().length)),
      reason.charAt(0).toLowerCase() + reason.slice(1),
    );
  }
}

/** A type as a query spells it. */
function spelt(type: string): string {
  return /^\w/.test(type) ? `(${type})` : `"${type}"`;
}

function eitherOf(types: readonly string[]): string {
  return types
    .map(spelt)
    .join(', ')
    .replace(/, (?=\S+$)/, ' or ');
}

class QueryChecker {
  readonly warnings: QueryWarning[] = [];
  /** The captures so far of the patterns that Tree-sitter will run, as against those that the table answers. */
  private readonly treeCaptures = new Set<string>();

  constructor(
    private readonly source: string,
    private readonly unknownPredicates: readonly string[],
  ) {}

  check(): void {
    for (const pattern of splitPatterns(this.source)) {
      const { captures, predicates } = outlineOf(pattern);
      const root = pattern.find(({ text }) => text === 'source_file');
      if (root) this.warn(root.offset, '(source_file) never matches: a pattern sees one clause or comment at a time');
      for (const capture of captures) this.checkCapture(capture);
      if (!asNodePattern(pattern)) for (const { name } of captures) this.treeCaptures.add(name);
      for (const predicate of predicates) this.checkPredicate(predicate, captures);
    }
  }

  private warn(offset: number, reason: string): void {
    this.warnings.push({ line: lineAt(this.source, offset), reason });
  }

  private refusal(offset: number, reason: string): QueryError {
    return new QueryError(lineAt(this.source, offset), reason);
  }

  private checkCapture({ name, offset, types }: CaptureUse): void {
    if (name.startsWith('_')) return;
    const role = asRole(name);
    if (!role) {
      const family = ROLES.filter((each) => each.split('.')[0] === name.split('.')[0]);
      const hint =
        family.length > 0 ? `its family has @${family.join(', @')}` : 'start a name with _ to capture without a role';
      throw this.refusal(offset, `unknown role @${name}; ${hint}`);
    }
    const takers = nodesTaking(role);
    const others = types.filter((type) => takers?.includes(type) === false);
    if (takers && others.length > 0)
      this.warn(offset, `@${role} has no effect on ${eitherOf(others)}; it goes on ${eitherOf(takers)}`);
  }

  private checkPredicate(predicate: PredicateUse, captures: readonly CaptureUse[]): void {
    const { name, offset, subjects } = predicate;
    if (ARITY_PREDICATES.has(name)) this.checkArity(predicate, captures);
    else if (this.unknownPredicates.includes(name)) throw this.refusal(offset, `unknown predicate #${name}`);
    else if (IGNORED_PREDICATES.includes(name)) this.warn(offset, `#${name} means nothing to joli, and is ignored`);

    const missing = subjects.filter((subject) => !captures.some((capture) => capture.name === subject));
    if (missing.length === 0) return;
    const reason =
      captures.length === 0
        ? `#${name} stands outside its pattern; put brackets around both: ((node) @${missing[0]} (#${name} ...))`
        : `#${name} tests @${missing[0]}, which its pattern does not capture`;
    // Such a query runs, with the predicate testing nothing, as long as Tree-sitter has met the name before.
    if (!missing.every((subject) => this.treeCaptures.has(subject))) throw this.refusal(offset, reason);
    this.warn(offset, reason);
  }

  private checkArity({ name, offset, subjects, values }: PredicateUse, captures: readonly CaptureUse[]): void {
    if (subjects.length !== 1 || values.length === 0 || !values.every((value) => /^\d+$/.test(value)))
      throw this.refusal(offset, `#${name} takes a capture and one or more numbers, as in (#${name} @_goal 2 3)`);
    const types = captures.flatMap((capture) => (capture.name === subjects[0] ? capture.types : []));
    const others = types.filter((type) => !TYPES_WITH_ARITY.includes(type));
    if (others.length > 0)
      this.warn(offset, `${eitherOf(others)} has no arity; #${name} goes on ${eitherOf(TYPES_WITH_ARITY)}`);
  }
}

/** Throws a `QueryError` for a query that cannot be used. */
export function checkQuery(text: string, compile: QueryCompiler): QueryWarning[] {
  const source = withoutComments(text);
  const query = compileOrExplain(source, compile);
  const checker = new QueryChecker(
    source,
    query.predicates.flat().map(({ operator }) => operator),
  );
  query.delete();
  checker.check();
  return checker.warnings.sort((a, b) => a.line - b.line);
}
