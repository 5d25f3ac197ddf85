/** Turns the comments of one gap into notes: which stay as they are, and how the others are spelt and placed. */
import type { Roles } from '../../roles/roles.js';
import type { Comment } from '../../syntax/tokens.js';
import { columnAfter } from '../../printer/cells.js';
import { fillComments } from './fill.js';
import { squeeze, withoutEndBlanks, wrapComment } from './text.js';
import type { Note, Placement } from '../../printer/pieces.js';
import type { Arrangement } from '../../typed/arrangement.js';
import { drawnComments } from '../../typed/drawings.js';
import type { TypedComment } from '../../typed/typed-comment.js';
import { spellingOf, type TypedText } from '../../typed/typed-text.js';
import type { LayoutOptions } from '../layout-options.js';

export interface CommentContext extends TypedText {
  readonly options: LayoutOptions;
  readonly rolesOf: (comment: Comment) => Roles;
}

/** A comment where layout put it. */
export interface Placed {
  readonly comment: TypedComment;
  /** The line breaks before it. */
  readonly newlines: number;
}

/** The code around a gap. */
export interface Surroundings {
  readonly indentation: number;
  /** The code that comment lines move with: where it was typed, where it is, and where the goals before it are. */
  readonly next: { readonly typedColumn: () => number; readonly column: number; readonly inside: number } | undefined;
  /** Whether only a bracket or an operator that leads its line stands before the gap. */
  readonly followsLead: boolean;
}

/** A comment line that starts this far right is a note in the margin, and stays there. */
const MARGIN_COLUMN = 32;

/** A comment that started no line in the source is never taken for one in column 1. */
function leadOf({ comment, newlines }: Placed): string {
  const lead = comment.blanks;
  return lead === '' && newlines > 0 && comment.lineBreaks === 0 && comment.type === 'line_comment' ? ' ' : lead;
}

function noteOf(placed: Placed, placement: Placement, text = placed.comment.text, column = 0): Note {
  const { comment, newlines } = placed;
  return {
    id: comment.node.start,
    text,
    newlines: Math.min(newlines, 2),
    placement,
    lead: leadOf(placed),
    column,
    spelling: comment.spelling,
  };
}

/** Notes for the lines that one comment, or a run of them, became. */
function linesOf(first: Note, lines: readonly string[], options: LayoutOptions): Note[] {
  return lines.map((text, index) =>
    index === 0
      ? { ...first, text }
      : { ...first, text, newlines: 1, spelling: spellingOf(`\n${first.lead}`, options) },
  );
}

class NoteWriter {
  readonly notes: Note[] = [];
  /** Comment lines that move, and may be refilled, as one. */
  private run: Placed[] = [];

  constructor(
    private readonly context: CommentContext,
    private readonly around: Surroundings,
    /** Whether the spaces and the lines of a comment were meant. */
    private readonly isDrawn: (comment: TypedComment) => boolean,
  ) {}

  /** After code, a comment keeps its distance if that is short, and else its column. */
  private afterCode(placed: Placed, moves: boolean): Note {
    const { comment } = placed;
    if (comment.type !== 'line_comment' || this.context.options.untouched?.breaks) return noteOf(placed, 'lead');
    const column = comment.column;
    if (moves && this.around.followsLead && column < MARGIN_COLUMN)
      return noteOf(placed, 'column', comment.text, this.around.indentation);
    return moves && comment.isNearCode ? noteOf(placed, 'lead') : noteOf(placed, 'column', comment.text, column);
  }

  /** A comment line goes where the code after it goes, unless it was set apart from that on purpose. */
  private beforeCode(placed: Placed): Note {
    const { comment } = placed;
    const { next, indentation } = this.around;
    const isOneLine = !comment.text.includes('\n');
    if (!next || (!isOneLine && (comment.lineBreaks === 0 || this.context.options.untouched?.indent)))
      return noteOf(placed, 'lead');
    const typed = comment.column;
    const column = typed > next.typedColumn() || comment.lineBreaks === 0 ? next.inside : next.column;
    const previous = this.notes.at(-1);
    const continuesNote =
      placed.newlines === 1 && previous !== undefined && previous.placement !== 'indented' && previous.lead !== '';
    const isApart =
      typed === 0 ? next.typedColumn() > 0 : typed > next.inside && (typed >= MARGIN_COLUMN || continuesNote);
    const text = isOneLine ? comment.text : comment.shifted(column - typed, (cells) => this.blanksOf(cells));
    return text === undefined || (isApart && comment.lineBreaks > 0)
      ? noteOf(placed, 'lead')
      : noteOf(placed, 'indented', text, column - indentation);
  }

  /** The indentation of a later line of a block comment. */
  private blanksOf(cells: number): string {
    const { tabs, tabWidth } = this.context.options;
    const count = tabs === 'levels' || tabs === 'columns' ? Math.floor(cells / tabWidth) : 0;
    return '\t'.repeat(count) + ' '.repeat(cells - count * tabWidth);
  }

  add(placed: Placed, roles: Roles, isVerbatim: boolean): void {
    const { options } = this.context;
    const { comment, newlines } = placed;
    const isLine = comment.type === 'line_comment';
    const moves =
      !isVerbatim &&
      (options.comments === undefined ? roles.comment === 'comment.typed' : options.comments === 'typed');
    const isTyped = !isLine || isVerbatim || moves;
    const keepsText = options.comments === 'keep' || options.comments === 'fill';
    if (!isTyped && keepsText && newlines > 0) {
      const [first] = this.run;
      if (first && (newlines > 1 || (leadOf(first) === '') !== (leadOf(placed) === ''))) this.endRun();
      this.run.push(placed);
      return;
    }
    this.endRun();
    if (isTyped) {
      const note =
        newlines === 0 ? this.afterCode(placed, moves) : moves ? this.beforeCode(placed) : noteOf(placed, 'lead');
      const converts = options.convertsLineEnds && comment.type === 'block_comment';
      this.notes.push(converts ? { ...note, text: note.text.replace(/\r?\n/g, options.lineEnd) } : note);
      return;
    }
    const floats = newlines === 0 || leadOf(placed) !== '';
    const squeezed = keepsText || options.untouched?.spacing ? comment.text : squeeze(comment.text);
    const lines = floats || options.untouched?.breaks ? [squeezed] : wrapComment(squeezed, options.width);
    const staysWhole = lines[0] !== comment.text && this.isDrawn(comment);
    const note = noteOf(placed, floats ? 'floating' : 'lead');
    this.push(
      linesOf(
        note,
        staysWhole ? [options.untouched?.spacing || keepsText ? comment.text : withoutEndBlanks(comment.text)] : lines,
        options,
      ),
    );
  }

  endRun(): void {
    const { run } = this;
    const { indentation } = this.around;
    const [first] = run;
    if (!first) return;
    this.run = [];
    const { options } = this.context;
    const columns = run.map((placed) => columnAfter(leadOf(placed), 0, options.tabWidth));
    const edge = columns.reduce((a, b) => Math.min(a, b));
    // Between clauses an indented run stays where it is: in column 1 it would become an anchored one.
    const moves = edge > 0 && indentation > 0;
    const notes = run.map((placed, index) =>
      noteOf(placed, moves ? 'indented' : 'lead', placed.comment.text, (columns[index] ?? edge) - edge),
    );
    const fills = options.comments === 'fill' && !options.untouched && columns.every((column) => column === edge);
    const [opening] = notes;
    const room = options.width - (moves ? indentation : edge);
    const texts = notes.map(({ text }) => text);
    this.push(fills && opening ? linesOf(opening, fillComments(texts, room), options) : notes);
  }

  private push(notes: readonly Note[]): void {
    for (const note of notes) this.notes.push(note);
  }
}

export function notesOf(
  comments: readonly Placed[],
  around: Surroundings,
  context: CommentContext,
  arrangement: Arrangement | undefined,
): Note[] {
  let followsCommentLine = false;
  let inVerbatimRun = false;
  let drawn: ReadonlySet<TypedComment> | undefined;
  const isDrawn = (comment: TypedComment): boolean =>
    arrangement?.isHeading === true || (drawn ??= drawnComments(comments.map((placed) => placed.comment))).has(comment);
  const writer = new NoteWriter(context, around, isDrawn);
  for (const placed of comments) {
    const roles = context.rolesOf(placed.comment.node);
    const isCommentLine = placed.comment.type === 'line_comment' && placed.newlines > 0;
    const continuesRun: boolean = followsCommentLine && isCommentLine && placed.newlines === 1;
    const opensVerbatimRun =
      roles.verbatim === 'verbatim.run' ||
      (roles.verbatim === 'verbatim.run.opening' && isCommentLine && !continuesRun);
    inVerbatimRun = (inVerbatimRun && continuesRun) || opensVerbatimRun;
    writer.add(placed, roles, inVerbatimRun || roles.verbatim === 'verbatim');
    followsCommentLine = isCommentLine;
  }
  writer.endRun();
  if (!arrangement?.commentColumns) return writer.notes;
  const { commentColumns } = arrangement;
  return writer.notes.map((note): Note => {
    const column = commentColumns.get(note.id);
    return column === undefined ? note : { ...note, placement: 'column', column };
  });
}
