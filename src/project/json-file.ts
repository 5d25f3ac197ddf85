/** Reads a file of JSON, which may have comments and trailing commas. */
import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { UserError } from './errors.js';
import { readText, shown } from './text-file.js';

export type JsonObject = Readonly<Record<string, unknown>>;

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'keys and text go in double quotes',
  PropertyNameExpected: 'expected a key in double quotes',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma before this',
  ValueExpected: 'expected a value',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'this comment is not closed',
  UnexpectedEndOfString: 'this quote is not closed on its line',
  InvalidEscapeCharacter: 'a backslash must be doubled',
};

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function describeError({ error, offset }: ParseError, text: string, path: string): string {
  const line = text.slice(0, offset).split('\n').length;
  const code = printParseErrorCode(error);
  const cause = CAUSES[code] ?? code.replace(/\B(?=[A-Z])/g, ' ').toLowerCase();
  return `${shown(path)}:${line}: not valid JSON: ${cause}`;
}

export function readJson(path: string): JsonObject {
  const text = readText(path, 'configuration');
  const errors: ParseError[] = [];
  // The library's `parse` would let a key named __proto__ set the prototype, and so pass unchecked.
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0]) throw new UserError(describeError(errors[0], text, path));
  const value: unknown = tree && structuredClone(getNodeValue(tree));
  if (!isObject(value)) throw new UserError(`${shown(path)}: must hold a JSON object`);
  return value;
}
