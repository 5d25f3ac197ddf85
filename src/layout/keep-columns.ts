/** Settles where columns stand once their rows have been respaced and indented: where they were, if there is room. */
import { widthOf } from '../printer/cells.js';
import type { PlacedNote } from '../printer/render.js';
import { at } from '../syntax/tokens.js';
import type { Column } from '../typed/columns.js';
import type { Remark } from '../typed/comment-columns.js';
import type { Stop } from '../typed/lines.js';
import type { PlacedStop } from './keep-rows.js';
import type { LayoutOptions } from './layout-options.js';

/** Has the last word on where a column stands, given what it is known by and the least that its rows here need. */
export type Placer = (key: string, needed: number) => number;

/** A stop on its way to its column. */
interface Move {
  readonly stop: Stop;
  readonly placed: PlacedStop;
  readonly target: number;
  readonly isGuest: boolean;
}

/** The blanks before each stop of a line, or undefined if one cannot get to its column. */
function widthsOf(moves: readonly Move[]): [Stop, number][] | undefined {
  let moved = 0;
  const widths: [Stop, number][] = [];
  for (const { stop, placed, target } of moves.toSorted((a, b) => a.stop.index - b.stop.index)) {
    const step = target - (placed.column + stop.inset + moved);
    if (step < placed.least - placed.column) return undefined;
    widths.push([stop, placed.space + step]);
    moved += step;
  }
  return widths;
}

/** The stops whose blanks must change, each with the new width. `columns` are in order from left to right. */
export function paddingChanges(
  columns: readonly Column[],
  placedOf: (stop: Stop) => PlacedStop | undefined,
  place: Placer | undefined,
): [Stop, number][] {
  const lines = new Map<Stop['line'], { moved: number; readonly moves: Move[] }>();
  const withPlaces = (
    stops: readonly Stop[],
  ): { stop: Stop; placed: PlacedStop; line: { moved: number; moves: Move[] } }[] =>
    stops.flatMap((stop) => {
      const placed = placedOf(stop);
      const line = lines.get(stop.line) ?? { moved: 0, moves: [] };
      lines.set(stop.line, line);
      return placed ? { stop, placed, line } : [];
    });
  for (const { stops, guests } of columns) {
    const members = withPlaces(stops);
    if (members.length === 0) continue;
    const typed = members.reduce((least, { stop, placed }) => Math.min(least, stop.column + placed.shift), Infinity);
    const needed = members.reduce(
      (most, { stop, placed, line }) => Math.max(most, placed.least + stop.inset + line.moved),
      typed,
    );
    const { column, sort, edge, line: top } = at(stops, 0);
    const target = place && top.first === 0 ? place(`${column} ${sort} ${edge}`, needed) : needed;
    for (const { stop, placed, line } of members) {
      line.moves.push({ stop, placed, target, isGuest: false });
      line.moved = target - placed.column - stop.inset;
    }
    for (const { stop, placed, line } of withPlaces(guests)) line.moves.push({ stop, placed, target, isGuest: true });
  }
  // A clause that is too wide for one of the columns sticks out, and joins none.
  return [...lines.values()]
    .flatMap(({ moves }) => widthsOf(moves) ?? widthsOf(moves.filter(({ isGuest }) => !isGuest)) ?? [])
    .filter(([stop, width]) => width !== placedOf(stop)?.space);
}

/** The remarks of a column that must move, each with where to. */
export function commentMoves(
  remarks: readonly Remark[],
  placedOf: (remark: Remark) => PlacedNote | undefined,
  { width, noteColumn }: LayoutOptions,
  place: Placer | undefined,
): [Remark, number][] {
  const members = remarks.flatMap((remark) => {
    const placed = placedOf(remark);
    return placed && placed.note.newlines > 0 === remark.comment.lineBreaks > 0 ? { remark, ...placed } : [];
  });
  const afterCode = members.filter(({ note }) => note.newlines === 0);
  if (afterCode.length === 0) return [];
  const floats = afterCode.some(({ note }) => note.placement === 'floating');
  const movable = members.filter(({ note }) => !floats || note.placement === 'floating' || note.newlines === 0);
  const codeEnd = afterCode.reduce((most, { from }) => Math.max(most, from), 0);
  const longest = movable.reduce((most, { note }) => Math.max(most, widthOf(note.text)), 0);
  // A column that stood just right of its longest line follows that line.
  const near = afterCode.reduce(
    (least, { remark: { comment } }) => (comment.isNearCode ? Math.min(least, comment.blanks.length) : least),
    Infinity,
  );
  const typed = near === Infinity ? at(remarks, 0).column : codeEnd + near;
  const needed = Math.max(codeEnd + 1, floats ? Math.min(noteColumn, width - longest) : typed);
  const target = place && !floats ? place(`${at(remarks, 0).column} comment`, needed) : needed;
  return movable.some(({ to }) => to !== target) ? movable.map(({ remark }) => [remark, target]) : [];
}
