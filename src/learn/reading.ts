/** Learns how a project is to be read: its dialect, and the operators that it declares out of sight of their uses. */
import { dialectOfPath, DIALECTS, marksOf, type Dialect } from '../dialects/dialects.js';
import type { OperatorDeclaration } from '../dialects/operators.js';
import type { FormatOptions } from '../format/options.js';
import { parseBlocks } from '../format/parse-blocks.js';
import type { Setup } from '../format/setup.js';
import { skimClauses } from '../syntax/lexing/skim.js';
import { touchesPrevious } from '../syntax/tokens.js';
import type { PickedFile, SourceText } from './passages.js';
import type { Unit } from './units.js';

/** Marks are looked for in this much of each file. */
const HEAD = 20_000;

/** This many of the likeliest dialects are tried on this much text. */
const RIVALS = 3;
const TRIAL_CHARACTERS = 120_000;

function unreadClauses(files: readonly PickedFile[], setup: Setup): number {
  let [unread, characters] = [0, 0];
  for (const { text, passages } of files) {
    const sample = passages.map(({ start, end }) => text.slice(start, end)).join('');
    for (const { problem } of parseBlocks(sample, setup)) if (problem) unread++;
    if ((characters += sample.length) > TRIAL_CHARACTERS) break;
  }
  return unread;
}

/** Undefined where nothing speaks for any, since the reading for an unknown dialect is the most careful. */
export function learnDialect(
  files: readonly PickedFile[],
  setupOf: (options: FormatOptions) => Setup,
): Dialect | undefined {
  const votes = new Map<Dialect, number>();
  for (const { path, text } of files) {
    const own = dialectOfPath(path);
    const marked = own ? [own] : DIALECTS.filter((dialect) => marksOf(dialect)?.test(text.slice(0, HEAD)));
    for (const dialect of marked) votes.set(dialect, (votes.get(dialect) ?? 0) + 1 / marked.length);
  }
  const ranked = [...votes].sort(([, a], [, b]) => b - a).slice(0, RIVALS);
  const [, most = 0] = ranked[0] ?? [];
  const rivals = ranked.filter(([, count]) => count * 2 >= most).map(([dialect]) => dialect);
  if (rivals.length < 2) return rivals[0];
  const unread = rivals.map((dialect) => unreadClauses(files, setupOf({ dialect })));
  return rivals[unread.indexOf(Math.min(...unread))];
}

/** A name must be guessed this often. */
const FEWEST_USES = 3;

/** The names that had to be guessed, and that have the spaces which a declared operator would get. */
function guessedNames(units: readonly Unit[]): string[] {
  const uses = new Map<string, { all: number; tight: number }>();
  for (const { specimen, index: position } of units.filter(({ isGap }) => !isGap)) {
    const parsed = specimen.own.blocks[position]?.parsed;
    parsed?.clause.tokens.forEach(({ guessed, text, use }, index, tokens) => {
      if (!guessed) return;
      const { all = 0, tight = 0 } = uses.get(text) ?? {};
      uses.set(text, { all: all + 1, tight: tight + (use === 'infix' && touchesPrevious(tokens, index) ? 1 : 0) });
    });
  }
  return [...uses]
    .filter(([, { all, tight }]) => all >= FEWEST_USES && tight * 5 <= all)
    .map(([name]) => name)
    .sort();
}

/** Only an operator that the project itself declares, always in the same way. A guessed priority would be trusted. */
export function learnOperators(
  files: readonly SourceText[],
  units: readonly Unit[],
  setup: Setup,
): OperatorDeclaration[] {
  const names = guessedNames(units);
  if (names.length === 0) return [];
  const found = new Map<string, Map<string, OperatorDeclaration>>();
  for (const { text } of files.filter((file) => /\bop\(/.test(file.text))) {
    const clauses = Array.from(skimClauses(text), ({ start, end }) => text.slice(start, end));
    const directives = clauses.filter((clause) => /^[:?]-[^]*\bop\(/.test(clause)).join('\n');
    const operators = [...parseBlocks(directives, setup)].at(-1)?.scopeAfter.operators;
    for (const name of names) {
      const { prefix, infix, postfix } = operators?.get(name) ?? {};
      for (const [position, operator] of Object.entries({ prefix, infix, postfix })) {
        if (!operator || operator.origin === 'built-in') continue;
        const ways = found.get(`${name} ${position}`) ?? new Map<string, OperatorDeclaration>();
        found.set(
          `${name} ${position}`,
          ways.set(`${operator.priority}${operator.type}`, [operator.priority, operator.type, name]),
        );
      }
    }
  }
  return [...found.values()].flatMap((ways) => (ways.size === 1 ? [...ways.values()] : []));
}
