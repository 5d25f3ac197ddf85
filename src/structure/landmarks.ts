/** What an outline and folds need to know of each clause and comment. */
import { groupOf } from '../roles/clause-parts.js';
import type { Roles } from '../roles/roles.js';
import type { Block, Parsed } from '../syntax/blocks.js';
import { isDirective } from '../syntax/imports/declarations.js';
import { childrenOf, isCompound, nameOf, withoutParentheses, type Term } from '../syntax/terms/terms.js';
import { at, type Comment, type Span, type Token } from '../syntax/tokens.js';
import type { Name } from './name-kinds.js';

export interface Landmark extends Span {
  /** An `other` is a directive that names nothing, or a clause that cannot be read. */
  readonly kind: 'clause' | 'module' | 'opener' | 'closer' | 'heading' | 'comment' | 'other';
  /** What an outline shows. */
  readonly title: string;
  /** For an opener or a closer, the name of the directive that opens the section. */
  readonly section?: string;
  /** For a clause of `test/1` or `test/2`, its title among unit tests. */
  readonly test?: string | undefined;
  /** What a jump to it selects, if not its start. */
  readonly name?: Span | undefined;
}

/** The directives that close a section, each with the one that opens it. */
const OPENER_OF = new Map([
  ['endif', 'if'],
  ['end_tests', 'begin_tests'],
  ['end_object', 'object'],
  ['end_protocol', 'protocol'],
  ['end_category', 'category'],
]);
const OPENERS = new Set(OPENER_OF.values());

const LONGEST_TITLE = 60;
const RULER = /([%*=#_-])\1{3}/;
/** A line's text between its comment marks and rulers. */
const WORDS = /[\p{L}\p{N}](?:.*[^\s%*/=#_-])?/gu;

function spanOf({ first, last }: Term, tokens: readonly Token[]): Span {
  return { start: at(tokens, first).start, end: at(tokens, last).end };
}

function titleOf({ start, end }: Span, source: string): string {
  const text = source.slice(start, end).replace(/\s+/g, ' ');
  return text.length > LONGEST_TITLE ? `${Array.from(text).slice(0, LONGEST_TITLE).join('')}…` : text;
}

function directiveLandmark({ clause, reading }: Parsed, source: string): Landmark {
  const { tokens, start, end } = clause;
  const goal = withoutParentheses(childrenOf(reading.root)[0] ?? reading.root);
  const word = nameOf(goal, tokens);
  const closed = OPENER_OF.get(word);
  if (closed) return { kind: 'closer', start, end, title: word, section: closed };
  const subject = isCompound(goal) ? goal.elements[0] : undefined;
  if (!subject || (word !== 'module' && !OPENERS.has(word))) return { kind: 'other', start, end, title: word };
  const name = spanOf(word === 'if' ? goal : subject, tokens);
  return { kind: word === 'module' ? word : 'opener', start, end, title: titleOf(name, source), section: word, name };
}

function testTitle({ clause: { tokens }, reading }: Parsed, source: string): string | undefined {
  const head = reading.terms.find((term) => term.first === 0 && isCompound(term));
  const [subject] = head ? childrenOf(head) : [];
  return subject && `test(${titleOf(spanOf(subject, tokens), source)})`;
}

export function clauseLandmark(
  parsed: Parsed,
  roles: readonly Roles[],
  names: readonly Name[],
  source: string,
): Landmark {
  const { tokens, start, end } = parsed.clause;
  if (isDirective(parsed.reading, tokens)) return directiveLandmark(parsed, source);
  const title = groupOf(parsed.reading, tokens, roles);
  const test = /^test\/[12]$/.test(title) ? testTitle(parsed, source) : undefined;
  return { kind: 'clause', start, end, title, test, name: names.find(({ kind }) => kind === 'head') };
}

/** The title of a comment that is one short line of words with a ruler or a box around it. */
function headingOf(text: string): string | undefined {
  const [title, ...others] = (RULER.test(text) ? text.match(WORDS) : undefined) ?? [];
  const isHeading = title !== undefined && others.length === 0 && title.length <= LONGEST_TITLE;
  // A reminder is no title, and nor is code that was commented out.
  return isHeading && !/^(?:TODO|FIXME)|:-|\)[.,]$/.test(title) ? title : undefined;
}

/** One for each block comment, and one for each run of line comments. */
export function commentLandmarks({ trailing }: Block, source: string): Landmark[] {
  const runs: Comment[][] = [];
  trailing.forEach((comment, index) => {
    const continuesRun = comment.type === 'line_comment' && trailing[index - 1]?.type === comment.type;
    if (continuesRun) runs.at(-1)?.push(comment);
    else runs.push([comment]);
  });
  return runs.map((run) => {
    const [{ start }, { end }] = [at(run, 0), at(run, run.length - 1)];
    const title = headingOf(source.slice(start, end));
    return { kind: title === undefined ? 'comment' : 'heading', start, end, title: title ?? '' };
  });
}
