/** GNU Prolog, with its finite domain solver. */
import type { ReaderFlags, Syntax, System } from '../system.js';
import { iso } from './iso.js';

/** Each type of text has a twin without escapes, such as `codes_no_escape`. */
function byEscapes(flag: string, escaped: Partial<Syntax>, raw: Partial<Syntax>): ReaderFlags[string] {
  return Object.fromEntries(
    ['atom', 'chars', 'codes'].flatMap((type) => [
      [`${flag},${type}`, escaped],
      [`${flag},${type}_no_escape`, raw],
    ]),
  );
}

export const gnu: System = {
  ...iso,
  extensions: [],
  marks: /\b(?:g_(?:assign|read|link|inc)|fd_(?:domain|labeling|all_different)|argument_list|format_to_atom)\(/,
  syntax: { ...iso.syntax, backQuote: 'raw' },
  flags: {
    set_prolog_flag: {
      ...byEscapes('back_quotes', { backQuote: 'text' }, { backQuote: 'raw' }),
      ...byEscapes('double_quotes', { rawStrings: false }, { rawStrings: true }),
    },
  },
  operators: [
    ...iso.operators,
    '1105 xfy |',
    '1050 xfy *->',
    '600 xfy :',
    '750 xfy #<=> #\\<=>',
    '740 xfy #==> #\\==>',
    '730 xfy ##',
    '730 yfx #\\/ #\\\\/',
    '720 yfx #/\\ #\\/\\',
    '710 fy #\\',
    '700 xfx #= #\\= #< #=< #> #>= #=# #\\=# #<# #=<# #># #>=#',
  ],
};
