import { expect, test } from 'vitest';
import { Lines } from '../../src/lsp/lines.ts';
import { serve } from '../support/lsp-client.js';
import { TYPED_STYLES, typing, withoutTrailingBlanks } from '../support/typing.js';

const endOf = (lines) => lines.positionAt(lines.text.length);

/** Types at the end of a buffer as an editor with no indentation of its own does, and gives the text. */
async function type({ open, capabilities }, uri, start, keys) {
  const { firstTriggerCharacter, moreTriggerCharacter } = capabilities.documentOnTypeFormattingProvider;
  const [buffer, lines] = [await open(uri, start), new Lines(start)];
  const apply = (edits) => {
    for (const { range, newText } of edits.toReversed()) lines.replace(range, newText);
    return buffer.echo(edits);
  };
  for (const ch of keys) {
    await apply([{ range: { start: endOf(lines), end: endOf(lines) }, newText: ch }]);
    if (![firstTriggerCharacter, ...moreTriggerCharacter].includes(ch)) continue;
    await apply((await buffer.ask('textDocument/onTypeFormatting', { ch, position: endOf(lines), options: {} })) ?? []);
  }
  return lines.text;
}

test('places each line as it is typed, and formats a clause at its full stop', async () => {
  const server = await serve(
    Object.fromEntries(TYPED_STYLES.map((each, n) => [`${n}/joli.json`, JSON.stringify(each)])),
  );
  for (const [n, settings] of TYPED_STYLES.entries()) {
    const { keys, unfinished } = typing(settings);
    expect(withoutTrailingBlanks(await type(server, server.uri(`${n}/a.pl`), '', keys))).toBe(unfinished);
  }
  const typed = (start, keys) => type(server, server.uri('a.pl'), start, keys);
  expect(await typed('', 'a:-b( 1 ).\nc')).toBe('a :-\n   b(1).\nc');
  expect(await typed('a :-\r\n   b,\r', '\nc')).toBe('a :-\r\n   b,\r\n   c');
  // A trigger in the middle of a line does not undo the author's indentation.
  expect(await typed('a :-\n         b', '(1), c ;')).toBe('a :-\n         b(1), c ;');
  expect(await typed('a :-\n   b("one', '\n; two\n)')).toBe('a :-\n   b("one\n; two\n)');

  const buffer = await server.open(server.uri('2/b.pl'), 'a :-\nfoo(b,\nc).\n');
  expect(await buffer.ask('joli/tabSettings')).toEqual({ indentSize: 4, tabSize: 4, insertSpaces: false });
  expect(await buffer.ask('joli/indentAt', { line: 2, reindenting: true })).toBe('\t    ');
  expect(await buffer.ask('joli/indentAt', { line: 2 })).toBe('    ');
});
