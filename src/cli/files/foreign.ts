/** Tells the other kinds of file that share Prolog's extensions. */
import { closeSync, openSync, readSync } from 'node:fs';
import { isBinary } from '../../project/encoding.js';

const HEAD_BYTES = 16384;

const PERL =
  /^[ \t]*(?:use[ \t]+(?:strict|warnings|utf8|lib|v?5[\d.]*|[A-Z][\w:]*)\b.*;|package[ \t]+[\w:]+[ \t]*;|(?:my|our|local)[ \t]+\(?[$@%]\w|sub[ \t]+\w+\s*\{|print[ \t]+["$].*;[ \t\r]*$|=(?:pod|head1)\b)/m;
const QMAKE =
  /^[ \t]*(?:TEMPLATE|TARGET|QT|CONFIG|SOURCES|HEADERS|SUBDIRS|FORMS|INCLUDEPATH|LIBS|DEFINES)[ \t]*[-+*]?=(?![=.:<@\\])(?!.*[,.][ \t\r]*$)/m;
const PROGUARD = /^-(?:keep|dont)[a-z]*\b|^# .*ProGuard/m;
const PROLOG = /^:-[ \t]*[a-z]|^[a-z]\w*(?:\(.*\))?[ \t]*(?::-|-->)/m;

function headOf(path: string): Buffer {
  const head = Buffer.alloc(HEAD_BYTES);
  const file = openSync(path, 'r');
  try {
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}

/** What a file is, if it is not Prolog. */
export function foreignKind(path: string): string | undefined {
  const head = headOf(path).toString('latin1');
  if (/^(?:\xff\xfe|\xfe\xff)/.test(head)) return undefined;
  if (isBinary(head.replace(/[\x80-\x9f]/g, ' '))) return 'a binary file';
  if (/^#!.*\bperl/.test(head)) return 'a Perl script';
  const code = head.replace(/^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm, '');
  if (PROLOG.test(code)) return undefined;
  if (PERL.test(code)) return 'a Perl script';
  if (!/\.pro$/i.test(path)) return undefined;
  return QMAKE.test(code) ? 'a Qt project' : PROGUARD.test(code) ? 'a ProGuard file' : undefined;
}
