import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { installIfMissing } from '../../scripts/bundling.js';
import { PATIENCE, pathOfProgram } from '../support/browser.js';
import { isFullRun } from '../support/process.js';
import { address, eventually, fragmentOf } from './site.js';

/** Playwright drives only its own build of Firefox, so Puppeteer drives the system's, by WebDriver BiDi. */
function launchFirefox() {
  const driver = new URL('driver/', import.meta.url);
  installIfMissing(fileURLToPath(driver));
  return createRequire(driver)('puppeteer-core').launch({
    ...PATIENCE,
    browser: 'firefox',
    executablePath: pathOfProgram('firefox-esr') || pathOfProgram('firefox'),
    // It then reaches nothing but the server, whose address is a number.
    extraPrefsFirefox: { 'network.dns.disabled': true },
  });
}

test.runIf(isFullRun)(
  'the playground formats, indents, learns and survives a reload in Firefox',
  { timeout: 300_000 },
  async () => {
    const browser = await launchFirefox();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE.timeout);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const linesOf = (editor) => () =>
      page.$$eval(`#${editor} .cm-line`, (lines) => lines.map(({ textContent }) => textContent).join('\n'));

    await page.setViewport({ width: 1440, height: 820 });
    await page.goto(address + fragmentOf({ text: 'a(X):-', choices: { indent: 6 }, view: 'result' }));
    await page.waitForSelector('#output-pane[aria-busy=false]');
    await page.click('#source .cm-content');
    await page.keyboard.press('End');
    await page.keyboard.type('\nb( X ),c.');
    await eventually(linesOf('source')).toBe('a(X):-\n      b( X ),c.');
    await eventually(linesOf('output')).toBe('a(X) :-\n      b(X),\n      c.\n');

    await page.select('[name=style]', 'compact');
    await page.focus('[name=width]');
    await page.keyboard.press('ArrowUp');
    await page.reload();
    await eventually(linesOf('output')).toBe('a(X) :- b(X), c.\n');
    expect(await page.$eval('[name=width]', ({ value }) => value)).toBe('81');

    await page.click('#learn');
    await eventually(linesOf('output')).toMatch(/^\{\n {2}"/);
    expect(errors).toEqual([]);
  },
);
