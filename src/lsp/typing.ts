/** What the server does while a clause is being typed. */
import type { DocumentOnTypeFormattingOptions, Position } from 'vscode-languageserver';
import { measuresOf } from '../format/settings-in-force.js';
import type { EditResult } from '../index.js';
import type { View } from './buffer.js';
import type { Lines } from './lines.js';

export const TRIGGERS: DocumentOnTypeFormattingOptions = {
  firstTriggerCharacter: '.',
  moreTriggerCharacter: ['\n', ';', '>', ')', ']', '}', '|', ','],
};

/** A line as far as the cursor, when it holds only a token that a style may set apart from the goals. */
const LEADING_TOKEN = /^[ \t]*(?:[;|,)\]}]|[-*=<]+>)$/;

/** Most of the keys that are triggers mean nothing in the middle of a line, and that is known without reading. */
export function mayEdit(key: string, position: Position, lines: Lines): boolean {
  return key === '.' || key === '\n' || LEADING_TOKEN.test(lines.line(position.line).slice(0, position.character));
}

/** A full stop formats its clause, and any other trigger moves its line. */
export function editsOnType(key: string, position: Position, { document, lines }: View): EditResult {
  if (key === '.') return document.formatFinished(lines.offsetAt(position));
  const start = lines.offsetAt({ line: position.line, character: 0 });
  const [typed] = /^[ \t]*/.exec(lines.line(position.line)) ?? [''];
  const wanted = document.indentAt(start);
  return { edits: typed === wanted ? [] : [{ start, end: start + typed.length, text: wanted }], diagnostics: [] };
}

export interface IndentQuestion {
  readonly line: number;
  /** Whether the lines above are being moved too. Neovim's `=` reports no change until it has moved the last. */
  readonly reindenting?: boolean;
}

export function indentOfLine({ line, reindenting = false }: IndentQuestion, { document, lines }: View): string | null {
  return document.obstacle ? null : document.indentAt(lines.offsetAt({ line, character: 0 }), { reindenting });
}

/** Named as VS Code names them. */
export interface TabSettings {
  readonly indentSize: number;
  readonly tabSize: number;
  readonly insertSpaces: boolean;
}

export function tabSettings({ joli, options }: View): TabSettings {
  const { indent, tabWidth } = measuresOf(options);
  const head = 'head :-\n';
  const level = joli.indentAt(head, head.length, options);
  return { indentSize: indent, tabSize: tabWidth, insertSpaces: !level.includes('\t') };
}
