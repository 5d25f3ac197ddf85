/** Finds the tables and grids of a paragraph, and says for each of its blocks what must be kept. */
import type { Block } from '../syntax/blocks.js';
import { at } from '../syntax/tokens.js';
import { arrangeRows, Arrangement, type ClauseLines } from './arrangement.js';
import { findColumns, type Column, type Neighbours } from './columns.js';
import { gridRows } from './grids.js';
import { addPaddedSorts, linesOf, partnersOf, type Line, type Stop } from './lines.js';
import { Borders, firstPadded, type Lining } from './paragraphs.js';
import { blankLinesIn } from './typed-blocks.js';
import { TypedClause } from './typed-clause.js';
import type { TypedText } from './typed-text.js';

/** A block of a paragraph. Each has its own text, because one that is laid out again is read from its own output. */
export interface Member {
  readonly block: Block & Lining;
  readonly text: TypedText;
  readonly spaceBefore: string;
  /** The token of its neck, or -1. */
  readonly neck: number;
  readonly keepsTables: boolean;
  /** Whether the width decides its line breaks. */
  readonly refills: boolean;
}

export interface TableOptions {
  readonly width: number;
  /** Whether `--align` places a stop, which the author's columns then have no say in. */
  readonly isComputed: ((stop: Stop, clause: ClauseLines) => boolean) | undefined;
}

export interface Tables {
  readonly columns: readonly Column[];
  /** By block. Undefined where there is nothing to keep. */
  readonly arrangements: (Arrangement | undefined)[];
  /** The blocks whose first line is a row of the same table as that of the clause before. */
  readonly laterRows: ReadonlySet<number>;
}

function isOneLine({ tokens, lines }: ClauseLines): boolean {
  return at(lines, 0).last === tokens.length - 1;
}

function areBranches(a: Line, b: Line): boolean {
  return a.container === b.container && a.start > a.first && b.start > b.first;
}

class TableFinder {
  private readonly clauses: readonly (ClauseLines | undefined)[];
  private readonly arrangements: (Arrangement | undefined)[];

  constructor(
    private readonly members: readonly Member[],
    private readonly options: TableOptions,
  ) {
    const hasPaddedHead = members.length > 1 && members.some((member) => this.isPadded(member, true));
    const isRead = members.map((member) => member.keepsTables && (hasPaddedHead || this.isPadded(member, false)));
    const sorts = new Set<number>();
    members.forEach(({ block: { parsed }, text, neck }, block) => {
      if (parsed && isRead[block]) addPaddedSorts(sorts, text.source, parsed.clause.tokens, neck);
    });
    const isWanted = (sort: number): boolean => options.isComputed !== undefined || sorts.has(sort);
    this.clauses = members.map((member, block) => (isRead[block] ? this.read(member, block, isWanted) : undefined));
    this.arrangements = members.map((member) => this.gridsOf(member));
  }

  find(): Tables {
    const { clauses, arrangements } = this;
    if (clauses.every((clause) => !clause)) return { columns: [], arrangements, laterRows: new Set() };
    const insides = clauses.flatMap((clause) =>
      clause ? { areHeads: false, lines: clause.lines, arePeers: areBranches } : [],
    );
    const columns = findColumns([...this.heads(), ...insides]).map((column) => ({
      ...column,
      guests: column.guests.filter(({ line }) => this.fitsPage(line)),
    }));
    const add = (stop: Stop, width: number | undefined): void => {
      this.arrangementOf(stop.line.block).paddings.set(stop.index, { stop, width });
    };
    for (const { stops, guests } of columns) {
      for (const stop of stops) add(stop, stop.gap);
      for (const stop of guests) add(stop, undefined);
    }
    arrangements.forEach((arrangement, block) => {
      if (arrangement && arrangement.paddings.size > 0) arrangeRows(arrangement, this.clauseAt(block));
    });
    return { columns, arrangements, laterRows: this.joinRows(columns) };
  }

  private clauseAt(block: number): ClauseLines {
    const clause = this.clauses[block];
    if (!clause) throw new RangeError('a line belongs to no clause');
    return clause;
  }

  private arrangementOf(block: number): Arrangement {
    return (this.arrangements[block] ??= new Arrangement());
  }

  private isPadded({ block: { parsed }, text, keepsTables }: Member, inFirstLine: boolean): boolean {
    return keepsTables && parsed !== undefined && firstPadded(parsed.clause, text.source, inFirstLine) >= 0;
  }

  private read(
    { block: { parsed }, text, neck }: Member,
    block: number,
    isWanted: (sort: number) => boolean,
  ): ClauseLines | undefined {
    if (!parsed) return undefined;
    const { tokens } = parsed.clause;
    const [typed, partners] = [new TypedClause(tokens, text), partnersOf(tokens)];
    const clause = {
      tokens,
      typed,
      partners,
      neck,
      lines: linesOf(block, { tokens, typed, partners, neck }, isWanted),
    };
    const { isComputed } = this.options;
    for (const { stops } of isComputed ? clause.lines : []) {
      const computed = stops.findIndex((stop) => isComputed?.(stop, clause));
      if (computed >= 0) stops.length = computed;
    }
    return clause;
  }

  private gridsOf({ block: { parsed }, text, keepsTables, refills }: Member): Arrangement | undefined {
    if (!parsed || !keepsTables) return undefined;
    const { tokens } = parsed.clause;
    const typed = new TypedClause(tokens, text);
    const rows = gridRows(parsed.reading.terms, { tokens, typed, width: this.options.width, refills });
    if (rows.length === 0) return undefined;
    const arrangement = new Arrangement();
    for (const row of rows) {
      arrangement.rows.push(row);
      if (at(tokens, row.last + 1).type === ',') arrangement.lineStarts.push(row.last + 2);
    }
    return arrangement;
  }

  /** The first lines of clauses are neighbours across the body of a rule too, as long as the predicate is the same. */
  private heads(): Neighbours[] {
    const { members, clauses } = this;
    const borders = new Borders();
    const runs: Line[][] = [[]];
    let previous: number | undefined;
    members.forEach(({ block, spaceBefore }, place) => {
      const isBorder = borders.before(block, blankLinesIn(spaceBefore) > 0);
      const clause = clauses[place];
      if (!clause) return;
      const followsBody = previous !== undefined && !isOneLine(this.clauseAt(previous));
      if (isBorder || (followsBody && members[previous ?? 0]?.block.predicate !== block.predicate)) runs.push([]);
      at(runs, runs.length - 1).push(this.headOf(clause));
      previous = place;
    });
    const arePeers = (a: Line, b: Line): boolean => {
      const [above, below] = [at(members, a.block), at(members, b.block)];
      return above.block.predicate === below.block.predicate && above.neck < 0 === below.neck < 0;
    };
    return runs.map((lines) => ({ areHeads: true, lines, arePeers }));
  }

  /** What follows the neck of a longer rule is the start of its body, and lines up only with the rest of that. */
  private headOf(clause: ClauseLines): Line {
    const line = at(clause.lines, 0);
    if (clause.neck < 0 || isOneLine(clause)) return line;
    return { ...line, stops: line.stops.filter(({ index }) => index <= clause.neck) };
  }

  /** A clause joins a table only as one line. */
  private fitsPage({ block, last }: Line): boolean {
    const clause = this.clauseAt(block);
    return isOneLine(clause) && clause.typed.endOf(last) <= this.options.width;
  }

  /** Marks the comments among and above the rows of tables of clauses, and gives those rows but the first. */
  private joinRows(columns: readonly Column[]): Set<number> {
    const { members } = this;
    const laterRows = new Set<number>();
    for (const { stops, guests } of columns) {
      const blocks = [...stops, ...guests].map(({ line }) => line.block).sort((a, b) => a - b);
      const [first, last] = [at(blocks, 0), at(blocks, blocks.length - 1)];
      if (first === last) continue;
      for (let block = first - 1; block <= last; block++) {
        if (members[block]?.block.kind === 'comments') this.arrangementOf(block).isHeading = true;
        const above = block > first ? this.clauses[block - 1] : undefined;
        if (above && isOneLine(above)) laterRows.add(block);
      }
    }
    return laterRows;
  }
}

export function findTables(members: readonly Member[], options: TableOptions): Tables {
  return new TableFinder(members, options).find();
}
