/** What the options say about reading: the dialect, what is in force at the start of a file, and its imports. */
import { dialectOfPath, SYSTEMS, type Dialect } from '../dialects/dialects.js';
import { declarationsIn } from '../dialects/known-operators.js';
import { OperatorTable } from '../dialects/operators.js';
import type { Scope } from '../syntax/blocks.js';
import { Importer } from '../syntax/imports.js';
import type { PrologParser } from '../syntax/parser.js';
import type { FormatOptions } from './options.js';

export interface ReaderSetup {
  readonly dialect: Dialect;
  /** What is in force at the start of a file. */
  readonly scope: Scope;
  readonly importer: Importer;
}

/** The dialect that the options name, outright or by the file's extension. */
export function namedDialect(options: FormatOptions): Dialect | undefined {
  return options.dialect ?? dialectOfPath(options.filepath ?? '');
}

export function readerSetup(options: FormatOptions, parser: PrologParser): ReaderSetup {
  const dialect = namedDialect(options) ?? 'swi';
  const operators = new OperatorTable().with([
    ...declarationsIn(SYSTEMS[dialect].operators),
    ...(options.operators ?? []),
  ]);
  const importer = new Importer(parser, operators, options.readImport, options.filepath);
  return { dialect, scope: { operators, off: false, skips: false, depth: 0 }, importer };
}
