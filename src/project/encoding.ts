/** A file's bytes to text and back, so that it keeps its encoding and every byte that layout does not own. */
import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be' | '8-bit';

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

/** Its message is the cause. */
export class EncodingError extends Error {}

/** Windows-1252 for the bytes 80 to 9F, which are letters and signs there and unused in Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Stands for an A0 that may be the end of a multi-byte character, and so must not pass for white space. */
const HELD_A0 = '\uE0A0';

/** Bytes that come from another thread are a plain array. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function fromEightBit(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/(?<=[\x80-\xff])\xa0/g, HELD_A0)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

function toEightBit(text: string): Buffer {
  const byteOf = (character: string): string =>
    character === HELD_A0 ? '\xa0' : String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
  return Buffer.from(text.replace(/[\u0100-\uffff]/g, byteOf), 'latin1');
}

function fromUtf16(bytes: Buffer, encoding: 'utf16le' | 'utf16be'): Decoded {
  try {
    return {
      text: new TextDecoder(encoding === 'utf16le' ? 'utf-16le' : 'utf-16be', { fatal: true }).decode(bytes),
      encoding,
    };
  } catch {
    throw new EncodingError('it has the byte-order mark of UTF-16 but is not valid UTF-16');
  }
}

function decodeAny(bytes: Buffer): Decoded {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw new EncodingError('it is in UTF-32; save it as UTF-8');
  if (start.startsWith('fffe')) return fromUtf16(bytes, 'utf16le');
  if (start.startsWith('feff')) return fromUtf16(bytes, 'utf16be');
  const hasMark = start.startsWith('efbbbf');
  if (isUtf8(bytes)) return { text: bytes.toString('utf8', hasMark ? 3 : 0), encoding: hasMark ? 'utf8-bom' : 'utf8' };
  if (hasMark) throw new EncodingError('it has the byte-order mark of UTF-8 but is not valid UTF-8');
  return { text: fromEightBit(bytes), encoding: '8-bit' };
}

/** Real programs hold the odd NUL in a comment or a string, so it takes more than one in a hundred control characters. */
export function isBinary(text: string): boolean {
  const head = text.slice(0, 16384);
  return head.includes('\0') && head.replace(/[^\p{Cc}]|[\t-\r]/gu, '').length * 100 > head.length;
}

/** Throws an `EncodingError` for a text that is not safe to format. */
export function checkText(text: string): void {
  if (isBinary(text)) throw new EncodingError('it is binary, or in UTF-16 without a byte-order mark');
  // Prolog ends a comment at a line feed only, so such a file does not mean what it shows.
  if (text.includes('\r') && /\r[^\r\n]/.test(text) && !text.trimEnd().includes('\n'))
    throw new EncodingError('its lines end in CR alone; save it with LF or CRLF');
}

/** The text of any bytes, for comparing only. */
export function looseText(bytes: Uint8Array): string {
  try {
    return decodeAny(asBuffer(bytes)).text;
  } catch {
    return fromEightBit(asBuffer(bytes));
  }
}

export function decode(bytes: Buffer): Decoded {
  const decoded = decodeAny(bytes);
  checkText(decoded.text);
  return decoded;
}

export function encode(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'utf8':
      return Buffer.from(text);
    case 'utf8-bom':
      return Buffer.from(`\uFEFF${text}`);
    case 'utf16le':
      return Buffer.from(`\uFEFF${text}`, 'utf16le');
    case 'utf16be':
      return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16();
    case '8-bit':
      return toEightBit(text);
  }
}
