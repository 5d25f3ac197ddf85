/** Formats the part of a text that the region flags name. */
import type { EditResult, FormatOptions, FormatResult, Formatter } from '../../index.js';
import { applyEdits } from '../../editing/edits.js';
import { looseText } from '../../project/encoding.js';
import type { Region } from '../arguments/command.js';

/** With `--since`, the part is what differs from the file as it was committed. */
export type TaskRegion = Region | { readonly kind: 'since'; readonly committed: Uint8Array };

/** Its message is the cause. */
export class RegionError extends Error {}

class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let index = text.indexOf('\n'); index >= 0 && index + 1 < text.length; index = text.indexOf('\n', index + 1))
      this.starts.push(index + 1);
  }

  start(line: number): number {
    const start = this.starts[line - 1];
    if (start === undefined) throw new RegionError(`there is no line ${line}; the last is ${this.starts.length}`);
    return start;
  }

  /** Before its line break, or the end of the text for a line past that. */
  end(line: number): number {
    const newline = this.text.indexOf('\n', this.starts[line - 1] ?? this.text.length);
    return newline < 0 ? this.text.length : newline;
  }
}

async function editsFor(
  joli: Formatter,
  text: string,
  region: Extract<TaskRegion, { kind: 'lines' | 'at' | 'since' }>,
  options: FormatOptions,
): Promise<EditResult> {
  if (region.kind === 'since') {
    const { changedSpans } = await import('../git/changed-spans.js');
    return joli.formatRange(text, changedSpans(looseText(region.committed), text), options);
  }
  const lines = new Lines(text);
  if (region.kind === 'lines') {
    return joli.formatRange(
      text,
      region.lines.map(([first, last]) => ({ start: lines.start(first), end: lines.end(last) })),
      options,
    );
  }
  const start = lines.start(region.line);
  const before = Array.from(text.slice(start, lines.end(region.line))).slice(0, region.column - 1);
  return joli.formatAt(text, start + before.join('').length, options);
}

export async function formatRegion(
  joli: Formatter,
  text: string,
  region: TaskRegion,
  options: FormatOptions,
): Promise<FormatResult> {
  if (region.kind !== 'lines' && region.kind !== 'at' && region.kind !== 'since')
    return region.kind === 'whole' ? joli.format(text, options) : joli.formatFragment(text, options);
  const { edits, diagnostics } = await editsFor(joli, text, region, options);
  return { text: applyEdits(text, edits), diagnostics };
}
