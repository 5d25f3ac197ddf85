// Generates programs with random operators, white space and comments.
import fc from 'fast-check';
import { CHOICES } from '../../src/roles/choices.ts';

/** `npm test` runs a fifth of the samples that CI does. */
export const SHARE_OF_RUNS = process.env.JOLI_ALL_TESTS ? 1 : 0.2;

/** FC_RUNS and FC_SEED search further than the usual run does. */
export const runs = (count) => ({
  seed: Number(process.env.FC_SEED ?? 2001),
  numRuns: Number(process.env.FC_RUNS ?? Math.ceil(count * SHARE_OF_RUNS)),
});

const oneOf = (...values) => fc.constantFrom(...values);

const DECLARATIONS = [
  ':- op(700, xfx, owes).',
  ':- op(200, xfy, ~>).',
  ':- op(300, fy, neg).',
  ':- op(100, xf, km).',
  ':- op(650, yfx, and).',
];
const INFIX = [
  ',',
  ',',
  ',',
  ';',
  '->',
  '*->',
  '|',
  '=',
  'is',
  '\\==',
  '+',
  '-',
  '*',
  '/',
  ':',
  '^',
  '**',
  'mod',
  'owes',
  '~>',
  'and',
  ':-',
];
const PREFIX = ['-', '+', '\\+', '\\', 'neg', 'dynamic'];

const constant = oneOf(
  'a',
  'nl',
  '!',
  'a_rather_long_name',
  'été',
  '東京',
  '[]',
  '{}',
  "'it''s'",
  "'plain'",
  "'% no'",
  '"a  b"',
  '"two\nlines"',
  '`x`',
  'X',
  '_',
  'LongVariableName',
  '1',
  '-1',
  '2.5e3',
  "0'a",
  "0' ",
  "0'%",
  '0xFF',
  '(+)',
  '(mod)',
  '(-)',
  '{|q||a  % b|}',
  "'😀'",
);

/** A list of tokens. An empty string joins its neighbours; any other two may have white space between them. */
const { term } = fc.letrec((tie) => {
  const separated = fc
    .array(tie('argument'), { minLength: 1, maxLength: 5 })
    .map((terms) => terms.flatMap((each, i) => (i ? [',', ...each] : each)));
  return {
    argument: tie('term').map((tokens) => (tokens.includes('|') ? ['(', ...tokens, ')'] : tokens)),
    term: fc.oneof(
      { maxDepth: 5, depthSize: 'medium' },
      constant.map((token) => [token]),
      fc
        .tuple(oneOf('f', 'write', 'a_long_functor', "'q r'", '-'), separated)
        .map(([name, args]) => [name, '', '(', ...args, ')']),
      fc
        .tuple(separated, oneOf([], ['|', 'T'], ['|', '[', 'z', ']']))
        .map(([elements, tail]) => ['[', ...elements, ...tail, ']']),
      tie('term').map((inner) => ['(', ...inner, ')']),
      tie('term').map((inner) => ['{', ...inner, '}']),
      fc
        .tuple(tie('term'), oneOf(...INFIX), tie('term'))
        .map(([left, operator, right]) => [...left, operator, ...right]),
      fc
        .tuple(tie('term'), oneOf(',', ',', ';', '->'), tie('term'))
        .map(([left, operator, right]) => [...left, operator, ...right]),
      fc.tuple(oneOf(...PREFIX), tie('term')).map(([operator, operand]) => [operator, ...operand]),
      oneOf(['5', 'km'], ['_', '', '{', 'k', ':', 'V', '}'], ['D', '', '.', '', 'key']),
    ),
  };
});

const head = oneOf(['p'], ['p', '', '(', 'X', ')'], ['q', '', '(', 'X', ',', '[', 'Y', ']', ')'], ['m', ':', 'p']);

const clause = fc
  .oneof(
    fc.tuple(head, oneOf(':-', ':-', '-->', '=>'), term).map(([left, neck, body]) => [...left, neck, ...body]),
    term.map((argument) => ['fact', '', '(', ...argument, ')']),
    term.map((goal) => [':-', ...goal]),
  )
  .map((tokens) => [...tokens, '.']);

const COMMENTS = [
  ' % note\n',
  '% tight\n',
  '\n% anchored\n',
  '\n   % free   line\n',
  '\n\n% apart\n\n',
  ' /* block */ ',
  '\n/* own line */\n',
  '\n  /* lead */ ',
  ' /* two\n   lines */ ',
  '\n%! doc(+A)   is det.\n',
  '\n%% old(+A)   is det.\n',
  `\n% ${'word '.repeat(25)}\n`,
  `\n%${'-'.repeat(100)}\n`,
  ` % ${'long '.repeat(14)}\n`,
];

const plainGap = oneOf(' ', ' ', '', '', '  ', '\t', '\n', '\n\n   ');
const commentedGap = fc.oneof({ arbitrary: plainGap, weight: 7 }, { arbitrary: oneOf(...COMMENTS), weight: 1 });

const isPunctuation = (character) => '()[]{},|'.includes(character);

/** Tokens touch only where that cannot make other tokens of them. */
function join(tokens, gaps) {
  let text = '';
  tokens.forEach((token, index) => {
    const isJoined = index === 0 || token === '' || tokens[index - 1] === '';
    const gap = gaps[index % gaps.length];
    const mayTouch =
      tokens[index - 1] !== '.' &&
      (isPunctuation(text.at(-1)) || ')]},'.includes(token) || /\w$/.test(text) !== /^[\w'"`]/.test(token));
    const isSafe =
      mayTouch &&
      !(token === '.' && !/[\w)\]}]$/.test(text)) &&
      !/^[({]/.test(token) &&
      !/[^\x20-\x7e]/.test(text.at(-1) + token[0]);
    text += isJoined ? token : (gap === '' && !isSafe ? ' ' : gap) + token;
  });
  return text;
}

const programWith = (gap) =>
  fc
    .tuple(
      fc.subarray(DECLARATIONS),
      fc.array(clause, { minLength: 1, maxLength: 4 }),
      fc.array(gap, { minLength: 17, maxLength: 40 }),
    )
    .map(([declarations, clauses, gaps]) => [...declarations, join(clauses.flat(), gaps), ''].join('\n'));

export const plainProgram = programWith(plainGap);
export const commentedProgram = programWith(commentedGap);

export const layoutOptions = fc.record(
  {
    style: oneOf('joli', 'joli', 'swi', 'compact', 'tree'),
    width: oneOf(32, 40, 60, 80),
    indent: oneOf(1, 2, 3, 8),
    comments: oneOf('joli', 'keep', 'fill'),
    align: fc.subarray(['facts', 'operators', 'necks']),
  },
  { requiredKeys: [] },
);

/** Any style under any combination of the choices. */
export const choiceOptions = fc
  .tuple(
    layoutOptions,
    fc.record(
      {
        style: oneOf('swi', 'logtalk'),
        comments: oneOf('typed', 'keep', 'fill'),
        branchIndent: oneOf(1, 2, 4),
        tabWidth: oneOf(2, 4, 8),
        maxBlankLines: oneOf(1, 3),
        ...Object.fromEntries(Object.entries(CHOICES).map(([key, { values }]) => [key, oneOf(...values)])),
      },
      { requiredKeys: [] },
    ),
    fc.array(fc.boolean(), { minLength: 50, maxLength: 50 }),
  )
  .map(([options, choices, kept]) => ({
    ...options,
    ...Object.fromEntries(Object.entries(choices).filter((_, index) => kept[index])),
  }));

/** Pieces that break programs in interesting ways. */
export const shrapnel = oneOf(
  '',
  "'",
  '"',
  '`',
  '/*',
  '*/',
  '%',
  '\n',
  '\r\n',
  '\n\n',
  '.',
  '. ',
  '(',
  ')',
  '[',
  ']',
  '{',
  '}',
  '{|',
  '||',
  '|}',
  "0'",
  '\\',
  ',',
  ' ',
  '😀',
  'é',
  '\0',
  '\f',
  '\u00a0',
  '\n#ifdef X\n',
  '\n#define X\n',
  ':- op(200, xfx, owes).\n',
  ':- op(0, yfx, +).\n',
  '\n% joli: off\n',
  '\n% joli: on\n',
  'end_of_file.\n',
  'x( 1 ).\n',
  '- ',
  '1',
  'e',
  '_',
);

/** An edit, as fractions of whatever text it is applied to. */
export const looseEdit = fc.record({ at: fc.nat(1000), length: oneOf(0, 0, 1, 2, 9, 60), text: shrapnel });

export function editFor(source, { at, length, text }) {
  const whole = (index) => (/[\udc00-\udfff]/.test(source.charAt(index)) ? index + 1 : index);
  const start = whole(Math.floor((source.length * at) / 1000));
  return { start, end: whole(Math.min(source.length, start + length)), text };
}
