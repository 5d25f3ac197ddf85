import { hostname } from 'node:os';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lines } from '../../src/lsp/lines.ts';
import { serve } from '../support/lsp-client.js';
import { repeat, UNTIDY } from '../support/process.js';
import { runs } from '../support/programs.js';

const PATIENCE = { timeout: 60_000 };

const indentOf = async (buffer) => (await buffer.format())[0].newText.length;

test('tells of a broken configuration once and marks it while it lasts, takes flags and whole texts, and exits when told', async () => {
  const flags = ['--stdio', `--clientProcessId=${process.pid}`, '--indent', '6'];
  const { open, uri, write, messages, connection, server } = await serve({ 'joli.json': '{ "width": 1 }' }, flags);
  const [buffer, other] = [await open(uri('new%20file.pl'), 'a.'), await open(uri('other.pl'), 'b.')];
  expect([await buffer.format(), await other.format()]).toEqual([null, null]);
  await expect.poll(buffer.problems, PATIENCE).toEqual([expect.stringContaining('joli.json: "width" must be')]);
  expect(messages).toEqual([expect.stringContaining('joli.json: "width" must be')]);
  expect(await buffer.ask('textDocument/documentSymbol')).toMatchObject([{ name: 'a/0' }]);

  write('joli.json', '{}');
  await buffer.change([{ text: 'a :-\r\nb.\r\n' }]);
  const place = { line: 1, character: 0 };
  expect(await buffer.format()).toEqual([{ range: { start: place, end: place }, newText: '      ' }]);
  await expect.poll(buffer.problems, PATIENCE).toEqual([]);

  await connection.sendRequest('shutdown');
  const exit = new Promise((settle) => server.on('exit', settle));
  await connection.sendNotification('exit');
  expect(await exit).toBe(0);
});

test('answers nothing before initialize or after shutdown', async () => {
  const { open, uri, initialize, connection } = await serve({}, [], { initializes: false });
  const early = await open(uri('early.pl'), UNTIDY);
  await expect(early.format()).rejects.toMatchObject({ code: -32002 });
  await initialize();
  expect(await early.format()).toBeNull();

  const buffer = await open(uri('a.pl'), UNTIDY);
  expect(await buffer.format()).toHaveLength(2);
  await connection.sendRequest('shutdown');
  for (const method of ['textDocument/formatting', 'textDocument/documentSymbol', 'joli/tabSettings', 'shutdown'])
    await expect(buffer.ask(method), method).rejects.toMatchObject({ code: -32600 });
});

test('keeps the line ends of the buffer, whatever the project says', async () => {
  const { open, uri } = await serve({
    '.editorconfig': '[*]\nend_of_line = crlf\n',
    'lf/joli.json': '{ "lineEnd": "lf" }',
  });
  const inserted = async (name, text) => (await (await open(uri(name), text)).format()).map(({ newText }) => newText);
  expect(await inserted('a.pl', 'a :- b.\n')).toEqual(['\n  ']);
  expect(await inserted('lf/a.pl', 'a :- b.\r\n')).toEqual(['\r\n  ']);
});

test('finds the configuration from every form of file URI', async () => {
  const { open, root } = await serve({ 'joli.json': '{ "indent": 2 }', 'é #1 5%/joli.json': '{ "indent": 7 }' });
  const escaped = `${root}/${encodeURIComponent('é #1 5%')}/a.pl`;
  const uris = ['file://', 'file:', 'FILE://', 'file://localhost', `file://${hostname()}`].map(
    (head) => head + escaped,
  );
  for (const uri of [...uris, `file://${root}/é #1 5%/a.pl`])
    expect(await indentOf(await open(uri, 'a :-\nb.\n')), uri).toBe(7);
  for (const uri of ['untitled:Untitled-1', `git:${escaped}`, 'file:///a%2Fb.pl', 'no uri'])
    expect(await indentOf(await open(uri, 'a :-\nb.\n')), uri).toBe(2);
});

test('leaves alone a file that joli.json ignores, and Markdown', async () => {
  const { open, uri, write, connection, messages } = await serve({ 'joli.json': '{ "ignore": ["vendor/"] }' });
  const ignored = await open(uri('vendor/a.pl'), `${UNTIDY}b(.\n`);
  expect(await ignored.format()).toBeNull();
  expect(await (await open(uri('notes.md'), UNTIDY)).format()).toBeNull();
  await expect.poll(ignored.problems, PATIENCE).toEqual([]);
  expect(await ignored.ask('textDocument/documentSymbol')).toMatchObject([{ name: 'a/1' }]);

  write('joli.json', '{}');
  await connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: uri('joli.json'), type: 2 }],
  });
  await expect.poll(ignored.problems, PATIENCE).toHaveLength(1);
  expect(await ignored.format()).not.toEqual([]);
  expect(messages).toEqual([]);
});

test('makes no edit in Perl or in a merge conflict, and marks only the conflict', async () => {
  const { open, uri } = await serve();
  const perl = await open(uri('script.pl'), 'use strict;\nprint <<END;\na( 1 ).\nb :-\nEND\n');
  const conflict = await open(uri('a.pl'), '<<<<<<< ours\n=======\na( 1 ).\nb :-\nc.\n>>>>>>> theirs\n');
  for (const { ask, format } of [perl, conflict]) {
    const onType = (ch, line, character) => ask('textDocument/onTypeFormatting', { ch, position: { line, character } });
    for (const edits of [await format(), await onType('.', 2, 7), await onType('\n', 4, 0)])
      expect(edits ?? []).toEqual([]);
    expect(await ask('joli/indentAt', { line: 4 })).toBeNull();
  }
  await expect.poll(perl.problems, PATIENCE).toEqual([]);
  await expect.poll(conflict.problems, PATIENCE).toEqual([expect.stringContaining('conflict')]);
});

test('marks a likely mistake and an idle part of the query as warnings, and an unreadable clause as an error', async () => {
  const { open, uri } = await serve({ 'joli.json': '{ "query": "house.scm" }', 'house.scm': '\n(clause) @verbatim\n' });
  const { marks } = await open(uri('a.pl'), 'a(X) :-\n   b(X).\n   c(X),\n   d(X).\n\ne(X Y).\n');
  await expect
    .poll(marks, PATIENCE)
    .toMatchObject([
      { severity: 2, message: expect.stringContaining('house.scm:2: ') },
      { severity: 2 },
      { severity: 1 },
    ]);
});

test('follows path aliases as the command line does, and sees a new one after a save', async () => {
  const { open, uri, write, connection } = await serve({
    'joli.json': '{}',
    'lib/ops.pl': ':- module(ops, [op(700, xfx, ~>)]).',
  });
  const buffer = await open(uri('a.pl'), ':- use_module(core(ops)).\n\nr(a~>b).\n');
  expect(await buffer.format()).toEqual([]);
  write('paths.pl', 'user:file_search_path(core, lib).\n');
  await connection.sendNotification('textDocument/didSave', { textDocument: { uri: uri('paths.pl') } });
  expect(await buffer.format()).toHaveLength(2);
});

test('refuses lines that end in CR alone, and keeps a closing Ctrl-Z, as the command line does', async () => {
  const { open, uri, messages } = await serve();
  expect(await (await open(uri('mac.pl'), '% note\ra( 1 ).\r')).format()).toBeNull();
  expect(messages).toEqual(['joli: mac.pl: left as it is: its lines end in CR alone; save it with LF or CRLF']);

  const dos = await open(uri('dos.pl'), 'a( 1 ).\r\n\x1a');
  expect((await dos.format()).map(({ range }) => range.end.line)).toEqual([0, 0]);
  await expect.poll(dos.problems, PATIENCE).toEqual([]);
});

test('follows the thousands of edits that a client echoes after a format', async () => {
  const { open, uri } = await serve();
  const buffer = await open(
    uri('a.pl'),
    repeat(1000, (n) => `a( ${n},'😀' ):-b,c.\r\n`),
  );
  const edits = await buffer.format();
  expect(edits.length).toBeGreaterThan(5000);
  await buffer.echo(edits);
  expect(await buffer.format()).toEqual([]);
});

test('lines that took changes are those of the changed text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '😀', '\r', '\n', '\r\n'), maxLength: 8 });
  const position = fc.record({ line: fc.nat(5), character: fc.nat(4) });
  const range = fc.record({ start: position, end: position });
  const offsetIn = (source, { line, character }) => {
    const row = [...source.matchAll(/(?<![^\r\n])(?!(?<=\r)\n)[^\r\n]*/g)][line];
    return row ? row.index + Math.min(character, row[0].length) : source.length;
  };
  fc.assert(
    fc.property(text, fc.array(fc.tuple(range, text)), (source, changes) => {
      const lines = new Lines(source);
      for (const [range, inserted] of changes) {
        const [start, end] = [range.start, range.end].map((each) => offsetIn(lines.text, each)).sort((a, b) => a - b);
        const expected = lines.text.slice(0, start) + inserted + lines.text.slice(end);
        expect(lines.spanOf(lines.rangeOf({ start, end }))).toEqual({ start, end });
        lines.replace(range, inserted);
        expect(lines.text).toBe(expected);
      }
    }),
    runs(500),
  );
});
