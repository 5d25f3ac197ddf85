/** The two lines that `--banner` puts at the top of a file. queries/base.scm keeps layout from touching them. */

const MODE_LINE = '% -*- mode: prolog -*-';
const SIGNATURE = '% Formatted by joli';

/** A byte-order mark, a `#!` line and the author's own mode line, which editors look for in the first lines. */
const PROLOGUE =
  /^\uFEFF?(?:#!.*(?:\r?\n|$))?(?<modeLine>%.*-\*-.*[a-z].*-\*-.*(?:\r?\n|$))?(?:% Formatted by joli.*(?:\r?\n|$))?(?:\r?\n)*/i;

export function withBanner(text: string, lineEnd: string): string {
  const { 0: prologue = '', groups } = PROLOGUE.exec(text) ?? {};
  const kept = prologue.replace(/^% Formatted by joli.*/m, '').replace(/[\r\n]*$/, '');
  const lines = [...(groups?.modeLine ? [] : [MODE_LINE]), SIGNATURE];
  const rest = text.slice(prologue.length);
  return kept + (/[^\uFEFF]/.test(kept) ? lineEnd : '') + lines.join(lineEnd) + lineEnd + (rest && lineEnd + rest);
}
