// Runs the manual. On each page a block with a title is a file, and a console block is run in that folder.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { project, run } from './support/process.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
const text = (page) => readFileSync(page, 'utf8');

test.each(PAGES.filter((page) => text(page).includes('```console')))('the examples of %s', (page) => {
  const { write, shell, path } = project({ 'node_modules/.keep': '' });
  symlinkSync(resolve('.'), path('node_modules/joli-prolog'));
  symlinkSync(resolve('scripts'), path('scripts'));
  for (const [, language, title, body] of text(page).matchAll(/^```(\w+)(?: title="(.*)")?\n([^]*?)^```$/gm)) {
    if (title) write(title, body);
    if (language !== 'console') continue;
    for (const [, command, output] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
      expect(shell(`exec 2>&1; ${command}`).stdout, command).toBe(output);
  }
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...text(page).matchAll(/\]\((?!http)([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, target]) =>
    join(dirname(page), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test('the command-line page has every flag', () => {
  const flags = run(['--help']).stdout.match(/--[a-z-]+/g);
  expect(flags.length).toBeGreaterThan(30);
  expect(flags.filter((flag) => !text('docs/command-line.md').includes(flag))).toEqual([]);
});
