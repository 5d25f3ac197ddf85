// The program that the test of each editor types.
import { format } from './api.js';

const PROGRAM = `
town(X) :- city(X).
routes(From, To, Count) :- town(From),
  findall(route(From, Through, To, Length), connected_through(From, Through, To, Length), Routes),
  ( Routes == [] -> print_message(warning, no_route(From, To)), Count = 0
  ; length(Routes, Count), print_message(informational, routes(Count)) ),
  done(To).`;

/**
 * `keys` has no indentation, and stops before the last full stop, since that formats the clause and would hide how
 * its lines were placed. `unfinished` is what an editor should then show, and `printed` is the whole of what joli prints.
 */
export function typing(settings) {
  const printed = format(PROGRAM, settings);
  const unfinished = printed.slice(0, -'.\n'.length);
  return { printed, unfinished, keys: unfinished.replace(/^[ \t]+/gm, '') };
}

export const withoutTrailingBlanks = (text) => text.replace(/[ \t]+$/gm, '');

/** The default, one with leading operators, and one with tabs. */
export const TYPED_STYLES = [{}, { style: 'swi' }, { style: 'swi', indentation: 'tabs', tabWidth: 4 }];
