// Real readers confirm that awkward text is the same terms after formatting. JOLI_SAMPLES and JOLI_SEED make a longer run.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joli } from '../support/api.js';
import { execute, isFullRun, project } from '../support/process.js';
import { awkwardText } from './awkward.js';

const SAMPLES = Number(process.env.JOLI_SAMPLES ?? 600);
const SEED = Number(process.env.JOLI_SEED ?? 1972);
const SPELL = 'test/dialects/readers/spell';

/** The readers know this operator, and joli is not told. */
const UNSEEN = 'op(900, fy, not)';

const goal = (folder, count) => `${UNSEEN}, spell_files('${folder}', 0, ${count}), halt`;
const fromNpm = (name) => (folder, count) => [process.execPath, [`${SPELL}.js`, name, folder, count, UNSEEN]];

const COMMANDS = {
  swi: (folder, count) => [
    'swipl',
    ['-g', 'set_prolog_flag(encoding, utf8)', '-g', goal(folder, count), `${SPELL}.pl`],
  ],
  gnu: (folder, count) => ['gprolog', ['--consult-file', `${SPELL}.pl`, '--entry-goal', goal(folder, count)]],
  ...Object.fromEntries(['swi10', 'trealla', 'scryer', 'tau'].map((name) => [name, fromNpm(name)])),
};

function spell(reader, texts) {
  const { root } = project(Object.fromEntries(texts.map((text, number) => [`${number}.pl`, text])));
  const env = { ...process.env, LC_ALL: 'C.UTF-8', MAX_ATOM: '1000000', GLOBALSZ: '500000' };
  const { stdout, stderr } = execute(...COMMANDS[reader](`${root}/`, texts.length), { input: '', env });
  const spellings = stdout.split(/^terms: /m).slice(1);
  expect(spellings.length, stderr.slice(-500)).toBe(texts.length);
  return spellings.map((spelling) => spelling.trim());
}

const options = fc.record({
  style: fc.constantFrom('joli', 'swi', 'compact'),
  width: fc.constantFrom(32, 80),
  simplify: fc.constantFrom(false, false, true),
  isNamed: fc.boolean(),
});

describe.runIf(isFullRun)('formatting keeps the terms', () => {
  test.each([
    ['swi', 'swi', ''],
    ['swi', 'swi', 'iso, true'],
    ['swi', 'swi', 'rational_syntax, natural'],
    ['swi', 'swi', 'back_quotes, symbol_char'],
    ['swi', 'swi', 'character_escapes, false'],
    ['swi', 'swi', 'allow_variable_name_as_functor, true'],
    ['swi10', 'swi', ''],
    ['gnu', 'gnu', ''],
    ['gnu', 'gnu', 'double_quotes, codes_no_escape'],
    ['trealla', 'trealla', ''],
    ['scryer', 'scryer', ''],
    ['tau', 'iso', ''],
  ])(
    'for the reader %s, as the dialect %s or none, with the flag "%s"',
    { timeout: 1_800_000 },
    (reader, dialect, flag) => {
      const changed = fc
        .sample(fc.tuple(awkwardText, options), { seed: SEED, numRuns: SAMPLES })
        .map(([text, { isNamed, simplify, ...layout }]) => {
          const before = flag ? `:- set_prolog_flag(${flag}).\n${text}` : text;
          // Some flags are one dialect's, and what may be simplified depends on its operators.
          const isKnown = isNamed || (dialect !== 'swi' && (simplify || flag !== ''));
          const settings = { ...layout, simplify, dialect: isKnown ? dialect : undefined };
          const { text: after, diagnostics } = joli.format(before, settings);
          return { before, after, settings, isCaught: diagnostics.some(({ kind }) => kind === 'verification') };
        })
        .filter(({ before, after, isCaught }) => isCaught || before !== after);
      const spellings = spell(
        reader,
        changed.flatMap(({ before, after }) => [before, after]),
      );
      const valid = changed
        .map((sample, index) => ({ ...sample, old: spellings[2 * index], now: spellings[2 * index + 1] }))
        .filter(({ old }) => old !== 'unread');
      expect(valid.filter(({ old, now, isCaught }) => isCaught || old !== now)).toEqual([]);
      expect(valid.length).toBeGreaterThan(SAMPLES / 5);
    },
  );
});
