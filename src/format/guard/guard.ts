/** The gate that every text passes before it is formatted: what must not be touched at all stops here. */
import type { Problem } from '../../syntax/tokens.js';
import { locate, type Diagnostic } from '../diagnostics.js';
import type { FormatResult } from '../join-blocks.js';
import type { Setup } from '../setup.js';
import { conflictIn } from './conflicts.js';
import { withoutEndMark } from '../end-mark.js';
import { otherLanguageOf } from './other-languages.js';

/** Why a text is left whole. It is then the only diagnostic. */
export interface Obstacle extends Diagnostic {
  /** The text has a merge conflict, or is plainly in another language. */
  readonly obstacle: 'conflict' | 'foreign';
}

function obstacleAt(
  problem: Omit<Problem, 'kind'>,
  obstacle: Obstacle['obstacle'],
  text: string,
): Obstacle | undefined {
  const [diagnostic] = locate([{ kind: 'syntax', ...problem }], text);
  return diagnostic && { ...diagnostic, obstacle };
}

/** @internal Only the start of the text is needed. */
export function foreignObstacle(text: string, { options }: Setup): Obstacle | undefined {
  const sighting = otherLanguageOf(text, options.filepath);
  if (!sighting) return undefined;
  const { kind, start } = sighting;
  const message = `this is ${kind}, not Prolog, so it is left as it is`;
  return obstacleAt({ start, end: start + 1, message }, 'foreign', text);
}

/** @internal */
export function conflictObstacle(text: string, { scope }: Setup): Obstacle | undefined {
  const marker = conflictIn(text, scope.notation.syntax);
  const message = 'this line marks a merge conflict; the file is left as it is until that is resolved';
  return marker && obstacleAt({ start: marker.start, end: marker.end, message }, 'conflict', text);
}

/** @internal */
export function obstacleIn(text: string, setup: Setup): Obstacle | undefined {
  return foreignObstacle(text, setup) ?? conflictObstacle(text, setup);
}

/** @internal Formats the program in a text, unless there is an obstacle. */
export function guardedText(text: string, setup: Setup, format: (source: string) => FormatResult): FormatResult {
  const obstacle = obstacleIn(text, setup);
  if (obstacle) return { text, diagnostics: [obstacle] };
  const source = withoutEndMark(text);
  const result = format(source);
  return { text: result.text + text.slice(source.length), diagnostics: result.diagnostics };
}

/** @internal The same for a caller that makes edits. */
export function guardedEdits<T>(
  text: string,
  setup: Setup,
  format: (source: string) => T,
): T | { edits: []; diagnostics: [Obstacle] } {
  const obstacle = obstacleIn(text, setup);
  return obstacle ? { edits: [], diagnostics: [obstacle] } : format(withoutEndMark(text));
}

/** @internal Whether the guard hands all of a text on. A shortcut that goes around the guard is only for such a text. */
export function passesWhole(text: string, setup: Setup): boolean {
  return withoutEndMark(text) === text && !obstacleIn(text, setup);
}
