import { expect, test } from 'vitest';
import { found, project, run } from '../support/process.js';

const format = (input, ...args) => run(['--stdin-filepath', 'page.md', ...args], { input });
const FENCE = '```prolog\na:-b.\n```\n';
const FORMATTED = '```prolog\na :-\n   b.\n```\n';

test.each([
  ['among prose', `# a:-b.\n\nf( x ).  \n${FENCE}g( y ).`, `# a:-b.\n\nf( x ).  \n${FORMATTED}g( y ).`],
  ['of tildes', '~~~~ Prolog title="x"\na( 1 ).\n~~~~~\n', '~~~~ Prolog title="x"\na(1).\n~~~~~\n'],
  ['with attributes', '```{.prolog}\na( 1 ).\n```', '```{.prolog}\na(1).\n```'],
  [
    'in a list',
    '10. ```prolog\n    a:-b.\n\n    c.\n    ```\n',
    '10. ```prolog\n    a :-\n       b.\n\n    c.\n    ```\n',
  ],
  [
    'in a quote',
    '> - x\n>   ```prolog\n>   a:-b.\n>\n>   c.\n>   ```\n',
    '> - x\n>   ```prolog\n>   a :-\n>      b.\n>\n>   c.\n>   ```\n',
  ],
  ['in a tight quote', '>```prolog\n>a:-b.\n>```\n', '>```prolog\n> a :-\n>    b.\n>```\n'],
  ['under a tab', '- x\n\n\t```prolog\n\ta:-b.\n\t```\n', '- x\n\n\t```prolog\n\ta :-\n\t   b.\n\t```\n'],
  ['with CRLF', `x\n${FENCE}`.replaceAll('\n', '\r\n'), `x\n${FORMATTED}`.replaceAll('\n', '\r\n')],
  ['after a byte-order mark', `\uFEFF${FENCE}`, `\uFEFF${FORMATTED}`],
  [
    'beside one that does not parse',
    `\`\`\`prolog\na( 1 ).\nb( ...\n\`\`\`\n${FENCE}`,
    `\`\`\`prolog\na( 1 ).\nb( ...\n\`\`\`\n${FORMATTED}`,
  ],
])('a fence %s is formatted', (_, input, stdout) => {
  expect(format(input)).toEqual({ status: 0, stdout, stderr: '' });
  expect(format(stdout).stdout).toBe(stdout);
});

test.each([
  ['of another language', '```prolog-repl\na( 1 ).\n```\n```\na( 1 ).\n```\n'],
  ['shown in a longer one', `\`\`\`\`md\n${FENCE}\`\`\`\`\n`],
  ['in an indented block', FENCE.replace(/^(?=.)/gm, '    ')],
  ['in an HTML comment', `<!--\n${FENCE}-->\n`],
  ['that is never closed', '```prolog\na( 1 ).\n'],
  ['that is empty', '```prolog\n```\n```prolog\n\n```\n'],
])('a fence %s stays', (_, input) => {
  expect(format(input)).toEqual({ status: 0, stdout: input, stderr: '' });
});

test.each([
  '?- member(X,[1,2]).\nX = 1 ;\nX = 2.\n',
  '?- append(X,Y,[a]).\nX = [],\nY = [a] ;\nfalse.\n\n?- go.\ntrue.\n',
  'p( 1 ).\n\n?- p(X).\n   X = 1\n;  false.\n',
  '?- listing(p).\np( 1 ).\n\ntrue.\n',
  '?- X#>1.\nX in 2..sup.\n',
  '1 ?- p( 1 ).\nyes.\n',
  'X = 1 ;\nX = 2.\n',
])('the transcript %j stays', (code) => {
  const input = `\`\`\`prolog\n${code}\`\`\`\n`;
  expect(format(input + FENCE)).toEqual({ status: 0, stdout: input + FORMATTED, stderr: '' });
});

test.each(['?- dynamic(p/1).\np( 1 ).\n', '?- go.\nX = Y :-\ntrue.\n', 'yes.\np( 1 ).\n'])(
  '%j is no transcript',
  (code) => {
    expect(format(`~~~prolog\n${code}~~~\n`).stdout).toBe(`~~~prolog\n${run([], { input: code }).stdout}~~~\n`);
  },
);

test('a fence stays if its new text would close it, and the others are still formatted', () => {
  const trap = '~~~prolog\na(\n% why\n     ~~~\n% so\n).\n~~~\n';
  expect(run(['--indent', '1', '--style', 'swi'], { input: trap.slice(10, -4) }).stdout).toMatch(/^ {0,3}~~~$/m);
  expect(format(`${trap}~~~prolog\na( 1 ).\n~~~\n`, '--indent', '1', '--style', 'swi').stdout).toBe(
    `${trap}~~~prolog\na(1).\n~~~\n`,
  );
});

test('--lines takes the fences that it touches, no banner is added, and --at is refused', () => {
  expect(format(FENCE + FENCE, '--lines', '5', '--banner').stdout).toBe(FENCE + FORMATTED);
  expect(format(FENCE, '--at', '2:1')).toEqual({
    status: 2,
    stdout: FENCE,
    stderr: 'page.md: --at is for Prolog, not Markdown\n',
  });
});

test('a walk takes Markdown only through include', () => {
  const { joli, write } = project({ 'a.md': FENCE, 'docs/b.md': FENCE });
  expect(found(joli(['--check', '.']))).toEqual([]);
  write('joli.json', '{ "include": ["docs/*.md"] }');
  expect(found(joli(['--check', '.']))).toEqual(['docs/b.md']);
});
