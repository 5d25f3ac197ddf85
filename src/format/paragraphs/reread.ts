/** Reads a block from its own output, which a second run would take for the author's layout. */
import { isSpace } from '../../dialects/characters.js';
import { changedBlock, type TaggedBlock } from '../../roles/tag-blocks.js';
import type { Comment, Token } from '../../syntax/tokens.js';
import { parseBlocks } from '../parse-blocks.js';
import type { Setup } from '../setup.js';

/** Finds the tokens and comments of a block in its output, one after the other. */
class Finder {
  position = 0;
  /** Whether something was not found, because layout has moved or respelt a comment. */
  isLost = false;
  private newlines = 0;

  constructor(private readonly output: string) {}

  comments(old: readonly Comment[]): Comment[] {
    const found: Comment[] = [];
    for (const { type, text, captures } of old) {
      const from = this.position;
      const start = this.find(text);
      const before = this.output.slice(from, start);
      // A line comment that has lost its end would still be found at the start of the longer one.
      if (type === 'line_comment' && !/^[\r\n]?$/.test(this.output.slice(this.position, this.position + 1)))
        this.isLost = true;
      found.push({ type, text, start, end: this.position, before, newlines: this.newlines, captures, disputedTo: 0 });
    }
    return found;
  }

  token({ type, text, comments: old, use, guessed, pinned }: Token): Token {
    const comments = old && this.comments(old);
    const start = this.find(text);
    const { newlines } = this;
    const atMargin = newlines > 0 && start > 0 && this.output.charCodeAt(start - 1) === 0x0a;
    return { type, text, start, end: this.position, comments, newlines, atMargin, use, guessed, pinned };
  }

  private find(text: string): number {
    const { output } = this;
    let start = this.position;
    this.newlines = start === 0 ? 1 : 0;
    for (let code = output.charCodeAt(start); isSpace(code); code = output.charCodeAt(++start))
      if (code === 0x0a) this.newlines++;
    if (!output.startsWith(text, start)) this.isLost = true;
    this.position = start + text.length;
    return start;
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
