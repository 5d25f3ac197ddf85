import { describe, expect, test } from 'vitest';
import { isFullRun, repeat } from '../support/process.js';
import { hold, page, paste, release, shown, told, typeAtEnd, visitWith } from './site.js';

const INDENTED = repeat(20, (n) => `p${n}(X,Y) :-\n      q(X,${n}),\n      r(Y).\n`, '\n');
const QUERY = '((atom) @operator.tight (#eq? @operator.tight "-"))';

const config = async () => JSON.parse(await shown('output'));

async function learn() {
  await page.click('#learn');
  await told('stay as you wrote them');
}

describe.runIf(isFullRun)("the playground's Learn", () => {
  test('keeps a query, and can be undone', async () => {
    await visitWith(INDENTED, { query: QUERY, indent: 2, banner: true });
    await learn();
    expect(await config()).toMatchObject({ indent: 6, banner: true });
    expect(await page.inputValue('[name=query]')).toBe(QUERY);
    await page.fill('[name=commentColumn]', '60');
    await page.click('#undo');
    expect(await config()).toEqual({ indent: 2, commentColumn: 60, banner: true, query: 'joli.scm' });
    await page.click('#reset');
    expect(await config()).toEqual({});
    await page.click('#undo');
    expect(await page.inputValue('[name=query]')).toBe(QUERY);
  });

  test('keeps the options that were set while it ran', async () => {
    await visitWith(INDENTED);
    await hold('learn');
    await page.click('#learn');
    await page.fill('[name=width]', '100');
    await release();
    await told('what you set meanwhile: width');
    expect(await config()).toMatchObject({ indent: 6, width: 100 });
  });

  test("guesses the dialect afresh for each text, but keeps the user's", async () => {
    await visitWith(`:- lib(ic).\n:- comment(summary, "Loops").\n:- local struct(book(title)).\n\n${INDENTED}`);
    await learn();
    expect(await config()).toMatchObject({ dialect: 'eclipse' });
    await learn();
    expect(await config()).toMatchObject({ dialect: 'eclipse' });
    await paste(INDENTED);
    await learn();
    expect((await config()).dialect).not.toBe('eclipse');
    await page.selectOption('[name=dialect]', 'gnu');
    await learn();
    expect(await config()).toMatchObject({ dialect: 'gnu' });
  });

  test.each([
    ['the source has changed', () => typeAtEnd(' ')],
    ['you stopped it', () => page.click('#learn')],
  ])('ends without a result when %s', async (reason, interrupt) => {
    await visitWith(INDENTED);
    await hold('learn');
    await page.click('#learn');
    await interrupt();
    await told(reason);
    await release();
    expect(await page.locator('.option.set').count()).toBe(0);
    await learn();
    expect(await config()).toMatchObject({ indent: 6 });
  });

  test('shows its progress', async () => {
    await visitWith(INDENTED);
    await page.evaluate(`
      const bar = document.getElementById('learning');
      globalThis.percents = [];
      new MutationObserver(() => bar.hidden || percents.push(bar.value)).observe(bar, { attributes: true });`);
    await learn();
    const percents = await page.evaluate('percents');
    expect(percents.at(-1)).toBeGreaterThan(0);
    expect(percents).toEqual(percents.toSorted((a, b) => a - b));
    expect(await page.isVisible('#learning')).toBe(false);
  });
});
