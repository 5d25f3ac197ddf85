/** Tells the files that a walk passes over. It needs less proof than the core's guard, since nobody named these files. */
import { glanceAt, HEAD_LENGTH, kindOfName } from '../../format/guard/other-languages.js';
import { isBinary } from '../../project/encoding.js';
import { readHead } from './read-head.js';

/** Prolog's comments, and the lines that other languages begin as comments, whose sentences also end in full stops. */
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
  const { code, showsProlog, sightings } = glanceAt(head.replace(/^\xef\xbb\xbf/, ''));
  if (sightings.length > 0 || showsProlog) return sightings[0]?.kind;
  return mayBeClauses(code.replace(LINE_COMMENT, '').trim(), head.length < HEAD_LENGTH) ? undefined : 'not Prolog';
}

/** What a file is, if it is not Prolog. */
export function foreignKind(path: string): string | undefined {
  const named = kindOfName(path);
  if (named) return named;
  const bytes = readHead(path, HEAD_LENGTH);
  const mark = bytes.toString('hex', 0, 2);
  if (mark !== 'fffe' && mark !== 'feff') return kindOfText(bytes.toString('latin1'));
  // UTF-32 passes for this too, and is refused by name when it is read.
  const head = new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes).replaceAll('\0', '');
  return kindOfText(head.replace(/^\uFEFF/, '').padEnd(bytes.length));
}
