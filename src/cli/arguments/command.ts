/** What the command line asks for. */
import type { Overrides } from '../../project/configuration.js';

export const STDIN = '-';

export type Region =
  | { readonly kind: 'whole' | 'fragment' }
  | { readonly kind: 'lines'; readonly lines: readonly (readonly [first: number, last: number])[] }
  | { readonly kind: 'at'; readonly line: number; readonly column: number };

export type Action = 'print' | 'ansi' | 'html' | 'tree' | 'roles' | 'write' | 'check' | 'diff';

export interface Command {
  readonly paths: readonly string[];
  /** Whether standard input is read only because no path was given. */
  readonly isPathImplied?: boolean | undefined;
  readonly action: Action;
  readonly region: Region;
  readonly overrides: Overrides;
  readonly report?: 'github' | 'json' | undefined;
  readonly output?: string | undefined;
  readonly stdinFilepath?: string | undefined;
  readonly since?: string | undefined;
  readonly printConfig?: string | undefined;
  readonly jobs?: number | undefined;
  readonly backup?: boolean | undefined;
  readonly force?: boolean | undefined;
  readonly tolerant?: boolean | undefined;
  readonly filter?: boolean | undefined;
  readonly cache?: boolean | undefined;
  readonly verbose?: boolean | undefined;
  readonly init?: boolean | undefined;
  readonly uniform?: boolean | undefined;
  readonly lsp?: boolean | undefined;
}

/** The command for paths without any flag. */
export function plainCommand(paths: readonly string[]): Command {
  return {
    paths: paths.length > 0 ? paths : [STDIN],
    action: 'print',
    region: { kind: 'whole' },
    overrides: { settings: {}, queryPath: undefined, config: undefined },
  };
}
