/** The entry of the command line. It loads only what the run needs. */
import { causeOf, UserError } from '../project/errors.js';
import { plainCommand, STDIN } from './arguments/command.js';
import { run } from './running/run.js';
import { print, say } from './reporting/streams.js';

export async function main(args: readonly string[]): Promise<void> {
  try {
    const hasFlags = args.some((arg) => arg.startsWith('-') && arg !== STDIN);
    const command = hasFlags ? await (await import('./arguments/parse.js')).parseArguments(args) : plainCommand(args);
    if (typeof command === 'string') await print(command);
    else if (command.lsp) (await import('../lsp/server.js')).serve(command.overrides);
    else if (command.printConfig !== undefined)
      await print(
        await (await import('./running/print-config.js')).describeSettings(command.printConfig, command.overrides),
      );
    else await run(command);
  } catch (error) {
    say(`joli: ${error instanceof UserError ? '' : 'unexpected failure: '}${causeOf(error)}`);
    process.exitCode = 2;
  }
}

/** The entry of a worker thread. */
export async function work(): Promise<void> {
  (await import('./running/worker.js')).answerTasks();
}
