// Helix has no mode without a screen, so it runs in a tmux of its own.
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PATIENCE, pathOfProgram } from '../support/browser.js';
import { execute, isFullRun, project } from '../support/process.js';
import { recipe } from '../support/recipes.js';
import { typing } from '../support/typing.js';

/** .ci/editors.sh can install Helix only with micromamba. */
const isAvailable = isFullRun && Boolean(pathOfProgram('hx') || pathOfProgram('micromamba'));

const CONFIG = `
theme = "test"
[editor]
true-color = true
auto-completion = false
gutters = []
`;
const THEME = `
"constant.numeric" = "#010101"
"function" = "#020202"
"comment" = "#030303"
"ui.selection" = { bg = "#111111" }
`;

const until = (look) => expect.poll(look, PATIENCE);

async function helix(files, config = '') {
  const folder = project({
    '.config/helix/languages.toml': recipe('languages.toml'),
    '.config/helix/config.toml': CONFIG + config,
    '.config/helix/themes/test.toml': THEME,
    'install.sh': recipe('install-grammar-helix.sh'),
    'joli.json': '{}',
    ...files,
  });
  const { root, path } = folder;
  const env = { PATH: folder.env.PATH, HOME: root, LANG: 'C.UTF-8', TERM: 'xterm-256color' };
  expect(execute('bash', ['-e', path('install.sh')], { cwd: resolve('.'), env })).toMatchObject({ status: 0 });

  const tmux = (...args) => execute('tmux', ['-S', path('tmux'), ...args], { cwd: root, env }).stdout;
  tmux('new-session', '-d', '-x', '100', '-y', '30', 'hx -v --log log a.pl');
  onTestFinished(() => tmux('kill-server'));
  const screen = (...flags) => tmux('capture-pane', '-p', ...flags);
  // In hexadecimal, since tmux gives a meaning to some characters of its arguments.
  const press = (keys) => tmux('send-keys', '-H', ...Buffer.from(keys).toString('hex').match(/../g));
  await until(screen).toContain('NOR');
  return {
    ...folder,
    screen,
    press,
    text: () =>
      screen()
        .split(/\n.*\b(?:INS|NOR)\b/)[0]
        .replace(/\n~/g, '\n')
        .trimEnd(),
    serverIsReady: () => until(() => folder.read('log')).toMatch(/joli <- .*publishDiagnostics/),
    async escape() {
      press('\x1b');
      await until(screen).toContain('NOR');
    },
  };
}

describe.runIf(isAvailable)("Helix under the manual's set-up", { timeout: 300_000 }, () => {
  test('colours the file, and shows its outline', async () => {
    const { screen, press, read, serverIsReady } = await helix({ 'a.pl': 'go.\n% Note.\nsize(42).\nwords --> [].\n' });
    for (const coloured of ['1;1;1m42', '2;2;2msize', '3;3;3m% Note'])
      await until(() => screen('-e')).toContain(coloured);
    await serverIsReady();
    press(' s');
    await until(screen).toMatch(/size\/1[^]*words\/\/0/);
    expect(read('log')).not.toMatch(/\[ERROR\].*quer/i);
  });

  test.each([
    // Helix never moves a line once it has begun, so in this style the closer stays with the goals until the save.
    [{}, 3, -2],
    [{ style: 'swi' }, 4, undefined],
  ])('places the lines that are typed, and formats on save, in %j', async (settings, indent, lastPlaced) => {
    const { keys, unfinished, printed } = typing(settings);
    const { press, text, escape, read, serverIsReady } = await helix(
      {
        'a.pl': '',
        'joli.json': JSON.stringify(settings),
        '.config/helix/languages.toml': recipe('languages.toml').replace('"   "', `"${' '.repeat(indent)}"`),
      },
      'auto-pairs = false\n',
    );
    await serverIsReady();
    press(`i${keys.replaceAll('\n', '\r')}`);
    await until(text).toContain('done(To)');
    const placed = (shown) => shown.split('\n').slice(0, lastPlaced);
    expect(placed(text())).toEqual(placed(unfinished));
    press('.');
    await escape();
    press(':w\r');
    await until(() => read('a.pl')).toBe(printed);
  });
});
