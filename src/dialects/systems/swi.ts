/** SWI-Prolog 9 and 10. */
import type { System } from '../system.js';
import { iso } from './iso.js';

export const swi: System = {
  ...iso,
  title: 'SWI-Prolog',
  extensions: ['.chr', '.cpl'],
  operators: [
    ...iso.operators,
    '1105 xfy |',
    '1050 xfy *->',
    '600 xfy :',
    '1200 xfx =>',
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
