/** `joli-prolog/prettier`: a plugin for Prettier 3. The parser does all the work, and its tree is the formatted text. */
import type { Doc, Parser, Plugin, Printer, SupportLanguage } from 'prettier';
import { COMMON_EXTENSIONS, hasPrologExtension } from '../project/extensions.js';

interface Formatted {
  readonly text: string;
  readonly sourceLength: number;
}

export const languages: SupportLanguage[] = [
  {
    name: 'Prolog',
    parsers: ['prolog'],
    vscodeLanguageIds: ['prolog'],
    // Prettier also takes these for names of fences. Those of dialects are left out, since a fence's dialect is unknown.
    extensions: [...COMMON_EXTENSIONS],
    isSupported: ({ filepath }) => hasPrologExtension(filepath),
  },
];

export const parsers: Record<'prolog', Parser<Formatted>> = {
  prolog: {
    astFormat: 'joli',
    parse: async (source, options) => {
      // Prettier loads its plugins on every run, also on one that meets no Prolog.
      const { formatForPrettier } = await import('./format.js');
      return { text: await formatForPrettier(source, options), sourceLength: source.length };
    },
    locStart: () => 0,
    locEnd: ({ sourceLength }) => sourceLength,
  },
};

/** Prettier indents each line of a fence that stands in a list. The empty ones must lose that indentation again. */
function docOf(text: string): Doc {
  return text.split(/(?<=\n)(?=\n)/).flatMap((part, index): Doc[] => (index === 0 ? [part] : [{ type: 'trim' }, part]));
}

export const printers: Record<'joli', Printer<Formatted>> = { joli: { print: ({ node }) => docOf(node.text) } };

const plugin: Plugin<Formatted> = { languages, parsers, printers };

export default plugin;
