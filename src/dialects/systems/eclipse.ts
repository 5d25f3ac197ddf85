/** ECLiPSe. */
import type { System } from '../system.js';
import { iso } from './iso.js';

const REIFIED = ['750 fx neg', '760 yfx and', '770 yfx or', '780 yfx =>'];

const CHARACTERS = { "0'`,symbol": { backQuote: 'symbol' }, "0'\\,symbol": { escapes: false } } as const;

export const eclipse: System = {
  ...iso,
  extensions: ['.ecl'],
  marks: /^:-\s*(?:lib|comment|tool|pragma)\(|-\?->|\bfromto\(|\bsepia_kernel\b/m,
  syntax: { ...iso.syntax, lenientCodes: true, shortBackslashCode: true, boundedReals: true, joinedQuotes: '"`' },
  flags: {
    chtab: CHARACTERS,
    set_chtab: CHARACTERS,
    syntax_option: { nested_comments: { nestedComments: true }, var_functor_is_apply: { hilog: true } },
    set_flag: { 'syntax_option,nested_comments': { nestedComments: true } },
  },
  operators: [
    ...iso.operators,
    '1200 xfx ?- if',
    '1190 fy help',
    '1190 fx delay',
    '1180 fx -?->',
    '1170 xfy else',
    '1160 fx if',
    '1150 xfx then',
    '1100 xfy do |',
    '1050 xfx *-> from except',
    '1050 fy import reexport',
    '1000 fy dynamic abolish mode local global export parallel demon listing',
    '1000 fy spy nospy traceable untraceable skipped unskipped',
    '900 fy ~ once not',
    '700 xfx :: ~= #= #\\= #> #< #>= #=< #<=',
    '650 xfx with of @',
    '600 xfy :',
    '600 xfx ..',
  ],
  libraryLoaders: ['lib/1'],
  libraries: {
    ech: [
      '1200 xfx ::= :--',
      '1200 fy label_with',
      '1190 xfx ==> <=>',
      '1100 fy handler',
      '1100 xfx | \\',
      '1000 fy constraints',
    ],
    ic: [...REIFIED, '700 xfx #:: $:: $= $\\= $>= $=< $> $<', '500 fx +-'],
    suspend: [...REIFIED, '700 xfx #:: $:: $= $\\= $>= $=< $> $<'],
    gfd: [...REIFIED, '790 yfx <=>', '770 yfx xor', '700 xfx #::'],
    fd: ['800 xfx isd', '790 yfx #<=>', '780 yfx #=>', '770 yfx #\\/', '760 yfx #/\\', '750 fy #\\+', '700 xfx ## #::'],
    ic_symbolic: ['700 xfx &:: &= &\\= &< &=< &> &>='],
    sd: ['700 xfx &:: &= &\\='],
    propia: ['900 yfx infers'],
    repair: ['900 xf r r_no_prop r_prop', '900 xfx r_conflict r_conflict_prop', '700 xfx tent_set tent_get tent_is'],
  },
};
