/** SWI-Prolog 9 and 10. */
import type { System } from '../system.js';
import { CHARACTER_ESCAPES, iso } from './iso.js';

export const swi: System = {
  ...iso,
  extensions: ['.chr', '.cpl'],
  marks:
    /^%! |^:- begin_tests\(|\b(?:string_concat|split_string|nb_getval)\(|\blibrary\((?:apply|readutil|option|http\/\w+|dcg\/basics)\)/m,
  syntax: { ...iso.syntax, nestedComments: true, unicodePairs: true, lenientCodes: true },
  variants: [{ unicodePairs: false }],
  flags: {
    set_prolog_flag: {
      'iso,true': { nestedComments: false },
      'iso,false': { nestedComments: true },
      ...CHARACTER_ESCAPES,
      'back_quotes,symbol_char': { backQuote: 'symbol' },
      'back_quotes,codes': { backQuote: 'text' },
      'back_quotes,chars': { backQuote: 'text' },
      'back_quotes,string': { backQuote: 'text' },
      'rational_syntax,natural': { naturalRationals: true },
      'rational_syntax,compatibility': { naturalRationals: false },
      'allow_variable_name_as_functor,true': { hilog: true },
      'var_prefix,true': { hilog: true },
    },
  },
  operators: [
    ...iso.operators,
    '1105 xfy |',
    '1050 xfy *->',
    '600 xfy :',
    '1200 xfx => ==>',
    '1150 fx dynamic discontiguous initialization meta_predicate module_transparent multifile public',
    '1150 fx volatile thread_local thread_initialization table',
    '800 xfx :=',
    '700 xfx =@= \\=@= as >:< :<',
    '400 yfx xor rdiv',
    '100 yfx .',
    '1 fx $',
  ],
  listCell: '[|]',
};
