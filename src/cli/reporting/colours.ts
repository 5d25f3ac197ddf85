/** `--highlight`: coloured source for a terminal or a page. */
import type { Highlight } from '../../editing/highlight.js';
import { coloured } from './terminal.js';

/** By the start of a capture's name; the first that fits wins. */
const THEME: readonly (readonly [capture: string, ansi: string | undefined, css: string | undefined])[] = [
  ['comment', '90', 'color:#6a737d'],
  ['string.special.symbol', undefined, undefined],
  ['string', '32', 'color:#22863a'],
  ['number', '36', 'color:#005cc5'],
  ['variable', '33', 'color:#b35900'],
  ['function.call', '34', 'color:#1f4fa3'],
  ['function', '1;34', 'color:#1f4fa3;font-weight:bold'],
  ['keyword', '1;35', 'color:#a626a4;font-weight:bold'],
  ['operator', '35', 'color:#a626a4'],
  ['type', '36', 'color:#005cc5'],
];

function themeOf(name: string | undefined): (typeof THEME)[number] | undefined {
  return THEME.find(([capture]) => name?.startsWith(capture));
}

export function toAnsi(highlights: readonly Highlight[]): string {
  return highlights.map(({ text, name }) => coloured(text, themeOf(name)?.[1])).join('');
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function toHtml(highlights: readonly Highlight[]): string {
  const spans = highlights.map(({ text, name }) => {
    const escaped = text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
    const css = themeOf(name)?.[2];
    return name && css ? `<span class="${name.replaceAll('.', '-')}" style="${css}">${escaped}</span>` : escaped;
  });
  return `<pre class="joli"><code>${spans.join('')}</code></pre>\n`;
}
