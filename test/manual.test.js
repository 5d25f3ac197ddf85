// Runs the manual. On each page a block with a title is a file, and a console block is run in that folder.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { CHOICES } from '../src/roles/choices.ts';
import { project, run } from './support/process.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const text = (page) => readFileSync(page, 'utf8');

/** One call of joli, with no redirection, perhaps after a command that gives it input. */
const ENDS_IN_JOLI = /^(?:(?:echo|printf) .* \| )?joli [^|<>;&]*$/;

const WRITES = / --(?:write|init|output|cache)\b| -[wo]\b/;

/** Stands in for joli, and prints what the shell handed it. */
const RECORDER = `joli() { printf '%s\\0' "$@"; cat; }`;

/** What a command prints. The shell reads each, but starting joli for each would be slow. */
function printed({ shell, joli }, command) {
  if (!ENDS_IN_JOLI.test(command) || WRITES.test(command)) return shell(`exec 2>&1; ${command}`).stdout;
  const args = shell(`${RECORDER}; ${command}`).stdout.split('\0');
  const input = args.pop();
  const { stdout, stderr } = joli(args, { input });
  // Only a real run shows in which order the two are printed.
  return stdout && stderr ? shell(`exec 2>&1; ${command}`).stdout : stdout + stderr;
}

test.each(PAGES.filter((page) => text(page).includes('```console')))('the examples of %s', (page) => {
  const folder = project({ 'node_modules/.keep': '' });
  const { write, path } = folder;
  symlinkSync(resolve('.'), path('node_modules/joli-prolog'));
  symlinkSync(resolve('scripts'), path('scripts'));
  for (const [, language, title, body] of text(page).matchAll(/^```(\w+)(?: title="(.*)")?\n([^]*?)^```$/gm)) {
    if (title) write(title, body);
    if (language !== 'console') continue;
    for (const [, command, output] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
      expect(printed(folder, command), command).toBe(output);
  }
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...text(page).matchAll(/\]\((?!http)([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, target]) =>
    join(dirname(page), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test('the command-line page or the page of choices has every flag', () => {
  const flags = run(['--help']).stdout.match(/--[a-z-]+/g);
  expect(flags.length).toBeGreaterThan(30);
  const documented = `${text('docs/command-line.md')}${text('docs/choices.md')}`.match(/--[a-z-]+/g);
  expect(flags.filter((flag) => !documented.includes(flag))).toEqual([]);
});

test.each(Object.entries(CHOICES))('the page of choices has the values of %s, and an example', (key, { values }) => {
  const page = text('docs/choices.md');
  const start = page.indexOf(`\n### ${key}\n`);
  expect(start).toBeGreaterThan(0);
  const [section] = page.slice(start + 1).split('\n#');
  // Values that the choices under one heading share are named there.
  const [shared] = page.slice(page.lastIndexOf('\n## ', start) + 1).split('\n#');
  expect(values.filter((value) => !`${shared}${section}`.includes(`\`${value}\``))).toEqual([]);
  const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  expect(section).toMatch(new RegExp(`^\\$ .*--${flag} `, 'm'));
});
