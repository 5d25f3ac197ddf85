/** Finds the columns that padding holds straight on neighbouring lines. White space that lines up was meant. */
import { at } from '../syntax/tokens.js';
import type { Line, Stop } from './lines.js';

export interface Column {
  readonly stops: readonly Stop[];
  /** The stops of clauses that take part in it only if they fit. */
  readonly guests: Stop[];
}

/** Lines in order: those of one clause, or the first lines of several. */
export interface Neighbours {
  readonly areHeads: boolean;
  readonly lines: readonly Line[];
  /** Whether two lines start clauses of one predicate and form, or branches of one construct. */
  readonly arePeers: (a: Line, b: Line) => boolean;
}

interface Run {
  readonly stops: Stop[];
  /** By stop, the place of its line among the neighbours. */
  readonly places: number[];
  readonly neighbours: Neighbours;
}

/** A column goes on past this many lines that are not in it. So many new clauses in a row may also join one. */
export const MOST_STRAYS = 8;

/** More than there are, at the limit of nesting. */
const SORTS = 8192;

const EDGES = ['start', 'end', 'point'];

/** Equal for stops that line up. A head is not in line with its own body. */
function keyOf({ column, sort, edge, isInHead }: Stop, { areHeads }: Neighbours): number {
  const place = (column * SORTS + sort) * EDGES.length + EDGES.indexOf(edge);
  return 2 * place + (areHeads || isInHead ? 1 : 0);
}

function runsOf(neighbours: Neighbours): Run[] {
  const open = new Map<number, Run>();
  const runs: Run[] = [];
  neighbours.lines.forEach((line, place) => {
    for (const stop of line.stops) {
      const key = keyOf(stop, neighbours);
      let run = open.get(key);
      const skipped = place - (run?.places.at(-1) ?? -Infinity) - 1;
      if (!run || (skipped > 0 && (skipped > MOST_STRAYS || run.stops.at(-1)?.slot !== stop.slot)))
        open.set(key, (run = { stops: [], places: [], neighbours }));
      run.places.push(place);
      if (run.stops.push(stop) === 2) runs.push(run);
    }
  });
  return runs;
}

/** One space is padding only where others have none: `f( 9)` above `f(10)`, or before the commas of several rows. */
function padsWithOneSpace(stops: readonly Stop[]): boolean {
  const { kind, edge, slot } = at(stops, 0);
  const mayPad =
    kind === 'cell'
      ? edge === 'point' && slot === 0
      : kind === 'comma' && stops.filter(({ gap }) => gap > 0).length > 1;
  return mayPad && stops.some(({ gap }) => gap === 0) && stops.some(({ gap }) => gap === 1);
}

/** Whether each stretch of padding on a line ends where something on another line lines up with it. */
function isExplainedBy(line: Line, other: Line): boolean {
  const linesUp = (stop: Stop): boolean =>
    other.stops.some(({ column, edge, kind }) => column === stop.column && edge === stop.edge && kind === stop.kind);
  const explained = new Set(line.stops.filter(linesUp).map(({ index }) => index));
  return line.stops.every(({ index, gap }) => gap < 2 || explained.has(index));
}

/** Two lines often line up by chance, so they must be alike, and have no padding that lines up with nothing. */
function isMeantPair(above: Stop, below: Stop, { areHeads, arePeers }: Neighbours): boolean {
  const isAlike =
    above.slot === below.slot && (above.kind !== 'comma' || !areHeads || arePeers(above.line, below.line));
  // Inside a clause, where chance has more lines to work with, the longer of the two must have no padding.
  const evensOut = above.gap !== below.gap && (areHeads || Math.min(above.gap, below.gap) <= 1);
  return isAlike && evensOut && isExplainedBy(above.line, below.line) && isExplainedBy(below.line, above.line);
}

/** Whether padding holds two of its rows in line. Rows with others between them must both have some. */
function isMeant({ stops, places, neighbours }: Run): boolean {
  if (stops.length < 2) return false;
  // Cells that are all as wide line up by their starts, and say nothing about their ends.
  if (at(stops, 0).edge !== 'start' && stops.every(({ inset }) => inset === at(stops, 0).inset)) return false;
  const least = padsWithOneSpace(stops) ? 1 : 2;
  const isHeld = stops.slice(1).some((below, position) => {
    const above = at(stops, position);
    const areClose =
      at(places, position + 1) - at(places, position) === 1 || neighbours.arePeers(above.line, below.line);
    return areClose
      ? above.gap >= least || below.gap >= least
      : stops.length > 2 && above.gap >= least && below.gap >= least;
  });
  return isHeld && (stops.length > 2 || isMeantPair(at(stops, 0), at(stops, 1), neighbours));
}

/** The stops of the clauses around a column of three or more that belong to its predicate, and are out of line. */
function guestsOf({ stops, places, neighbours }: Run, isTaken: (stop: Stop) => boolean): Stop[] {
  const model = at(stops, 0);
  const { lines, arePeers } = neighbours;
  const isUniform = stops.every(({ slot, line }) => slot === model.slot && arePeers(model.line, line));
  if (stops.length < 3 || model.depth > 1 || !isUniform) return [];
  const members = new Set(places);
  const strays = (from: number, step: number): Line[] => {
    const found: Line[] = [];
    for (let place = from + step; !members.has(place) && found.length <= MOST_STRAYS; place += step) {
      const line = lines[place];
      if (!line || !arePeers(model.line, line)) break;
      found.push(line);
    }
    return found.length > MOST_STRAYS ? [] : found;
  };
  const corresponds = (stop: Stop): boolean =>
    stop.sort === model.sort && stop.edge === model.edge && stop.slot === model.slot;
  return [...strays(at(places, 0), -1), ...places.flatMap((place) => strays(place, 1))]
    .flatMap((line) => line.stops.find(corresponds) ?? [])
    .filter((stop) => !isTaken(stop));
}

/** From left to right. A token that is in several columns, as by its start and by its end, goes to the longest. */
export function findColumns(all: readonly Neighbours[]): Column[] {
  const taken = new Map<Line, number[]>();
  const isTaken = ({ line, index }: Stop): boolean => taken.get(line)?.includes(index) ?? false;
  const take = (stops: readonly Stop[]): void => {
    for (const { line, index } of stops) taken.set(line, [...(taken.get(line) ?? []), index]);
  };
  const rank = ({ stops }: Run): number => stops.length * EDGES.length - EDGES.indexOf(at(stops, 0).edge);
  const runs = all
    .flatMap((neighbours) => (neighbours.lines.length > 1 ? runsOf(neighbours) : []))
    .filter(isMeant)
    .sort((a, b) => rank(b) - rank(a))
    .flatMap(({ stops, places, neighbours }) => {
      const free = {
        stops: stops.filter((stop) => !isTaken(stop)),
        places: places.filter((_, position) => !isTaken(at(stops, position))),
        neighbours,
      };
      if (!isMeant(free)) return [];
      take(free.stops);
      return [free];
    });
  const columns = runs.map((run): Column => {
    const guests = guestsOf(run, isTaken);
    take(guests);
    return { stops: run.stops, guests };
  });
  return columns.sort((a, b) => at(a.stops, 0).column - at(b.stops, 0).column);
}
