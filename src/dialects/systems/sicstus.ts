/** SICStus Prolog 4. */
import type { System } from '../system.js';
import { CHARACTER_ESCAPES, iso } from './iso.js';

export const sicstus: System = {
  ...iso,
  extensions: [],
  marks:
    /\blibrary\((?:codesio|file_systems|samsort|avl|between|types|fdbg)\)|\b(?:foreign_resource|load_foreign_resource|illarg)\(/,
  syntax: { ...iso.syntax, lenientCodes: true },
  flags: { set_prolog_flag: CHARACTER_ESCAPES },
  operators: [
    ...iso.operators,
    '1150 fx mode public dynamic volatile discontiguous multifile block meta_predicate initialization',
    '1100 xfy do |',
    '900 fy spy nospy',
    '550 xfy :',
    '500 yfx \\',
  ],
  libraries: {
    clpfd: [
      '1200 xfx +: -: +? -?',
      '760 yfx #<=>',
      '750 xfy #=>',
      '750 yfx #<=',
      '740 yfx #\\/',
      '730 yfx #\\',
      '720 yfx #/\\',
      '710 fy #\\',
      '700 xfx in in_set #= #\\= #< #=< #> #>=',
      '550 xfx ..',
      '490 yfx ?',
      '400 yfx /> /<',
    ],
  },
};
