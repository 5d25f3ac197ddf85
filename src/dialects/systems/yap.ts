/** YAP. */
import type { System } from '../system.js';
import { CHARACTER_ESCAPES, iso } from './iso.js';

export const yap: System = {
  ...iso,
  extensions: ['.yap', '.ypp'],
  marks: /\byap_flag\(|\blibrary\((?:maplist|hacks|matrix|tries|lineutils)\)/,
  syntax: { ...iso.syntax, lenientCodes: true, primedVariables: true },
  flags: { set_prolog_flag: CHARACTER_ESCAPES },
  operators: [
    ...iso.operators,
    '1105 xfy |',
    '1050 xfy *->',
    '600 xfy :',
    '1150 fx dynamic thread_local initialization volatile mode public multifile meta_predicate',
    '1150 fx module_transparent discontiguous table uncutable',
    '999 xfy .',
    '900 fy not',
    '700 xfx =@= \\=@=',
    '600 xfx as',
    '500 yfx >< #',
    '400 yfx xor rdiv',
  ],
};
