/** The standard, with its corrigenda. The other dialects say how they differ from it. */
import type { System } from '../system.js';

/** A flag that the standard lacks, and several systems share. */
export const CHARACTER_ESCAPES = {
  'character_escapes,true': { escapes: true },
  'character_escapes,false': { escapes: false },
};

export const iso: System = {
  extensions: [],
  marks: undefined,
  syntax: {
    nestedComments: false,
    escapes: true,
    rawStrings: false,
    rawSymbols: false,
    prefersEscapedQuote: false,
    backQuote: 'text',
    dollarStrings: false,
    unicodePairs: false,
    lenientCodes: false,
    shortBackslashCode: false,
    closedCodes: false,
    controlCodes: false,
    capitalHex: false,
    primedVariables: false,
    naturalRationals: false,
    boundedReals: false,
    joinedQuotes: '',
    partialStrings: false,
    hilog: false,
    listArguments: false,
    regroupsAtParenthesis: false,
    termComments: false,
  },
  variants: [],
  flags: {},
  isPortable: false,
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
  doubtfulOperators: [],
  libraries: {},
  libraryLoaders: [],
  listCell: '.',
};
