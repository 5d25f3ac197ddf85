import { expect, test } from 'vitest';
import { serve } from '../support/lsp-client.js';

const TEXT = "% One,\n% two.\np('😀', X) :-\n   q(X, a).\np(_, _).\n";

const range = (line, character, endLine, endCharacter) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

test("gives the outline, folds, selections and tokens in the protocol's terms", async () => {
  const { open, uri, capabilities } = await serve();
  const { ask, change } = await open(uri('a.pl'), TEXT);
  expect(await ask('textDocument/documentSymbol')).toEqual([
    { name: 'p/2', kind: 12, range: range(2, 0, 4, 8), selectionRange: range(2, 0, 2, 1), children: [] },
  ]);
  expect(await ask('textDocument/foldingRange')).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 4 },
    { startLine: 2, endLine: 3 },
  ]);
  expect(await ask('textDocument/selectionRange', { positions: [{ line: 3, character: 5 }] })).toMatchObject([
    { range: range(3, 5, 3, 6), parent: { range: range(3, 3, 3, 10) } },
  ]);

  await change([{ range: range(4, 0, 5, 0), text: '' }]);
  const { data } = await ask('textDocument/semanticTokens/full');
  const { tokenTypes } = capabilities.semanticTokensProvider.legend;
  expect(data.map((value, index) => (index % 5 === 3 ? tokenTypes[value] : value))).toEqual(
    [
      [2, 0, 1, 'function', 1],
      [0, 8, 1, 'variable', 0],
      [0, 3, 2, 'keyword', 0],
      [1, 3, 1, 'function', 0],
      [0, 2, 1, 'variable', 0],
      [0, 3, 1, 'enumMember', 0],
    ].flat(),
  );
});
