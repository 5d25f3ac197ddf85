/** What the options say about reading: the dialect, what is in force at the start of a file, and its imports. */
import { dialectOfPath, SYSTEMS, type Dialect } from '../dialects/dialects.js';
import { builtInOperators } from '../dialects/known-operators.js';
import { notationOf } from '../dialects/notation.js';
import type { System } from '../dialects/system.js';
import type { Scope } from '../syntax/blocks.js';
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
  const operators = builtInOperators(system).with([...(options.operators ?? [])]);
  const notation = notationOf(system, named !== undefined);
  const scope = { operators, notation, aliases: [], off: false, skips: false, depth: 0 };
  return { dialect, system, scope, importer: new Importer(parser, system, options) };
}
