// What learned settings print. Which keys say so is the search's business.
import { describe, expect, test } from 'vitest';
import { format, joli } from '../support/api.js';
import { careless, house, HOUSES } from '../support/houses.js';
import { isFullRun, project, repeat } from '../support/process.js';

/** Files in the style of a house, with other names in each. */
function filesOf(name, folder, count) {
  const { path, text } = house(name);
  return Array.from({ length: count }, (_, n) => ({
    path: `${folder}/${n}_${path}`,
    text: text.replace(/\b(ship|price|total)\(/g, `$1${n}(`),
  }));
}

/** Spoils the files, and expects the command line to bring them back with this joli.json. */
function expectRestored(files, config) {
  const folder = project(Object.fromEntries(files.map(({ path, text }, seed) => [path, careless(text, seed)])));
  folder.write('joli.json', JSON.stringify(config));
  expect(folder.joli(['--write', ...files.map(({ path }) => path)]).status).toBe(0);
  for (const { path, text } of files) expect(folder.read(path), path).toBe(text);
}

describe.each(isFullRun ? HOUSES : [house('tight')])('the $name house', ({ path, text }) => {
  test('comes back from itself, from careless text, and from rules on one line', () => {
    const options = { ...joli.learn([{ path, text }]).config, filepath: path };
    const joined = text.replace(/^\t?(?:ship|restock)\([^]*?\.$/gm, (rule) => rule.replace(/\n\s*/g, ' '));
    expect(joined).not.toBe(text);
    for (const source of [text, careless(text, 1), joined]) expect(format(source, options)).toBe(text);
  });
});

test.runIf(isFullRun)('the result is the same on every run, and in any order of files', () => {
  const files = [...filesOf('ciao', 'src', 3), ...filesOf('tight', 'old', 2), ...filesOf('logtalk', 'objects', 1)];
  const learned = joli.learn(files);
  expect(joli.learn(files.toReversed())).toEqual(learned);
});

test.each(isFullRun ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1, 9])('an indent of %i is learned', (indent) => {
  const margin = ' '.repeat(indent);
  const text = repeat(30, (n) => `p${n}(X) :-\n${margin}q(X, ${n}),\n${margin}r(X).\n`, '\n');
  const { config } = joli.learn([{ path: 'a.pl', text }]);
  expect(format(text.replace(/^ +/gm, ''), config)).toBe(text);
});

test('files of two indents do not give a depth of branches that neither has', () => {
  const rules = (count, margin) =>
    repeat(count, (n) => `p${n}(X) :-\n${repeat(6, (i) => `${margin}q${i}(X),\n`)}${margin}r(X).\n`, '\n');
  const margin = ' '.repeat(8);
  const goals = repeat(4, (i) => `${margin}    s${i}(X),\n`);
  const branches = repeat(
    10,
    (n) => `t${n}(X) :-\n${margin}(   q(X) ->\n${goals}${margin}    r(X)\n${margin};   true\n${margin}).\n`,
    '\n',
  );
  const { config } = joli.learn(
    [
      { path: 'a.pl', text: rules(30, '    ') },
      { path: 'b.pl', text: branches },
    ],
    { uniform: true },
  );
  expect(format('t :-\n( a ->\nb,\nc\n; d\n).\n', { ...config, shortBranches: 'broken' })).toMatch(/^ {8}c$/m);
});

test.runIf(isFullRun)('a setting that is given is kept, and the rest is learned', () => {
  const { config } = joli.learn(filesOf('tight', 'src', 1), { settings: { indent: 5 } });
  expect(format('go(A, B) :- walk(A, B), rest.', config)).toBe('go(A,B):-\n     walk(A,B),\n     rest.\n');
});

describe('overrides', () => {
  test.runIf(isFullRun)('are not written for a uniform project', () => {
    const files = [...filesOf('quintus', 'src', 3), ...filesOf('quintus', 'lib', 2)];
    const { config } = joli.learn(files);
    expect(config).not.toHaveProperty('overrides');
    expectRestored(files, config);
  });

  test('give a folder in another style its own', () => {
    const files = [...filesOf('tabs', 'src', 6), ...filesOf('tight', 'old', 2)];
    const { config } = joli.learn(files);
    expect(config.overrides.map((override) => override.files)).toEqual([['old/**']]);
    expectRestored(files, config);
  });

  test('list the files of a style that shares its folder, and leave the top level to the commonest', () => {
    const odd = filesOf('tight', 'src', 2).map(({ path, text }) => ({ path: path.replace('_', '[odd]*'), text }));
    const files = [...filesOf('tabs', 'src', 4), ...odd, ...filesOf('ciao', 'src/x', 2)];
    const { config } = joli.learn(files);
    expect(config.overrides.map((override) => override.files.length).sort()).toEqual([1, 2]);
    expectRestored([...files, { path: 'new.pl', text: house('tabs').text }], config);
  });

  test('and all else are the same in a deeper folder, and in another order', () => {
    const rules = (margin, name) =>
      repeat(12, (n) => `${name}${n}(X) :-\n${margin}q(X, ${n}),\n${margin}r(X).\n`, '\n');
    const files = [
      ...['a', 'b', 'c'].map((name) => ({ path: `src/${name}.pl`, text: rules('    ', name) })),
      ...['d', 'e'].map((name) => ({ path: `old/${name}.pl`, text: rules('\t', name) })),
    ];
    const moved = joli.learn(files.toReversed().map(({ path, text }) => ({ path: `a/b/c/d/e/${path}`, text })));
    expect(JSON.parse(JSON.stringify(moved).replaceAll('a/b/c/d/e/', ''))).toEqual(joli.learn(files));
    expect(moved.config.overrides).toMatchObject([{ files: ['a/b/c/d/e/old/**'] }]);
  });

  test.runIf(isFullRun)("keep a Prolog project's style from its Logtalk files", () => {
    const files = [...filesOf('tight', 'src', 3), ...filesOf('logtalk', 'src', 1)];
    expectRestored(files, joli.learn(files).config);
  });
});

describe('the code is not outvoted, though it has fewer lines', () => {
  const code = filesOf('ciao', 'src', 6);
  const facts = (n) => repeat(200, (i) => `edge(n${n},n${i},[${i},${i + 1}]).\n`);
  const rules = (n) => repeat(80, (i) => `step${i}(A,B):-\n  edge(A,${n},C),\n  edge(C,${i},B).\n\n`);

  const learnedWith = (generate) =>
    joli.learn([...code, ...[0, 1].map((n) => ({ path: `src/graph${n}.pl`, text: generate(n) }))]).config;

  test.runIf(isFullRun)('by generated rules', () => {
    const config = learnedWith((n) => `% Generated by mkgraph. Do not edit.\n${rules(n)}`);
    expectRestored(code, config);
  });

  test.runIf(isFullRun)('by tables of facts', () => {
    expectRestored(code, learnedWith(facts));
  });
});

describe('an operator that is used out of sight of its declaration', () => {
  const uses = { path: 'rules.pl', text: repeat(6, (n) => `rule(a${n} ~> b${n}).\n`) };
  const declaring = (priority) => ({ path: `ops${priority}.pl`, text: `:- op(${priority}, xfx, ~>).\n` });
  const printedAfter = (...files) => format('rule(a~>b).\n', joli.learn(files).config);

  test('is learned', () => {
    expect(printedAfter(uses, declaring(700))).toBe('rule(a ~> b).\n');
  });

  test('is not given a priority that nothing declares', () => {
    expect(joli.learn([uses]).config).not.toHaveProperty('operators');
  });

  test('nor one that the project disagrees on', () => {
    expect(joli.learn([uses, declaring(700), declaring(200)]).config).not.toHaveProperty('operators');
  });

  test('is not confused with a built-in one of the same name', () => {
    const text = `:- op(700, xfx, ~>).\n${repeat(6, (n) => `help(p${n}(:goal, +list)).\n`)}`;
    expect(joli.learn([{ path: 'help.pl', text }], { settings: { dialect: 'scryer' } }).config).not.toHaveProperty(
      'operators',
    );
  });

  test('stays tight where the project writes it so', () => {
    expect(printedAfter({ ...uses, text: uses.text.replaceAll(' ~> ', '~>') }, declaring(700))).toBe('rule(a~>b).\n');
  });
});
