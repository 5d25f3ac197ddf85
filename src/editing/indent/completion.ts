/** Finishes a half-typed clause with a placeholder and closers, so that the layout engine can read it. */
import type { OperatorTable } from '../../dialects/operators.js';
import { at, type Token, type TokenType } from '../../syntax/tokens.js';
import { isCloser } from '../../typed/lines.js';

const CLOSERS: Partial<Record<TokenType, string>> = { '(': ')', '[': ']', '{': '}' };
const PLACEHOLDER = 'x';

/** The indexes of the openers that no closer has matched, outermost first. */
export function openBrackets(tokens: readonly Token[]): number[] {
  const open: number[] = [];
  tokens.forEach((token, index) => {
    if (token.type in CLOSERS) open.push(index);
    else if (isCloser(token)) open.pop();
  });
  return open;
}

function awaitsOperand({ type, text }: Token, operators: OperatorTable): boolean {
  if (type in CLOSERS || type === ',' || type === '|') return true;
  const meanings = type === 'atom' ? operators.get(text) : undefined;
  return (meanings?.infix ?? meanings?.prefix) !== undefined;
}

/** A bracket whose opener ends its line gets its closer on a new line, as the author of a block would type it. */
function closersOf(tokens: readonly Token[]): string[] {
  return openBrackets(tokens)
    .reverse()
    .map((index) => `${(tokens[index + 1]?.newlines ?? 1) > 0 ? '\n' : ''}${CLOSERS[at(tokens, index).type] ?? ''}`);
}

/**
 * Ways to write the rest of a clause from the start of a line, likeliest first. `above` are the clause's tokens on
 * earlier lines, and `first` is the line's own first token. An atom such as `dynamic` may or may not want an
 * operand, so the caller takes the first ending that reads.
 */
export function endingsOf(above: readonly Token[], first: Token | undefined, operators: OperatorTable): string[] {
  const last = above.at(-1);
  const isOperandDue = !last || awaitsOperand(last, operators);
  if (first?.type === 'full_stop') return ['.'];
  // A closer right after an opener or a comma was put there by the editor, and the author has yet to type before it.
  const isAutoClosed = first && last && isCloser(first) && (last.type in CLOSERS || last.type === ',');
  if (first && !isAutoClosed) {
    const closers = closersOf([...above, first]).join('');
    const endings = [`${first.text}${closers} .`, `${first.text} ${PLACEHOLDER}${closers} .`];
    return awaitsOperand(first, operators) ? endings.reverse() : endings;
  }
  const closers = closersOf(above).join('');
  // After a finished term comes a closer or an operator. Outside brackets that is a neck or a comma.
  const afterTerm = closers ? [`${closers.trimStart()} .`] : [`:- ${PLACEHOLDER}.`, `, ${PLACEHOLDER}.`];
  const operand = `${PLACEHOLDER}${closers} .`;
  return isOperandDue ? [operand, ...afterTerm] : [...afterTerm, operand];
}
