/**
 * Finds goals that a full stop, typed for a comma, has cut off from their rule. Prolog takes them for a clause of their own,
 * so their indentation is the only sign of the mistake, and formatting would remove it.
 */
import type { Block, Parsed } from './blocks.js';
import { verbatimBlock } from './keep-disputed.js';
import { arityOf, childrenOf, isAtom, isCompound, nameOf } from './terms/terms.js';
import { at, isOnNewLine, type Problem } from './tokens.js';

const TAB_STOP = 8;
const RULE_NECKS = new Set([':-', '-->', '=>']);

/** No program defines these, so a clause that consists of one is a goal. */
const BUILT_IN = new Set(
  `->/2 \\+/1 !/0 =/2 \\=/2 ==/2 \\==/2 is/2 </2 >/2 =</2 >=/2 =:=/2 =\\=/2 true/0 fail/0 false/0 halt/0 nl/0
   write/1 writeln/1 print/1 format/1 format/2 read/1 assert/1 asserta/1 assertz/1 retract/1 retractall/1`.split(/\s+/),
);

function columnAfter(lineStart: string): number {
  let column = 0;
  for (const character of lineStart) column += character === '\t' ? TAB_STOP - (column % TAB_STOP) : 1;
  return column;
}

/** The width of the spaces and tabs that start at an offset. */
function indentationAt(text: string, start: number): number {
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return end === start ? 0 : columnAfter(text.slice(start, end));
}

/** Whether the block that starts at `start` is indented further than the one at `above`. Only then does it depend on that one. */
export function isIndentedUnder(text: string, above: number, start: number): boolean {
  const indentation = indentationAt(text, start);
  return indentation > 0 && indentation > indentationAt(text, above);
}

function indicatorOf({ clause, reading: { root } }: Parsed): string {
  return `${nameOf(root, clause.tokens)}/${arityOf(root)}`;
}

/** A fact has no use for a named variable that occurs once in it. A goal shares such a variable with its rule. */
function borrowsVariable(goal: Parsed, rule: Parsed): boolean {
  const counts = new Map<string, number>();
  for (const { type, text } of goal.clause.tokens)
    if (type === 'variable' && !text.startsWith('_')) counts.set(text, (counts.get(text) ?? 0) + 1);
  return rule.clause.tokens.some(({ text }) => counts.get(text) === 1);
}

function isRule({ clause, reading: { root } }: Parsed): boolean {
  return root.kind === 'chain' && RULE_NECKS.has(nameOf(root, clause.tokens));
}

/** Whether a rule is written tidily, with its neck beside its head and its goals under each other in a column. */
function hasGoalsAt(column: number, { clause: { tokens }, reading: { root } }: Parsed, source: string): boolean {
  const body = at(childrenOf(root), 1);
  if (!isOnNewLine(at(tokens, 0)) || isOnNewLine(at(tokens, body.first - 1))) return false;
  const goals = body.kind === 'chain' && nameOf(body, tokens) === ',' ? body.operands : [body];
  return goals.every(({ first }, index) => {
    const token = at(tokens, first);
    if (index > 0 && !isOnNewLine(token)) return true;
    return columnAfter(source.slice(source.lastIndexOf('\n', token.start) + 1, token.start)) === column;
  });
}

/** Some authors indent facts under a rule, so a single term must show that it is no fact. */
function looksLikeGoal(goal: Parsed, rule: Parsed): boolean {
  const { tokens } = goal.clause;
  if (BUILT_IN.has(indicatorOf(goal)) || at(tokens, 0).type === '(') return true;
  // A bare name that the rule mentions is its last clause, or a helper.
  if (isAtom(goal.reading.root, tokens)) return !rule.clause.tokens.some(({ text }) => text === at(tokens, 0).text);
  // A fact about the rule, such as ProbLog's `query(p(X))`, may well repeat its variables.
  const isAboutRule = tokens.slice(1).some(({ text }) => text === at(rule.clause.tokens, 0).text);
  return isCompound(goal.reading.root) && !isAboutRule && borrowsVariable(goal, rule);
}

/** What the full stop of `above` was probably meant to be. `start` is that of the first line of `below`. */
function meantFor(above: Parsed, below: Parsed, source: string, start: number): string | undefined {
  const { tokens } = below.clause;
  if (above.clause.type === 'directive' || tokens.some(({ guessed }) => guessed)) return undefined;
  if (indicatorOf(below) === ',/2') return isRule(above) ? 'a comma' : '`:-`';
  const followsRule = isRule(above) && at(tokens, 0).newlines === 1;
  const isGoal = followsRule && looksLikeGoal(below, above) && hasGoalsAt(indentationAt(source, start), above, source);
  return isGoal ? 'a comma' : undefined;
}

function warningOf(above: Block, parsed: Parsed, below: Block, source: string): Problem | undefined {
  if (!below.parsed || !isIndentedUnder(source, above.start, below.start)) return undefined;
  const meant = meantFor(parsed, below.parsed, source, below.start);
  if (meant === undefined) return undefined;
  const message = `this full stop ends the clause, but indented goals follow it; should it be ${meant}?`;
  return { kind: 'warning', start: parsed.clause.end - 1, end: parsed.clause.end, message };
}

/** A clause and the goals that were cut off from it become one verbatim block, with a warning at the first full stop. */
export function* keepStrayGoals(blocks: Iterable<Block>, source: string): Generator<Block> {
  let above: { block: Block; readonly parsed: Parsed } | undefined;
  let comments: Block[] = [];
  for (const block of blocks) {
    if (above && block.kind === 'comments') {
      comments.push(block);
      continue;
    }
    const warning = above && warningOf(above.block, above.parsed, block, source);
    if (above && warning) {
      above.block = { ...verbatimBlock(above.block, block), problem: warning };
    } else {
      if (above) yield above.block;
      if (comments.length > 0) yield* comments;
      above = block.parsed && { block, parsed: block.parsed };
      if (!above) yield block;
    }
    if (comments.length > 0) comments = [];
  }
  if (above) yield above.block;
  yield* comments;
}
