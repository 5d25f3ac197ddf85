/** The file that a client's URI stands for. */
import { hostname } from 'node:os';
import { fileURLToPath } from 'node:url';

/** Undefined for a buffer that is no file of this machine. */
export function pathOf(uri: string): string | undefined {
  try {
    // No file has a query or a fragment, so a client that sends these characters has left them unescaped.
    const url = new URL(uri.replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent));
    if (url.hostname === hostname().toLowerCase() && process.platform !== 'win32') url.hostname = '';
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}
