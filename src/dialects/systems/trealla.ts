/** Trealla Prolog, whose libraries follow those of Scryer. */
import type { System } from '../system.js';
import { CHARACTER_ESCAPES, iso } from './iso.js';
import { scryer } from './scryer.js';

export const trealla: System = {
  ...iso,
  extensions: [],
  marks: /^:- help\(|\buse_foreign_module\(/m,
  syntax: { ...iso.syntax, partialStrings: true },
  flags: { set_prolog_flag: CHARACTER_ESCAPES },
  operators: [
    ...iso.operators,
    '1105 xfy |',
    '1050 xfy *->',
    '600 xfy :',
    '1200 xfx ?-',
    '1150 fx public discontiguous multifile dynamic ensure_loaded meta_predicate',
    '700 xfx as',
    '500 fx ?',
    '400 yfx rdiv',
    '100 fy ++ -- @ :',
  ],
  libraries: scryer.libraries,
};
