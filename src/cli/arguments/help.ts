/** `--help`. */
import yargs from 'yargs';
import { FLAG_GROUPS } from './flags.js';

const USAGE = 'Usage: joli [options] [files, folders or -]\n\nFormats Prolog. With no path it filters standard input.';
const EPILOGUE = 'Exit status: 0 done, 1 --check or --diff found a change, 2 any error.';

export async function helpText(): Promise<string> {
  const parser = yargs([])
    .scriptName('joli')
    .usage(USAGE)
    .epilogue(EPILOGUE)
    .detectLocale(false)
    .help(false)
    .version(false);
  for (const [title, group] of Object.entries(FLAG_GROUPS)) parser.options(group).group(Object.keys(group), title);
  return `${(await parser.wrap(100).getHelp()).replace(/ +\[(?:boolean|string)\]$/gm, '')}\n`;
}
