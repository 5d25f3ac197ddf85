/** The entry of the command line. It loads only what the run needs. */
import { causeOf, UserError } from '../project/errors.js';
import { forgetImports } from '../project/local-imports.js';
import { forgetProjects } from '../project/local-project.js';
import { plainCommand, STDIN, type Command } from './arguments/command.js';
import { run } from './running/run.js';
import { print, say } from './reporting/streams.js';

async function perform(command: Command): Promise<void> {
  const { overrides, printConfig, verbose } = command;
  if (command.lsp) (await import('../lsp/server.js')).serve(overrides);
  else if (command.init) await print(await (await import('./init/init.js')).init(command));
  else if (printConfig === undefined) await run(command);
  else await print(await (await import('./running/print-config.js')).describeSettings(printConfig, overrides, verbose));
}

export async function main(args: readonly string[]): Promise<void> {
  // One process may make several runs, between which files change.
  forgetImports();
  forgetProjects();
  try {
    const hasFlags = args.some((arg) => arg.startsWith('-') && arg !== STDIN);
    const command = hasFlags ? await (await import('./arguments/parse.js')).parseArguments(args) : plainCommand(args);
    await (typeof command === 'string' ? print(command) : perform(command));
  } catch (error) {
    say(`joli: ${error instanceof UserError ? '' : 'unexpected failure: '}${causeOf(error)}`);
    process.exitCode = 2;
  }
}

/** The entry of a worker thread. */
export async function work(): Promise<void> {
  await (await import('./running/worker.js')).work();
}
