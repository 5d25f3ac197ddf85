/** Formats the `prolog` fences of a Markdown text, and nothing else in it. */
import type { Diagnostic, FormatOptions, FormatResult, Formatter } from '../../index.js';
import { looseText } from '../../project/encoding.js';
import { RegionError, type TaskRegion } from '../running/regions.js';
import { prologFences, withCode, type Fence } from './fences.js';

function fencesIn(region: TaskRegion, fences: readonly Fence[]): readonly Fence[] {
  switch (region.kind) {
    case 'whole':
      return fences;
    case 'lines':
      return fences.filter(({ opener, closer }) =>
        region.lines.some(([first, last]) => first <= closer + 1 && last > opener),
      );
    case 'since': {
      const old = new Set(prologFences(looseText(region.committed)).map(({ code }) => code));
      return fences.filter(({ code }) => !old.has(code));
    }
    default:
      throw new RegionError(`--${region.kind} is for Prolog, not Markdown`);
  }
}

export function formatMarkdown(
  joli: Formatter,
  text: string,
  region: TaskRegion,
  options: FormatOptions,
): FormatResult {
  const fences = prologFences(text);
  const codes = new Map<Fence, string>();
  const faults: Diagnostic[] = [];
  for (const fence of fencesIn(region, fences)) {
    // The parser hands over a NUL as this character.
    if (fence.code.includes('\uFFFD') && text.includes('\0')) continue;
    const { text: formatted, diagnostics } = joli.format(fence.code, { ...options, banner: false });
    const code = formatted.replaceAll('\r\n', '\n');
    if (diagnostics.length === 0 && code !== fence.code && code !== '') codes.set(fence, code);
    // Manuals are full of code that is not meant to parse. Only a fault of joli's own is worth a word.
    for (const each of diagnostics)
      if (each.kind === 'verification') faults.push({ ...each, line: each.line + fence.opener + 1 });
  }
  if (codes.size === 0) return { text, diagnostics: faults };
  const isSafe = (change: readonly [Fence, string]): boolean => withCode(text, fences, new Map([change])) !== undefined;
  const result = withCode(text, fences, codes) ?? withCode(text, fences, new Map([...codes].filter(isSafe)));
  return { text: result ?? text, diagnostics: faults };
}
