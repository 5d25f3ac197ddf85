/** Finds the markers that git leaves in a file whose merge failed. Layout would join them to the code. */
import type { Syntax } from '../../dialects/system.js';
import { quotedSpans } from './quoted-spans.js';
import type { Span } from '../../syntax/tokens.js';

/** Markers have seven characters unless git is told otherwise. The bars come before the base of a three-way conflict. */
const MARKER = /^\uFEFF?(?:(?:<{7,}|\|{7,}|>{7,})(?: .*)?|={7,})$/gm;

/** A search for plain strings is much faster than one for a pattern, and nearly always settles the matter. */
export function mayHoldMarker(text: string): boolean {
  const startsLine = (run: string): boolean =>
    text.includes(run) && (text.includes(`\n${run}`) || text.slice(0, 8).includes(run));
  return ['<<<<<<<', '=======', '>>>>>>>'].some(startsLine) && text.search(MARKER) >= 0;
}

interface Marker extends Span {
  readonly text: string;
}

/** The opener of the first conflict that has all its markers, with the names that git puts after the outer two. */
function wholeConflict(markers: readonly Marker[]): Marker | undefined {
  let opener: Marker | undefined;
  let [size, isParted] = [0, false];
  for (const marker of markers) {
    const [, run, name] = /^\uFEFF?(\S+)( .*[^\s<>])?/.exec(marker.text) ?? [];
    if (run?.startsWith('<') && name && !opener) [opener, size] = [marker, run.length];
    else if (opener && run === '='.repeat(size)) isParted = true;
    else if (isParted && name && run === '>'.repeat(size)) return opener;
  }
  return undefined;
}

/** The first marker that is outside comments and quotes, as is left over when a conflict is half resolved. */
function markerInCode(markers: readonly Marker[], text: string, syntax: Syntax): Marker | undefined {
  let index = 0;
  for (const { start, end } of quotedSpans(text, syntax)) {
    if ((markers[index]?.start ?? 0) <= start) break;
    while ((markers[index]?.start ?? end) < end) index++;
  }
  return markers[index];
}

/** A longer line of equals signs is a ruler, as people put after `end_of_file.` */
function isMarkerAlone({ text }: Marker): boolean {
  return !text.includes('========');
}

/** The line of the first marker of a conflict. In a comment or a quote only a whole conflict counts, so a ruler does not. */
export function conflictIn(text: string, syntax: Syntax): Span | undefined {
  if (!mayHoldMarker(text)) return undefined;
  const markers = Array.from(text.matchAll(MARKER), ({ 0: line, index }) => ({
    text: line,
    start: index,
    end: index + line.length,
  }));
  return wholeConflict(markers) ?? markerInCode(markers.filter(isMarkerAlone), text, syntax);
}
