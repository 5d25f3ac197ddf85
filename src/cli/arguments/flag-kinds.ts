/** The two kinds of flag, as yargs takes them. */
import type { Options } from 'yargs';

export function toggle(describe: string, alias?: string): Options {
  return { type: 'boolean', describe, ...(alias && { alias }) };
}

/** Numbers are taken as strings, so that a mistake can be quoted back. */
export function value(describe: string, alias?: string): Options {
  return { type: 'string', requiresArg: true, describe, ...(alias && { alias }) };
}
