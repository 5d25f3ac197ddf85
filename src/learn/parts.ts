/** The parts of a project that might have a style of their own: its extensions and its folders. */
import { linesIn, type Unit } from './units.js';

export interface Part {
  /** As in .gitignore. */
  readonly pattern: string;
  readonly units: readonly Unit[];
}

/** Fewer lines than this do not show a style plainly. */
const FEWEST_LINES = 40;
const DEEPEST_FOLDER = 4;

export function extensionPattern(path: string): string {
  return `*${/\.[^./]*$/.exec(path)?.[0] ?? ''}`;
}

function patternsOf(path: string): string[] {
  const folders = path
    .split('/')
    .slice(0, -1)
    .slice(0, DEEPEST_FOLDER)
    .map((name) => name.replace(/[*?[\]\\]|^[!#]/g, '\\$&'));
  return [...folders.map((_, depth) => `${folders.slice(0, depth + 1).join('/')}/**`), extensionPattern(path)];
}

/** Those that hold some of the project, but not most of it. */
export function partsOf(units: readonly Unit[]): Part[] {
  const parts = new Map<string, Unit[]>();
  for (const unit of units) {
    for (const pattern of patternsOf(unit.specimen.file.path)) {
      const part = parts.get(pattern) ?? [];
      parts.set(pattern, part);
      part.push(unit);
    }
  }
  const most = linesIn(units) * 0.7;
  return [...parts]
    .map(([pattern, inside]) => ({ pattern, units: inside }))
    .filter((part) => part.pattern !== '*' && linesIn(part.units) >= FEWEST_LINES && linesIn(part.units) <= most);
}
