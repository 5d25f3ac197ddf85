// Clauses made of the tokens and gaps on which Prologs disagree. Many are no Prolog at all; a real reader sorts those out.
import fc from 'fast-check';

const words = (text) => text.trim().split(/\s+/);

const OPERANDS = [
  ...words(String.raw`
    a b e x1 X Y _ 0 1 2 3 16 1.0 1.0e2 1e2 1_000 0x1f 0b1 1r3 2'1 [] {} ! ; 'a' '-' 'mod' '' '\\' '\'' '''' '/*' '*/' '%'
    "s" "" "\"" "%" '\x41\' '\101\' '\' '/\' "\" 0'a 0''' 0'' 0'\' 0'" 0'% 0'\\ 0'\ 0'\n 0'\x1b\ 0'\101\ 0'. 0'- 0'( 0', 0'/
    - + * / \ \+ = :- dynamic not mod table spy $ $a$ $a,b$ a$b # @ ? ^ . .. «a,b» “%” ⟨a,b⟩ X² é → 0.9__1.1
  `),
  ...['`', '`a`', '`%`', '`\\`', "`'`", "0'`", "0' ", '1 000', "'a\\\nb'", "0'\\\n+'"],
];
const INFIX = words(
  String.raw`, , , ; | || -> = = - - - + + * / / / // ** ^ : . is mod rem xor 'mod' '-' \ < =.. #= ~> ::`,
);
const PREFIX = words(String.raw`- - + \ \+ not dynamic spy '-' $ * ? @ :`);
const COMMENTS = ['/**/', ' /* c */ ', ' /* a/*b */ ', ' /* /* c */ */ ', " % it's\n", ' %*/ f(a,b).\n', ' % `).\n'];
const ENDINGS = ['', '', '', '', " % '). gone(1).", ' % `). gone(1).', ' %*/ gone(1,2).', ' /* a/*b */', ' next( 1 ).'];

const pick = (choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const gap = weighted([30, pick(['', ' '])], [3, pick(['  ', '\n', '\n  '])], [1, pick(COMMENTS)]);

function term(depth) {
  const operand = weighted([2, pick(OPERANDS)], [1, pick(words('a X 1 3 not'))]);
  if (depth === 0) return operand;
  const inner = term(depth - 1);
  return weighted(
    [6, operand],
    [6, joined(inner, gap, pick(INFIX), gap, inner)],
    [2, joined(pick(PREFIX), gap, inner)],
    [2, joined('(', gap, inner, gap, ')')],
    [1, joined(pick(['f', '-', "'.'", 'X', '[]']), '(', inner, gap, ',', gap, inner, ')')],
    [1, joined('[', gap, inner, gap, pick([',', '|']), gap, inner, gap, ']')],
    [1, joined('{', gap, inner, gap, '}')],
    [1, joined(operand, gap, operand)],
  );
}

const clause = weighted(
  [2, joined('t(', gap, term(2), gap, ')')],
  [2, joined('t:-X', gap, '=', gap, term(2))],
  [1, joined('t', gap, pick([':-', '-->']), gap, term(3))],
);

export const awkwardText = joined(clause, gap, '.', pick(ENDINGS), '\nlast( 1 ).\n');
