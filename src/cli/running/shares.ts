/** Shares one large file among the workers, and puts their parts together. */
import { joinParts } from '../../format/parts.js';
import { decode } from '../../project/encoding.js';
import { runOnWorkers } from './pool.js';
import { outcomeOf, readSource, type Outcome, type Task } from './task.js';

/** They all get the same bytes, whatever happens to the file. There are none if it cannot be read. */
export function sharesOf(task: Task, count: number): Task[] {
  try {
    const bytes = readSource(task);
    return Array.from({ length: count }, (_, index) => ({
      ...task,
      bytes,
      size: task.size / count,
      share: { index, count },
    }));
  } catch {
    return [];
  }
}

/** If the parts do not fit together, a worker formats the file whole. */
export function joinShares(task: Task, share: Task, outcomes: readonly Outcome[]): Promise<Outcome> {
  const parts = outcomes.flatMap(({ part }) => part ?? []);
  if (parts.length === outcomes.length) {
    const original = readSource(share);
    const source = decode(original);
    const result = joinParts(source.text, parts);
    const requests = outcomes.flatMap((outcome) => outcome.requests ?? []);
    if (result) return outcomeOf(task, original, source, result, requests);
  }
  return runOnWorkers([task], 1)(task);
}
