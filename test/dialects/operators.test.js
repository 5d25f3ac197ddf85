import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dialectOfPath, DIALECTS, SYSTEMS } from '../../src/dialects/dialects.ts';
import { builtInOperators, libraryOperators } from '../../src/dialects/known-operators.ts';
import { OperatorTable } from '../../src/dialects/operators.ts';
import { format } from '../support/api.js';

const NAMES = ['a', 'b', 'c'];

test('a table keeps its meanings however it and its relatives are extended', () => {
  const declaration = fc.tuple(fc.constantFrom(0, 200, 700), fc.constant('xfx'), fc.constantFrom(...NAMES));
  const steps = fc.array(fc.tuple(fc.nat(), fc.array(declaration, { maxLength: 3 })), { maxLength: 20 });
  const property = fc.property(steps, (extensions) => {
    const pairs = [[new OperatorTable(), {}]];
    for (const [choice, declarations] of extensions) {
      const [table, model] = pairs[choice % pairs.length];
      const priorities = Object.fromEntries(declarations.map(([priority, , name]) => [name, priority || undefined]));
      pairs.push([table.with(declarations), { ...model, ...priorities }]);
    }
    const [newest, newestModel] = pairs.at(-1);
    for (const [table, model] of pairs) {
      expect(NAMES.map((name) => table.get(name)?.infix.priority)).toEqual(NAMES.map((name) => model[name]));
      expect(table.differences(newest).sort()).toEqual(NAMES.filter((name) => model[name] !== newestModel[name]));
    }
  });
  fc.assert(property, { seed: 1995 });
});

test.each(DIALECTS)('%s has the standard operators, and rows that can be read', (dialect) => {
  const system = SYSTEMS[dialect];
  expect(builtInOperators(system).get('is').infix.priority).toBe(700);
  for (const name of Object.keys(system.libraries)) expect(libraryOperators(name, system)).not.toEqual([]);
});

test('a file takes its dialect from its extension, unless one is named', () => {
  const paths = ['a.lgt', 'a.P', 'a.p', 'a.ecl', 'a.ypp', 'a.chr', 'a.pl'];
  expect(paths.map(dialectOfPath)).toEqual(['logtalk', 'xsb', undefined, 'eclipse', 'yap', 'swi', undefined]);
  expect(format('t(P(1,2)).\n', { filepath: 'a.P' })).toBe('t(P(1, 2)).\n');
  expect(format('t(P(1,2)).\n', { filepath: 'a.P', dialect: 'iso' })).toBe('t(P(1,2)).\n');
});
