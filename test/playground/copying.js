import { describe, expect, test } from 'vitest';
import { isFullRun } from '../support/process.js';
import { clipboard, copied, hold, page, release, settled, shown, told, typeAtEnd, visitWith } from './site.js';

describe.runIf(isFullRun)("the playground's Copy and status", () => {
  test('wait for the job that is running', async () => {
    await visitWith('a( 1 ).');
    expect(await copied('result')).toBe('a(1).\n');
    expect(await page.textContent('#status')).toContain('Verified');
    await hold('format');
    await typeAtEnd(' a( 2 ).');
    expect(await page.textContent('#status')).toBe('Formatting…');
    await page.click('#copy');
    await told('as soon as');
    await release();
    await told('Copied.');
    expect(await clipboard()).toBe('a(1).\na(2).\n');
  });

  test('wait for the view that was picked', async () => {
    await visitWith('a( 1 ).');
    await hold('format');
    await page.check('[name=view][value=diff]');
    await page.click('#copy');
    await release();
    await told('Copied.');
    expect(await clipboard()).toBe('- a( 1 ).\n+ a(1).\n');
  });

  test('give nothing while an option is invalid', async () => {
    await visitWith('a( 1 ).');
    await page.evaluate("navigator.clipboard.writeText('earlier')");
    await page.fill('[name=width]', '5');
    await page.click('#copy');
    await told('Nothing copied');
    expect(await clipboard()).toBe('earlier');
    await page.check('[name=view][value=tree]');
    expect(await shown('output')).toBe('');
    expect(await page.textContent('#status')).toContain('Not formatted');
  });

  test('call only a formatted program verified', async () => {
    await visitWith('a( 1 ).');
    await page.check('[name=view][value=tree]');
    await settled();
    expect(await page.textContent('#status')).toBe('The tree that queries see');
  });

  test('tell a warning from an error', async () => {
    await visitWith('a(X) :-\n    b(X).\n    c(X),\n    d(X).\n');
    expect(await page.textContent('#status')).toMatch(/with 1 warning$/);
    expect(await page.textContent('#problems .warning')).toMatch(/^2:9/);
    expect(await page.textContent('#source .cm-lintRange-warning')).toBe('.');
  });
});
