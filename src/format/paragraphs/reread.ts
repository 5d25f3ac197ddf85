/** Reads a block from its own output, which a second run would take for the author's layout. */
import { isSpace } from '../../dialects/characters.js';
import { changedBlock, type TaggedBlock } from '../../roles/tag-blocks.js';
import type { Comment, CommentType, Token } from '../../syntax/tokens.js';
import { parseBlocks } from '../parse-blocks.js';
import type { Setup } from '../setup.js';

const LINE_COMMENT = /%[^\n]*(?<!\r)/y;

/** Finds the tokens and comments of a block in its output, one after the other. */
class Finder {
  position = 0;
  /** Whether something was not found, as when layout has shifted the lines of a block comment. */
  isLost = false;
  /** Where the next token or comment starts, and the line breaks before it. */
  private next = 0;
  private newlines = 1;

  constructor(private readonly output: string) {
    this.skipSpace();
  }

  /** The comments of a gap. Layout moves and respells line comments, so those are read afresh. */
  comments(old: readonly Comment[]): Comment[] {
    const found: Comment[] = [];
    for (const { type, text } of old) {
      if (type === 'line_comment') continue;
      this.addLineComments(found);
      found.push(this.comment(type, text));
    }
    this.addLineComments(found);
    return found;
  }

  token({ type, text, comments: old, use, guessed, pinned }: Token): Token {
    const mayHaveComments = old !== undefined || this.output.startsWith('%', this.next);
    const found = mayHaveComments ? this.comments(old ?? []) : undefined;
    const comments = found?.length === 0 ? undefined : found;
    const { next: start, newlines } = this;
    const atMargin = newlines > 0 && start > 0 && this.output.charCodeAt(start - 1) === 0x0a;
    this.pass(text);
    return { type, text, start, end: this.position, comments, newlines, atMargin, use, guessed, pinned };
  }

  private addLineComments(found: Comment[]): void {
    for (;;) {
      LINE_COMMENT.lastIndex = this.next;
      const text = LINE_COMMENT.exec(this.output)?.[0];
      if (text === undefined) return;
      found.push(this.comment('line_comment', text));
    }
  }

  private comment(type: CommentType, text: string): Comment {
    const { next: start, newlines } = this;
    const before = this.output.slice(this.position, start);
    this.pass(text);
    return { type, text, start, end: this.position, before, newlines, captures: [], disputedTo: 0 };
  }

  private pass(text: string): void {
    if (!this.output.startsWith(text, this.next)) this.isLost = true;
    this.next = this.position = this.next + text.length;
    this.newlines = 0;
    this.skipSpace();
  }

  private skipSpace(): void {
    const { output } = this;
    for (; this.next < output.length && isSpace(output.charCodeAt(this.next)); this.next++)
      if (output.charCodeAt(this.next) === 0x0a) this.newlines++;
  }
}

/** The same terms and roles, with the tokens where they now stand. That is several times cheaper than parsing. */
function relocated(block: TaggedBlock, output: string): TaggedBlock | undefined {
  const { parsed } = block;
  if (!parsed) return undefined;
  const finder = new Finder(output);
  const leading = finder.comments(block.leading);
  const { type, tokens: old, captures } = parsed.clause;
  const tokens: Token[] = [];
  for (const token of old) tokens.push(finder.token(token));
  const codeEnd = finder.position;
  const trailing = finder.comments(block.trailing);
  if (finder.isLost || finder.position !== output.length) return undefined;
  const clause = { type, tokens, start: tokens[0]?.start ?? 0, end: codeEnd, captures, disputedTo: 0 };
  const { reading, roles, clauseRoles } = parsed;
  return changedBlock(block, {
    start: 0,
    end: output.length,
    codeEnd,
    leading,
    trailing,
    parsed: { clause, reading, roles, clauseRoles },
  });
}

function parsedAgain({ scopeBefore }: TaggedBlock, output: string, setup: Setup): TaggedBlock | undefined {
  const [block, ...others] = parseBlocks(output, setup, scopeBefore);
  // Comments that moved past the full stop are read as a block of their own.
  if (!block || block.problem || others.some(({ kind }) => kind !== 'comments')) return undefined;
  const trailing = [block, ...others].flatMap((each) => each.trailing);
  return changedBlock(block, { trailing, end: (others.at(-1) ?? block).end });
}

/** A user's query may match white space, and so give other roles to the output. */
export function rereadBlock(block: TaggedBlock, output: string, setup: Setup): TaggedBlock | undefined {
  return (setup.options.query ? undefined : relocated(block, output)) ?? parsedAgain(block, output, setup);
}
