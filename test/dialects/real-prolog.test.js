// What joli assumes about Prolog, checked against the real systems.
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SYSTEMS } from '../../src/dialects/dialects.ts';
import { declarationsIn, libraryOperators } from '../../src/dialects/known-operators.ts';
import { format } from '../support/api.js';
import { execute, isFullRun, project } from '../support/process.js';
import { commentedProgram, layoutOptions } from '../support/programs.js';

const PRINT_OPERATORS =
  "forall(current_op(P, T, N), (write(op), write(' '), write(P), write(' '), write(T), write(' '), write(N), nl))";
const spelt = (declarations) => declarations.map((declaration) => `op ${declaration.join(' ')}`).sort();
const operatorsOf = (dialect) => spelt(declarationsIn(SYSTEMS[dialect].operators));
const operatorsOfLibrary = (file) => spelt(libraryOperators(basename(file, '.pl'), SYSTEMS.swi));
const printed = ({ stdout }) => [...new Set(stdout.match(/op \d+ .*/g))].sort();

/** The files that SWI-Prolog reads as other terms, and how many clauses it read. */
function judge(pairs) {
  const lines = execute('swipl', ['test/support/same_terms.pl', '--', ...pairs.flat()])
    .stdout.trim()
    .split('\n');
  return { clauses: Number(lines.pop()), different: lines };
}

describe.runIf(isFullRun)('SWI-Prolog', () => {
  const home = () => execute('swipl', ['--home']).stdout.trim();
  const sources = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.pl'));

  test.each([
    '--style=joli',
    '--style=swi',
    '--style=compact --align=facts,necks',
    '--style=tree --comments=fill',
    '--simplify',
  ])('reads its library as the same terms after joli %s, which is stable', { timeout: 600_000 }, (flags) => {
    const { joli, path } = project();
    const pairs = ['library', 'boot'].flatMap((folder) => {
      cpSync(join(home(), folder), path(folder), { recursive: true, dereference: true });
      return sources(path(folder)).map((name) => [join(home(), folder, name), join(path(folder), name)]);
    });
    expect(joli(['--write', ...flags.split(' '), '.'])).toMatchObject({ status: 0 });
    expect(joli(['--check', ...flags.split(' '), '.'])).toMatchObject({ status: 0, stdout: '' });
    const { clauses, different } = judge(pairs);
    expect(different).toEqual([]);
    expect(clauses).toBeGreaterThan(20_000);
  });

  test('reads generated programs as the same terms', () => {
    const { write, path } = project();
    const pairs = fc
      .sample(fc.tuple(commentedProgram, layoutOptions), { seed: 2001, numRuns: 600 })
      .map(([source, options], n) => {
        write(`${n}.before`, source);
        write(`${n}.after`, format(source, options));
        return [path(`${n}.before`), path(`${n}.after`)];
      });
    const { clauses, different } = judge(pairs);
    expect(different).toEqual([]);
    expect(clauses).toBeGreaterThan(2000);
  });

  // Later versions add operators and change the priority of the colon.
  test.runIf(isFullRun && execute('sh', ['-c', 'swipl --version']).stdout.includes(' 9.0.'))(
    'has the operators of the swi dialect',
    () => {
      expect(printed(execute('swipl', ['-g', PRINT_OPERATORS, '-t', 'halt']))).toEqual(
        operatorsOf('swi').filter((row) => !row.endsWith(' ==>')),
      );
    },
  );

  test('has, in each library, no operator that joli does not know of', () => {
    const library = join(home(), 'library');
    const known = sources(library).filter((name) => operatorsOfLibrary(name).length > 0 && !name.includes('sicstus4/'));
    expect(known.length).toBeGreaterThan(15);
    for (const name of known) {
      const goal = `xref_public_list('${join(library, name)}', x, [exports(E)]), forall(member(op(P,T,N), E), format('op ~w ~w ~w~n', [P,T,N]))`;
      const exported = printed(execute('swipl', ['-g', 'use_module(library(prolog_xref))', '-g', goal, '-t', 'halt']));
      expect(operatorsOfLibrary(name), name).toEqual(expect.arrayContaining(exported));
    }
  });
});

test.runIf(isFullRun)('GNU Prolog has the operators of the gnu dialect, among them those of ISO', () => {
  const operators = printed(execute('gprolog', ['--init-goal', `${PRINT_OPERATORS}, halt`], { input: '' }));
  expect(operators).toEqual(operatorsOf('gnu'));
  expect(operators).toEqual(expect.arrayContaining(operatorsOf('iso')));
});
