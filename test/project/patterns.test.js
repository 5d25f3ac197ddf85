import fc from 'fast-check';
import ignore from 'ignore';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Patterns } from '../../src/project/patterns.ts';

test('patterns that are looked up mean what they mean to the library', () => {
  const path = fc.array(fc.constantFrom('a', 'b', 'a.pl', 'a b'), { minLength: 1, maxLength: 3 });
  const pattern = fc
    .tuple(fc.constantFrom('', '', '/', '!', '!/', '*/', '#'), path, fc.constantFrom('', '', '/', '/*', ' '))
    .map(([before, names, after]) => before + names.join('/') + after);
  fc.assert(
    fc.property(fc.array(pattern, { maxLength: 5 }), path, fc.boolean(), (patterns, names, isFolder) => {
      const local = names.join('/');
      const library = ignore({ ignorecase: false }).add(patterns);
      return (
        new Patterns('/p', patterns).cover(`/p/${local}`, isFolder) === library.ignores(local + (isFolder ? '/' : ''))
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ['/a\\[1\\].pl', 'a[1].pl', 'a1.pl'],
  ['/a\\[1].pl', 'a[1].pl', 'a1.pl'],
  ['/src/what\\?.pl', 'src/what?.pl', 'src/whats.pl'],
  ['/\\*.pl', '*.pl', 'a.pl'],
  ['/a\\\\b.pl', 'a\\b.pl', 'ab.pl'],
  ['/#a (1)+{2}!.pl', '#a (1)+{2}!.pl', 'a.pl'],
  ['\\!a.pl', 'src/!a.pl', 'a.pl'],
  ['/a.pl\\ ', 'a.pl ', 'a.pl'],
])('%s covers %s and not %s', (pattern, name, other) => {
  const patterns = new Patterns('/p', [pattern]);
  expect([patterns.cover(`/p/${name}`), patterns.cover(`/p/${other}`)]).toEqual([true, false]);
});

test.each([
  ['caf\u00e9', 'cafe\u0301'],
  ['cafe\u0301', 'caf\u00e9'],
])('%j matches the name %j, which has its accent in another form', (typed, listed) => {
  expect(new Patterns('/p', [`${typed}.pl`]).cover(`/p/${listed}.pl`)).toBe(true);
  expect(new Patterns('/p', [`${typed}.*`]).verdict(`/p/${listed}.pl`, false)).toBe(true);
});

test('a list of files is not tried on each path, pattern by pattern', () => {
  const add = vi.spyOn(Object.getPrototypeOf(ignore()), 'add');
  onTestFinished(() => add.mockRestore());
  const patterns = new Patterns('/p', ['*.plt', ...Array.from({ length: 500 }, (_, n) => `/src/f\\[${n}].pl`)]);
  expect(['src/f[499].pl', 'src/f[500].pl', 'a.plt'].map((name) => patterns.cover(`/p/${name}`))).toEqual([
    true,
    false,
    true,
  ]);
  expect(add.mock.calls).toEqual([[['*.plt']]]);
});
