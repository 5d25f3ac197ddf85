/** Amzi! Prolog. */
import type { System } from '../system.js';
import { iso } from './iso.js';

export const amzi: System = {
  ...iso,
  extensions: [],
  syntax: { ...iso.syntax, dollarStrings: true, shortQuoteCode: true, joinedStrings: true },
  flags: { string_esc: { true: { escapes: true }, false: { escapes: false } } },
  operators: [
    ...iso.operators,
    '1100 fx import export dynamic multifile discontiguous sorted indexed',
    '900 fy not once ? bug',
    '700 xfx ~=',
    '600 xfy :',
    '500 yfx xor',
    '400 yfx divs mods divu modu',
  ],
};
