import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import lsp from 'vscode-languageserver/node.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { has, project } from '../support/process.js';

const NVIM = 'nvim --headless --clean -n';

/** The block of the editors page that has this title. */
const recipe = (title) =>
  new RegExp(`title="${title}"\\n([^]*?)\`\`\``).exec(readFileSync('docs/editors.md', 'utf8'))[1];

test.runIf(has('nvim'))("Neovim's client formats the unsaved buffer through the language server", () => {
  const saved = ':-include(ops).\nr(a~>b).\ns:-t.\n';
  const { shell, read } = project({
    'main.pl': saved,
    'ops.pl': ':- op(700, xfx, ~>).',
    'joli.json': '{ "indent": 5 }',
  });
  shell(`${NVIM} main.pl -c 'luafile ${resolve('test/support/neovim-client.lua')}'`);
  const start = [':-include(ops).', 'r(a ~> b).', 's:-t.'];
  expect(JSON.parse(read('seen.json'))).toEqual({
    half_typed: [[3, 4, 'this `(` is never closed']],
    range: [...start, "half( '😀', X"],
    finished: [],
    other_dot: [...start, "half( '😀', X.y )."],
    full_stop: [...start, "half('😀', X.y)."],
    document: [':- include(ops).', '', 'r(a ~> b).', '', 's :-', '     t.', '', "half('😀', X.y)."],
    new_config: [':- include(ops).', '', 'r(a ~> b).', '', 's :- t.', '', "half('😀',X.y)."],
  });
  expect(read('main.pl')).toBe(saved);
});

test.runIf(has('nvim'))("the manual's set-up for Neovim formats on save", () => {
  const { shell, read } = project({ 'init.lua': recipe('init.lua'), 'a.pl': 'a( 1 ).\n' });
  const attached =
    'lua vim.wait(60000, function() return next(vim.lsp.buf_get_clients(0)) ~= nil and vim.lsp.buf.server_ready() end)';
  shell(`${NVIM} -u init.lua a.pl -c 'set filetype=prolog' -c '${attached}' -c wq`);
  expect(read('a.pl')).toBe('a(1).\n');
});

describe.each([
  ['nvim', NVIM],
  ['vim', 'vim --clean -n -es'],
])('the filter recipes in %s', (program, editor) => {
  const SOURCE = "a( 1 ).\n\nb:-\n      c( 'é' ),d( [ 1,2 ] ),\n      e.\n\nf( 2 ).\n";

  test.runIf(has(program)).each([
    ['gggqG', "a(1).\n\nb :-\n   c('é'),\n   d([1, 2]),\n   e.\n\nf(2).\n"],
    ['3Ggqip', "a( 1 ).\n\nb :-\n   c('é'),\n   d([1, 2]),\n   e.\n\nf( 2 ).\n"],
    ['4GV\\g', "a( 1 ).\n\nb:-\n      c('é'),\n      d([1, 2]),\n      e.\n\nf( 2 ).\n"],
    ['4Gf[\\t', SOURCE.replace('[ 1,2 ]', '[1, 2]')],
  ])('%s', (keys, expected) => {
    const { shell, read } = project({ 'prolog.vim': recipe('prolog.vim'), 'a b.pl': SOURCE });
    shell(`LANG=C.UTF-8 ${editor} 'a b.pl' -c 'source prolog.vim' -c 'normal ${keys}' -c wq < /dev/null`);
    expect(read('a b.pl')).toBe(expected);
  });
});

test.runIf(has('nvim', 'cc'))("Neovim's Tree-sitter loads the grammar and runs the editor queries", () => {
  const script = `
    vim.opt.runtimepath:append('.')
    local root = vim.treesitter.get_parser(0, 'prolog'):parse()[1]:root()
    for _, name in ipairs({ 'highlights', 'folds', 'tags', 'textobjects' }) do
      local query = vim.treesitter.parse_query('prolog', table.concat(vim.fn.readfile('${resolve('queries')}/' .. name .. '.scm'), '\\n'))
      for id, node in query:iter_captures(root, 0) do io.write(query.captures[id], ' ', vim.treesitter.query.get_node_text(node, 0), '\\n') end
    end`;
  const { shell } = project({ 'a.pl': '%! doc\nt(X) :- X =< 1, go(X).\n', 'run.lua': script, 'parser/.keep': '' });
  const sources = resolve('grammar/src');
  const { stdout } = shell(
    `cc -shared -fPIC -I ${sources} ${sources}/*.c -o parser/prolog.so && ${NVIM} a.pl -c 'luafile run.lua' -c q`,
  );
  const lines = stdout.split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'comment.documentation %! doc',
      'function t',
      'operator =<',
      'function.inner X =< 1, go(X)',
      'reference.call go(X)',
    ]),
  );
  expect(lines).not.toContain('operator go');
});

test('the server reports a broken configuration, takes flags and whole texts, and exits when told', async () => {
  const { start, write, root } = project({ 'joli.json': '{ "width": 1 }' });
  const server = start(['--lsp', '--stdio', '--indent', '6']);
  onTestFinished(() => server.kill());
  const client = lsp.createMessageConnection(server.stdout, server.stdin);
  const complaint = new Promise((settle) => client.onNotification('window/showMessage', settle));
  client.listen();
  await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });

  const textDocument = { uri: `file://${root}/new%20file.pl` };
  const format = () => client.sendRequest('textDocument/formatting', { textDocument, options: {} });
  await client.sendNotification('textDocument/didOpen', { textDocument: { ...textDocument, text: 'a.' } });
  expect(await format()).toBeNull();
  expect((await complaint).message).toContain('joli.json: "width" must be');

  write('joli.json', '{}');
  await client.sendNotification('textDocument/didChange', {
    textDocument,
    contentChanges: [{ text: 'a :-\r\nb.\r\n' }],
  });
  const place = { line: 1, character: 0 };
  expect(await format()).toEqual([{ range: { start: place, end: place }, newText: '      ' }]);

  await client.sendRequest('shutdown');
  const exit = new Promise((settle) => server.on('exit', settle));
  await client.sendNotification('exit');
  expect(await exit).toBe(0);
});
