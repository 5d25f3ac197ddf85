/** The parts of the user's queries that do nothing. Each query is checked once, however many files it serves. */
import { installedFormatter } from '../../project/installation.js';
import { shown } from '../../project/text-file.js';
import { QueryError } from '../../roles/query-check.js';
import type { Notice } from '../reporting/notice.js';
import type { Task } from './task.js';

async function warningsOf(query: string, path: string): Promise<Notice[]> {
  try {
    const warnings = (await installedFormatter()).checkQuery(query);
    return warnings.map(({ line, reason }) => ({ severity: 'warning', message: reason, path, place: { line } }));
  } catch (error) {
    // The files that it serves fail with this error.
    if (error instanceof QueryError) return [];
    throw error;
  }
}

export async function queryWarnings(tasks: readonly Task[]): Promise<Notice[]> {
  const queries = new Map(tasks.map(({ queryPath, settings }) => [queryPath, settings.query]));
  const notices: Notice[] = [];
  for (const [path, query] of queries) if (path && query) notices.push(...(await warningsOf(query, shown(path))));
  return notices;
}
