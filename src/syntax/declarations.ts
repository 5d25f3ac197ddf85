/** What a directive says about operators: its own `op/3` terms, and the files that it loads. Nothing is executed. */
import { unquote } from '../dialects/characters.js';
import { SYSTEMS } from '../dialects/dialects.js';
import { libraryOperators } from '../dialects/known-operators.js';
import { isOperatorType, type OperatorDeclaration } from '../dialects/operators.js';
import { isAtom, isCompound, nameOf, withoutParentheses, type Bracket, type Reading, type Term } from './terms.js';
import { at, type Token } from './tokens.js';

/** `exported` says whether a module that holds the directive passes the operators on. */
export type Declaration =
  | { readonly is: 'operators'; readonly operators: readonly OperatorDeclaration[]; readonly exported: boolean }
  | { readonly is: 'load'; readonly file: string; readonly exported: boolean }
  | { readonly is: 'module' };

const LOADERS = new Set(['use_module', 'ensure_loaded', 'reexport', 'include', 'consult', 'load_files']);

export function isDirective({ root }: Reading, tokens: readonly Token[]): boolean {
  const { text } = at(tokens, 0);
  return (text === ':-' || text === '?-') && (root.kind === 'prefix' || isCompound(root));
}

/** The elements of a list, or the term alone. */
function oneOrMany(term: Term): readonly Term[] {
  const inner = withoutParentheses(term);
  return inner.kind === 'bracket' && inner.shape === 'list' && inner.elements.length > 0 ? inner.elements : [inner];
}

/** `name` of `module:name`. */
function unqualified(term: Term, tokens: readonly Token[]): Term {
  const inner = withoutParentheses(term);
  const isQualified = inner.kind === 'chain' && nameOf(inner, tokens) === ':';
  return isQualified ? withoutParentheses(at(inner.operands, inner.operands.length - 1)) : inner;
}

function operatorsOf({ elements }: Bracket, tokens: readonly Token[]): OperatorDeclaration[] {
  const priority = Number(nameOf(at(elements, 0), tokens));
  const type = nameOf(at(elements, 1), tokens);
  if (!Number.isInteger(priority) || priority < 0 || priority > 1200 || !isOperatorType(type)) return [];
  return oneOrMany(unqualified(at(elements, 2), tokens)).flatMap((element): OperatorDeclaration[] => {
    const name = unqualified(element, tokens);
    if (isAtom(name, tokens)) return [[priority, type, nameOf(name, tokens)]];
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

function library(path: string | undefined, exported: boolean): Declaration[] {
  const operators = libraryOperators(path?.split('/').at(-1) ?? '', SYSTEMS.swi);
  return operators.length > 0 ? [{ is: 'operators', operators, exported }] : [];
}

function loadsOf(files: Term, tokens: readonly Token[], exported: boolean): Declaration[] {
  return oneOrMany(files).flatMap((element) => {
    const spec = unqualified(element, tokens);
    if (isCompound(spec)) {
      const [name] = spec.elements;
      return name && nameOf(spec, tokens) === 'library' ? library(pathOf(name, tokens), exported) : [];
    }
    const file = pathOf(spec, tokens);
    return file === undefined ? [] : [{ is: 'load', file, exported }];
  });
}

export function declarationsOf(reading: Reading, tokens: readonly Token[]): Declaration[] {
  if (!isDirective(reading, tokens)) return [];
  const goal = reading.root.kind === 'prefix' ? withoutParentheses(reading.root.operand) : reading.root;
  if (goal.kind === 'bracket' && goal.shape === 'list') return loadsOf(goal, tokens, false);
  const isModule = isCompound(goal) && nameOf(goal, tokens) === 'module';
  const found = reading.terms.filter(isCompound).flatMap((term): Declaration[] => {
    const name = nameOf(term, tokens);
    const [first] = term.elements;
    if (!first) return [];
    if (name === 'op' && term.elements.length === 3) {
      const isGlobal = at(tokens, at(term.elements, 2).first).text === 'user';
      return [{ is: 'operators', operators: operatorsOf(term, tokens), exported: isModule || isGlobal }];
    }
    if (name === 'expects_dialect') return library(pathOf(first, tokens), false);
    const loads = LOADERS.has(name) && (name !== 'include' || term.elements.length === 1);
    return loads ? loadsOf(first, tokens, name === 'reexport') : [];
  });
  return isModule ? [{ is: 'module' }, ...found] : found;
}
