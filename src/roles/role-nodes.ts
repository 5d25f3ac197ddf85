/** The types of node on which the engine looks for each family of roles. */
import type { Family, Role } from './roles.js';

const OPERATORS = ['atom', ',', '|'];
const GROUPS = ['parenthesized', 'braces'];
const BRACKETED = ['compound', 'list', 'dict', ...GROUPS];
const CLAUSES = ['clause', 'directive'];
const COMMENTS = ['line_comment', 'block_comment', 'preprocessor_line'];

/** By family. A role that differs from its family has a row too, which also holds for the longer names under it. */
const NODES: Readonly<Record<string, readonly string[]>> = {
  neck: OPERATORS,
  control: OPERATORS,
  goal: ['atom', 'variable', 'number', 'string', 'back_quoted', 'quasi_quotation', ...BRACKETED],
  operator: ['atom', '|'],
  data: ['atom', '|', 'compound', 'list', 'dict'],
  operands: [...OPERATORS, 'list'],
  prefix: ['atom'],
  bracket: BRACKETED,
  'bracket.group': GROUPS,
  branches: GROUPS,
  lead: GROUPS,
  closer: GROUPS,
  bar: ['list'],
  comma: ['compound', 'list', 'dict', ','],
  padding: BRACKETED,
  sides: ['atom'],
  separator: ['compound', 'list', 'dict', ','],
  elements: ['compound', 'list', 'dict'],
  argument: ['expression', 'atom', 'variable', ...BRACKETED],
  body: [...CLAUSES, 'atom'],
  goals: [...CLAUSES, 'atom'],
  directive: CLAUSES,
  spaces: CLAUSES,
  tables: CLAUSES,
  breaks: CLAUSES,
  blanks: CLAUSES,
  tabs: CLAUSES,
  comment: COMMENTS,
  verbatim: COMMENTS,
  'verbatim.indented': CLAUSES,
  'verbatim.none': [...COMMENTS, ...CLAUSES],
  format: COMMENTS,
  section: ['atom'],
} satisfies Partial<Record<Family | Role, readonly string[]>>;

/** Undefined for a family that may stand anywhere. */
export function nodesTaking(role: string): readonly string[] | undefined {
  return NODES[role] ?? (role.includes('.') ? nodesTaking(role.slice(0, role.lastIndexOf('.'))) : undefined);
}
