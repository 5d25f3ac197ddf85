/** What an imported file declares. It is read once for all the files that import it. */
import { builtInOperators } from '../../dialects/known-operators.js';
import { notationOf } from '../../dialects/notation.js';
import type { OperatorDeclaration } from '../../dialects/operators.js';
import type { System } from '../../dialects/system.js';
import { declarationsOf, type Declaration } from './declarations.js';
import type { PrologParser } from '../tree/parser.js';
import { notationAfter } from '../lexing/reader-flags.js';
import { resolveClause } from '../terms/resolve-clause.js';
import { skimClauses } from '../lexing/skim.js';
import type { Span } from '../tokens.js';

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
const MAY_DECLARE = /[:?]-|(?:user\s*:\s*)?file_search_path\(/y;

/** By the parser, so that they last as long as a formatter does. */
const DIGESTS = new WeakMap<PrologParser, Map<string, Digest>>();

/** Saves skimming a file that can pass nothing on. */
function mayDeclare(text: string): boolean {
  if (/\b(?:op\(|reexport\(|file_search_path\()/.test(text)) return true;
  return !/^:-\s*module\(/m.test(text) && /[:?]-/.test(text);
}

/** Whether a clause may change how those after it are read. */
export function isDeclaring(text: string, { start }: Span): boolean {
  MAY_DECLARE.lastIndex = start;
  return MAY_DECLARE.test(text);
}

/** The text without its other clauses, which declare nothing and take far longer to parse than to skip. */
function declaringClauses(text: string, system: System): string {
  let clauses = '';
  for (const clause of skimClauses(text, notationOf(system, true))) {
    if (isDeclaring(text, clause)) clauses += `${text.slice(clause.start, clause.end)}\n`;
  }
  return clauses;
}

function* declarationsInText(text: string, system: System, parser: PrologParser): Generator<Declaration> {
  const clauses = declaringClauses(text, system);
  let notation = notationOf(system, true);
  let operators = builtInOperators(system);
  for (const item of parser.read(clauses, undefined, notation)) {
    if (!('tokens' in item)) continue;
    const reading = resolveClause(item.tokens, { operators, notation });
    for (const declaration of 'message' in reading ? [] : declarationsOf(reading, item.tokens, system)) {
      if (declaration.is === 'operators') operators = operators.with(declaration.operators);
      yield 'certain' in declaration && notation.conditions > 0 ? { ...declaration, certain: false } : declaration;
    }
    notation = notationAfter(clauses.slice(item.start, item.end), notation);
  }
}

/** Makes one list of the operators that follow each other, so that an importer takes them in one step. */
function merged(declarations: Iterable<Declaration>): Declaration[] {
  const result: Declaration[] = [];
  let operators: OperatorDeclaration[] = [];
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
