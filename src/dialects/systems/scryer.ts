/** Scryer Prolog. Infix `?-` names a query that is followed by its answers. */
import type { System } from '../system.js';
import { iso } from './iso.js';

export const scryer: System = {
  ...iso,
  extensions: [],
  marks: /\blibrary\((?:dcgs|iso_ext|si|reif|pio|format)\)|\bnon_counted_backtracking\b/,
  syntax: { ...iso.syntax, partialStrings: true },
  operators: [...iso.operators, '1200 xfx ?-', '700 fx non_counted_backtracking', '600 xfy :', '400 yfx rdiv'],
  libraries: {
    debug: ['900 fx $ $-', '950 fy *'],
    lambda: ['201 xfx +\\'],
    tabling: ['1150 fx table'],
    dcgs: ['1105 xfy |'],
  },
};
