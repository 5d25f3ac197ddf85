/** One run over files: finds them, formats them on one thread or several, and delivers the outcomes in order. */
import { UserError } from '../../project/errors.js';
import { MAX_FILE_BYTES } from '../../syntax/limits.js';
import type { Command } from '../arguments/command.js';
import type { Cache } from '../files/cache.js';
import { deliver } from '../reporting/deliver.js';
import { errorNotice } from '../reporting/notice.js';
import { Reporter } from '../reporting/reporter.js';
import { passOnStdin } from '../reporting/streams.js';
import { planJobs } from './jobs.js';
import { queryWarnings } from './query-warnings.js';
import type { Outcome, Task } from './task.js';
import { startTasks } from './threads.js';

function remember(cache: Cache, task: Task, { status, imports, original, output }: Outcome): void {
  const formatted = status === 'unchanged' ? (original ?? output) : task.action === 'write' ? output : undefined;
  if (formatted && imports) cache.record(task, formatted, imports);
}

async function formatAll(command: Command, reporter: Reporter): Promise<void> {
  const cache = command.cache ? new (await import('../files/cache.js')).Cache() : undefined;
  const jobs = await planJobs(command, reporter, cache);
  const oneFileFlag =
    command.output !== undefined ? 'output' : command.region.kind === 'whole' ? undefined : command.region.kind;
  if (oneFileFlag && jobs.length > 1) throw new UserError(`--${oneFileFlag} takes one file, not ${jobs.length}`);

  const tasks = jobs.flatMap(({ task, known }) => (known ? [] : [task]));
  let done = 0;
  const outcomeOf = await startTasks(tasks, command.jobs, () => {
    if (++done < tasks.length) reporter.progress.show(`${done} of ${tasks.length} files`);
  });
  for (const warning of await queryWarnings(jobs.map(({ task }) => task))) reporter.notice(warning);
  for (const { task, known } of jobs) {
    const result = known ?? (await outcomeOf(task));
    if (command.action !== 'write') reporter.progress.clear();
    const outcome = await deliver(command, task, result);
    reporter.file(task.name, outcome, known !== undefined && task.caches);
    // Input past the limit was not read to its end, and a filter must still lose none of it.
    if (outcome.output && (task.bytes?.length ?? 0) > MAX_FILE_BYTES && command.output === undefined)
      await passOnStdin();
    if (cache) remember(cache, task, outcome);
  }
  if (cache && !cache.save()) reporter.say('joli: could not write .joli-cache');
}

export async function run(command: Command): Promise<void> {
  const reporter = new Reporter(command);
  try {
    await formatAll(command, reporter);
  } catch (error) {
    // A program that asked for a report gets one, also of a run that could not start.
    if (!command.report || !(error instanceof UserError)) throw error;
    reporter.notice(errorNotice(error.message));
  }
  await reporter.report();
  reporter.summary();
}
