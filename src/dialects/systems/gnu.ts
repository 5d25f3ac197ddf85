/** GNU Prolog, with its finite domain solver. */
import type { System } from '../system.js';
import { iso } from './iso.js';

export const gnu: System = {
  ...iso,
  title: 'GNU Prolog',
  extensions: [],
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
