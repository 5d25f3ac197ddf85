/** Failures that are the user's to mend, and plain words for those of the system. */
import { getSystemErrorMap } from 'node:util';

/** Its message is complete, and names the file or flag at fault. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** `no space left on device`, without the code and the name of the call. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const description =
    'errno' in error && typeof error.errno === 'number' ? getSystemErrorMap().get(error.errno)?.[1] : undefined;
  return description ?? error.message;
}
