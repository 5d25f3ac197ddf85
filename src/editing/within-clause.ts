/** Formats less than a clause: the bracketed term at a cursor, or goals cut out of a body. */
import { columnAt, widthOf } from '../printer/cells.js';
import type { LayoutContext, LayoutInput } from '../layout/clause.js';
import { printPart } from '../format/paragraphs/lay-out.js';
import { ruleOf } from '../roles/clause-parts.js';
import { trailingBlanks } from '../dialects/characters.js';
import type { Scope } from '../syntax/blocks.js';
import { isDirective } from '../syntax/imports/declarations.js';
import { resolve } from '../syntax/terms/resolve.js';
import type { Reading } from '../syntax/terms/terms.js';
import { at, type Clause, type Comment } from '../syntax/tokens.js';
import type { TaggedBlock } from '../roles/tag-blocks.js';
import { locate } from '../format/diagnostics.js';
import { pushEdits, type Edit, type EditResult } from './edits.js';
import type { FormatResult } from '../format/join-blocks.js';
import { formatText } from '../format/pipeline.js';
import { verified } from '../format/verified.js';
import { layoutContext, type Setup } from '../format/setup.js';

const GOAL_ENDS = new Set([',', ';', '|', '->', '*->']);

function inputOf(
  as: LayoutInput['as'],
  clause: Clause,
  reading: Reading,
  source: string,
  { tagger, scope }: Setup,
): LayoutInput {
  const roles = tagger.ofTokens(clause, reading, source);
  return {
    as,
    tokens: clause.tokens,
    reading,
    roles,
    clauseRoles: tagger.ofClause(clause, source),
    leading: [],
    trailing: [],
    typedIndent: '',
    metaPredicates: scope.metaPredicates,
  };
}

/** Lays out some tokens as if they were a block of their own. */
function print(input: LayoutInput, whole: Clause, scope: Scope, context: LayoutContext): string {
  const { tokens, reading, roles, clauseRoles, leading, trailing } = input;
  const { start, end } = whole;
  const block: TaggedBlock = {
    kind: 'clause',
    start,
    end,
    codeEnd: end,
    leading,
    trailing,
    parsed: { clause: { ...whole, tokens }, reading, roles, clauseRoles },
    problem: undefined,
    scopeBefore: scope,
    scopeAfter: scope,
    groupBefore: undefined,
    groupAfter: undefined,
    predicate: '',
    isMarked: false,
  };
  return printPart(block, input, context);
}

function layOutTerm({ parsed, scopeBefore }: TaggedBlock, source: string, offset: number, setup: Setup): EditResult {
  const all = parsed?.clause.tokens ?? [];
  // Inner terms come first.
  const term = parsed?.reading.terms.find(
    ({ kind, first, last }) => kind === 'bracket' && at(all, first).start <= offset && offset < at(all, last).end,
  );
  const tokens = term ? all.slice(term.first, term.last + 1) : [];
  const reading = term && resolve(tokens, tokens.length, scopeBefore);
  if (!parsed || !reading || 'message' in reading) return { edits: [], diagnostics: [] };

  const span = { start: at(tokens, 0).start, end: at(tokens, tokens.length - 1).end };
  const context = layoutContext(setup, source, columnAt(source, span.start));
  const printed = print(
    inputOf('term', { ...parsed.clause, tokens }, reading, source, { ...setup, scope: scopeBefore }),
    parsed.clause,
    scopeBefore,
    context,
  );
  const typed = source.slice(span.start, span.end);
  const { text, problem } = verified(typed, printed, span, scopeBefore);
  const edits: Edit[] = [];
  pushEdits(edits, typed, text, span.start);
  return { edits, diagnostics: locate(problem ? [problem] : [], source) };
}

/** Lays out the innermost bracketed term around `offset`, from the column where it stands. */
export function formatTermAt(blocks: Iterable<TaggedBlock>, source: string, offset: number, setup: Setup): EditResult {
  for (const block of blocks) {
    if (block.end <= offset) continue;
    if (block.start > offset) break;
    return block.problem
      ? { edits: [], diagnostics: locate([block.problem], source) }
      : layOutTerm(block, source, offset, setup);
  }
  return { edits: [], diagnostics: [] };
}

/** Lays out goals at the indentation of the first. Whole clauses are formatted as a file would be. */
export function formatFragment(source: string, setup: Setup): FormatResult {
  const items = [...setup.parser.read(source, setup.tagger.matcher, setup.scope.notation)];
  const [clause, ...others] = items.filter((item) => 'tokens' in item);
  const asFile = (): FormatResult => formatText(source, setup);
  if (!clause || others.length > 0 || items.some(({ type, disputedTo }) => type === 'oversized' || disputedTo))
    return asFile();

  const { tokens } = clause;
  const last = at(tokens, tokens.length - 1);
  if (last.type === 'unclosed') return asFile();
  const end = tokens.length - (last.type === 'full_stop' || GOAL_ENDS.has(last.text) ? 1 : 0);
  const reading = resolve(tokens, end, setup.scope);
  if ('message' in reading) return { text: source, diagnostics: locate([reading], source) };
  const input = inputOf('goals', clause, reading, source, setup);
  if (last.type === 'full_stop' && (isDirective(reading, tokens) || ruleOf(reading.root, input.roles))) return asFile();

  const comments = items.filter((item): item is Comment => 'before' in item);
  const indentation = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', clause.start) + 1))?.[0] ?? '';
  const context = layoutContext(setup, source, widthOf(indentation));
  const printed = print(
    {
      ...input,
      leading: comments.filter(({ start }) => start < clause.start),
      trailing: comments.filter(({ start }) => start > clause.start),
      typedIndent: `\n${indentation}`,
    },
    clause,
    setup.scope,
    context,
  );
  // The blank lines at either end belong to the code around the fragment.
  const { start } = at(items, 0);
  const above = source.slice(0, start - trailingBlanks(source.slice(0, start)).length);
  const below = source.slice(at(items, items.length - 1).end).replace(/^[ \t]+/, '');
  const { text, problem } = verified(source, above + printed + below, clause, setup.scope);
  return { text, diagnostics: locate(problem ? [problem] : [], source) };
}
