/** XSB 5, with care for the programs of earlier versions, in which `'/\'` was a whole atom. */
import type { System } from '../system.js';
import { iso } from './iso.js';

export const xsb: System = {
  ...iso,
  extensions: ['.P'],
  marks:
    /^:-\s*import\s[^.]{1,2000}\sfrom\s+(?:basics|machine|standard|string)\b|^:-\s*(?:compiler_options\(|hilog\s|auto_table\b)/m,
  syntax: {
    ...iso.syntax,
    rawSymbols: true,
    prefersEscapedQuote: true,
    backQuote: 'symbol',
    lenientCodes: true,
    closedCodes: true,
    regroupsAtParenthesis: true,
    hilog: true,
  },
  operators: [
    ...iso.operators,
    '1198 xfx ::-',
    '1150 fx hilog dynamic multifile meta_predicate do_all',
    '1150 xfy do_all if_none',
    '1100 xfy |',
    '1100 fx table use_variant_tabling use_subsumptive_tabling use_incremental_tabling use_incremental_dynamic',
    '1100 fx use_opaque_tabling thread_shared thread_private edb mode export document_export parallel local',
    '1100 fx foreign_pred private_foreign_pred compile_command attribute mode_on_success annotation',
    '1100 fy index ti ti_off',
    '1050 fy import document_import',
    '1045 xfx as',
    '1040 xfx from',
    '900 fy not tnot spy nospy',
    '700 xfx @= ^=.. ?=',
    '661 xfy .',
    '600 xfy :',
    '500 yfx >< xor',
    '400 yfx \\',
  ],
  doubtfulOperators: ['580 xfx >>'],
};
