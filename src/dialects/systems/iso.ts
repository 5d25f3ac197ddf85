/** The standard, with its corrigenda. The other dialects say how they differ from it. */
import type { System } from '../system.js';

export const iso: System = {
  title: 'ISO Prolog',
  extensions: [],
  operators: [
    '1200 xfx :- -->',
    '1200 fx :- ?-',
    '1100 xfy ;',
    '1050 xfy ->',
    '1000 xfy ,',
    '900 fy \\+',
    '700 xfx = \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >=',
    '500 yfx + - /\\ \\/',
    '400 yfx * / // rem mod div << >>',
    '200 xfx **',
    '200 xfy ^',
    '200 fy - + \\',
  ],
  libraries: {},
  listCell: '.',
};
