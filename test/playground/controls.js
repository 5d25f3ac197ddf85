import { describe, expect, test } from 'vitest';
import { isFullRun } from '../support/process.js';
import { copied, fragmentOf, page, settled, shown, visit, visitWith } from './site.js';

const SMALL_PHONE = { viewport: { width: 320, height: 568 }, isMobile: true, hasTouch: true };

const labelOf = (name) => page.textContent(`[name=${name}] option:checked`);

describe.runIf(isFullRun)("the playground's controls", () => {
  test('explain each of their values', async () => {
    await visitWith('a.');
    const menus = await page.locator('#options select').all();
    expect(menus.length).toBeGreaterThan(20);
    for (const menu of menus) {
      await menu.focus();
      const [name, values, explained] = await menu.evaluate((select) => [
        select.name,
        Array.from(select.options, ({ value }) => value).slice(1),
        Array.from(select.ownerDocument.querySelectorAll('#help code'), ({ textContent }) => textContent),
      ]);
      expect(explained.filter((term) => term !== '(own rule)')).toEqual([name, ...values]);
      expect(values).not.toContain('style');
    }
  });

  test('show the value in force while they are unset', async () => {
    await visitWith('a.');
    expect([await labelOf('cut'), await labelOf('comments')]).toEqual(['(beside)', '(joli)']);
    await page.selectOption('[name=style]', 'swi');
    await page.selectOption('[name=commas]', 'tight');
    await settled();
    expect([await labelOf('cut'), await labelOf('comments')]).toEqual(['(alone)', '(typed)']);
    expect(await labelOf('listCommas')).toBe('(tight)');
  });

  test('step a number from the value in force', async () => {
    await visitWith('a.');
    await page.press('[name=width]', 'ArrowUp');
    await page.press('[name=indent]', 'ArrowDown');
    const field = page.locator('[name=commentColumn]');
    const { width, height } = await field.boundingBox();
    await field.click({ position: { x: 20, y: height / 2 } });
    expect(await field.inputValue()).toBe('');
    await field.click({ position: { x: width - 14, y: height / 2 - 4 } });
    // A press that lasts steps more than once.
    expect(Number(await field.inputValue())).toBeGreaterThan(48);
    expect(JSON.parse(await copied('config'))).toMatchObject({ width: 81, indent: 2 });
  });

  test('come after the source for the Tab key', async () => {
    await visitWith('a.');
    for (let times = 0; times < 3; times++) await page.keyboard.press('Tab');
    expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Source');
  });

  test('warn of a part of the query that has no effect', async () => {
    await visitWith('a( 1 ).', { query: '(list) @padding.none\n(clause) @verbatim' });
    expect(await shown('output')).toBe('a(1).\n');
    expect(await page.textContent('#status')).toContain('with 1 warning');
    expect(await page.textContent('#query-warnings')).toMatch(/^query:2@verbatim has no effect on \(clause\)/);
    await page.click('#query-warnings button');
    await page.keyboard.press('Delete');
    await settled();
    expect(await page.textContent('#query-warnings')).toBe('');
  });

  test('bear on the Tree view, as reader flags do', async () => {
    await visitWith(":- set_prolog_flag(character_escapes, false).\np('\\', X).");
    expect(await copied('tree')).toContain('(variable) "X"');
    await visitWith('p($a, b$).', { dialect: 'amzi' });
    expect(await copied('tree')).toContain('(string) "$a, b$"');
  });

  test('fit a screen of 320 pixels, where a link opens on its view', async () => {
    await visit(fragmentOf({ text: 'a( 1 ).', choices: {}, view: 'diff' }), SMALL_PHONE);
    await settled();
    expect(await page.isVisible('#output .added')).toBe(true);
    const overflowing = (boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map(({ id }) => id);
    expect(await page.locator('html, header, #output-pane .bar').evaluateAll(overflowing)).toEqual([]);
    const { x, width } = await page.locator('#share').boundingBox();
    expect(x + width).toBeLessThanOrEqual(320);
  });
});
