/** The operators of each dialect and of well-known libraries, read from their rows when first asked for. */
import { SYSTEMS } from './dialects.js';
import { LIBRARIES } from './libraries.js';
import { isOperatorType, OperatorTable, type Meanings, type OperatorDeclaration } from './operators.js';
import type { OperatorRows, System } from './system.js';

export { DIALECTS, type Dialect } from './dialects.js';

export function declarationsIn(rows: OperatorRows): OperatorDeclaration[] {
  return rows.flatMap((row) => {
    const [priority, type, ...names] = row.split(' ');
    if (!isOperatorType(type)) throw new Error(`no operator type in "${row}"`);
    return names.map((name): OperatorDeclaration => [Number(priority), type, name]);
  });
}

/** `name` is the last part of a library's name: `library(clp/clpfd)` is `clpfd`. */
export function libraryOperators(name: string, system: System): OperatorDeclaration[] {
  const libraries = [system.libraries, LIBRARIES].find((each) => Object.hasOwn(each, name));
  return declarationsIn(libraries?.[name] ?? []);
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
