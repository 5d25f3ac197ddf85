/** Reads the passages of a file once, so that trying a setting costs only their layout. */
import type { Dialect } from '../dialects/dialects.js';
import { parseBlocks } from '../format/parse-blocks.js';
import type { Setup } from '../format/setup.js';
import type { Block } from '../syntax/blocks.js';
import { scopeAfterClauses } from '../syntax/scope-after.js';
import { Habits } from './habits.js';
import type { PickedFile } from './passages.js';

/** A text, and the blocks that it is read as. */
export interface ReadText {
  readonly text: string;
  readonly blocks: readonly Block[];
}

export interface ReadPassage extends ReadText {
  /** Where it starts in its file. */
  readonly offset: number;
}

export interface ReadFile extends PickedFile {
  readonly setup: Setup;
  /** Undefined where nothing names one. */
  readonly dialect: Dialect | undefined;
  readonly read: readonly ReadPassage[];
  /** How many of its characters each one that was read stands for. */
  readonly represents: number;
  readonly habits: Habits;
}

export interface Place {
  readonly path: string;
  /** Counts from 1. */
  readonly line: number;
}

export function linesIn(text: string): number {
  let lines = 1;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) lines++;
  return lines;
}

/** The place of an offset in a passage. */
export function placeOf({ path, text }: ReadFile, passage: ReadPassage, offset: number): Place {
  return { path, line: linesIn(text.slice(0, passage.offset + offset)) };
}

/** Between the passages only the directives are read, for the operators and sections that they open. */
export function readFile(file: PickedFile, setup: Setup): ReadFile {
  const habits = new Habits();
  let { scope } = setup;
  let position = 0;
  const read = file.passages.map((passage): ReadPassage => {
    const between = file.clauses.filter(({ start, end }) => start >= position && end <= passage.start);
    if (between.length > 0) scope = scopeAfterClauses(file.text, between, setup, scope);
    const text = file.text.slice(passage.start, passage.end);
    const blocks = [...parseBlocks(text, setup, scope)];
    for (const { parsed } of blocks) if (parsed) habits.count(text, parsed.clause.tokens);
    scope = blocks.at(-1)?.scopeAfter ?? scope;
    position = passage.end;
    return { text, blocks, offset: passage.start };
  });
  const represents = file.text.length / read.reduce((sum, { text }) => sum + text.length, 0);
  return { ...file, setup, dialect: setup.options.dialect, read, represents, habits };
}
