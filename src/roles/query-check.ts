/** Checks a query that a user wrote, and names the line of a mistake. */
import type { Query } from 'web-tree-sitter';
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

function lineAt(source: string, index: number): number {
  return source.slice(0, Math.max(index, 0)).split('\n').length;
}

function withoutComments(source: string): string {
  return source.replace(/"(?:\\[^]|[^"\\])*"|;[^\n]*/g, (text) =>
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

export function checkQuery(text: string, compile: QueryCompiler): void {
  const source = withoutComments(text);
  const query = compileOrExplain(source, compile);
  const unknownRole = query.captureNames.find((name) => !name.startsWith('_') && !asRole(name));
  const unknownPredicate = query.predicates.flat()[0]?.operator;
  query.delete();
  if (unknownRole !== undefined) {
    const use = [...source.matchAll(/@([\w.-]+)/g)].find(([, name]) => name === unknownRole);
    const family = ROLES.filter((role) => role.split('.')[0] === unknownRole.split('.')[0]);
    const hint =
      family.length > 0 ? `its family has @${family.join(', @')}` : 'start a name with _ to capture without a role';
    throw new QueryError(lineAt(source, use?.index ?? 0), `unknown role @${unknownRole}; ${hint}`);
  }
  if (unknownPredicate !== undefined) {
    throw new QueryError(
      lineAt(source, source.indexOf(`#${unknownPredicate}`)),
      `unknown predicate #${unknownPredicate}`,
    );
  }
}
