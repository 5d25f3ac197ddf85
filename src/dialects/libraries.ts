/** The operators of well-known libraries, in any dialect that has no library of that name itself. */
import type { Libraries } from './system.js';

const CONSTRAINTS = ['740 yfx #\\/', '730 yfx #\\', '720 yfx #/\\', '710 fy #\\', '700 xfx #> #< #>= #=< #= #\\= in'];
const CLPFD = [...CONSTRAINTS, '760 yfx #<==>', '750 xfy #==>', '750 yfx #<==', '700 xfx ins in_set', '450 xfx ..'];
const RDF_META = ['1150 fx rdf_meta'];
const HTML_META = ['1150 fx html_meta'];
const TNOT = ['900 fy tnot'];
const SICSTUS = ['1150 fx block mode', '900 fy spy nospy'];

/** By the last part of a library's name: `library(clp/clpfd)` is `clpfd`. Dialects are for `expects_dialect/1`. */
export const LIBRARIES: Libraries = {
  atts: ['1199 fx attribute'],
  clpfd: CLPFD,
  clpz: [...CLPFD, '150 fx #'],
  bounds: [...CONSTRAINTS, '760 yfx #<=>', '750 xfy #=>', '750 yfx #<=', '550 xfx ..'],
  clpb: ['300 fy ~', '500 yfx #'],
  chr: [
    '1200 xfx @',
    '1190 xfx pragma',
    '1180 xfx ==> <=>',
    '1150 fx constraints chr_constraint chr_preprocessor handler rules chr_type chr_declaration ?',
    '1130 xfx --->',
    '1100 xfx \\',
    '500 yfx #',
  ],
  record: ['1150 fx record'],
  persistency: ['1150 fx persistent'],
  coinduction: ['1150 fx coinductive'],
  rewrite_term: ['1200 xfx ::='],
  xpath: ['400 fx // /', '200 fy @'],
  // With those that hold inside its classes.
  pce: ['1200 xfx :-> :<-', '910 xfy ::', '800 xfx :=', '250 yfx ?', '200 fy @', '150 xf ...', '125 xf ?', '100 xf *'],
  tables: TNOT,
  wfs: TNOT,
  rdf_db: RDF_META,
  rdf_prefixes: RDF_META,
  rdf11: [...RDF_META, '110 xfx @', '650 xfx ^^'],
  html_write: HTML_META,
  http_server: HTML_META,
  json_convert: ['1150 fx json_object'],
  latex2html: ['100 fx #'],
  block: ['1150 fx block'],
  sicstus: SICSTUS,
  sicstus4: [...SICSTUS, '1100 xfy do'],
  ifprolog: ['1150 fx meta export', '100 xfx @', '900 xfx =>', '900 fy not'],
  xsb: [
    '1100 fy index ti',
    '1100 fx mode thread_shared',
    '1050 fy import',
    '1050 fx export',
    '1045 xfx as',
    '1040 xfx from',
    '900 fy tnot not',
  ],
};
