/** The shape of a dialect's data. Each file of `systems/` is one of these. */

/** Rows of the form `700 xfx = \= is`. A later row overrides an earlier one. */
export type OperatorRows = readonly string[];

export type Libraries = Readonly<Record<string, OperatorRows>>;

/** How text splits into tokens, and the terms that need no operator. */
export interface Syntax {
  /** A block comment may hold another. */
  readonly nestedComments: boolean;
  /** A backslash starts an escape in quotes and character codes. */
  readonly escapes: boolean;
  /** A backslash starts none in double quotes. */
  readonly rawStrings: boolean;
  /** A backslash starts none at the end of a quoted symbol: `'/\'`. */
  readonly rawSymbols: boolean;
  /** Despite `rawSymbols`, that quote is escaped if a later one on the line makes a likely closer: `'\',a'`. */
  readonly prefersEscapedQuote: boolean;
  /** The back quote opens a text, opens one without escapes, or is a symbol character. */
  readonly backQuote: 'text' | 'raw' | 'symbol';
  /** `$text$` is a string, and `table$add` a name. */
  readonly dollarStrings: boolean;
  /** `«…»` and the like are quotes, and `⟨…⟩` and the like are brackets. */
  readonly unicodePairs: boolean;
  /** `0''`, and `0'\` at the end of a line, are character codes. In the standard they are zero before a quoted atom. */
  readonly lenientCodes: boolean;
  /** `0'\` is the code of a backslash before anything that makes no escape, as in `[0'\, 0'n]`. */
  readonly shortBackslashCode: boolean;
  /** A character code or a number with a radix may end in a quote: `0'a'`, `16'ff'`, even `4'`. */
  readonly closedCodes: boolean;
  /** `0'\^A` is the code of a control character. */
  readonly controlCodes: boolean;
  /** `0XFF` is a number. */
  readonly capitalHex: boolean;
  /** `X'` is a variable. */
  readonly primedVariables: boolean;
  /** `1/3` is a number. */
  readonly naturalRationals: boolean;
  /** `0.9__1.1` is a number. */
  readonly boundedReals: boolean;
  /** The quotes whose texts join when they follow each other. With `"` among them, `"a" "b"` is one string. */
  readonly joinedQuotes: string;
  /** `"a"||Tail` is a list. */
  readonly partialStrings: boolean;
  /** Any term takes arguments: `P(X)`, `f(a)(b)`. */
  readonly hilog: boolean;
  /** A name that touches `[` is a functor, so that `-[a]` is not `- [a]`. */
  readonly listArguments: boolean;
  /** In some version, an infix operator that touches `(` groups to the right. */
  readonly regroupsAtParenthesis: boolean;
  /** Comments that start with `!` or `<` are terms, whose place among the tokens matters. */
  readonly termComments: boolean;
}

/**
 * What goals change in a directive, by their name and then their arguments: `set_prolog_flag`, `iso,true`.
 * `on` and `off` count as `true` and `false`.
 * The empty arguments stand for the bare name anywhere in a directive, as that of a package is.
 */
export type ReaderFlags = Readonly<Record<string, Readonly<Record<string, Partial<Syntax>>>>>;

export interface System {
  /** The extensions that mark a file as this dialect's. Upper and lower case differ. */
  readonly extensions: readonly string[];
  /** Text that is typical of its programs, and rare in those of the others. */
  readonly marks: RegExp | undefined;
  readonly syntax: Syntax;
  /** How the syntax of the system's other versions differs. */
  readonly variants: readonly Partial<Syntax>[];
  readonly flags: ReaderFlags;
  /** Its files are read by whichever Prolog it runs on, so their syntax is as uncertain as when no dialect is named. */
  readonly isPortable: boolean;
  readonly operators: OperatorRows;
  /** Operators whose priority differs between its versions, or that it may lack. */
  readonly doubtfulOperators: OperatorRows;
  /** The operators of its own libraries, by the last part of each library's name. */
  readonly libraries: Libraries;
  /** Its own directives that load libraries by their bare names, such as `lib/1`. Their last argument names them. */
  readonly libraryLoaders: readonly string[];
  /** The functor of `[a|b]`. */
  readonly listCell: string;
}
