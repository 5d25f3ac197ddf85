/** Logtalk, which runs on many Prologs. */
import type { System } from '../system.js';
import { iso } from './iso.js';

export const logtalk: System = {
  ...iso,
  title: 'Logtalk',
  extensions: ['.lgt', '.logtalk'],
  operators: [
    ...iso.operators,
    '1105 xfy |',
    '1050 xfy *->',
    '600 xfy :',
    '700 xfx as',
    '600 xfy ::',
    '600 fy :: ^^ :',
    '200 fy ? @ ++ --',
  ],
};
