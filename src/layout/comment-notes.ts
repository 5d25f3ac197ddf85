/** Turns the comments of one gap into notes: which stay as they are, and how the others are spelt and placed. */
import type { Roles } from '../roles/roles.js';
import { trailingBlanks } from '../dialects/characters.js';
import type { Comment } from '../syntax/tokens.js';
import { columnAt, widthOf } from '../printer/cells.js';
import { fillComments } from './comment-fill.js';
import { squeeze, wrapComment } from './comment-text.js';
import type { Note, Placement } from '../printer/pieces.js';
import type { LayoutOptions } from './layout-options.js';

export interface CommentContext {
  readonly source: string;
  readonly options: LayoutOptions;
  readonly rolesOf: (comment: Comment) => Roles;
}

/** A comment where layout put it. */
export interface Placed {
  readonly comment: Comment;
  /** The line breaks before it. */
  readonly newlines: number;
}

/** A comment that started no line in the source is never taken for one in column 1. */
function leadOf({ comment, newlines }: Placed): string {
  const lead = trailingBlanks(comment.before);
  return lead === '' && newlines > 0 && comment.newlines === 0 && comment.type === 'line_comment' ? ' ' : lead;
}

function noteOf(placed: Placed, placement: Placement, text = placed.comment.text, column = 0): Note {
  const { comment, newlines } = placed;
  const typed = comment.newlines > 0 && !comment.before.includes('\n') ? `\n${comment.before}` : comment.before;
  return { text, newlines: Math.min(newlines, 2), placement, lead: leadOf(placed), column, typed };
}

/** Notes for the lines that one comment, or a run of them, became. */
function linesOf(first: Note, lines: readonly string[]): Note[] {
  return lines.map((text, index) =>
    index === 0 ? { ...first, text } : { ...first, text, newlines: 1, typed: `\n${first.lead}` },
  );
}

class NoteWriter {
  readonly notes: Note[] = [];
  /** Comment lines that move, and may be refilled, as one. */
  private run: Placed[] = [];

  constructor(
    private readonly context: CommentContext,
    private readonly indentation: number,
  ) {}

  add(placed: Placed, roles: Roles, isVerbatim: boolean): void {
    const { source, options } = this.context;
    const { comment, newlines } = placed;
    const isLine = comment.type === 'line_comment';
    const isTyped = !isLine || isVerbatim || (options.comments === undefined && roles.comment === 'comment.typed');
    const keepsText = options.comments === 'keep' || options.comments === 'fill';
    if (!isTyped && keepsText && newlines > 0) {
      const [first] = this.run;
      if (first && (newlines > 1 || (leadOf(first) === '') !== (leadOf(placed) === ''))) this.endRun();
      this.run.push(placed);
      return;
    }
    this.endRun();
    if (isTyped) {
      this.notes.push(
        isLine && newlines === 0 && !options.kept?.breaks
          ? noteOf(placed, 'column', comment.text, columnAt(source, comment.start))
          : noteOf(placed, 'lead'),
      );
      return;
    }
    const text = keepsText || options.kept?.spacing ? comment.text : squeeze(comment.text);
    if (newlines === 0 || leadOf(placed) !== '') this.notes.push(noteOf(placed, 'floating', text));
    else this.push(linesOf(noteOf(placed, 'lead'), options.kept?.breaks ? [text] : wrapComment(text, options.width)));
  }

  endRun(): void {
    const { run, indentation } = this;
    const [first] = run;
    if (!first) return;
    this.run = [];
    const { options } = this.context;
    const columns = run.map((placed) => widthOf(leadOf(placed)));
    const edge = columns.reduce((a, b) => Math.min(a, b));
    // Between clauses an indented run stays where it is: in column 1 it would become an anchored one.
    const moves = edge > 0 && indentation > 0;
    const notes = run.map((placed, index) =>
      noteOf(placed, moves ? 'indented' : 'lead', placed.comment.text, (columns[index] ?? edge) - edge),
    );
    const fills = options.comments === 'fill' && !options.kept && columns.every((column) => column === edge);
    const [opening] = notes;
    const room = options.width - (moves ? indentation : edge);
    this.push(
      fills && opening
        ? linesOf(
            opening,
            fillComments(
              notes.map(({ text }) => text),
              room,
            ),
          )
        : notes,
    );
  }

  private push(notes: readonly Note[]): void {
    for (const note of notes) this.notes.push(note);
  }
}

/** `indentation` is that of the code around the gap. */
export function notesOf(comments: readonly Placed[], indentation: number, context: CommentContext): Note[] {
  const writer = new NoteWriter(context, indentation);
  let followsCommentLine = false;
  let inVerbatimRun = false;
  for (const placed of comments) {
    const roles = context.rolesOf(placed.comment);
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
  return writer.notes;
}
