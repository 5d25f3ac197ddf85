// Packs the package, installs it outside the checkout beside the tools that it works with, and uses it there.
import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { addressOf, launchBrowser, PATIENCE, stop } from '../support/browser.js';
import { execute } from '../support/process.js';
import { canInstall, copyCheckout, SLOW } from './checkout.js';
import { CONFLICT, FORMATTED, SAMPLE } from './sample-project.js';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The host's web-tree-sitter is older than joli's. Vite 8 is tried too: it comes with the checkout's vitest. */
const TOOLS = [
  ...['prettier', 'typescript', 'esbuild'].map((name) => `${name}@${devDependencies[name]}`),
  'vite@7',
  'web-tree-sitter@0.25',
];

let top;
const path = (name) => join(top, 'host', name);
const read = (name) => readFileSync(path(name), 'utf8');
// Prettier and other tools colour even a pipe when `CI` is set, and the tests read what they print.
const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
const shell = (command, folder = '.') => execute('bash', ['-c', command], { cwd: path(folder), env });

function write(files, folder = '.') {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path(`${folder}/${name}`)), { recursive: true });
    writeFileSync(path(`${folder}/${name}`), text);
  }
}

function succeed(command, folder) {
  const { status, stdout, stderr } = shell(command, folder);
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

describe.runIf(canInstall)('the packed package', { timeout: SLOW }, () => {
  beforeAll(() => {
    top = realpathSync(mkdtempSync(join(tmpdir(), 'joli-tarball-')));
    write({ 'package.json': '{ "type": "module" }' });
    copyCheckout(join(top, 'clone'));
    const packed = succeed('npm ci --prefer-offline --ignore-scripts >&2 && npm pack --silent', '../clone');
    const tarball = packed.trim().split('\n').at(-1);
    succeed(`mv ../clone/${tarball} .. && rm -r ../clone`);
    succeed(`npm install --prefer-offline --no-audit ../${tarball} '${TOOLS.join("' '")}'`);
  }, SLOW);

  afterAll(() => rmSync(top, { recursive: true, force: true }));

  test('gives the same bytes through the command line, the Node entry and Prettier', () => {
    const names = Object.keys(FORMATTED).join(' ');
    const commands = {
      joli: `npx --no-install joli --write ${names}`,
      node: `node ../write.js ${names}`,
      prettier: `npx --no-install prettier --write --plugin joli-prolog/prettier ${names}`,
    };
    write({
      'write.js': `import { writeFileSync } from 'node:fs';
        import { formatFile } from 'joli-prolog/node';
        for (const name of process.argv.slice(2)) writeFileSync(name, (await formatFile(name)).text);`,
    });
    for (const [folder, command] of Object.entries(commands)) {
      write(SAMPLE, `by-${folder}`);
      const { stderr } = shell(command, `by-${folder}`);
      const results = Object.keys(FORMATTED).map((name) => [name, read(`by-${folder}/${name}`)]);
      expect(Object.fromEntries(results), `${command}\n${stderr}`).toEqual(FORMATTED);
    }
  });

  test("works in Prettier's walk as the manual sets it up, which harms no other file", () => {
    const [, config] = /title="\.prettierrc\.json"\n([^]*?)```/.exec(readFileSync('docs/tools.md', 'utf8'));
    const kept = { 'conflict.pl': CONFLICT, 'app.pro': 'TEMPLATE = app\nSOURCES += a.cpp\n' };
    write({ ...SAMPLE, ...kept, '.prettierrc.json': config }, 'walked');
    const { status, stderr } = shell('npx --no-install prettier --write .', 'walked');
    expect([status, ...stderr.match(/^\[error\] [\w.]+(?=:)/gm)], stderr).toEqual([2, '[error] conflict.pl']);
    const expected = { ...FORMATTED, ...kept, 'generated/table.pl': SAMPLE['generated/table.pl'] };
    for (const [name, text] of Object.entries(expected)) expect(read(`walked/${name}`), name).toBe(text);
  });

  test.each(['nodenext', 'preserve'])('has types that pass tsc --strict with --module %s', (module) => {
    write({
      'alone.ts': `import { createFormatter } from 'joli-prolog';
        export const text: string = (await createFormatter()).format('a:-b.', { style: 'compact' }).text;`,
      'entries.ts': `import type { Plugin } from 'prettier';
        import { formatFile, isIgnored, resolveConfig } from 'joli-prolog/node';
        import plugin from 'joli-prolog/prettier';
        export const all: [string, boolean, number | undefined, Plugin] =
          [(await formatFile('a.pl', { text: '' })).text, await isIgnored('a.pl'), (await resolveConfig('a.pl')).width, plugin];
        // @ts-expect-error: there is no such style
        await formatFile('a.pl', { style: 'none' });`,
    });
    succeed(`npx --no-install tsc --strict --noEmit --module ${module} --target es2022 alone.ts entries.ts`);
  });

  test("passes tsc --strict and runs with a host's web-tree-sitter 0.25", () => {
    write({
      // The declarations of that version need this global, with or without joli.
      'emscripten.d.ts': 'interface EmscriptenModule {}',
      'beside.ts': `import { createFormatter } from 'joli-prolog';
        import * as treeSitter from 'web-tree-sitter';
        await treeSitter.Parser.init();
        const language = await treeSitter.Language.load('node_modules/joli-prolog/grammar/tree-sitter-prolog.wasm');
        const tree = new treeSitter.Parser().setLanguage(language).parse('a( 1 ).')!;
        const [hosted, own] = [await createFormatter({ treeSitter, language }), await createFormatter()];
        console.log(hosted.formatTree(tree, 'a( 1 ).').text + own.format('b( 2 ).').text);`,
    });
    succeed('npx --no-install tsc --strict --module nodenext --target es2022 beside.ts emscripten.d.ts');
    expect(succeed('node beside.js')).toBe('a(1).\nb(2).\n\n');
  });

  test("holds the grammar's C source, complete, and its node types", () => {
    const source = 'node_modules/joli-prolog/grammar/src';
    succeed(`gcc -shared -fPIC -I ${source} ${source}/parser.c ${source}/scanner.c -o prolog.so`);
    const types = succeed(
      `node -p "require('joli-prolog/grammar/src/node-types.json').map(({ type }) => type).join()"`,
    );
    expect(types.split(',')).toContain('clause');
  });

  test('has no dead link in its manual', () => {
    const root = path('node_modules/joli-prolog');
    const pages = ['README.md', ...readdirSync(`${root}/docs`).map((name) => `docs/${name}`)];
    const targets = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap((page) =>
        [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!http)([\w./-]+)(?:#[\w-]+)?\)/g)].map(
          ([, target]) => join(dirname(page), target),
        ),
      );
    expect(targets).toContain('joli.schema.json');
    expect(targets.filter((target) => !existsSync(join(root, target)))).toEqual([]);
  });

  describe("in the manual's recipe for", () => {
    const PAGE = readFileSync('docs/bundlers.md', 'utf8');
    const PRINTED = 'a :-\n   b,\n   c.\n';
    const commandWith = (words) =>
      PAGE.split('\n')
        .find((line) => line.startsWith('npx ') && line.includes(words))
        .replace(/ +#.*/, '');
    let browser;

    beforeAll(async () => {
      for (const [, title, text] of PAGE.matchAll(/title="(.*)"\n([^]*?)```/g)) write({ [title]: text });
      browser = await launchBrowser();
    });

    afterAll(() => browser?.close());

    async function expectPageOf(command) {
      const env = { ...process.env, NO_COLOR: '1' };
      const server = spawn('bash', ['-c', `${command} --host 127.0.0.1`], { cwd: path('.'), env, detached: true });
      onTestFinished(() => stop(server));
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', ({ message }) => errors.push(message));
      await page.goto(await addressOf(server));
      await expect.poll(async () => errors[0] ?? (await page.textContent('body')), PATIENCE).toBe(PRINTED);
    }

    const preview = (folder) => `npx --no-install vite preview --outDir ${folder}`;

    describe.each([
      ['7', 'npx vite'],
      ['8', resolve('node_modules/.bin/vite')],
    ])('Vite %s', (_, vite) => {
      test('dev', () => expectPageOf(commandWith('vite vite').replace('npx vite', vite)));

      test('build', () => {
        succeed(commandWith('vite build').replace('npx vite', vite));
        return expectPageOf(preview('vite/dist'));
      });
    });

    test('esbuild and a browser', () => {
      succeed(commandWith('browser/main.js'));
      return expectPageOf(preview('browser'));
    });

    test('esbuild and Node, away from the installed packages', () => {
      succeed(commandWith('node/main.js'));
      expect(succeed('cp node/out/main.mjs .. && cd .. && node main.mjs')).toBe(PRINTED);
    });
  });
});
