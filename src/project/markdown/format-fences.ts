/** Formats the `prolog` fences of a Markdown text, and nothing else in it. */
import type { Diagnostic, FormatOptions, FormatResult, Formatter } from '../../index.js';
import { prologFences, withCode, type Fence } from './fences.js';
import { isTranscript } from './transcript.js';

/** Manuals are full of code that is not meant to parse. It stays as it is, and only a fault of joli's own is reported. */
export function formatFence(joli: Formatter, code: string, options: FormatOptions): FormatResult {
  if (isTranscript(code)) return { text: code, diagnostics: [] };
  const { text, diagnostics } = joli.format(code, { ...options, banner: false });
  return {
    text: diagnostics.length === 0 && text !== '' ? text.replaceAll('\r\n', '\n') : code,
    diagnostics: diagnostics.filter(({ kind }) => kind === 'verification'),
  };
}

/** Only a conflict with its opening marker counts, since a row of `=` alone underlines a heading. */
function conflictOf(joli: Formatter, text: string): Diagnostic | undefined {
  if (!text.includes('<<<<<<<')) return undefined;
  // Prose is no Prolog, so all is blanked out but the markers, from the first opening one.
  const blank = (part: string): string => part.replace(/./g, ' ');
  const obstacle = joli.obstacleIn(text.replace(/^(?![<=>]{7}).*/gm, blank).replace(/^[^<]*/, blank));
  return obstacle?.obstacle === 'conflict' ? obstacle : undefined;
}

export function formatFences(
  joli: Formatter,
  text: string,
  options: FormatOptions,
  select = (all: readonly Fence[]): readonly Fence[] => all,
): FormatResult {
  const conflict = conflictOf(joli, text);
  if (conflict) return { text, diagnostics: [conflict] };
  const fences = prologFences(text);
  const codes = new Map<Fence, string>();
  const faults: Diagnostic[] = [];
  for (const fence of select(fences)) {
    // The parser hands over a NUL as this character.
    if (fence.code.includes('\uFFFD') && text.includes('\0')) continue;
    const { text: code, diagnostics } = formatFence(joli, fence.code, options);
    if (code !== fence.code) codes.set(fence, code);
    for (const each of diagnostics) faults.push({ ...each, line: each.line + fence.opener + 1 });
  }
  if (codes.size === 0) return { text, diagnostics: faults };
  const isSafe = (change: readonly [Fence, string]): boolean => withCode(text, fences, new Map([change])) !== undefined;
  const result = withCode(text, fences, codes) ?? withCode(text, fences, new Map([...codes].filter(isSafe)));
  return { text: result ?? text, diagnostics: faults };
}
