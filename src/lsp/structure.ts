/** A document's structure in the protocol's terms. */
import lsp, {
  type DocumentSymbol,
  type FoldingRange,
  type Position,
  type SelectionRange,
  type SemanticTokens,
  type SemanticTokensLegend,
} from 'vscode-languageserver/node.js';
import type { NameKind } from '../structure/name-kinds.js';
import type { OutlineItem } from '../structure/outline.js';
import { folds, names, outline, selections } from '../structure/structure.js';
import type { View } from './buffer.js';

const SYMBOL_KINDS: Record<OutlineItem['kind'], lsp.SymbolKind> = {
  predicate: lsp.SymbolKind.Function,
  module: lsp.SymbolKind.Module,
  section: lsp.SymbolKind.Namespace,
  heading: lsp.SymbolKind.String,
  object: lsp.SymbolKind.Class,
  protocol: lsp.SymbolKind.Interface,
  category: lsp.SymbolKind.Package,
};

/** Only the protocol's own types, since themes have colours for those. */
const TOKEN_TYPES: Record<NameKind, string> = {
  head: 'function',
  goal: 'function',
  keyword: 'keyword',
  module: 'namespace',
  functor: 'struct',
  atom: 'enumMember',
  operator: 'operator',
  variable: 'variable',
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TOKEN_TYPES))],
  tokenModifiers: ['definition'],
};

export function documentSymbols({ document, lines }: View): DocumentSymbol[] {
  const symbolOf = (item: OutlineItem): DocumentSymbol => ({
    name: item.title,
    kind: SYMBOL_KINDS[item.kind],
    range: lines.rangeOf(item),
    selectionRange: lines.rangeOf(item.name),
    children: item.children.map(symbolOf),
  });
  return outline(document).map(symbolOf);
}

export function foldingRanges({ document, lines }: View): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  for (const fold of folds(document)) {
    const { start, end } = lines.rangeOf(fold);
    const last = ranges.at(-1);
    if (start.line === end.line || (last?.startLine === start.line && last.endLine === end.line)) continue;
    ranges.push({ startLine: start.line, endLine: end.line, ...(fold.isComment && { kind: 'comment' }) });
  }
  return ranges;
}

export function selectionRanges(positions: readonly Position[], { document, lines }: View): SelectionRange[] {
  const offsets = positions.map((position) => lines.offsetAt(position));
  return selections(document, offsets).flatMap(
    (steps) =>
      steps.reduceRight<SelectionRange | undefined>(
        (parent, step) => lsp.SelectionRange.create(lines.rangeOf(step), parent),
        undefined,
      ) ?? [],
  );
}

export function semanticTokens({ document, lines }: View): SemanticTokens {
  const builder = new lsp.SemanticTokensBuilder();
  for (const { start, end, kind } of names(document)) {
    const { line, character } = lines.positionAt(start);
    builder.push(line, character, end - start, LEGEND.tokenTypes.indexOf(TOKEN_TYPES[kind]), kind === 'head' ? 1 : 0);
  }
  return { data: builder.build().data };
}
