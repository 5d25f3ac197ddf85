/** Ciao. Most of its operators come with the packages that a module names. */
import type { System } from '../system.js';
import { iso } from './iso.js';

const FUNCTIONS = [
  '1150 fx fun_eval fun_return',
  '1105 xfy |',
  '1050 xfy ?',
  '980 xfx :=',
  '910 fx ^^',
  '50 fx ~',
  '25 fy ^',
];
const LINEAR = ['700 xfx .=. .<>. .<. .=<. .>. .>=.'];

export const ciao: System = {
  ...iso,
  extensions: [],
  marks: /^:-\s*(?:use_package|doc)\(|\buse_module\(engine\(|^:-\s*module\([^.]{0,2000}\[\s*assertions\b/m,
  syntax: {
    ...iso.syntax,
    controlCodes: true,
    backQuote: 'symbol',
    lenientCodes: true,
    partialStrings: true,
    hilog: true,
  },
  flags: {
    doccomments: { '': { termComments: true } },
    set_prolog_flag: {
      'character_escapes,iso': { escapes: true },
      'character_escapes,sicstus': { escapes: true },
      'character_escapes,false': { escapes: false },
    },
  },
  operators: [
    ...iso.operators,
    '1150 fx dynamic data concurrent multifile discontiguous meta_predicate public',
    '550 xfx :',
    '500 yfx #',
    '500 fy ++ --',
    '0 yfx div',
  ],
  // Its own table lacks this standard operator, so a program that uses it has declared it somewhere.
  doubtfulOperators: ['400 yfx div'],
  libraryLoaders: ['module/3', 'use_package/1'],
  libraries: {
    assertions: [
      '1150 fx decl pred prop modedef calls success comp entry exit test texec',
      '1150 xfx decl pred prop calls success comp exit test texec',
      '978 xfx ::',
      '975 xfx =>',
    ],
    regtypes: ['1150 fx regtype', '1150 xfx regtype'],
    basicmodes: ['500 fx ? @'],
    modes: ['500 fx ? @'],
    isomodes: ['200 fy ? @'],
    dcg: ['1105 xfy |'],
    fsyntax: [...FUNCTIONS],
    functional: [...FUNCTIONS, '650 xfy ++', '600 xfy .'],
    lazy: ['1170 fx lazy'],
    argnames: ['1150 fx argnames', '950 xfx =>', '150 xfx $'],
    tabling: ['1150 fx table table_aggregate table_subsumption'],
    indexer: ['1150 fx index'],
    clpq: [...LINEAR],
    clpr: [...LINEAR],
    clpfd: ['700 xfx in #= #\\= #< #=< #> #>=', '550 xfx ..'],
    pillow: ['150 xfx $', '150 fx $'],
    regexp: ['200 fy =~'],
    traits: ['800 xfx as', '40 yfx .'],
  },
};
