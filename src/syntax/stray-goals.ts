/**
 * Finds goals that a full stop, typed for a comma, has cut off from their rule. Prolog takes them for a clause of their own,
 * so their indentation is the only sign of the mistake, and formatting would remove it.
 */
import type { Block, Parsed } from './blocks.js';
import { verbatimBlock } from './keep-disputed.js';
import { arityOf, nameOf } from './terms/terms.js';
import { at, type Problem } from './tokens.js';

const TAB_STOP = 8;
const RULE_NECKS = new Set([':-', '-->', '=>']);

/** No program defines these, so a clause that consists of one is a goal. */
const BUILT_IN = new Set(
  `,/2 ;/2 ->/2 \\+/1 !/0 =/2 \\=/2 ==/2 \\==/2 is/2 </2 >/2 =</2 >=/2 =:=/2 =\\=/2 true/0 fail/0 false/0 halt/0 nl/0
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

/** The columns in which the goals of a rule start, or undefined for a fact or a directive. */
function goalColumnsOf({ clause: { tokens }, reading: { root } }: Parsed, source: string): number[] | undefined {
  if (root.kind !== 'chain' || !RULE_NECKS.has(nameOf(root, tokens))) return undefined;
  const body = at(root.operands, 1);
  const goals = body.kind === 'chain' && nameOf(body, tokens) === ',' ? body.operands : [body];
  return [at(goals, 0), at(goals, goals.length - 1)].map(({ first }) => {
    const { start } = at(tokens, first);
    return columnAfter(source.slice(source.lastIndexOf('\n', start) + 1, start));
  });
}

/** What the full stop of `above` was probably meant to be. */
function meantFor(above: Parsed, below: Parsed, source: string, start: number): string | undefined {
  const { clause, reading } = below;
  if (above.clause.type === 'directive' || clause.tokens.some(({ guessed }) => guessed)) return undefined;
  const indicator = indicatorOf(below);
  const isBuiltIn = BUILT_IN.has(indicator);
  if (!isBuiltIn && reading.root.kind !== 'leaf' && reading.root.kind !== 'bracket') return undefined;
  const columns = goalColumnsOf(above, source);
  if (!columns) return indicator === ',/2' ? '`:-`' : undefined;
  if (indicator === ',/2') return 'a comma';
  // Some authors indent helper facts under a rule, so a single goal must also stand where the other goals do.
  const isAligned = (column: number): boolean => column === indentationAt(source, start);
  if (isBuiltIn || borrowsVariable(below, above)) return columns.some(isAligned) ? 'a comma' : undefined;
  // A bare name that the rule mentions is its last clause, or a helper.
  const name = at(clause.tokens, 0).text;
  const isNewName = reading.root.kind === 'leaf' && !above.clause.tokens.some(({ text }) => text === name);
  return isNewName && columns.every(isAligned) ? 'a comma' : undefined;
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
