/** Amzi! Prolog. */
import type { System } from '../system.js';
import { iso } from './iso.js';

const ESCAPES = { 'string_esc,true': { escapes: true }, 'string_esc,false': { escapes: false } };

export const amzi: System = {
  ...iso,
  extensions: [],
  marks: /^:-\s*(?:end_body|end_module)\(|\b(?:write|string_\w+)\(\$[A-Z]|\bstring_esc\b/m,
  syntax: {
    ...iso.syntax,
    dollarStrings: true,
    lenientCodes: true,
    shortBackslashCode: true,
    capitalHex: true,
    joinedQuotes: '\'"$`',
  },
  flags: { set_prolog_flag: ESCAPES, set_mode: ESCAPES },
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
