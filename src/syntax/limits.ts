/** Text that passes one of these limits is refused and left as it was. */

export const MAX_NESTING = 1000;

/** A clause is held whole in memory, at several hundred bytes a token. */
export const MAX_CLAUSE_TOKENS = 2_000_000;

export const MAX_FILE_BYTES = 200 * 1024 * 1024;

/** This avoids toLocaleString, whose first call takes longer than formatting a small file. */
export function withCommas(limit: number): string {
  return String(limit).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
