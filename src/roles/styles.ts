/** A style is a query and a few defaults. Every style lies over the base query. */
import base from '../../queries/base.scm?raw';
import compact from '../../queries/compact.scm?raw';
import joli from '../../queries/joli.scm?raw';
import logtalk from '../../queries/logtalk.scm?raw';
import swi from '../../queries/swi.scm?raw';
import tree from '../../queries/tree.scm?raw';

export const STYLES = ['joli', 'swi', 'compact', 'tree', 'logtalk'] as const;

export type Style = (typeof STYLES)[number];

export type LayoutQueryName = Style | 'base';

export const LAYOUT_QUERIES: Readonly<Record<LayoutQueryName, string>> = { base, joli, swi, compact, tree, logtalk };

export interface StyleDefaults {
  readonly indent: number;
  readonly width: number;
  /** What its query says, which decides how wide a tab is. */
  readonly indentation: 'spaces' | 'tabs';
  /** Files that end so have this style unless another is named. */
  readonly extensions: readonly string[];
}

export const STYLE_DEFAULTS: Readonly<Record<Style, StyleDefaults>> = {
  joli: { indent: 3, width: 80, indentation: 'spaces', extensions: [] },
  swi: { indent: 4, width: 80, indentation: 'spaces', extensions: [] },
  compact: { indent: 4, width: 80, indentation: 'spaces', extensions: [] },
  tree: { indent: 3, width: 80, indentation: 'spaces', extensions: [] },
  logtalk: { indent: 4, width: 119, indentation: 'tabs', extensions: ['.lgt', '.logtalk'] },
};

export function styleOfPath(path: string): Style | undefined {
  const name = path.toLowerCase();
  return STYLES.find((style) => STYLE_DEFAULTS[style].extensions.some((extension) => name.endsWith(extension)));
}
