/** Lays out one clause: spacing, possible breaks, comments, then the printer's choice of breaks. */
import type { Roles } from '../roles/roles.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import type { Scope } from '../syntax/blocks.js';
import type { Reading, Term } from '../syntax/terms/terms.js';
import type { Comment, Token } from '../syntax/tokens.js';
import type { Alignment, Row } from '../printer/align.js';
import { bestAttempt, type Attempt } from './attempts.js';
import type { LayoutOptions } from './layout-options.js';
import { chooseBreaks } from '../printer/choose-breaks.js';
import { asTyped, breakAfterComments, placeComments, surroundingsOf, type CommentedGap } from './comment-gaps.js';
import { indentationOf, MARGIN, type Pieces } from '../printer/pieces.js';
import { notesOf, type CommentContext } from './comment-notes.js';
import { planBracket } from './plan-brackets.js';
import { planGoals } from './plan-goals.js';
import { planRule } from './plan-rules.js';
import { planChain, planLeaf, planPostfix, planPrefix } from './plan-operators.js';
import { Planner } from './planner.js';
import { alignOperators, clauseRow } from './aligned-rows.js';
import { groupOf, ruleOf, type Rule } from '../roles/clause-parts.js';
import { Sheet } from './token-pieces.js';
import { addSpacing } from './spacing.js';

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
}

export interface LayoutContext extends CommentContext {
  readonly align: readonly Alignment[];
  /** Whether the author's white space may decide a layout elsewhere than after a block comment. */
  readonly keepsTyped: boolean;
  /** Reads a block from its own output, in case a second run would lay that out otherwise. */
  readonly reread: ((text: string, scope: Scope) => TaggedBlock | undefined) | undefined;
}

/** Pieces that are ready to render, once any row has been aligned with its neighbours. */
export interface Draft {
  readonly pieces: Pieces;
  readonly row: Row | undefined;
}

function plan(planner: Planner, { as, reading: { root } }: LayoutInput, rule: Rule | undefined): void {
  const { sheet, jobs } = planner;
  if (rule) {
    planRule(planner, root, rule, MARGIN, false);
  } else if (as === 'goals') {
    const body = { group: undefined, anchor: MARGIN, offset: 0, opener: MARGIN, isTypedBroken: true, areGoals: true };
    planGoals(planner, root, body);
  } else {
    planner.defer(root);
    planner.plainGoals.push(root);
  }
  for (let job = jobs.pop(); job; job = jobs.pop()) {
    const { term } = job;
    planner.goal = job.goal;
    if (term.kind === 'bracket') planBracket(planner, term, job);
    else if (term.kind === 'chain') planChain(planner, term, job);
    else if (term.kind === 'prefix') planPrefix(planner, term, job);
    else if (term.kind === 'leaf') planLeaf(planner, term);
    else planPostfix(planner, term, job);
  }
  const end = root.last + 1;
  if (end === sheet.tokens.length) return;
  sheet.clinging.push(end);
  if (sheet.token(end).type === 'atom') sheet.piece(end).space = 1;
}

/** A dot is an atom only while something touches it; with a space after it, it would end the clause. */
function sealDots(sheet: Sheet): void {
  for (let index = 1; index < sheet.tokens.length; index++) {
    const { type, text } = sheet.token(index - 1);
    if (type !== 'atom' || text !== '.') continue;
    sheet.piece(index).space = 0;
    sheet.piece(index).break = 'none';
  }
}

/** The tokens without the comments inside verbatim terms, which are printed with those. */
function hideComments(tokens: readonly Token[], verbatim: readonly Term[]): readonly Token[] {
  if (verbatim.length === 0) return tokens;
  const visible = [...tokens];
  for (const { first, last } of verbatim) {
    tokens
      .slice(first + 1, last + 1)
      .forEach((token, n) => (visible[first + 1 + n] = { ...token, comments: undefined, newlines: 0 }));
  }
  return visible;
}

/** The whole text goes into the last piece, to which a comment after the term attaches. */
function collapse(sheet: Sheet, { first, last }: Term, source: string): void {
  for (let index = first; index <= last; index++) {
    const piece = sheet.piece(index);
    piece.setText(index === last ? source.slice(sheet.token(first).start, sheet.token(last).end) : '');
    if (index === first) continue;
    piece.space = 0;
    piece.typed = '';
  }
}

function noteTypedSpace(sheet: Sheet, source: string): void {
  const keepsBlanks = sheet.clauseRoles.blanks === 'blanks.typed';
  const keepsSpace =
    sheet.options.kept !== undefined ||
    sheet.clauseRoles.tabs === 'tabs.typed' ||
    (sheet.clauseRoles.spaces === 'spaces.typed' && sheet.options.tabs !== 'none');
  if (!keepsBlanks && !keepsSpace) return;
  for (let index = 1; index < sheet.tokens.length; index++) {
    const { start, comments, newlines } = sheet.token(index);
    const piece = sheet.piece(index);
    if (keepsBlanks) piece.blank = newlines > 1;
    if (keepsSpace) piece.typed = source.slice((comments?.at(-1) ?? sheet.token(index - 1)).end, start);
  }
}

function keepTypedBreaks(sheet: Sheet): void {
  for (let index = 1; index < sheet.tokens.length; index++) {
    const piece = sheet.piece(index);
    if (sheet.token(index).newlines > 0) piece.break = 'hard';
    else if (piece.break !== 'noted' && piece.break !== 'pad') piece.break = 'none';
  }
}

function indentAll(sheet: Sheet, cells: number): void {
  for (let index = 0; index < sheet.pieces.length; index++) {
    const piece = sheet.piece(index);
    if (piece.anchor === MARGIN) piece.offset += cells;
  }
}

function startClause(sheet: Sheet, { leading, typedIndent }: LayoutInput): CommentedGap[] {
  const first = sheet.piece(0);
  first.typed = typedIndent;
  if (leading.length === 0) return [];
  const gap = { index: 0, comments: leading.map(asTyped), after: sheet.token(0).newlines };
  first.space = 1;
  first.blank = gap.after > 1;
  breakAfterComments(first, gap);
  return [gap];
}

function attempt(
  input: LayoutInput,
  rule: Rule | undefined,
  source: string,
  options: LayoutOptions,
  cramped?: Uint8Array,
): Attempt {
  const sheet = new Sheet(input.tokens, input.roles, input.clauseRoles, options, source, cramped);
  const planner = new Planner(sheet);
  addSpacing(sheet, input.reading);
  plan(planner, input, rule);
  sealDots(sheet);
  noteTypedSpace(sheet, source);
  sheet.tokens = hideComments(sheet.tokens, planner.verbatim);
  for (const term of planner.verbatim) collapse(sheet, term, source);
  const gaps = startClause(sheet, input).concat(placeComments(sheet, input.trailing));
  if (options.kept?.breaks) keepTypedBreaks(sheet);
  if (input.depth) indentAll(sheet, input.depth * options.indent);
  const faults = chooseBreaks(sheet.pieces, options, { clamps: !sheet.typedBreaks && !options.kept, cramped });
  return { planner, gaps, faults };
}

export function layOutClause(input: LayoutInput, context: LayoutContext): Draft {
  const { reading, roles } = input;
  const { options, align } = context;
  const rule = input.as === 'term' ? undefined : ruleOf(reading.root, roles);
  const { planner, gaps } = bestAttempt(
    (page, cramped) => attempt(input, rule, context.source, page, cramped),
    options,
  );
  const { sheet } = planner;
  const { pieces } = sheet;
  if (input.leading.length === 0 && input.as !== 'term') sheet.piece(0).newlines = 1;
  for (const { index, comments } of gaps) {
    const piece = sheet.piece(index);
    piece.notes = notesOf(
      comments,
      surroundingsOf(sheet, index, indentationOf(pieces, piece, options.margin)),
      context,
    );
  }

  if (align.length === 0) return { pieces, row: undefined };
  if (align.includes('operators')) alignOperators(sheet, planner.operatorGoals);
  return { pieces, row: clauseRow(sheet, reading.root, rule, groupOf(reading, input.tokens, roles), align) };
}
