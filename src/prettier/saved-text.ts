/** Recovers what Prettier loses as it reads a file: it takes all bytes for UTF-8, and makes each line end a line feed. */
import { isUtf8 } from 'node:buffer';
import { readSourceFile } from '../project/text-file.js';

export interface SavedText {
  /** With the file's own line ends. */
  readonly text: string;
  /** If not, Prettier would destroy characters by writing the file. */
  readonly isUtf8: boolean;
}

function bytesOf(path: string): Buffer | undefined {
  try {
    return readSourceFile(path);
  } catch {
    // An editor may pass the name of a file that is not saved yet.
    return undefined;
  }
}

/** Undefined unless what Prettier passed is the text of that file. */
export function savedText(path: string, passed: string): SavedText | undefined {
  const bytes = bytesOf(path);
  if (!bytes) return undefined;
  const text = bytes.toString().replace(/^\uFEFF/, '');
  return text.replace(/\r\n?/g, '\n') === passed ? { text, isUtf8: isUtf8(bytes) } : undefined;
}
