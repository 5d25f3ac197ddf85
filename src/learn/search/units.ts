/** The things that a setting is judged on: a clause, or a run of one-line clauses, as typed and spoilt. */
import { parseBlocks } from '../../format/parse-blocks.js';
import type { Block } from '../../syntax/blocks.js';
import { at } from '../../syntax/tokens.js';
import { abridged } from './abridge.js';
import type { Faults } from './faults.js';
import { hash, seedOf } from '../passages.js';
import { linesIn, type ReadFile, type ReadPassage, type ReadText } from '../reading.js';
import { spoil, type Spoiling } from './spoil.js';

export type Version = 'own' | Spoiling;

export interface Specimen extends ReadText {
  /** Where the white space before the first block starts. */
  readonly start: number;
  /** What it has come out as, by the signature of the settings. */
  readonly outcomes: Map<number, Faults>;
}

/** A unit with more lines would be most of what a choice is judged on. */
const MOST_LINES = 50;
const MOST_CHARACTERS = 5000;

/** One-line clauses stay together, as the rows of a table must, up to this many. */
const MOST_ROWS = 8;

export function codeLinesOf({ text, blocks }: ReadText): number {
  const linesOf = ({ parsed }: Block): number =>
    parsed ? linesIn(text.slice(parsed.clause.start, parsed.clause.end)) : 0;
  return blocks.reduce((sum, block) => sum + linesOf(block), 0);
}

function isShort(read: ReadText): boolean {
  const { blocks } = read;
  return at(blocks, blocks.length - 1).end - at(blocks, 0).start <= MOST_CHARACTERS && codeLinesOf(read) <= MOST_LINES;
}

export class Unit {
  readonly own: Specimen;
  /** Its lines of code. A run of comments counts as one. */
  readonly lines: number;
  private readonly spoilt: Partial<Record<Spoiling, Specimen | null>> = {};

  constructor(
    readonly file: ReadFile,
    { text, blocks }: ReadText,
    /** The block before it, on which the blank lines between the two depend. */
    readonly previous: Block | undefined,
    readonly seed: number,
  ) {
    this.own = { text, blocks, start: previous?.end ?? at(blocks, 0).start, outcomes: new Map() };
    this.lines = codeLinesOf(this.own) || 1;
  }

  /** Undefined where there is nothing to spoil, and in the rare case that spoiling changes how it reads. */
  specimen(version: Version): Specimen | undefined {
    if (version === 'own') return this.own;
    if (this.spoilt[version] === undefined) this.spoilt[version] = this.readSpoilt(version);
    return this.spoilt[version] ?? undefined;
  }

  private readSpoilt(how: Spoiling): Specimen | null {
    const { own } = this;
    if (!own.blocks.some(({ parsed }) => parsed)) return null;
    const text = spoil(own, how, this.seed);
    const blocks = [...parseBlocks(text, this.file.setup, at(own.blocks, 0).scopeBefore)];
    const isAlike = blocks.length === own.blocks.length && blocks.every(({ kind }, n) => kind === own.blocks[n]?.kind);
    return isAlike ? { text, blocks, start: 0, outcomes: new Map() } : null;
  }
}

function unitsOfPassage(file: ReadFile, passage: ReadPassage, fileSeed: number): Unit[] {
  const { text, blocks } = passage;
  const isRow = ({ parsed }: Block): boolean =>
    !!parsed && !text.slice(parsed.clause.start, parsed.clause.end).includes('\n');
  const units: Unit[] = [];
  let first = 0;
  blocks.forEach((block, index) => {
    const next = blocks[index + 1];
    const goesOn = next && isRow(block) && isRow(next) && linesIn(text.slice(block.end, next.start)) <= 2;
    if (goesOn && index + 1 - first < MOST_ROWS) return;
    const whole = { text, blocks: blocks.slice(first, index + 1) };
    const seed = hash(`${passage.offset + block.start} ${fileSeed} ${index}`);
    if (isShort(whole)) {
      if (block.kind === 'clause' || block.kind === 'comments')
        units.push(new Unit(file, whole, blocks[first - 1], seed));
    } else {
      const part = abridged(text, block, file.setup);
      if (part && isShort(part)) units.push(new Unit(file, part, undefined, seed));
    }
    first = index + 1;
  });
  return units;
}

/** Shuffled, so that the first few are a fair sample of them all. */
export function unitsOf(file: ReadFile): Unit[] {
  const seed = seedOf(file.text);
  return file.read.flatMap((passage) => unitsOfPassage(file, passage, seed)).sort((a, b) => a.seed - b.seed);
}

export function sizeOf(units: readonly Unit[]): number {
  return units.reduce((sum, { lines }) => sum + lines, 0);
}

/** The first of them, up to about this many lines. */
export function firstUnits(units: readonly Unit[], lines: number): Unit[] {
  let size = 0;
  const count = units.findIndex((unit) => (size += unit.lines) >= lines);
  return units.slice(0, count < 0 ? units.length : count + 1);
}
