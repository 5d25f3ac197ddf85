/** Tells the other kinds of file that share Prolog's extensions, by their name and their start. */
import { basename } from 'node:path';
import { isBinary } from '../../project/encoding.js';
import { readHead } from './read-head.js';

const HEAD_BYTES = 16384;

/** Names in which the extension is a mere suffix, often that of Polish. */
const NAMES: readonly (readonly [kind: string, name: RegExp])[] = [
  ['a makefile', /^(?:GNUm|M)akefile\.|^makefile\.(?!pl$)/],
  ['a profile of indent', /^\.indent\.pro$/],
  ['a document', /\.(?:html?|txt|md|po|xml)\.pl$/i],
];

const INTERPRETER = /^#!.*\b(perl|(?:raku|python|ruby|node|php|make)(?=[\d.]*\s))/;

/** Lines that give a language away, if they come before the first that gives Prolog away. */
const SIGNS: readonly (readonly [kind: string, line: RegExp])[] = [
  [
    'a Perl script',
    /^[ \t]*(?:(?:use|no)[ \t]+(?:strict|warnings|utf8|lib|v?5[\d.]*|[A-Z][\w:]*)\b.*;|(?:package|require)[ \t]+["'\w$][^\s;]*[ \t]*;|(?:my|our|local)[ \t]+\(?[$@%]\w|sub[ \t]+\w+\s*\{|print[ \t]+["$].*;[ \t\r]*$|=(?:pod|head1)\b|[$@]\w[\w:]*[ \t]*=[ \t].*[;({[][ \t\r]*$|return[ \t]+<<)/m,
  ],
  [
    'a Qt project',
    /^[ \t]*(?:TEMPLATE|TARGET|QT|CONFIG|SOURCES|HEADERS|SUBDIRS|FORMS|INCLUDEPATH|LIBS|DEFINES)[ \t]*[-+*]?=(?![=.:<@\\])(?!.*[,.][ \t\r]*$)/m,
  ],
  ['a ProGuard file', /^-(?:keep|dont)[a-z]*\b|^# .*ProGuard/m],
  ['an IDL program', /^[ \t]*(?:pro|function)[ \t]+[\w:$]+[ \t]*(?:,(?!.*\.[ \t\r]*$)|\r?$)/im],
  ['PostScript', /^%!PS|^\/[\w@-]+[ \t]*\{|^\w+ begin\b/m],
  ['Erlang', /^-module\(/m],
];

/** A directive, the start of a rule, or a whole fact. */
const PROLOG =
  /^[ \t]*(?:[:?]-[ \t]*[a-z[('\r\n]|(?:[a-z][\w:]*|'.*')(?:\(.*\))?[ \t]*(?::-|-->))|^[a-z]\w*\(.*\)\.[ \t\r]*(?:%.*)?$/m;

/** Prolog's comments, and the lines that other languages begin as comments, whose sentences also end in full stops. */
const BLOCK_COMMENT = /^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
const LINE_COMMENT = /^[ \t]*(?:%|#(?![(=<>\\])|\/\/|;).*/gm;

/** A sentence, or a tag at the very start. */
const PROSE = /(?:^|\n)[ \t]*[A-Z][a-z\x80-\xff]+(?:,? [a-z\x80-\xff]+){4}|^<[!?a-z]/;

/** For a text with no telling line, such as one long term or facts written with operators. */
function mayBeClauses(code: string, isWhole: boolean): boolean {
  if (code === '') return true;
  if (isWhole && /[;}]$/.test(code)) return false;
  if (/^(?:[a-z][\w:]*|'.*')(?:\(|\s*(?::-|-->))|^[:?]-/.test(code)) return true;
  return !PROSE.test(code) && /\.[ \t\r]*(?:%.*|\/\*.*)?$/m.test(code);
}

function kindOfText(head: string): string | undefined {
  if (isBinary(head.replace(/[\x80-\x9f]/g, ' '))) return 'a binary file';
  const interpreter = INTERPRETER.exec(head)?.[1];
  if (interpreter) return interpreter === 'perl' ? 'a Perl script' : `a script for ${interpreter}`;
  const text = head.replace(/^\xef\xbb\xbf/, '').replace(BLOCK_COMMENT, '');
  const prologAt = text.search(PROLOG);
  const before = prologAt < 0 ? text : text.slice(0, prologAt);
  const kind = SIGNS.find(([, line]) => line.test(before))?.[0];
  if (kind !== undefined || prologAt >= 0) return kind;
  return mayBeClauses(text.replace(LINE_COMMENT, '').trim(), head.length < HEAD_BYTES) ? undefined : 'not Prolog';
}

/** What a file is, if it is not Prolog. */
export function foreignKind(path: string): string | undefined {
  const named = NAMES.find(([, name]) => name.test(basename(path)));
  if (named) return named[0];
  const bytes = readHead(path, HEAD_BYTES);
  const mark = bytes.toString('hex', 0, 2);
  if (mark !== 'fffe' && mark !== 'feff') return kindOfText(bytes.toString('latin1'));
  // UTF-32 passes for this too, and is refused by name when it is read.
  const head = new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes).replaceAll('\0', '');
  return kindOfText(head.replace(/^\uFEFF/, '').padEnd(bytes.length));
}
