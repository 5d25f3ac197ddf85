/** Refuses a key that a joli.json cannot have, and suggests the one that was probably meant. */
import leven from 'leven';
import { OptionError } from '../format/options.js';

/** So that `tab-width` and `tab_width` are as near to `tabWidth` as can be. */
function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[-_$ ]/g, '');
}

function nearestKey(key: string, known: readonly string[]): string | undefined {
  const typed = lettersOf(key);
  const distanceTo = (name: string): number => leven(typed, lettersOf(name));
  const [nearest] = known.toSorted((a, b) => distanceTo(a) - distanceTo(b));
  // Two swapped letters count as two edits.
  if (nearest !== undefined && distanceTo(nearest) <= Math.min(typed.length / 2, 2)) return nearest;
  // Other tools' names often hold joli's, as `printWidth` and `indent_size` do.
  return known.filter((name) => typed.includes(lettersOf(name))).sort((a, b) => b.length - a.length)[0];
}

/** A key that is like no known one is left to the check of the settings, which lists them all. */
export function refuseMistypedKeys(json: object, known: readonly string[]): void {
  for (const key of Object.keys(json)) {
    const meant = known.includes(key) ? undefined : nearestKey(key, known);
    if (meant !== undefined) throw new OptionError(key, `is not an option; did you mean "${meant}"?`);
  }
}
