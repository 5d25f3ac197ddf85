/** What a directive declares: operators, meta-predicates, the files that it loads and where they are. Nothing is executed. */
import { unquote } from '../../dialects/characters.js';
import { libraryOperators } from '../../dialects/known-operators.js';
import type { MetaPredicate } from '../../dialects/meta-predicates.js';
import { isDeclaredType, type DeclaredOperator } from '../../dialects/operators.js';
import type { System } from '../../dialects/system.js';
import {
  isAtom,
  isCompound,
  nameOf,
  withoutParentheses,
  type Bracket,
  type Reading,
  type Term,
} from '../terms/terms.js';
import { at, type Token } from '../tokens.js';
import { exportedNames, metaPredicatesOf } from './meta-declarations.js';

interface Reach {
  /** Whether a module that holds the directive passes the operators on. */
  readonly exported: boolean;
  /** False if they may not take effect here. */
  readonly certain: boolean;
}

/** `name`, or `alias(name)`. */
export interface FileSpec {
  readonly name: string;
  readonly alias: string | undefined;
}

/** A fact of `file_search_path/2`, and the file that holds it. */
export interface Alias {
  readonly alias: string;
  readonly folder: FileSpec;
  readonly declaredIn: string | undefined;
}

export type Declaration =
  | (Reach & { readonly is: 'operators'; readonly operators: readonly DeclaredOperator[] })
  | (Reach & { readonly is: 'load'; readonly file: FileSpec })
  | { readonly is: 'alias'; readonly alias: string; readonly folder: FileSpec }
  | { readonly is: 'meta_predicates'; readonly predicates: readonly MetaPredicate[] }
  | { readonly is: 'module'; readonly exports: ReadonlySet<string> | undefined };

const LOADERS = new Set(['use_module', 'ensure_loaded', 'reexport', 'include', 'consult', 'load_files']);
/** As in `:- export op(700, xfx, likes).` */
const EXPORTERS = new Set(['export', 'global']);

export function isDirective({ root }: Reading, tokens: readonly Token[]): boolean {
  const { text } = at(tokens, 0);
  return (text === ':-' || text === '?-') && (root.kind === 'prefix' || isCompound(root));
}

/** The elements of a list, or the term alone. */
function oneOrMany(term: Term): readonly Term[] {
  const inner = withoutParentheses(term);
  return inner.kind === 'bracket' && inner.shape === 'list' && inner.elements.length > 0 ? inner.elements : [inner];
}

/** The `name` of `module:name`, or the term itself if it names no module. */
function unqualified(term: Term, tokens: readonly Token[]): Term {
  const inner = withoutParentheses(term);
  const isQualified = inner.kind === 'chain' && nameOf(inner, tokens) === ':';
  return isQualified ? withoutParentheses(at(inner.operands, inner.operands.length - 1)) : inner;
}

function operatorsOf({ elements }: Bracket, tokens: readonly Token[]): DeclaredOperator[] {
  const priority = Number(nameOf(at(elements, 0), tokens));
  const type = nameOf(at(elements, 1), tokens);
  if (!Number.isInteger(priority) || priority < 0 || priority > 1200 || !isDeclaredType(type)) return [];
  return oneOrMany(unqualified(at(elements, 2), tokens)).flatMap((element): DeclaredOperator[] => {
    const name = unqualified(element, tokens);
    if (isAtom(name, tokens) || at(tokens, name.first).type === '|') return [[priority, type, nameOf(name, tokens)]];
    const isEmptyBrackets = name.kind === 'bracket' && name.last === name.first + 1;
    return isEmptyBrackets ? [[priority, type, at(tokens, name.first).text + at(tokens, name.last).text]] : [];
  });
}

/** The path that `'lib/ops'`, `"lib/ops"` or `lib/ops` spells. */
function pathOf(term: Term, tokens: readonly Token[]): string | undefined {
  const parts = tokens.slice(term.first, term.last + 1);
  return parts.every(({ type }) => type === 'atom' || type === 'string')
    ? parts.map(({ text }) => unquote(text)).join('')
    : undefined;
}

function specOf(term: Term, tokens: readonly Token[]): FileSpec | undefined {
  const spec = unqualified(term, tokens);
  const [argument, ...others] = isCompound(spec) ? spec.elements : [spec];
  const name = argument && others.length === 0 ? pathOf(argument, tokens) : undefined;
  return name === undefined ? undefined : { name, alias: isCompound(spec) ? nameOf(spec, tokens) : undefined };
}

/** With `bare`, a name without an alias is a library's, as in ECLiPSe's `lib(fd)`. */
function loadsOf(files: Term, tokens: readonly Token[], system: System, reach: Reach, bare?: 'library'): Declaration[] {
  return oneOrMany(files).flatMap((element): Declaration[] => {
    const file = specOf(element, tokens);
    if (!file) return [];
    const isLibrary = (file.alias ?? bare) === 'library';
    const operators = isLibrary ? libraryOperators(file.name.split('/').at(-1) ?? '', system) : [];
    return [operators.length > 0 ? { is: 'operators', operators, ...reach } : { is: 'load', file, ...reach }];
  });
}

function aliasOf(term: Term, tokens: readonly Token[]): Declaration[] {
  if (!isCompound(term) || term.elements.length !== 2 || nameOf(term, tokens) !== 'file_search_path') return [];
  const [alias, folder] = [at(term.elements, 0), specOf(at(term.elements, 1), tokens)];
  return folder && isAtom(alias, tokens) ? [{ is: 'alias', alias: nameOf(alias, tokens), folder }] : [];
}

/** The goals that surely run: those of a conjunction, and the `op/3` terms of an export list. */
function plainParts(goal: Term, tokens: readonly Token[], isModule: boolean): ReadonlySet<Term> {
  const exports = isModule && isCompound(goal) ? goal.elements[1] : undefined;
  const isConjunction = goal.kind === 'chain' && nameOf(goal, tokens) === ',';
  const parts = isConjunction ? goal.operands : [goal, ...(exports ? oneOrMany(exports) : [])];
  return new Set(parts.map(withoutParentheses));
}

/** The module that the names of an `op/3` term are declared for, if it says. */
function moduleOf({ elements }: Bracket, tokens: readonly Token[]): string | undefined {
  const qualified = oneOrMany(at(elements, 2))
    .map(withoutParentheses)
    .find((name) => unqualified(name, tokens) !== name);
  return qualified && at(tokens, qualified.first).text;
}

function declarationsIn(goal: Term, terms: readonly Term[], tokens: readonly Token[], system: System): Declaration[] {
  const isModule = isCompound(goal) && nameOf(goal, tokens) === 'module';
  const exportsAll = isModule || EXPORTERS.has(at(tokens, goal.first).text);
  const plain = plainParts(goal, tokens, isModule);
  const found = terms.filter(isCompound).flatMap((term): Declaration[] => {
    const { elements } = term;
    const [name, first, last] = [nameOf(term, tokens), elements[0], elements.at(-1)];
    if (!first || !last) return [];
    const reach = { exported: name === 'reexport', certain: plain.has(term) };
    if (name === 'op' && elements.length === 3) {
      const module = moduleOf(term, tokens);
      const certain = reach.certain && (module ?? 'user') === 'user';
      return [
        { is: 'operators', operators: operatorsOf(term, tokens), exported: exportsAll || module === 'user', certain },
      ];
    }
    if (name === 'expects_dialect')
      return loadsOf(first, tokens, system, reach, 'library').filter(({ is }) => is === 'operators');
    if (system.libraryLoaders.includes(`${name}/${elements.length}`))
      return loadsOf(last, tokens, system, reach, 'library');
    if (!LOADERS.has(name) || (name === 'include' && elements.length > 1)) return aliasOf(term, tokens);
    // An import list may leave the operators out.
    return loadsOf(first, tokens, system, { ...reach, certain: reach.certain && elements.length === 1 });
  });
  return isModule ? [{ is: 'module', exports: exportedNames(goal.elements[1], tokens) }, ...found] : found;
}

export function declarationsOf(reading: Reading, tokens: readonly Token[], system: System): Declaration[] {
  const { root, terms } = reading;
  if (!isDirective(reading, tokens)) {
    const mayBeAlias = tokens[0]?.text === 'file_search_path' || tokens[2]?.text === 'file_search_path';
    return mayBeAlias ? aliasOf(unqualified(root, tokens), tokens) : [];
  }
  const goal = root.kind === 'prefix' ? withoutParentheses(root.operand) : root;
  const predicates = metaPredicatesOf(goal, tokens);
  if (predicates.length > 0) return [{ is: 'meta_predicates', predicates }];
  const isList = goal.kind === 'bracket' && goal.shape === 'list';
  return isList
    ? loadsOf(goal, tokens, system, { exported: false, certain: true })
    : declarationsIn(goal, terms, tokens, system);
}
