import { describe, expect, test } from 'vitest';
import { format } from '../support/api.js';
import { isFullRun } from '../support/process.js';
import { hold, linesOf, page, release, typeAtEnd, visitWith } from './site.js';

const PROGRAM = `report(Members, Names) :- open_report(Members),
  findall(Name-Address-Telephone, member(person(Name, Address, Telephone, _, _), Members), Names),
  ( Names == [] -> complain_about_the_missing(Members), suggest_a_remedy ; print_all_of_the_names(Names) ).
report(none, []).`;

const indented = () => page.waitForSelector('#source .cm-editor:not([aria-busy=true])');

describe.runIf(isFullRun)("typing in the playground's source", () => {
  test.each([{}, { style: 'swi' }, { style: 'swi', indentation: 'tabs' }])(
    'indents as joli does: %j',
    async (options) => {
      const expected = `% Typed.\n${format(PROGRAM, options)}`;
      await visitWith('% Typed.\n', options);
      await typeAtEnd('');
      for (const line of expected.split('\n').slice(1, -1)) {
        await page.keyboard.type(`${line.trimStart()}\n`);
        await indented();
      }
      expect(await linesOf('source')).toBe(expected);
    },
  );

  test('loses no key that is typed before the answer comes', async () => {
    await visitWith('a :-');
    await hold('indent');
    await typeAtEnd('\nb,\nc.\nd');
    expect(await linesOf('source')).toBe('a :-\nb,\nc.\nd');
    await release();
    await indented();
    await page.keyboard.type('.');
    expect(await linesOf('source')).toBe('a :-\n   b,\n   c.\nd.');
  });
});
