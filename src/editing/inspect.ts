/** What a query's author needs to see: the tree to match, and the roles that came of it. */
import type { TreeCursor } from 'web-tree-sitter';
import type { Notation } from '../dialects/notation.js';
import type { Roles } from '../roles/roles.js';
import type { PrologParser } from '../syntax/tree/parser.js';
import { windowsOf } from '../syntax/tree/windows.js';
import { masked } from '../syntax/lexing/masks.js';
import { at, type Comment, type Problem, type Span } from '../syntax/tokens.js';
import { withoutEndMark } from '../format/end-mark.js';
import type { FormatResult } from '../format/join-blocks.js';
import { parseBlocks } from '../format/parse-blocks.js';
import { locate } from '../format/diagnostics.js';
import type { Setup } from '../format/setup.js';

/** Deeper nodes are indented no further, so that the listing stays linear in size. */
const DEEPEST_INDENT = 60;

function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** Adds a line for the cursor's node and for each below it, and leaves the cursor where it was. */
function listNode(cursor: TreeCursor, text: string, offset: number, lines: string[]): void {
  let depth = 1;
  do {
    const { currentFieldName: field, nodeIsNamed, nodeType, startIndex, endIndex } = cursor;
    const label =
      '  '.repeat(Math.min(depth, DEEPEST_INDENT)) +
      (field ? `${field}: ` : '') +
      (nodeIsNamed ? `(${nodeType})` : quoted(nodeType));
    const hasChildren = cursor.gotoFirstChild();
    const showsText = nodeIsNamed && !hasChildren;
    lines.push(showsText ? `${label} ${quoted(text.slice(offset + startIndex, offset + endIndex))}\n` : `${label}\n`);
    if (hasChildren) depth++;
    else for (; depth > 1 && !cursor.gotoNextSibling(); depth--) cursor.gotoParent();
  } while (depth > 1);
}

/** The tree is parsed as it is for the queries: in windows, and with the tokens of the dialect and the reader flags. */
function listWindows(text: string, parser: PrologParser, notation: Notation, omitted: readonly Span[]): string {
  const lines = ['(source_file)\n'];
  for (const window of windowsOf(text, notation)) {
    const tree = parser.parse(masked(text, window, window.masks));
    const cursor = tree.walk();
    for (let more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
      const position = window.start + cursor.startIndex;
      if (!omitted.some(({ start, end }) => start <= position && position < end))
        listNode(cursor, text, window.start, lines);
    }
    cursor.delete();
    tree.delete();
  }
  return lines.join('');
}

/** A node a line, indented by depth, spelt as a query would name it. A clause past a limit gets a diagnostic instead. */
export function listTree(text: string, setup: Setup): FormatResult {
  const source = withoutEndMark(text);
  const omitted: Span[] = [];
  const problems: Problem[] = [];
  for (const { problem, start, end } of parseBlocks(source, setup)) {
    if (problem?.kind !== 'limit') continue;
    omitted.push({ start, end });
    problems.push(problem);
  }
  return {
    text: listWindows(source, setup.parser, setup.scope.notation, omitted),
    diagnostics: locate(problems, source),
  };
}

/** A line for each node that has a role: where it is, what it is, and its roles. */
export function describeRoles(text: string, setup: Setup): string {
  const found: { start: number; message: string }[] = [];
  const add = (start: number, node: string, { claims }: Roles): void => {
    if (claims.length > 0)
      found.push({
        start,
        message: `${node} ${claims
          .map(({ role }) => `@${role}`)
          .sort()
          .join(' ')}`,
      });
  };
  const addComment = (comment: Comment): void => {
    add(comment.start, `(${comment.type}) ${quoted(comment.text)}`, setup.tagger.ofComment(comment));
  };
  for (const { parsed, leading, trailing } of parseBlocks(text, setup)) {
    leading.forEach(addComment);
    if (parsed) {
      const { clause, reading, roles, clauseRoles } = parsed;
      const shapes = new Map(
        reading.terms.flatMap((term) => (term.kind === 'bracket' ? [[term.open, term.shape] as const] : [])),
      );
      add(clause.start, `(${clause.type})`, clauseRoles);
      clause.tokens.forEach(({ type, text: spelling, start, comments }, index) => {
        comments?.forEach(addComment);
        const shape = shapes.get(index);
        add(
          start,
          shape
            ? `(${shape})`
            : type === spelling && type.length === 1
              ? quoted(type)
              : `(${type}) ${quoted(spelling)}`,
          at(roles, index),
        );
      });
    }
    trailing.forEach(addComment);
  }
  const places = locate(
    found.map(({ start, message }) => ({ kind: 'syntax', start, end: start, message })),
    text,
  );
  return places.map(({ line, column, message }) => `${line}:${column} ${message}\n`).join('');
}
