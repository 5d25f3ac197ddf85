/** The operators that a file gains from the local files that it loads. */
import { declarationsOf, type Declaration } from './declarations.js';
import type { OperatorDeclaration, OperatorTable } from '../dialects/operators.js';
import type { PrologParser } from './parser.js';
import { resolveClause } from './resolve-clause.js';
import { skimClauses } from './skim.js';

export interface ImportedFile {
  /** Identifies the file: the same file must give the same path. */
  readonly path: string;
  readonly text: string;
}

/** Finds the file that `name`, as written in a directive of the file `from`, stands for. */
export type ImportReader = (name: string, from: string | undefined) => ImportedFile | undefined;

/** A chain of imports is followed this far, which keeps recursion shallow. */
const LONGEST_CHAIN = 200;

/** Saves parsing a file that cannot pass on any operator. */
function mayExportOperators(text: string): boolean {
  if (/\b(?:op|reexport)\(/.test(text)) return true;
  return !/^:-\s*module\(/m.test(text) && /[:?]-/.test(text);
}

/** The text without its other clauses, which declare nothing and take ten times as long to parse as to skip. */
function directivesOf(text: string): string {
  let directives = '';
  for (const { start, end } of skimClauses(text)) {
    if (text.startsWith(':-', start) || text.startsWith('?-', start)) directives += `${text.slice(start, end)}\n`;
  }
  return directives;
}

/** Follows the imports of one file. Each imported file is read once, which also ends cycles. */
export class Importer {
  private readonly exports = new Map<string, readonly OperatorDeclaration[]>();

  constructor(
    private readonly parser: PrologParser,
    private readonly initial: OperatorTable,
    private readonly readImport: ImportReader | undefined,
    private readonly path: string | undefined,
  ) {
    if (path !== undefined) this.exports.set(path, []);
  }

  /** The operators that a directive of the file brings. */
  operatorsOf(declaration: Declaration, from = this.path, depth = 0): readonly OperatorDeclaration[] {
    if (declaration.is !== 'load') return declaration.is === 'operators' ? declaration.operators : [];
    const file = depth < LONGEST_CHAIN ? this.readImport?.(declaration.file, from) : undefined;
    if (!file) return [];
    let operators = this.exports.get(file.path);
    if (!operators) {
      this.exports.set(file.path, []);
      operators = mayExportOperators(file.text) ? this.exportsOf(file, depth + 1) : [];
      this.exports.set(file.path, operators);
    }
    return operators;
  }

  /** A module passes on what it exports, and any other file all that it declares or loads. */
  private exportsOf({ path, text }: ImportedFile, depth: number): OperatorDeclaration[] {
    // By type and name, so that files which load each other many times over add nothing twice.
    const exported = new Map<string, OperatorDeclaration>();
    let table = this.initial;
    let isModule = false;
    for (const item of this.parser.read(directivesOf(text))) {
      if (item.type !== 'directive') continue;
      const reading = resolveClause(item.tokens, table);
      for (const declaration of 'message' in reading ? [] : declarationsOf(reading, item.tokens)) {
        isModule ||= declaration.is === 'module';
        if (declaration.is === 'module' || (isModule && !declaration.exported && declaration.is === 'load')) continue;
        const operators = this.operatorsOf(declaration, path, depth);
        table = table.with(operators);
        if (isModule && !declaration.exported) continue;
        for (const operator of operators) {
          const key = `${operator[1]} ${operator[2]}`;
          exported.delete(key);
          exported.set(key, operator);
        }
      }
    }
    return [...exported.values()];
  }
}
