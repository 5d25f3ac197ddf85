import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, PATIENCE } from '../support/browser.js';
import { openWindow, startCodeServer } from '../support/code-server.js';
import { isFullRun, project, repeat } from '../support/process.js';
import { recipe } from '../support/recipes.js';
import { typing, withoutTrailingBlanks } from '../support/typing.js';

/** As the Prolog extensions of the marketplace do, it declares the language ids and has a formatter of its own. */
const OTHER_EXTENSION = {
  'other.prolog-1.0.0/package.json': JSON.stringify({
    name: 'prolog',
    publisher: 'other',
    version: '1.0.0',
    engines: { vscode: '^1.90.0' },
    main: 'main.js',
    contributes: {
      languages: [
        { id: 'prolog', aliases: ['Prolog'], extensions: ['.swi'] },
        { id: 'ciao', aliases: ['Ciao'], extensions: ['.ciao'] },
      ],
    },
  }),
  'other.prolog-1.0.0/main.js': `
    const { languages, Position, TextEdit } = require('vscode');
    exports.activate = () => languages.registerDocumentFormattingEditProvider(['prolog', 'ciao'], {
      provideDocumentFormattingEdits: () => [TextEdit.insert(new Position(0, 0), '% the other formatter\\n')],
    });`,
};

/** Its mark shows that the server has the file. */
const UNREADABLE = 'z(X Y).\n';

// A browser on a busy machine may lose a click or the focus, so a test gets a second window.
describe.runIf(isFullRun)('the packaged extension in VS Code', { timeout: 300_000, retry: 1 }, () => {
  let server, browser;

  beforeAll(async () => {
    server = await startCodeServer(OTHER_EXTENSION);
    browser = await launchBrowser();
  }, 600_000);

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  async function workspace(files) {
    const folder = project(files);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    return { ...folder, ...(await openWindow(page, server.address, folder.root)) };
  }

  const until = (look) => expect.poll(look, PATIENCE);

  /** VS Code may drop a format before it asks the server, as it does when the editor's state stirs. So ask again. */
  async function insist(action, look, expected, tries = 5) {
    await action();
    try {
      await expect.poll(look, { timeout: 10_000 }).toBe(expected);
    } catch (error) {
      if (tries === 1) throw error;
      await insist(action, look, expected, tries - 1);
    }
  }

  test("formats a selection, a finished clause, the document and on save, with the manual's settings", async () => {
    const { page, open, command, text, marks, read, write } = await workspace({
      '.vscode/settings.json': recipe('settings.json'),
      'a.pl': `a( 1 ).\nb:-c( '😀',2 ).\n${UNREADABLE}`,
      'joli.json': '{ "indent": 5 }',
      '.editorconfig': '[*]\nmax_line_length = 100\n',
    });
    await open('a.pl');
    await until(marks).toBe(1);

    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const selected = `b :-\n     c('😀', 2).\n${UNREADABLE}`;
    const formatLine = () => press('Control+Home', 'ArrowDown', 'Shift+End').then(() => command('Format Selection'));
    await insist(formatLine, text, `a( 1 ).\n${selected}`);

    await press('Control+End');
    await page.keyboard.type('d( 3,4 )?');
    await insist(() => press('Backspace', '.'), text, `a( 1 ).\n${selected}d(3, 4).`);

    await insist(() => command('Format Document'), text, `a(1).\n\n${selected}d(3, 4).\n`);

    write('joli.json', '{ "style": "compact" }');
    await insist(
      () => press('Control+s'),
      () => read('a.pl'),
      `a(1).\n\nb :- c('😀',2).\n${UNREADABLE}d(3,4).\n`,
    );
  });

  test.each([
    [{}, 3],
    [{ style: 'swi' }, 4],
  ])('with no settings, places the lines that are typed, and closes brackets, in %j', async (settings, indent) => {
    const { page, open, text, marks } = await workspace({
      'a.prolog': UNREADABLE,
      'joli.json': JSON.stringify(settings),
    });
    await open('a.prolog');
    await until(marks).toBe(1);
    await page.keyboard.press('Control+a');
    await page.keyboard.press('Delete');

    const { unfinished, printed } = typing(settings);
    const lines = unfinished.split('\n');
    for (const [row, line] of lines.entries()) {
      const [, indentation, lead = '', rest] = /^( *)(;|->|\))?(.*)/.exec(line);
      const shownIndentation = async () => /^ */.exec((await text()).split('\n')[row] ?? '?')[0];
      // A key that comes before the server's answer cancels it, so each line waits for its place.
      if (row > 0) await page.keyboard.press('Enter');
      await page.keyboard.type(lead);
      if (line !== '') await until(shownIndentation).toBe(indentation);
      await page.keyboard.type(rest);
    }
    await until(async () => withoutTrailingBlanks(await text())).toBe(unfinished);
    await page.keyboard.type('.');
    await until(text).toBe(printed.trimEnd());

    await page.keyboard.press('Control+Home');
    await page.keyboard.press('Tab');
    await until(text).toMatch(new RegExp(`^ {${indent}}town`));
  });

  test('colours a file by itself and then by the server, toggles comments, and shows the outline', async () => {
    const source = "% note\nfirst(Var, 0'\", data(1)) :- goal('text').\n";
    const { page, open, text, command, colourOf, write } = await workspace({
      '.vscode/settings.json': '{ "editor.semanticHighlighting.enabled": false }',
      'a.prolog': source,
    });
    await open('a.prolog');
    const colours = async (...tokens) => new Set(await Promise.all(tokens.map(colourOf))).add(undefined).size - 1;
    await until(() => colours('% note', 'first', 'Var', `0'"`, ':-', "'text'")).toBe(6);
    expect(await colours('data', 'goal')).toBe(1);
    // Written at each look, since VS Code may not be watching the folder yet.
    await until(() => (write('.vscode/settings.json', '{}'), colours('data', 'goal'))).toBe(2);

    await page.keyboard.press('Control+/');
    await until(text).toBe(source.slice('% '.length));
    await page.keyboard.press('Control+/');
    await command('Explorer: Focus on Outline View');
    await page.locator('.outline-element', { hasText: 'first/3' }).waitFor();
  });

  test('marks follow joli.json as it changes, and what is wrong with it is told as plain text', async () => {
    const { page, open, marks, write } = await workspace({ 'a.prolog': UNREADABLE, 'joli.json': '{}' });
    await open('a.prolog');
    await until(marks).toBe(1);
    // Written at each look, since VS Code may not be watching the folder yet.
    await until(() => (write('joli.json', '{ "ignore": ["a.prolog"] }'), marks())).toBe(0);

    write('joli.json', '{ "style": "[here](command:workbench.action.reloadWindow)" }');
    const message = page.locator('.notification-list-item-message', { hasText: '"style" must be' });
    expect(await message.textContent()).toContain('command:workbench.action.reloadWindow');
    expect(await message.locator('a').count()).toBe(0);
    await until(marks).toBe(1);

    await open('joli.json');
    await page.locator('.squiggly-warning').waitFor();
  });

  test('serves Logtalk and Ciao beside another extension, and leaves .pl to Perl', async () => {
    const names = ['a.lgt', 'b.ciao', 'c.swi'];
    const { open, command, text, marks, language } = await workspace({
      '.vscode/settings.json': JSON.stringify({ ...JSON.parse(recipe('settings.json')), 'files.associations': {} }),
      'script.pl': 'print( 1 );\n',
      ...Object.fromEntries(names.map((name) => [name, `a( 1 ).\n${UNREADABLE}`])),
    });
    await open('script.pl');
    await until(language).toBe('Perl');
    for (const name of names) {
      await open(name);
      await until(marks).toBe(1);
      await insist(() => command('Format Document'), text, `a(1).\n${UNREADABLE}`);
    }
  });

  test("its command learns the project's style, and asks before it replaces a joli.json", async () => {
    const program = (indent) => repeat(30, (n) => `p${n}(X) :-\n${indent}q(X, ${n}),\n${indent}r(X).\n`, '\n');
    const { page, command, text, read, write } = await workspace({ 'a.pl': program(' '.repeat(6)) });
    await command("joli: Learn This Project's Style");
    await until(text).toContain('"indent": 6');

    write('a.pl', program(' '.repeat(7)));
    await command("joli: Learn This Project's Style");
    await page.getByRole('button', { name: 'Replace', exact: true }).click();
    await until(() => read('joli.json')).toContain('"indent": 7');
  });
});
