/** Formats the fences of a Markdown text that the region flags name. */
import type { FormatOptions, FormatResult, Formatter } from '../../index.js';
import { looseText } from '../../project/encoding.js';
import { prologFences, type Fence } from '../../project/markdown/fences.js';
import { formatFences } from '../../project/markdown/format-fences.js';
import { asCommitted } from '../git/changed-spans.js';
import { RegionError, type TaskRegion } from './regions.js';

function fencesIn(region: TaskRegion, fences: readonly Fence[]): readonly Fence[] {
  switch (region.kind) {
    case 'whole':
      return fences;
    case 'lines':
      return fences.filter(({ opener, closer }) =>
        region.lines.some(([first, last]) => first <= closer + 1 && last > opener),
      );
    case 'since': {
      const old = new Set(prologFences(looseText(region.committed)).map(({ code }) => asCommitted(code)));
      return fences.filter(({ code }) => !old.has(asCommitted(code)));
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
  return formatFences(joli, text, options, (fences) => fencesIn(region, fences));
}
