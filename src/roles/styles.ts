/** A style is a query and a few defaults. Every style lies over the base query. */
import base from '../../queries/base.scm?raw';
import compact from '../../queries/compact.scm?raw';
import joli from '../../queries/joli.scm?raw';
import swi from '../../queries/swi.scm?raw';
import tree from '../../queries/tree.scm?raw';

export const STYLES = ['joli', 'swi', 'compact', 'tree'] as const;

export type Style = (typeof STYLES)[number];

export type LayoutQueryName = Style | 'base';

export const LAYOUT_QUERIES: Readonly<Record<LayoutQueryName, string>> = { base, joli, swi, compact, tree };

export const STYLE_INDENTS: Readonly<Record<Style, number>> = { joli: 3, swi: 4, compact: 4, tree: 3 };
