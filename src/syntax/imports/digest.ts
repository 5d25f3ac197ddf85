/** What an imported file declares. It is read once for all the files that import it. */
import type { DeclaredOperator } from '../../dialects/operators.js';
import type { System } from '../../dialects/system.js';
import { changedScope, scopeAtStart, type Scope } from '../blocks.js';
import { skimClauses } from '../lexing/skim.js';
import { scopeAfterClauses } from '../scope-after.js';
import type { PrologParser } from '../tree/parser.js';
import type { Declaration } from './declarations.js';

export interface ImportedFile {
  /** Identifies the file: the same file must give the same path. */
  readonly path: string;
  readonly text: string;
}

interface Digest {
  readonly text: string;
  readonly system: System;
  readonly declarations: readonly Declaration[];
}

const DIGESTS_KEPT = 4096;

/** The digests are kept by parser, so that they last as long as a formatter does. */
const DIGESTS = new WeakMap<PrologParser, Map<string, Digest>>();

/** A quick test that saves skimming a file which has nothing to pass on to its importers. */
function mayDeclare(text: string): boolean {
  if (/\b(?:op\(|reexport\(|file_search_path\(|meta_predicate\b)/.test(text)) return true;
  return !/^:-\s*module\(/m.test(text) && /[:?]-/.test(text);
}

/** The file is read with its own operators. Those of the files that it loads are left to the importer, which follows them. */
function declarationsInText(text: string, system: System, parser: PrologParser): Declaration[] {
  const declarations: Declaration[] = [];
  const apply = (declaration: Declaration, scope: Scope): Scope => {
    const isConditional = 'certain' in declaration && scope.notation.conditions > 0;
    declarations.push(isConditional ? { ...declaration, certain: false } : declaration);
    return declaration.is === 'operators'
      ? changedScope(scope, { operators: scope.operators.with(declaration.operators) })
      : scope;
  };
  const context = {
    parser,
    system,
    importer: { apply },
    markerOf: (): undefined => undefined,
    sectionStep: (): number => 0,
  };
  const start = scopeAtStart(system, true);
  scopeAfterClauses(text, skimClauses(text, start.notation), context, start);
  return declarations;
}

/** Makes one list of the operators that follow each other, so that an importer takes them in one step. */
function merged(declarations: Iterable<Declaration>): Declaration[] {
  const result: Declaration[] = [];
  let operators: DeclaredOperator[] = [];
  for (const declaration of declarations) {
    const last = result.at(-1);
    if (declaration.is !== 'operators') {
      result.push(declaration);
    } else if (
      last?.is === 'operators' &&
      last.exported === declaration.exported &&
      last.certain === declaration.certain
    ) {
      for (const operator of declaration.operators) operators.push(operator);
    } else {
      result.push({ ...declaration, operators: (operators = [...declaration.operators]) });
    }
  }
  return result;
}

export function digestOf({ path, text }: ImportedFile, system: System, parser: PrologParser): readonly Declaration[] {
  const digests = DIGESTS.get(parser) ?? new Map<string, Digest>();
  DIGESTS.set(parser, digests);
  const known = digests.get(path);
  if (known?.system === system && known.text === text) return known.declarations;
  const declarations = mayDeclare(text) ? merged(declarationsInText(text, system, parser)) : [];
  if (digests.size === DIGESTS_KEPT) digests.clear();
  digests.set(path, { text, system, declarations });
  return declarations;
}
