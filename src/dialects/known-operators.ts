/** The operators of each dialect and of well-known libraries. */
import { isOperatorType, type OperatorDeclaration } from './operators.js';

export const DIALECTS = ['swi', 'iso', 'gnu'] as const;

export type Dialect = (typeof DIALECTS)[number];

/** Reads rows of the form `700 xfx = \= is`. */
function declare(...rows: string[]): OperatorDeclaration[] {
  return rows.flatMap((row) => {
    const [priority, type, ...names] = row.split(' ');
    if (!isOperatorType(type)) throw new Error(`no operator type in "${row}"`);
    return names.map((name): OperatorDeclaration => [Number(priority), type, name]);
  });
}

const ISO = declare(
  '1200 xfx :- -->',
  '1200 fx :- ?-',
  '1100 xfy ;',
  '1050 xfy ->',
  '1000 xfy ,',
  '900 fy \\+',
  '700 xfx = \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >=',
  '500 yfx + - /\\ \\/',
  '400 yfx * / // rem mod div << >>',
  '200 xfx **',
  '200 xfy ^',
  '200 fy - + \\',
);

const COMMON = [...ISO, ...declare('1105 xfy |', '1050 xfy *->', '600 xfy :')];

export const DIALECT_OPERATORS: Readonly<Record<Dialect, readonly OperatorDeclaration[]>> = {
  iso: ISO,
  swi: [
    ...COMMON,
    ...declare(
      '1200 xfx =>',
      '1150 fx dynamic discontiguous initialization meta_predicate module_transparent multifile public',
      '1150 fx volatile thread_local thread_initialization table',
      '800 xfx :=',
      '700 xfx =@= \\=@= as >:< :<',
      '400 yfx xor rdiv',
      '100 yfx .',
      '1 fx $',
    ),
  ],
  gnu: [
    ...COMMON,
    ...declare(
      '750 xfy #<=> #\\<=>',
      '740 xfy #==> #\\==>',
      '730 xfy ##',
      '730 yfx #\\/ #\\\\/',
      '720 yfx #/\\ #\\/\\',
      '710 fy #\\',
      '700 xfx #= #\\= #< #=< #> #>= #=# #\\=# #<# #=<# #># #>=#',
    ),
  ],
};

const CONSTRAINTS = declare(
  '740 yfx #\\/',
  '730 yfx #\\',
  '720 yfx #/\\',
  '710 fy #\\',
  '700 xfx #> #< #>= #=< #= #\\= in',
);
const CLPFD = [
  ...CONSTRAINTS,
  ...declare('760 yfx #<==>', '750 xfy #==>', '750 yfx #<==', '700 xfx ins in_set', '450 xfx ..'),
];
const RDF_META = declare('1150 fx rdf_meta');
const HTML_META = declare('1150 fx html_meta');
const TNOT = declare('900 fy tnot');
const SICSTUS = declare('1150 fx block mode', '900 fy spy nospy');

/** By the last part of a library's name: `library(clp/clpfd)` is `clpfd`. Dialects are for `expects_dialect/1`. */
export const LIBRARY_OPERATORS: ReadonlyMap<string, readonly OperatorDeclaration[]> = new Map(
  Object.entries({
    clpfd: CLPFD,
    clpz: [...CLPFD, ...declare('150 fx #')],
    bounds: [...CONSTRAINTS, ...declare('760 yfx #<=>', '750 xfy #=>', '750 yfx #<=', '550 xfx ..')],
    clpb: declare('300 fy ~', '500 yfx #'),
    chr: declare(
      '1200 xfx @',
      '1190 xfx pragma',
      '1180 xfx ==> <=>',
      '1150 fx constraints chr_constraint chr_preprocessor handler rules chr_type chr_declaration ?',
      '1130 xfx --->',
      '1100 xfx \\',
      '500 yfx #',
    ),
    record: declare('1150 fx record'),
    persistency: declare('1150 fx persistent'),
    coinduction: declare('1150 fx coinductive'),
    rewrite_term: declare('1200 xfx ::='),
    xpath: declare('400 fx // /', '200 fy @'),
    // With those that hold inside its classes.
    pce: declare(
      '1200 xfx :-> :<-',
      '910 xfy ::',
      '800 xfx :=',
      '250 yfx ?',
      '200 fy @',
      '150 xf ...',
      '125 xf ?',
      '100 xf *',
    ),
    tables: TNOT,
    wfs: TNOT,
    rdf_db: RDF_META,
    rdf_prefixes: RDF_META,
    rdf11: [...RDF_META, ...declare('110 xfx @', '650 xfx ^^')],
    html_write: HTML_META,
    http_server: HTML_META,
    json_convert: declare('1150 fx json_object'),
    latex2html: declare('100 fx #'),
    block: declare('1150 fx block'),
    sicstus: SICSTUS,
    sicstus4: [...SICSTUS, ...declare('1100 xfy do')],
    ifprolog: declare('1150 fx meta export', '100 xfx @', '900 xfx =>', '900 fy not'),
    xsb: declare(
      '1100 fy index ti',
      '1100 fx mode thread_shared',
      '1050 fy import',
      '1050 fx export',
      '1045 xfx as',
      '1040 xfx from',
      '900 fy tnot not',
    ),
  }),
);

let knownNames: ReadonlySet<string> | undefined;

/** Whether some dialect or library makes an operator of a name. It may be loaded where joli cannot see. */
export function isKnownOperator(name: string): boolean {
  knownNames ??= new Set(
    [...Object.values(DIALECT_OPERATORS), ...LIBRARY_OPERATORS.values()].flat().map(([, , each]) => each),
  );
  return knownNames.has(name);
}
