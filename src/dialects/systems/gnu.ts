/** GNU Prolog, with its finite domain solver. */
import type { ReaderFlags, Syntax, System } from '../system.js';
import { iso } from './iso.js';

function byEscapes(escaped: Partial<Syntax>, raw: Partial<Syntax>): ReaderFlags[string] {
  return {
    atom: escaped,
    chars: escaped,
    codes: escaped,
    atom_no_escape: raw,
    chars_no_escape: raw,
    codes_no_escape: raw,
  };
}

export const gnu: System = {
  ...iso,
  extensions: [],
  syntax: { ...iso.syntax, backQuote: 'raw' },
  flags: {
    back_quotes: byEscapes({ backQuote: 'text' }, { backQuote: 'raw' }),
    double_quotes: byEscapes({ rawStrings: false }, { rawStrings: true }),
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
