/** Splits the arguments into flags and paths, with the parser of yargs. Loading the rest of yargs would add a tenth to a small run. */
import parser, { type Arguments } from 'yargs-parser';
import { UserError } from '../../project/errors.js';
import { FLAG_GROUPS } from './flags.js';

const FLAGS = Object.values(FLAG_GROUPS).flatMap((group) => Object.entries(group));

const namesOfType = (type: string): string[] => FLAGS.flatMap(([name, flag]) => (flag.type === type ? [name] : []));

function refusal(message: string): UserError {
  return new UserError(`${message}; see joli --help`);
}

export function readFlags(args: readonly string[]): Arguments {
  const alias = Object.fromEntries(
    FLAGS.flatMap(([name, flag]) => (typeof flag.alias === 'string' ? [[name, flag.alias]] : [])),
  );
  const { argv, error } = parser.detailed([...args], {
    alias,
    boolean: namesOfType('boolean'),
    string: namesOfType('string'),
    // As yargs marks a flag that needs a value, and may be repeated.
    narg: Object.fromEntries(FLAGS.flatMap(([name, flag]) => (flag.requiresArg ? [[name, NaN]] : []))),
    configuration: { 'camel-case-expansion': false, 'dot-notation': false, 'parse-positional-numbers': false },
  });
  if (error) throw refusal(error.message.replace(/^Not enough arguments following: (.*)/, '--$1 needs a value'));
  const known = new Set(['_', ...FLAGS.map(([name]) => name), ...Object.values(alias)]);
  const unknown = Object.keys(argv).filter((name) => !known.has(name));
  if (unknown.length > 0) throw refusal(`unknown option${unknown.length > 1 ? 's' : ''}: ${unknown.join(', ')}`);
  return argv;
}
