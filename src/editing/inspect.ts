/** What a query's author needs to see: the tree to match, and the roles that came of it. */
import type { Roles } from '../roles/roles.js';
import type { PrologParser } from '../syntax/tree/parser.js';
import { at, type Comment } from '../syntax/tokens.js';
import { parseBlocks } from '../format/parse-blocks.js';
import { locate } from '../format/diagnostics.js';
import type { Setup } from '../format/setup.js';

/** Deeper nodes are indented no further, so that the listing stays linear in size. */
const DEEPEST_INDENT = 60;

function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** A node a line, indented by depth, spelt as a query would name it. */
export function describeTree(text: string, parser: PrologParser): string {
  const tree = parser.parse(text);
  const cursor = tree.walk();
  const lines: string[] = [];
  for (let depth = 0; depth >= 0;) {
    const { currentFieldName: field, nodeIsNamed, nodeType, startIndex, endIndex } = cursor;
    const label =
      '  '.repeat(Math.min(depth, DEEPEST_INDENT)) +
      (field ? `${field}: ` : '') +
      (nodeIsNamed ? `(${nodeType})` : quoted(nodeType));
    const hasChildren = cursor.gotoFirstChild();
    lines.push(hasChildren || !nodeIsNamed ? `${label}\n` : `${label} ${quoted(text.slice(startIndex, endIndex))}\n`);
    if (hasChildren) depth++;
    else while (depth >= 0 && !cursor.gotoNextSibling()) depth -= cursor.gotoParent() ? 1 : depth + 1;
  }
  cursor.delete();
  tree.delete();
  return lines.join('');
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
