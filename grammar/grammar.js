/**
 * ISO and SWI-Prolog syntax, without operator precedence: programs declare their own operators,
 * so operator sequences stay flat and the reader of the tree resolves them.
 *
 * Every text parses. Closers and full stops are optional, and what fits nowhere is a `stray`, so an
 * error ends with its clause and Tree-sitter's error recovery, which may cross clauses, never runs.
 */

// ASCII has a loop of its own so that the lexer searches the Unicode tables once a name, not once a letter.
const NAME_PART = '[\\p{XID_Continue}²³¹⁰⁴-⁹₀-₉]';
const NAME_TAIL = new RustRegex(`[a-zA-Z0-9_]*([${NAME_PART}--\\x00-\\x7f]${NAME_PART}*)?`);
// And so has an ASCII initial, which then needs no search at all.
const name = (ascii, wide) => token(choice(seq(ascii, NAME_TAIL), new RustRegex(`${wide}${NAME_PART}*`)));
const DIGITS = /\d+((_\s*| )\d+)*/;
const EXPONENT = /[eE][+-]?\d+/;

const NECKS = [':-', '-->', '=>', '?-'];

const separated = (element, separator) => seq(repeat(seq(optional(element), separator)), optional(element));
/** One or more items. A repetition costs two hidden nodes a step, so a step takes a term with its comma. */
const run = (item, term) => repeat1(prec.right(choice(item, seq(term, ','))));
const upTo = (count, rule) => (count === 1 ? rule : prec.right(seq(rule, optional(upTo(count - 1, rule)))));
const bracketed = (opener, contents, closer) => prec.right(seq(opener, contents, optional(closer)));

export default grammar({
  name: 'prolog',

  externals: ($) => [
    $.full_stop,
    $._quoted_atom,
    $.string,
    $.back_quoted,
    $.quasi_quotation,
    $.line_comment,
    $.block_comment,
    $.preprocessor_line,
    $.unclosed,
    $._nul,
  ],

  extras: ($) => [/[ \t-\r]/, /[\u0085\p{Z}\uFEFF]/, $.line_comment, $.block_comment, $.preprocessor_line],

  inline: ($) => [$._term, $._name, $._item, $._head_term, $._head_item, $._stray_closer, $._argument, $._element],

  rules: {
    source_file: ($) => repeat($._clauses),

    // An incremental parse can reuse these whole, as it cannot the nodes of a repetition.
    _clauses: ($) => upTo(8, $._clause),
    _clause: ($) => choice($.clause, $.directive),

    clause: ($) =>
      prec.right(
        choice(
          seq(
            $.head,
            optional(seq(field('neck', alias(choice(...NECKS), $.atom)), optional($.body))),
            optional($.full_stop),
          ),
          $.full_stop,
        ),
      ),

    directive: ($) =>
      prec.right(seq(field('neck', alias(choice(':-', '?-'), $.atom)), optional($.body), optional($.full_stop))),

    // Most heads are one term, and then need no repetition.
    head: ($) => prec.right(seq($._head_item, repeat($._head_item))),
    _head_item: ($) => choice($._head_term, ',', '|', $._stray_closer),
    body: ($) => prec.right(run(choice($._item, $._stray_closer), $._term)),

    _stray_closer: ($) => alias(choice(')', ']', '}'), $.stray),
    _item: ($) => choice($._term, ',', '|'),
    _term: ($) => choice($._head_term, alias(choice(...NECKS), $.atom)),

    _head_term: ($) =>
      choice(
        $._name,
        alias($._symbol, $.atom),
        $.variable,
        $.number,
        $.string,
        $.back_quoted,
        $.quasi_quotation,
        $.compound,
        $.dict,
        $.list,
        $.parenthesized,
        $.braces,
        $.unclosed,
        alias(choice($._other, $._nul), $.stray),
      ),

    _name: ($) => alias(choice($._word, $._quoted_atom), $.atom),

    compound: ($) =>
      bracketed(
        seq(field('functor', choice($._name, alias($._symbol, $.atom))), token.immediate('(')),
        separated($._argument, ','),
        ')',
      ),
    dict: ($) =>
      bracketed(seq(field('tag', choice($._name, $.variable)), token.immediate('{')), separated($._argument, ','), '}'),
    list: ($) => bracketed('[', separated($._element, choice(',', '|')), ']'),
    parenthesized: ($) => bracketed('(', repeat($._item), ')'),
    braces: ($) => bracketed('{', repeat($._item), '}'),

    _argument: ($) => prec.right(choice($._term, '|', alias($._long_argument, $.expression))),
    _long_argument: ($) => prec.right(seq(choice($._term, '|'), repeat1(choice($._term, '|')))),
    _element: ($) => prec.right(choice($._term, $.expression)),
    expression: ($) => prec.right(seq($._term, repeat1($._term))),

    _word: () => name(/[a-z]/, '[\\p{XID_Start}--[\\p{Lu}\\x00-\\x7f]]'),
    variable: () => name(/[A-Z_]/, '[\\p{Lu}--\\x00-\\x7f]'),
    _symbol: () =>
      token(choice('!', ';', repeat1(choice(/[-+*/\\^<>=~:.?@#&$]/, new RustRegex('[\\p{S}\\p{P}--\\x00-\\x7f]'))))),

    number: () =>
      token(
        choice(
          seq(DIGITS, optional(seq('r', DIGITS))),
          seq(/\d+\.\d+/, optional(choice(EXPONENT, 'Inf', 'NaN'))),
          seq(/\d+/, EXPONENT),
          /0x[\da-fA-F]+(_\s*[\da-fA-F]+)*/,
          /0o[0-7]+((_\s*| )[0-7]+)*/,
          /0b[01]+((_\s*| )[01]+)*/,
          /([2-9]|[12]\d|3[0-6])'[\da-zA-Z]+(_[\da-zA-Z]+)*/,
          seq("0'", choice(/[^\\]/, "''", /\\(x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/)),
          new RustRegex('[\\p{Nd}--\\x00-\\x7f]+'),
        ),
      ),

    _other: () => /[^\s\p{Z}\u0085\uFEFF]/,
  },
});
