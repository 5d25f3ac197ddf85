import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isFullRun, project, UNTIDY } from '../support/process.js';
import { recipe } from '../support/recipes.js';
import { TYPED_STYLES, typing } from '../support/typing.js';

const NVIM = 'nvim --headless --clean -n';
const EMACS = 'HOME=$PWD LANG=C.UTF-8 emacs --batch -f package-initialize';

test.runIf(isFullRun)("Neovim's client formats the unsaved buffer through the language server", () => {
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

test.runIf(isFullRun)("the manual's set-up for Neovim formats once at each save, and starts the highlighter", () => {
  const { shell, read, root } = project({
    '.config/nvim/init.lua': recipe('init.lua'),
    'install-grammar.sh': recipe('install-grammar.sh'),
    'a.pl': UNTIDY,
  });
  const home = `export HOME=${root} XDG_CONFIG_HOME=${root}/.config XDG_STATE_HOME=${root}/.state`;
  const session = () => {
    const { stderr } = shell(
      `${home}; nvim --headless -n a.pl -c 'luafile ${resolve('test/support/neovim-set-up.lua')}'`,
    );
    expect(stderr).not.toMatch(/error/i);
    return JSON.parse(read('seen.json'));
  };
  const formatted = { on_save: ['a(1).', 'a(2).'], requests: 1, gq: ['a(1).', 'a(2).', 'a(3).'] };
  expect(session()).toEqual({ ...formatted, is_highlighted: false, captures: [] });

  shell(`${home}; echo 'a( 1 ).' > a.pl; cd ${resolve('.')} && bash -e ${root}/install-grammar.sh`);
  expect(session()).toEqual({ ...formatted, is_highlighted: true, captures: expect.arrayContaining(['function']) });
});

test.runIf(isFullRun)("the manual's set-up for Emacs formats a clause, a region and on save, and marks errors", () => {
  const { shell, read } = project({
    'init.el': recipe('init.el'),
    'a.pl': "a( 1 ).\nb:-\tc( '😀',2 ).\nd( 3 ).\n",
    'joli.json': '{ "indent": 5 }',
  });
  const { stderr, status } = shell(`${EMACS} -l init.el -l ${resolve('test/support/emacs-set-up.el')}`);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(read('seen.json'))).toEqual({
    region: "a( 1 ).\nb :-\n     c('😀', 2).\nd( 3 ).\n",
    problems: [expect.stringContaining('this `(` is never closed')],
    full_stop: "a( 1 ).\nb :-\n     c('😀', 2).\nd( 3 ).\ne(4, 5).",
  });
  expect(read('a.pl')).toBe("a(1).\n\nb :-\n     c('😀', 2).\n\nd(3).\n\ne(4, 5).\n");
});

describe.runIf(isFullRun).each([
  [
    'Neovim',
    'init.lua',
    `HOME=$PWD ${NVIM} -u init.lua a.pl -c 'luafile ${resolve('test/support/neovim-typing.lua')}'`,
  ],
  ['Emacs', 'init.el', `${EMACS} -l init.el -l ${resolve('test/support/emacs-typing.el')}`],
])("%s under the manual's set-up", (_, setUp, command) => {
  test.each(TYPED_STYLES)('places the lines that are typed, and those that it indents again, in %j', (settings) => {
    const { keys, unfinished, printed } = typing(settings);
    const { shell, read } = project({
      [setUp]: recipe(setUp),
      'keys.txt': keys,
      'a.pl': '',
      'joli.json': JSON.stringify(settings),
    });
    const { stderr, status } = shell(command);
    expect(status, stderr).toBe(0);
    // Neovim takes only a column, and fills it with as many tabs as fit.
    const inColumns = (text) => text?.replace(/^\t+/gm, (tabs) => ' '.repeat(8 * tabs.length));
    const { typed, reindented, inserted, failure } = JSON.parse(read('seen.json'));
    expect([typed, reindented].map(inColumns), failure).toEqual([unfinished, `${unfinished}.`].map(inColumns));
    expect(read('a.pl')).toBe(printed);
    expect(inserted).toBe(printed.split('\n')[1].replace(/\S.*/, 'new,'));
  });
});

test.runIf(isFullRun).each([
  ['through Eglot', 'init.el', '(visit "a.pl")'],
  ['as a filter', 'filter.el', '(progn (find-file "a.pl") (prolog-mode))'],
])('Emacs saves a file of CRLF with CRLF, %s', (_, setUp, visit) => {
  const { shell, read } = project({
    [setUp]: recipe(setUp),
    'a.pl': "a:-b( 'é' ).\r\n",
    '.editorconfig': '[*]\nend_of_line = crlf\n',
  });
  const save = '(progn (set-buffer-modified-p t) (save-buffer))';
  const { stderr, status } = shell(
    `${EMACS} -l ${setUp} -l ${resolve('test/support/emacs-visit.el')} --eval '${visit}' --eval '${save}'`,
  );
  expect(status, stderr).toBe(0);
  expect(read('a.pl')).toBe("a :-\r\n   b('é').\r\n");
});

describe.each([
  ['nvim', NVIM],
  ['vim', 'vim --clean -n -es'],
])('the filter recipes in %s', (_, editor) => {
  const SOURCE = "a( 1 ).\n\nb:-\n      c( 'é' ),d( [ 1,2 ] ),\n      e.\n\nf( 2 ).\n";

  test.runIf(isFullRun).each([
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

test.runIf(isFullRun)("Neovim's Tree-sitter loads the grammar and runs the editor queries", () => {
  const script = `
    vim.opt.runtimepath:append('.')
    local root = vim.treesitter.get_parser(0, 'prolog'):parse()[1]:root()
    for _, name in ipairs({ 'highlights', 'injections', 'indents', 'folds', 'tags', 'textobjects' }) do
      local query = vim.treesitter.query.parse('prolog', table.concat(vim.fn.readfile('${resolve('queries')}/' .. name .. '.scm'), '\\n'))
      for id, node in query:iter_captures(root, 0) do io.write(query.captures[id], ' ', vim.treesitter.get_node_text(node, 0), '\\n') end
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

test.runIf(isFullRun)('`tree-sitter tags` finds the definitions and the calls', () => {
  const { shell, root } = project({
    'a.pl': ':- module(m, []).\np(X) :- q(X).\nuser:h(1).\n',
    'config.json': '{ "parser-directories": ["."] }',
  });
  // It looks for grammars in folders named tree-sitter-*, and this one finds its queries beside it.
  const { stdout, stderr } = shell(
    `cp -r ${resolve('queries')} . && mkdir tree-sitter-prolog && cp -r ${resolve('grammar')}/{src,tree-sitter.json} tree-sitter-prolog &&
     XDG_CACHE_HOME=${root} tree-sitter tags --config-path config.json a.pl`,
  );
  const tags = [...stdout.matchAll(/^\s*(\w+)\s*\| (\w+)\s+(def|ref)/gm)].map((match) => match.slice(1).join(' '));
  expect(tags.sort(), stderr).toEqual(['h function def', 'm module def', 'p function def', 'q call ref']);
});
