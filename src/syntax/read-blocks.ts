/** Cuts a file into blocks, and carries the scope from each to the next. */
import { trailingBlanks } from '../dialects/characters.js';
import { endOfLine, openQuoteProblem } from './lexing/open-quotes.js';
import { MAX_CLAUSE_TOKENS, withCommas } from './limits.js';
import type { Reading } from './terms/terms.js';
import { at, type Clause, type Comment, type Problem, type Token, type TokenType } from './tokens.js';
import type { Item, Matcher, Oversized } from './tree/tree-reader.js';
import { changedScope, type Block, type Scope } from './blocks.js';
import { keepDisputed, type CutBlock } from './keep-disputed.js';
import { ClauseReader, type ClauseContext } from './read-clause.js';
import { keepStrayGoals } from './stray-goals.js';

/** What a comment says about the formatting of the code after it. */
export type Marker = 'format.off' | 'format.on' | 'format.skip';

export interface ReadContext extends ClauseContext {
  /** For text that the reader parses by itself. */
  readonly matcher?: Matcher | undefined;
  readonly markerOf: (comment: Comment) => Marker | undefined;
  /** 1 for a clause that opens a section, -1 for one that closes it, else 0. */
  readonly sectionStep: (clause: Clause) => number;
}

/** A clause whose trailing comments are still being collected. */
interface Unfinished {
  readonly item: Clause | Oversized;
  readonly leading: readonly Comment[];
  readonly trailing: Comment[];
}

const NONE: readonly Comment[] = [];
const QUOTED = new Set<TokenType>(['atom', 'string', 'back_quoted']);
const TOO_LONG = `the clause has more than the limit of ${withCommas(MAX_CLAUSE_TOKENS)} tokens`;

const TERM_COMMENT = /^(?:%|\/\*)[!<]/;

/** Whether layout may move comments past the full stop, where they join the comment lines that follow. */
function mayMoveComments({ item }: Unfinished): boolean {
  if (item.type === 'oversized') return false;
  const last = item.tokens.findLast(
    ({ type, comments }) => comments !== undefined || !['full_stop', 'atom', ','].includes(type),
  );
  return last?.comments !== undefined;
}

/** After a mistake in a clause with an unclosed token, or with a quote that spans lines, code cannot be told from text. */
function derails({ tokens }: Clause): boolean {
  return tokens.some(({ type, text }) => type === 'unclosed' || (QUOTED.has(type) && text.includes('\n')));
}

class BlockReader {
  private readonly clauses: ClauseReader;
  private unfinished: Unfinished | undefined = undefined;
  private comments: Comment[] = [];
  private readonly blocks: CutBlock[] = [];
  /** No more of the items that are being read can be used. */
  private isOver = false;
  /** Where the text must be parsed afresh, because an open quote made the items after it wrong. */
  private resumesAt: number | undefined = undefined;
  /** The clauses and comments in disputed stretches that no block holds yet. */
  private disputed: Item[] = [];

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private scope: Scope,
  ) {
    this.clauses = new ClauseReader(source, context);
  }

  *read(first: Iterable<Item>): Generator<CutBlock> {
    const { blocks } = this;
    for (let items: Iterable<Item> | undefined = first; items; items = this.resume()) {
      for (const item of items) {
        if (item.disputedTo > 0) this.disputed.push(item);
        if ('before' in item) this.comment(item);
        else this.clause(item);
        for (let block = blocks.shift(); block; block = blocks.shift()) yield block;
        if (this.isOver) break;
      }
      this.finishClause();
      this.finishComments();
      yield* blocks.splice(0);
    }
  }

  /** The items after an open quote, parsed afresh, if reading stopped at one. */
  private resume(): Iterable<Item> | undefined {
    const { resumesAt } = this;
    if (resumesAt === undefined) return undefined;
    this.resumesAt = this.unfinished = undefined;
    this.comments = [];
    this.isOver = false;
    return this.context.parser.read(this.source, this.context.matcher, this.scope.notation, resumesAt);
  }

  private comment(comment: Comment): void {
    const { unfinished } = this;
    if (unfinished) {
      const continues =
        comment.newlines === 1 &&
        comment.type === 'line_comment' &&
        mayMoveComments(unfinished) &&
        !this.context.markerOf(comment);
      if (comment.newlines === 0 || continues) {
        unfinished.trailing.push(comment);
        return;
      }
      this.finishClause();
    }
    const marker = this.context.markerOf(comment);
    if (comment.newlines > 1 || (marker === 'format.off' && comment.newlines > 0)) this.finishComments();
    this.comments.push(comment);
    if (marker === 'format.on' && this.scope.off) this.finishComments();
  }

  private clause(item: Clause | Oversized): void {
    this.finishClause();
    const sharesLine = this.comments.length > 0 && item.type !== 'oversized' && at(item.tokens, 0).newlines === 0;
    const leading = sharesLine
      ? this.comments.splice(this.comments.findLastIndex(({ newlines }) => newlines > 0))
      : NONE;
    this.finishComments();
    this.unfinished = { item, leading, trailing: [] };
  }

  /** The start of the line, if only blanks precede `start` on it. Else `start` itself. */
  private withIndentation(start: number): number {
    const { source } = this;
    let index = start;
    while (index > 0 && ' \t'.includes(source.charAt(index - 1))) index--;
    return index === 0 || '\n\f\uFEFF'.includes(source.charAt(index - 1)) ? index : start;
  }

  /** Follows the markers among some comments. Says whether formatting was off at any point. */
  private followMarkers(comments: readonly Comment[]): boolean {
    let wasOff = this.scope.off;
    for (const comment of comments) {
      const marker = this.context.markerOf(comment);
      if (marker === 'format.skip') this.scope = changedScope(this.scope, { skips: true });
      else if (marker) this.scope = changedScope(this.scope, { off: marker === 'format.off' });
      wasOff ||= this.scope.off;
    }
    return wasOff;
  }

  /** Where the last dispute ends among the items before an offset. */
  private takeDisputes(end: number): number {
    const disputedTo = this.disputed.findLast((item) => item.start < end)?.disputedTo ?? 0;
    this.disputed = this.disputed.filter((item) => item.start >= end);
    return disputedTo;
  }

  private add(kind: Block['kind'], start: number, end: number, scopeBefore: Scope, parts: Partial<Block>): void {
    const { problem, parsed, codeEnd = start, leading = NONE, trailing = NONE } = parts;
    const disputedTo = this.disputed.length > 0 ? this.takeDisputes(end) : 0;
    this.blocks.push({
      kind,
      start,
      end,
      problem,
      scopeBefore,
      scopeAfter: this.scope,
      parsed,
      codeEnd,
      disputedTo,
      leading,
      trailing,
    });
    this.isOver = kind === 'rest' || kind === 'open_quote';
  }

  private finishComments(): void {
    const { comments, scope } = this;
    const [first] = comments;
    if (!first || this.isOver) return;
    this.comments = [];
    const kind = this.followMarkers(comments) ? 'verbatim' : 'comments';
    const start = first.start - trailingBlanks(first.before).length;
    this.add(kind, start, at(comments, comments.length - 1).end, scope, { trailing: comments });
  }

  private finishClause(): void {
    if (!this.unfinished || this.isOver) return;
    const { item, leading, trailing } = this.unfinished;
    const { source, scope } = this;
    this.unfinished = undefined;
    const start = this.withIndentation((leading[0] ?? item).start);
    const { end } = trailing.at(-1) ?? item;
    const parts = { codeEnd: item.end, leading, trailing };
    if (item.type === 'oversized') {
      this.add('unread', start, end, scope, {
        ...parts,
        problem: { kind: 'limit', start: item.start, end: item.start + 1, message: TOO_LONG },
      });
      return;
    }

    const { reading, openQuote } = this.clauses.read(item, scope);
    if (openQuote && 'message' in reading) {
      this.addOpenQuote(item, start, openQuote, reading);
      return;
    }

    const { tokens } = item;
    const inner = tokens.some((token) => token.comments) ? tokens.flatMap((token) => token.comments ?? []) : NONE;
    const wasOff = this.followMarkers(
      inner.length + leading.length > 0 ? [...leading, ...inner, ...trailing] : trailing,
    );
    // A skip marker on a clause's own lines is about that clause.
    const isOff = wasOff || this.scope.skips;
    this.passClause(item);
    this.scope = this.clauses.scopeAfter(item, reading, this.scope);
    if ('message' in reading) {
      if (derails(item)) {
        this.addRest(start, scope, reading);
      } else if (at(tokens, tokens.length - 1).type !== 'full_stop') {
        this.add('rest', start, source.length, scope, { problem: isOff ? undefined : reading });
      } else {
        this.add(isOff ? 'verbatim' : 'unread', start, end, scope, { ...parts, problem: isOff ? undefined : reading });
      }
      return;
    }

    if (openQuote) {
      // The clause may end inside what was meant for a quoted text, so the whole line of its closer stays.
      item.disputedTo = Math.max(item.disputedTo, endOfLine(source, openQuote.end));
      this.disputed = [item, ...this.disputed.filter((each) => each.start >= end)];
      this.add('verbatim', start, end, scope, { problem: isOff ? undefined : openQuoteProblem(openQuote, 'warning') });
      return;
    }

    const hasTermComment = scope.notation.syntax.termComments && inner.some(({ text }) => TERM_COMMENT.test(text));
    const isVerbatim = isOff || reading.isPartial || hasTermComment;
    const endsFile = tokens.length === 2 && at(tokens, 0).text === 'end_of_file' && /\S/.test(source.slice(item.end));
    if (isVerbatim || (endsFile && inner.length > 0)) this.add('verbatim', start, endsFile ? item.end : end, scope, {});
    else this.addClause(item, reading, start, scope, leading, endsFile ? NONE : trailing);
    if (endsFile) this.add('rest', item.end, source.length, this.scope, {});
  }

  private addRest(start: number, scope: Scope, problem: Problem): void {
    const message = `${problem.message}; the rest of the file is left as it is`;
    this.add('rest', start, this.source.length, scope, { problem: { ...problem, message } });
  }

  private addOpenQuote(clause: Clause, start: number, quote: Token, problem: Problem): void {
    const { scope } = this;
    this.disputed = [];
    this.resumesAt = this.clauses.endAfterOpenQuote(clause, start, quote, scope);
    if (this.resumesAt === undefined) {
      this.addRest(start, scope, problem);
      return;
    }
    this.passClause(clause);
    this.add('open_quote', start, this.resumesAt, scope, { problem });
  }

  /** A clause uses up a skip marker, and may open or close a section. */
  private passClause(clause: Clause): void {
    const step = this.context.sectionStep(clause);
    if (this.scope.skips || step !== 0)
      this.scope = changedScope(this.scope, { skips: false, depth: Math.max(0, this.scope.depth + step) });
  }

  private addClause(
    clause: Clause,
    reading: Reading,
    start: number,
    scope: Scope,
    leading: readonly Comment[],
    trailing: readonly Comment[],
  ): void {
    this.add('clause', start, (trailing.at(-1) ?? clause).end, scope, {
      parsed: { clause, reading },
      codeEnd: clause.end,
      leading,
      trailing,
    });
  }
}

export function readBlocks(
  items: Iterable<Item>,
  source: string,
  context: ReadContext,
  scope: Scope,
): Generator<Block> {
  return keepStrayGoals(keepDisputed(new BlockReader(source, context, scope).read(items)), source);
}
