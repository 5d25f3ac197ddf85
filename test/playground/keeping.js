import { describe, expect, test } from 'vitest';
import { isFullRun } from '../support/process.js';
import { eventually, fragmentOf, linesOf, page, paste, shown, told, typeAtEnd, visit, visitWith } from './site.js';

const follow = (text) =>
  page.evaluate((hash) => (globalThis.location.hash = hash), fragmentOf({ text, choices: {}, view: 'result' }));

describe.runIf(isFullRun)("the playground's source", () => {
  test('is not undone past the link that it came from', async () => {
    await visitWith('first.');
    await typeAtEnd('x');
    for (let times = 0; times < 3; times++) await page.keyboard.press('Control+z');
    expect(await shown('source')).toBe('first.');
    await follow('second.');
    await eventually(() => linesOf('source')).toBe('second.');
    await page.keyboard.press('Control+z');
    expect(await shown('source')).toBe('second.');
  });

  test('comes back with the Back button after another link', async () => {
    await visitWith('first');
    await typeAtEnd('.');
    await follow('second.');
    await eventually(() => linesOf('source')).toBe('second.');
    await page.evaluate('history.back()');
    await eventually(() => linesOf('source')).toBe('first.');
  });

  test('survives a reload just after typing, and a second one', async () => {
    await visitWith('a.');
    // With the page's timers stopped, no pause in typing ever comes.
    await page.evaluate('globalThis.setTimeout = () => 1');
    await page.fill('[name=indent]', '6');
    await typeAtEnd(' b:-c.');
    for (let times = 0; times < 2; times++) {
      await page.reload();
      expect(await shown('output')).toBe('a.\n\nb :-\n      c.\n');
    }
  });

  test('survives a reload when it is too large for a link', async () => {
    await visit();
    await paste(`first( 1 ).\n${`% ${'x'.repeat(70)}\n`.repeat(80_000)}last.\n`);
    await page.click('#share');
    await told('too long for a link');
    await page.reload();
    await eventually(() => linesOf('source')).toMatch(/^first\( 1 \)\.\n% x/);
    await typeAtEnd('');
    await eventually(() => linesOf('source')).toMatch(/x\nlast\.\n$/);
  });
});
