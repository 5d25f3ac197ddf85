/** ProbLog 2. */
import type { System } from '../system.js';
import { iso } from './iso.js';

export const problog: System = {
  ...iso,
  extensions: [],
  marks: /^[ \t]*(?:[01]?\.\d+|t\([^)\n]*\))\s*::\s*[a-z]/m,
  syntax: { ...iso.syntax, lenientCodes: true, listArguments: true },
  operators: [
    ...iso.operators,
    '1200 xfx <-',
    '1100 xfy |',
    '1000 xfy &',
    '1000 xfx :: ~',
    '900 fy not',
    '900 fx ~',
    '700 yfx =>',
    '700 xfx as =@= ~= ~== ~=/= ~< ~=< ~> ~>=',
    '600 xfy :',
    '500 yfx >< # xor',
    '400 yfx rdiv',
    '400 xfy ^',
    '200 xfy *->',
  ],
};
