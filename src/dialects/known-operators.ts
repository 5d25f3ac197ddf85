/** The operators of each dialect and of well-known libraries, read from their rows when first asked for. */
import { SYSTEMS } from './dialects.js';
import { LIBRARIES } from './libraries.js';
import { isOperatorType, OperatorTable, type Meanings, type OperatorDeclaration } from './operators.js';
import type { OperatorRows, System } from './system.js';

const EMPTY = new OperatorTable();
const READ = new Map<OperatorRows | undefined, readonly OperatorDeclaration[]>();

function declarationsOfRow(row: string): OperatorDeclaration[] {
  const [priority, type, ...names] = row.split(' ');
  if (!isOperatorType(type)) throw new Error(`no operator type in "${row}"`);
  return names.map((name) => [Number(priority), type, name]);
}

/** The same rows always give the same array, so that a table can cache what it becomes when that array is added. */
export function declarationsIn(rows: OperatorRows | undefined): readonly OperatorDeclaration[] {
  const declarations = READ.get(rows) ?? rows?.flatMap(declarationsOfRow) ?? [];
  READ.set(rows, declarations);
  return declarations;
}

export function builtInOperators({ operators, doubtfulOperators }: System): OperatorTable {
  return EMPTY.with(declarationsIn(operators)).with(declarationsIn(doubtfulOperators), 'doubtful');
}

/** `name` is the last part of a library's name: `library(clp/clpfd)` is `clpfd`. */
export function libraryOperators(name: string, system: System): readonly OperatorDeclaration[] {
  return declarationsIn([system.libraries, LIBRARIES].find((each) => Object.hasOwn(each, name))?.[name]);
}

let known: OperatorTable | undefined;

/** What some dialect or library makes of a name. It may be loaded where joli cannot see. */
export function knownMeanings(name: string): Meanings | undefined {
  known ??= new OperatorTable().with(
    declarationsIn([
      ...Object.values(SYSTEMS).flatMap(({ operators, libraries }) => [operators, ...Object.values(libraries)].flat()),
      ...Object.values(LIBRARIES).flat(),
    ]),
  );
  return known.get(name);
}
