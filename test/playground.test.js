import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { execute, has } from './support/process.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

describe.runIf(has('chromium'))('the playground', () => {
  let server, browser, page, address, requests;

  beforeAll(async () => {
    server = spawn(process.execPath, ['playground/serve.js']);
    address = /http\S+/.exec(String(await once(server.stdout, 'data')))[0];
    browser = await chromium.launch({
      executablePath: execute('sh', ['-c', 'command -v chromium']).stdout.trim(),
      args: QUIET,
    });
  });

  afterAll(async () => {
    await browser?.close();
    server.kill();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    requests = [];
    page.on('request', (request) => requests.push(request.url().replace(address, '')));
    await page.goto(address);
    await page.waitForSelector('#result .function');
  });

  const result = () => page.textContent('#result');

  test('loads one runtime, and nothing from elsewhere', () => {
    expect(requests.sort()).toEqual(['', 'main.js', 'style.css', 'tree-sitter-prolog.wasm', 'web-tree-sitter.wasm']);
  });

  test('formats as you type, by the options', async () => {
    await page.fill('#source', 'a:-(b),c*d');
    await page.press('#source', 'End');
    await page.keyboard.type('.');
    expect(await result()).toBe('a :-\n   (b),\n   c*d.\n');
    await page.selectOption('[name=style]', 'compact');
    await page.check('[name=simplify]');
    expect(await result()).toBe('a :- b, c * d.\n');
    await page.click('summary');
    await page.fill('[name=query]', '((atom) @operator.tight (#eq? @operator.tight "*"))');
    expect(await result()).toBe('a :- b, c*d.\n');
    await page.selectOption('#view', 'roles');
    expect(await result()).toContain('"*" @operator.tight');
  });

  test('shows a problem in place, and a bad option', async () => {
    await page.fill('#source', 'a( 1 ).\nb :- c(1) d(2).\n');
    expect(await page.textContent('#backdrop .problem')).toBe('d');
    await page.click('#problems button');
    expect(await page.$eval('#source', (source) => source.selectionStart)).toBe(18);
    await page.fill('[name=width]', '5');
    expect(await page.textContent('#problems')).toContain('from 32 to 256');
  });

  test('never treats source as HTML', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await page.fill('#source', `a('${markup}'). % </pre>${markup}\nb(1 '<img src=y>').`);
    expect(await result()).toContain(markup);
    expect(await page.textContent('#problems')).toContain('<img src=y>');
    expect(await page.$$('img')).toEqual([]);
  });

  test("the package's entry point runs in a web worker, and loads Tree-sitter itself", async () => {
    const contents =
      "import { createFormatter } from './dist/index.js'; postMessage((await createFormatter()).format('a( 1 ).').text);";
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    const site = page.context();
    await site.route('**/worker.js', (route) => route.fulfill({ contentType: 'text/javascript', body: text }));
    await site.route('**/grammar/*.wasm', (route) => route.fulfill({ path: 'grammar/tree-sitter-prolog.wasm' }));
    const answer = await page.evaluate(
      "new Promise((settle) => (new Worker('worker.js', { type: 'module' }).onmessage = ({ data }) => settle(data)))",
    );
    expect(answer).toBe('a(1).\n');
  });
});
