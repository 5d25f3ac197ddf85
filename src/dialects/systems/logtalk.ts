/** Logtalk, which runs on many Prologs. */
import type { System } from '../system.js';
import { iso } from './iso.js';
import { swi } from './swi.js';

export const logtalk: System = {
  ...iso,
  extensions: ['.lgt', '.logtalk'],
  marks: /^[ \t]*:-\s*end_(?:object|protocol|category)\./m,
  syntax: { ...iso.syntax, lenientCodes: true },
  flags: swi.flags,
  isPortable: true,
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
