/** Finds the operators that a project declares out of sight of their uses, and the clauses that cannot be read. */
import type { OperatorDeclaration } from '../dialects/operators.js';
import { parseBlocks } from '../format/parse-blocks.js';
import { changedScope, type Block } from '../syntax/blocks.js';
import { touchesPrevious } from '../syntax/tokens.js';
import { placeOf, type Place, type ReadFile } from './reading.js';

export interface Unread extends Place {
  readonly message: string;
  /** Entries for `operators`, from the project's own declarations, with which the clause can be read. */
  readonly operators: readonly OperatorDeclaration[];
}

/** A name must be guessed this often. */
const FEWEST_USES = 3;

/** A cure is looked for only for this many clauses. */
const MOST_CURES = 100;

const CALL_OF_OP = /\bop\(\s*\d+\s*,\s*[xy]?f[xy]?\s*,\s*(?:\[[^\]]*\]|\([^()]+\)|[^()]+)\s*\)/g;

/** What the calls of `op/3` anywhere in the code declare, without repeats. */
export function declaredOperators(files: readonly ReadFile[]): OperatorDeclaration[] {
  const found = new Map<string, OperatorDeclaration>();
  for (const { text, clauses, setup } of files.filter((file) => file.text.includes('op('))) {
    const code = clauses.map(({ start, end }) => text.slice(start, end)).join('\n');
    const calls = code.replace(/^[ \t]*%.*/gm, '').match(CALL_OF_OP) ?? [];
    for (const { scopeBefore, scopeAfter } of parseBlocks(calls.map((call) => `:- ${call}.\n`).join(''), setup)) {
      for (const name of scopeAfter.operators.differences(scopeBefore.operators)) {
        const { prefix, infix, postfix } = scopeAfter.operators.get(name) ?? {};
        for (const operator of [prefix, infix, postfix]) {
          if (!operator || operator.origin === 'built-in') continue;
          const declaration = [operator.priority, operator.type, name] as const;
          found.set(`${name} ${operator.type} ${operator.priority}`, declaration);
        }
      }
    }
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, declaration]) => declaration);
}

/** The names that had to be guessed, and that have the spaces which a declared operator would get. */
function guessedNames(files: readonly ReadFile[]): Set<string> {
  const uses = new Map<string, { all: number; tight: number }>();
  for (const { parsed } of files.flatMap(({ read }) => read.flatMap(({ blocks }) => blocks))) {
    parsed?.clause.tokens.forEach(({ guessed, text, use }, index, tokens) => {
      if (!guessed) return;
      const { all = 0, tight = 0 } = uses.get(text) ?? {};
      uses.set(text, { all: all + 1, tight: tight + (use === 'infix' && touchesPrevious(tokens, index) ? 1 : 0) });
    });
  }
  return new Set(
    [...uses].filter(([, { all, tight }]) => all >= FEWEST_USES && tight * 5 <= all).map(([name]) => name),
  );
}

/** The same for `xfx` and `yfx`, say, of which a name can be only one. */
function positionOf([, type, name]: OperatorDeclaration): string {
  return `${type.replaceAll('y', 'x')} ${name}`;
}

/** Only an operator that the project declares, always in the same way. A guessed priority would be trusted. */
export function learnOperators(
  files: readonly ReadFile[],
  declared: readonly OperatorDeclaration[],
): OperatorDeclaration[] {
  const names = guessedNames(files);
  const used = declared.filter(([, , name]) => names.has(name));
  return used.filter((one) => used.every((other) => other === one || positionOf(other) !== positionOf(one)));
}

export function guessesAny({ read }: ReadFile, operators: readonly OperatorDeclaration[]): boolean {
  const names = new Set(operators.map(([, , name]) => name));
  const guesses = ({ parsed }: Block): boolean =>
    parsed?.clause.tokens.some(({ guessed, text }) => guessed && names.has(text)) ?? true;
  return (
    names.size > 0 && read.some(({ blocks }) => blocks.some((block) => block.kind !== 'comments' && guesses(block)))
  );
}

/** As few of the declarations as make a clause readable, or none if they all do not. */
function cureOf(
  clause: string,
  { scopeBefore }: Block,
  { setup }: ReadFile,
  declared: readonly OperatorDeclaration[],
): OperatorDeclaration[] {
  const reads = (operators: readonly OperatorDeclaration[]): boolean => {
    const scope = changedScope(scopeBefore, { operators: scopeBefore.operators.with(operators) });
    return [...parseBlocks(clause, setup, scope)].every(({ kind }) => kind !== 'unread');
  };
  let cure = declared.filter(([, , name]) => clause.includes(name));
  if (cure.length === 0 || !reads(cure)) return [];
  for (const declaration of cure) {
    const others = cure.filter((each) => each !== declaration);
    if (reads(others)) cure = others;
  }
  return cure;
}

/** In the order of their paths. */
export function unreadClauses(files: readonly ReadFile[], declared: readonly OperatorDeclaration[]): Unread[] {
  const found: Unread[] = [];
  for (const file of files.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    for (const passage of file.read) {
      let [offset, line] = [0, 0];
      for (const block of passage.blocks) {
        const { problem, start, end } = block;
        if (!problem || problem.kind === 'warning') continue;
        line ||= placeOf(file, passage, 0).line;
        line += passage.text.slice(offset, problem.start).split('\n').length - 1;
        offset = problem.start;
        const operators =
          found.length < MOST_CURES ? cureOf(passage.text.slice(start, end), block, file, declared) : [];
        found.push({ path: file.path, line, message: problem.message, operators });
      }
    }
  }
  return found;
}
