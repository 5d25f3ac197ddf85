import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { format } from '../support/api.js';
import { isFullRun, repeat, run } from '../support/process.js';
import { clipboard, copied, fragmentOf, page, paste, requests, settled, shown, told, visit } from './site.js';

describe.runIf(isFullRun)('the playground', () => {
  test("starts with the command line's defaults, one runtime, and nothing from elsewhere", async () => {
    await visit();
    expect(await copied('result')).toBe(run(['examples/library.pl']).stdout);
    expect(await page.locator('#output .function').count()).toBeGreaterThan(0);
    expect(requests.filter((name) => name !== 'icon.svg' && !name.startsWith('blob:')).sort()).toEqual([
      '',
      'main.js',
      'style.css',
      'tree-sitter-prolog.wasm',
      'web-tree-sitter.wasm',
      'worker.js',
    ]);
    expect(await copied('config')).toBe('{}\n');
  });

  test('has a control for each option of the schema that is not about files', async () => {
    await visit();
    const names = Object.keys(JSON.parse(readFileSync('joli.schema.json', 'utf8')).properties);
    const labels = await page.locator('.option > label').allTextContents();
    expect(names.filter((name) => !labels.includes(name)).sort()).toEqual([
      '$schema',
      'ignore',
      'include',
      'overrides',
      'requiredVersion',
    ]);
  });

  test('formats as you type, by the options, and gives the joli.json of those that are set', async () => {
    await visit();
    await paste('a:-(b),c*d');
    await page.keyboard.type('.');
    expect(await shown('output')).toBe('a :-\n   (b),\n   c*d.\n');
    await page.selectOption('[name=style]', 'compact');
    await page.check('[name=simplify]');
    expect(await shown('output')).toBe('a :- b, c * d.\n');
    await page.fill('[name=query]', '((atom) @operator.tight (#eq? @operator.tight "*"))');
    await page.fill('[name=operators]', '[[700, "xfx", "~>"]]');
    expect(await shown('output')).toBe('a :- b, c*d.\n');
    expect(await copied('roles')).toContain('"*" @operator.tight');
    expect(JSON.parse(await copied('config'))).toEqual({
      style: 'compact',
      simplify: true,
      query: 'joli.scm',
      operators: [[700, 'xfx', '~>']],
    });
    await page.click('#reset');
    expect(await shown('output')).toBe('{}\n');
  });

  test('marks a problem in place, and tells of a bad option', async () => {
    await visit();
    await paste('a( 1 ).\nb :- c(1) d(2).\n');
    await settled();
    expect(await page.textContent('#source .cm-lintRange-error')).toBe('d');
    await page.click('#problems button');
    await page.keyboard.type(',e');
    expect(await shown('output')).toBe('a(1).\n\nb :-\n   c(1),\n   e(2).\n');
    await page.fill('[name=width]', '5');
    await settled();
    expect(await page.textContent('#status')).toContain('from 32 to 256');
  });

  test('shows a diff', async () => {
    await visit();
    await paste('a(1).\na( 2 ).\n');
    expect(await copied('diff')).toBe('  a(1).\n- a( 2 ).\n+ a(2).\n');
    expect(await page.locator('#output .removed, #output .added').allTextContents()).toEqual(['- a( 2 ).', '+ a(2).']);
  });

  test('takes keys while it formats a large paste, and ends with the result of the last', async () => {
    await visit();
    const text = repeat(30_000, (n) => `fact( ${n},"some text",[a,b] ).\n`);
    await paste(text);
    await page.keyboard.type('last( 1 ).');
    expect(await copied('result')).toBe(format(`${text}last( 1 ).`));
  });

  test('a link carries the text, the options and the view', async () => {
    await visit();
    await paste("a:-b('😀').");
    await page.fill('[name=indent]', '6');
    await page.check('[name=view][value=diff]');
    await page.click('#share');
    await told('Link copied');
    await visit(new URL(await clipboard()).hash);
    expect(await shown('output')).toBe("- a:-b('😀').\n+ a :-\n+       b('😀').\n");
    expect(await page.inputValue('[name=indent]')).toBe('6');
  });

  test.each([
    ['cut short', fragmentOf({ text: 'a.'.repeat(99), choices: {}, view: 'diff' }).slice(0, -9)],
    ['not base64', '#%%%'],
    ['of another shape', fragmentOf({ text: 5, choices: null, view: 'diff' })],
    ['huge when unpacked', fragmentOf({ text: ' '.repeat(5e7), choices: {}, view: 'diff' })],
  ])('a link that is %s is refused', async (_, fragment) => {
    await visit(fragment);
    await told('damaged');
    expect(await shown('output')).toContain('library_loans');
  });

  test('nothing in a link is taken for HTML, or for more than an option', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const choices = { style: markup, filepath: 'a.lgt', constructor: 1, width: [] };
    await visit(fragmentOf({ text: `a('${markup}').\nb(1 '<img src=y>').`, choices, view: markup }));
    await told('4 options');
    expect(await shown('output')).toContain(markup);
    expect(await page.textContent('#problems')).toContain('<img src=y>');
    await page.fill('[name=operators]', markup);
    await page.waitForSelector('#status:has-text("onerror")');
    expect(await page.locator('img[src]').count()).toBe(0);
  });

  test('a query that never ends leaves the page in use', async () => {
    const query = '((atom) @goal.output (#match? @goal.output "^(a+)+$"))';
    await visit(fragmentOf({ text: `x:-${'a'.repeat(60)}b.`, choices: { query }, view: 'result' }));
    await page.click('#reset');
    expect(await shown('output')).toContain('x :-\n');
  });

  test('learns a style from the text', async () => {
    await visit();
    const text = repeat(20, (n) => `p${n}(X,Y) :-\n      q(X,${n}),\n      r(Y).\n`, '\n');
    await paste(text);
    await page.click('#learn');
    await told('100%');
    expect(JSON.parse(await shown('output'))).toMatchObject({ indent: 6 });
    expect(await copied('result')).toBe(text);
  });

  test('shows one pane at a time on a phone, and none is wider than the screen', async () => {
    await visit('', { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });
    for (const pane of ['output', 'options', 'source']) {
      await page.tap(`[name=pane][value=${pane}]`);
      expect(await page.locator('main > :visible').evaluateAll((all) => all.map(({ id }) => id))).toEqual([
        `${pane}-pane`,
      ]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    }
  });

  test("the package's entry point runs in a web worker, and loads Tree-sitter itself", async () => {
    await visit();
    const contents =
      "import { createFormatter } from './dist/index.js'; postMessage((await createFormatter()).format('a( 1 ).').text);";
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    const site = page.context();
    await site.route('**/own-worker.js', (route) => route.fulfill({ contentType: 'text/javascript', body: text }));
    await site.route('**/grammar/*.wasm', (route) => route.fulfill({ path: 'grammar/tree-sitter-prolog.wasm' }));
    const answer = await page.evaluate(`new Promise((settle, fail) => {
      const worker = new Worker('own-worker.js', { type: 'module' });
      worker.onmessage = ({ data }) => settle(data);
      worker.onerror = ({ message }) => fail(new Error(message));
    })`);
    expect(answer).toBe('a(1).\n');
  });
});
