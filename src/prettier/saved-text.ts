/** Recovers what Prettier loses as it reads a file: it takes all bytes for UTF-8, and makes each line end a line feed. */
import { isUtf8 } from 'node:buffer';
import { UserError } from '../project/errors.js';
import { readSourceFile, shown } from '../project/text-file.js';

function bytesOf(path: string): Buffer | undefined {
  try {
    return readSourceFile(path);
  } catch {
    // An editor may pass the name of a file that is not saved yet.
    return undefined;
  }
}

/** The file's own text, if that is what Prettier passed. Throws if writing it back as UTF-8 would destroy characters. */
export function savedText(path: string, passed: string): string | undefined {
  const bytes = bytesOf(path);
  if (!bytes) return undefined;
  const text = bytes.toString().replace(/^\uFEFF/, '');
  if (text.replace(/\r\n?/g, '\n') !== passed) return undefined;
  if (isUtf8(bytes)) return text;
  throw new UserError(`${shown(path)}: left as it is: Prettier reads only UTF-8; format this file with joli itself`);
}
