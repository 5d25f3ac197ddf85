/** Finds the `prolog` fences of a Markdown text, and puts other code in them. */
import MarkdownIt from 'markdown-it';

export interface Fence {
  /** The lines of its two marks, counted from 0. */
  readonly opener: number;
  readonly closer: number;
  /** Without the indentation and `>` of what holds the fence, and with line feeds. */
  readonly code: string;
}

/** Also `Prolog`, `prolog title="a.pl"`, `prolog,ignore` and `{.prolog}`. */
const PROLOG_INFO = /^\s*(?:\{\s*\.?)?prolog(?![\w-])/i;

const blockParser = new MarkdownIt('commonmark').disable('inline');

export function prologFences(text: string): Fence[] {
  return blockParser.parse(text, {}).flatMap(({ type, info, map, content }) => {
    if (type !== 'fence' || !map || !PROLOG_INFO.test(info)) return [];
    const [opener, end] = map;
    const isClosed = content.endsWith('\n') && end - opener === content.split('\n').length + 1;
    return isClosed ? [{ opener, closer: end - 1, code: content }] : [];
  });
}

function linesIn(opener: string, code: string): string {
  const lineEnd = /[\r\n]*$/.exec(opener)?.[0] ?? '';
  // A list's marker stands on its first line only, and a `>` takes the space after it for its own.
  const prefix = opener
    .slice(0, opener.search(/[`~]/))
    .replace(/[^>\s]/g, ' ')
    .replace(/>(?!\s)/g, '> ');
  return code.replace(/([^\n]*)\n/g, (_, line: string) => (line === '' ? prefix.trimEnd() : prefix + line) + lineEnd);
}

/** Undefined if the result would not read as the same fences with the new code. */
export function withCode(
  text: string,
  fences: readonly Fence[],
  codes: ReadonlyMap<Fence, string>,
): string | undefined {
  const lines: string[] = text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  for (const [{ opener, closer }, code] of codes) {
    lines.fill('', opener + 1, closer);
    lines[opener + 1] = linesIn(lines[opener] ?? '', code);
  }
  const result = lines.join('');
  const reread = prologFences(result);
  const isSound =
    reread.length === fences.length &&
    fences.every((fence, index) => reread[index]?.code === (codes.get(fence) ?? fence.code));
  return isSound ? result : undefined;
}
