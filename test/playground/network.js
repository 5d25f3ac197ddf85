import { describe, expect, test } from 'vitest';
import { isFullRun } from '../support/process.js';
import { address, eventually, linesOf, openTab, page, requests, told, visitWith } from './site.js';

describe.runIf(isFullRun)("the playground's downloads", () => {
  test.each([
    ['worker.js', (route) => route.abort()],
    ['web-tree-sitter.wasm', (route) => route.fulfill({ status: 503 })],
    ['tree-sitter-prolog.wasm', (route) => route.fulfill({ body: '<p>Log in first.' })],
  ])('are tried again after %s has failed', async (file, fail) => {
    await openTab();
    let isDown = true;
    await page.context().route(address + file, (route) => (isDown ? fail(route) : route.continue()));
    await page.goto(address);
    await page.waitForSelector('#status:has-text("could not be downloaded")');
    isDown = false;
    await eventually(() => linesOf('output')).toContain('library_loans');
  });

  test('are over once the page has loaded', async () => {
    await visitWith('a :-\n      b,\n      c.\n');
    await page.context().setOffline(true);
    requests.length = 0;
    await page.click('#learn');
    await told('stay as you wrote them');
    expect(requests.filter((name) => name !== 'icon.svg' && !name.startsWith('blob:'))).toEqual([]);
  });
});
