/** What the options say about reading: the dialect, what is in force at the start of a file, and its imports. */
import { dialectOfPath, SYSTEMS, type Dialect } from '../dialects/dialects.js';
import type { System } from '../dialects/system.js';
import { changedScope, scopeAtStart, type Scope } from '../syntax/blocks.js';
import { Importer } from '../syntax/imports/imports.js';
import type { PrologParser } from '../syntax/tree/parser.js';
import type { FormatOptions } from './options.js';

export interface ReaderSetup {
  readonly dialect: Dialect;
  readonly system: System;
  /** What is in force at the start of a file. */
  readonly scope: Scope;
  readonly importer: Importer;
}

/** The dialect that the options name, outright or by the file's extension. */
export function namedDialect(options: FormatOptions): Dialect | undefined {
  return options.dialect ?? dialectOfPath(options.filepath ?? '');
}

export function readerSetup(options: FormatOptions, parser: PrologParser): ReaderSetup {
  const named = namedDialect(options);
  const dialect = named ?? 'swi';
  const system = SYSTEMS[dialect];
  const start = scopeAtStart(system, named !== undefined);
  const scope = changedScope(start, { operators: start.operators.with([...(options.operators ?? [])]) });
  return { dialect, system, scope, importer: new Importer(parser, system, options) };
}
