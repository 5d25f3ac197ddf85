/** Lays out one clause: spacing, possible breaks, comments, then the printer's choice of breaks. */
import type { MetaPredicates } from '../dialects/meta-predicates.js';
import type { Roles } from '../roles/roles.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import type { Reading } from '../syntax/terms/terms.js';
import type { Comment, Token } from '../syntax/tokens.js';
import type { Alignment, Row } from '../printer/align.js';
import { bestAttempt, type Attempt } from './attempts.js';
import { chooseBreaks } from '../printer/choose-breaks.js';
import {
  asTyped,
  breakAfterComments,
  placeComments,
  surroundingsOf,
  type CommentedGap,
  type IsHidden,
} from './comments/gaps.js';
import { driftLimit, indentationOf, MARGIN, pieceAt, type Pieces } from '../printer/pieces.js';
import { notesOf, type CommentContext } from './comments/notes.js';
import { planBracket } from './plan/brackets.js';
import { isConstruct, planConstruct } from './plan/constructs.js';
import { planGoals } from './plan/goals.js';
import { planRule } from './plan/rules.js';
import { planChain, planLeaf, planPostfix, planPrefix } from './plan/operators.js';
import { Planner } from './plan/planner.js';
import { alignOperators, clauseRow } from './aligned-rows.js';
import { groupOf, ruleOf, type Rule } from '../roles/clause-parts.js';
import { Sheet } from './sheet.js';
import { addSpacing } from './spacing.js';
import { keepCommentedLines, keepRows, placedStops, type PlacedStop } from './keep-rows.js';
import type { Arrangement } from '../typed/arrangement.js';
import { TypedClause, type PrintedClause } from '../typed/typed-clause.js';
import { typedComments, type TypedComment } from '../typed/typed-comment.js';
import { spellingOf } from '../typed/typed-text.js';

export interface LayoutInput {
  /** A whole clause, a single term, or goals, which a comma or a full stop may follow. */
  readonly as: 'clause' | 'term' | 'goals';
  readonly tokens: readonly Token[];
  readonly reading: Reading;
  readonly roles: readonly Roles[];
  readonly clauseRoles: Roles;
  /** The comments before the first token and after the last that are printed with it. */
  readonly leading: readonly Comment[];
  readonly trailing: readonly Comment[];
  /** The white space before the first token, with a line break if it starts a line. */
  readonly typedIndent: string;
  /** How many levels in the clause stands. */
  readonly depth?: number | undefined;
  readonly metaPredicates: MetaPredicates;
  /** Its tables, grids and columns of comments. */
  readonly arrangement?: Arrangement | undefined;
}

/** A block, and the text that its offsets count in. */
export interface Source {
  readonly block: TaggedBlock;
  readonly context: LayoutContext;
}

export interface LayoutContext extends CommentContext {
  readonly align: readonly Alignment[];
  /** The roles that every clause has. */
  readonly everyClause: Roles;
  /** Whether the clauses of a section are indented only as far as the author had them. */
  readonly keepsSections: boolean;
  /** Reads a block from its own output, in case a second run would lay that out otherwise. */
  readonly reread: ((block: TaggedBlock, output: string) => Source | undefined) | undefined;
}

/** Pieces that are ready to render, once any row has been aligned with its neighbours. */
export interface Draft {
  readonly pieces: Pieces;
  readonly row: Row | undefined;
  /** Whether every fact about the author's white space that counted is the same in the result. */
  readonly isSettled: boolean;
  /** By token, where those of columns came out. */
  readonly stops: ReadonlyMap<number, PlacedStop> | undefined;
}

function plan(planner: Planner, { as, reading: { root } }: LayoutInput, rule: Rule | undefined): void {
  const { sheet, jobs } = planner;
  if (rule) {
    planRule(planner, root, rule, MARGIN, false);
  } else if (as === 'goals') {
    const body = {
      group: undefined,
      anchor: MARGIN,
      offset: 0,
      opener: MARGIN,
      isTypedBroken: (): boolean => true,
      areGoals: true,
    };
    planGoals(planner, root, body);
  } else {
    planner.defer(root);
    planner.plainGoals.push(root);
  }
  for (let job = jobs.pop(); job; job = jobs.pop()) {
    const { term } = job;
    planner.goal = job.goal;
    if (term.kind === 'bracket') planBracket(planner, term, job);
    else if (term.kind === 'chain' && isConstruct(planner, term)) planConstruct(planner, term, term.first, job);
    else if (term.kind === 'chain') planChain(planner, term, job);
    else if (term.kind === 'prefix') planPrefix(planner, term, job);
    else if (term.kind === 'leaf') planLeaf(planner, term);
    else planPostfix(planner, term, job);
  }
  const end = root.last + 1;
  if (end === sheet.tokens.length) return;
  sheet.overtakers.push(end);
  if (sheet.token(end).type === 'atom') sheet.piece(end).space = 1;
}

/** A dot is an atom only while something touches it; with a space after it, it would end the clause. */
function keepDotsTouching(sheet: Sheet): void {
  for (let index = 1; index < sheet.tokens.length; index++) {
    const { type, text } = sheet.token(index - 1);
    if (type !== 'atom' || text !== '.') continue;
    sheet.piece(index).space = 0;
    sheet.piece(index).break = 'none';
  }
}

/** Puts the whole text of each verbatim term into its last piece, to which a comment after the term attaches. */
function collapseVerbatim({ sheet, verbatim }: Planner): IsHidden {
  if (verbatim.length === 0) return () => false;
  const hidden = new Set<number>();
  for (const { first, last } of verbatim) {
    for (let index = first; index <= last; index++) {
      const piece = sheet.piece(index);
      piece.setText(index === last ? sheet.typed.textOf(first, last) : '');
      if (index === first) continue;
      piece.space = 0;
      piece.spelling = undefined;
      hidden.add(index);
    }
  }
  return (index) => hidden.has(index);
}

/** Passes on the author's blank lines and tabs, where the roles say that those count. */
function keepTypedSpace(sheet: Sheet): void {
  const { clauseRoles, options, typed } = sheet;
  const isTypedOnly = clauseRoles.blanks === 'blanks.typed';
  const keepsBlankLines = isTypedOnly || sheet.keepsBreaks;
  const keepsSpelling =
    options.untouched !== undefined ||
    clauseRoles.tabs === 'tabs.typed' ||
    (clauseRoles.spaces === 'spaces.typed' && options.tabs !== 'none');
  if (!keepsBlankLines && !keepsSpelling) return;
  for (let index = 1; index < sheet.tokens.length; index++) {
    const piece = sheet.piece(index);
    if (keepsBlankLines) piece.blank = typed.lineBreaks(index) > 1 || (piece.blank && !isTypedOnly);
    if (keepsSpelling) piece.spelling = typed.spelling(index);
  }
}

function leaveBreaksUntouched(sheet: Sheet, isHidden: IsHidden): void {
  for (let index = 1; index < sheet.tokens.length; index++) {
    const piece = sheet.piece(index);
    if (!isHidden(index) && sheet.typed.breaksBefore(index)) piece.break = 'hard';
    else if (piece.break !== 'noted' && piece.break !== 'pad') piece.break = 'none';
  }
}

function indentAll(sheet: Sheet, cells: number): void {
  for (let index = 0; index < sheet.pieces.length; index++) {
    const piece = sheet.piece(index);
    if (piece.anchor === MARGIN) piece.offset += cells;
  }
}

function startClause(sheet: Sheet, leading: readonly TypedComment[], typedIndent: string): CommentedGap[] {
  const first = sheet.piece(0);
  first.spelling = spellingOf(typedIndent, sheet.options);
  if (leading.length === 0) return [];
  const gap = { index: 0, comments: leading.map(asTyped), after: sheet.typed.lineBreaks(0) };
  first.space = 1;
  first.blank = gap.after > 1;
  breakAfterComments(first, gap);
  return [gap];
}

function attempt(sheet: Sheet, input: LayoutInput, rule: Rule | undefined, context: LayoutContext): Attempt {
  const { options, cramped } = sheet;
  const planner = new Planner(sheet);
  addSpacing(sheet);
  plan(planner, input, rule);
  keepTypedSpace(sheet);
  keepCommentedLines(sheet);
  const leastSpaces = input.arrangement && keepRows(sheet, input.arrangement);
  keepDotsTouching(sheet);
  const isHidden = collapseVerbatim(planner);
  const gaps = startClause(sheet, typedComments(input.leading, context), input.typedIndent).concat(
    placeComments(sheet, typedComments(input.trailing, context), isHidden),
  );
  if (options.untouched?.breaks) leaveBreaksUntouched(sheet, isHidden);
  if (input.depth) indentAll(sheet, input.depth * options.indent);
  const faults = chooseBreaks(sheet.pieces, options, { clamps: !sheet.keepsBreaks && !options.untouched, cramped });
  return { planner, gaps, leastSpaces, faults };
}

function asPrinted(pieces: Pieces): PrintedClause {
  return {
    breaksBefore: (index) => pieceAt(pieces, index).newlines > 0,
    startsLine: (index) => pieceAt(pieces, index).startsLine,
    isApart: (index) => pieceAt(pieces, index).space > 0 || pieceAt(pieces, index).startsLine,
    column: (index) => pieceAt(pieces, index).column,
    padding: (index): number => {
      const { startsLine, space } = pieceAt(pieces, index);
      return startsLine || space < 2 ? 0 : space;
    },
  };
}

/** The printer goes by the author's columns only to spare a line that drifts or overflows, or to move one left. */
function countTypedColumns({ pieces, typed, options }: Sheet, hadFaults: boolean): void {
  for (let index = 1; index < pieces.length; index++) {
    const { typedColumn, column, fromLine } = pieceAt(pieces, index);
    if (typedColumn >= 0 && (hadFaults || fromLine || Math.max(column, typedColumn) > driftLimit(options)))
      typed.countColumn(index);
  }
}

export function layOutClause(input: LayoutInput, context: LayoutContext): Draft {
  const { reading, roles, arrangement } = input;
  const { options, align } = context;
  const rule = input.as === 'term' ? undefined : ruleOf(reading.root, roles);
  const typed = new TypedClause(input.tokens, context);
  let attempts = 0;
  const { planner, gaps, leastSpaces } = bestAttempt((page, cramped) => {
    attempts++;
    return attempt(new Sheet(input, typed, page, cramped), input, rule, context);
  }, options);
  const { sheet } = planner;
  const { pieces } = sheet;
  if (input.leading.length === 0 && input.as !== 'term') sheet.piece(0).newlines = 1;
  for (const { index, comments } of gaps) {
    const piece = sheet.piece(index);
    piece.notes = notesOf(
      comments,
      surroundingsOf(sheet, index, indentationOf(pieces, piece, options.margin)),
      context,
      arrangement,
    );
  }

  if (sheet.keepsBreaks) countTypedColumns(sheet, attempts > 1);
  // With `--only` the printer's columns are not those of the text, so nothing is known to have stayed.
  const isSettled = !options.untouched && !typed.differsFrom(asPrinted(pieces));
  const stops = arrangement && leastSpaces && placedStops(sheet, arrangement, leastSpaces);
  if (align.length === 0) return { pieces, row: undefined, isSettled, stops };
  if (align.includes('operators')) alignOperators(sheet, planner.operatorGoals);
  const row = clauseRow(sheet, reading.root, rule, groupOf(reading, input.tokens, roles), align);
  return { pieces, row, isSettled, stops };
}
