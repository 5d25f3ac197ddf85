/** Tells the other kinds of file that share Prolog's extensions, by their name and their start. */

/** So much of a text's start is looked at. */
export const HEAD_LENGTH = 16384;

/** What a text is, as in "a Perl script", and where that shows. */
export interface Sighting {
  readonly kind: string;
  readonly start: number;
}

/** Names in which the extension is a mere suffix, often that of Polish. */
const NAMES: readonly (readonly [kind: string, name: RegExp])[] = [
  ['a makefile', /^(?:GNUm|M)akefile\.|^makefile\.(?!pl$)/],
  ['a profile of indent', /^\.indent\.pro$/],
  ['a document', /\.(?:html?|txt|md|po|xml)\.pl$/i],
];

const INTERPRETER = /^\uFEFF?#!.*\b(perl(?![^\s/]*\/)|(?:raku|python|ruby|node|php|make)(?=[\d.]*\s))/;

interface Sign {
  readonly kind: string;
  /** A line that gives the language away, if it comes before the first that gives Prolog away. */
  readonly line: RegExp;
  /** What the text must also hold to leave no doubt, where a goal or a half-typed clause can look like that line. */
  readonly proof?: RegExp;
}

const PERL = 'a Perl script';

const PERL_LINES = [
  String.raw`(?:use|no)[ \t]+(?:strict|warnings|utf8|lib|v?5[\d.]*|[A-Z][\w:]*)\b.*;`,
  String.raw`(?:package|require)[ \t]+["'\w$][^\s;]*[ \t]*;`,
  String.raw`(?:(?:for|foreach)[ \t]+)?(?:my|our|local)[ \t]+\(?[$@%]\w`,
  String.raw`sub[ \t]+\w+\s*\{`,
  String.raw`(?:if|unless|while|for|foreach)[ \t]*\(.*[$@]\w.*\)[ \t]*\{[ \t]*$`,
  String.raw`print[ \t]+["$].*;[ \t]*$`,
  String.raw`=(?:pod|head1)\b`,
  String.raw`[$@]\w[\w:]*[ \t]*=[ \t].*[;({[][ \t]*$`,
  String.raw`return[ \t]+<<`,
  String.raw`\w+[ \t]*=>[ \t]*<<~?["']`,
];

const SIGNS: readonly Sign[] = [
  { kind: PERL, line: new RegExp(String.raw`^[ \t]*(?:${PERL_LINES.join('|')})`, 'm') },
  // A heredoc is told from a shift by the line that ends it.
  { kind: PERL, line: /<<~?(?:["'][A-Za-z_]|[A-Za-z_].*;[ \t]*$)/m, proof: /<<~?["']?(\w+)\b[^]*?^[ \t]*\1$/m },
  {
    kind: 'a Qt project',
    line: /^[ \t]*(?:TEMPLATE|TARGET|QT|CONFIG|SOURCES|HEADERS|SUBDIRS|FORMS|INCLUDEPATH|LIBS|DEFINES)[ \t]*[-+*]?=(?![=.:<@\\])(?!.*[,.][ \t]*$)/m,
    proof: /^[ \t]*(?:[A-Z_]+[ \t]*[-+*]=|TEMPLATE[ \t]*=[ \t]*(?:app|lib|subdirs|aux)\b)/m,
  },
  { kind: 'a ProGuard file', line: /^-(?:keep|dont)[a-z]*\b(?!\()|^# .*ProGuard/m, proof: /^-(?:keep|dont)/m },
  {
    kind: 'an IDL program',
    line: /^[ \t]*(?:pro|function)[ \t]+[\w:$]+[ \t]*(?:,(?!.*\.[ \t]*$)|$)/im,
    proof: /^[ \t]*end[ \t]*(?:;.*)?$/im,
  },
  {
    kind: 'PostScript',
    line: /^%!PS|^\/[\w@-]+[ \t]*\{|^\w+ begin\b/m,
    proof: /^%!PS|\/[\w@-]+[^]*?\s(?:def|bind)\s/m,
  },
  { kind: 'Erlang', line: /^-module\(/m, proof: /^-(?:export|compile|behaviou?r|include|record|define)\(/m },
];

/** A directive, the start of a rule, or a whole fact on one line. */
const PROLOG_LINE =
  /^[ \t]*(?:[:?]-[ \t]*[a-z[('\r\n]|(?:[a-z][\w:]*|'.*')(?:\(.*\))?[ \t]*(?::-|-->))|^[a-z]\w*\(.*\)\.[ \t]*(?:%.*)?$/m;

/** A fact over several lines, which may quote another language, as the first thing after the comments. */
const FIRST_FACT =
  /^(?:\s|%[^\n]*\n)*[a-z]\w*\((?:[^;"'`$]|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|`[^`]*`)*?\)\.(?:\s|$)/;

const BLOCK_COMMENT = /^[ \t\uFEFF]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;

export function kindOfName(path: string): string | undefined {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

export interface Glance {
  /** The start of the text, with blanks for its block comments. */
  readonly code: string;
  readonly showsProlog: boolean;
  /** The other languages that it shows signs of, with whether each is beyond doubt. */
  readonly sightings: readonly (Sighting & { readonly isPlain: boolean })[];
}

/** What the start of a text gives away. */
export function glanceAt(text: string): Glance {
  const head = text.slice(0, HEAD_LENGTH);
  const code = head.replace(BLOCK_COMMENT, (comment) => ' '.repeat(comment.length)).replace(/^\uFEFF/, '\n');
  const interpreter = INTERPRETER.exec(head)?.[1];
  if (interpreter) {
    const kind = interpreter === 'perl' ? PERL : `a script for ${interpreter}`;
    return { code, showsProlog: false, sightings: [{ kind, start: 0, isPlain: true }] };
  }
  const prologAt = code.search(PROLOG_LINE);
  const before = prologAt < 0 ? code : code.slice(0, prologAt);
  const sightings = SIGNS.flatMap(({ kind, line, proof }) => {
    const start = before.search(line);
    const isInComment = start >= 0 && /^\s*%(?!!PS)/.test(code.slice(code.lastIndexOf('\n', start) + 1));
    return start < 0 || isInComment ? [] : [{ kind, start, isPlain: proof?.test(code) ?? true }];
  });
  const isQuoted = sightings.length > 0 && FIRST_FACT.test(code);
  return { code, showsProlog: prologAt >= 0 || isQuoted, sightings: isQuoted ? [] : sightings };
}

/** What a text plainly is, if not Prolog. An empty or half-typed text is not plainly anything. */
export function otherLanguageOf(text: string, path = ''): Sighting | undefined {
  const { code, showsProlog, sightings } = glanceAt(text);
  const named = showsProlog || code.trim() === '' ? undefined : kindOfName(path);
  return sightings.find(({ isPlain }) => isPlain) ?? (named === undefined ? undefined : { kind: named, start: 0 });
}
