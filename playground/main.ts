/** The playground, and an example of embedding: the page loads Tree-sitter itself and hands it to joli. */
import * as treeSitter from 'web-tree-sitter';
import { createFormatter, type Diagnostic, type Formatter, type Highlight } from 'joli-prolog';
import sample from '../examples/library.pl?raw';
import { readOptions } from './options.js';

function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

const form = element('options', HTMLFormElement);
const source = element('source', HTMLTextAreaElement);
const backdrop = element('backdrop', HTMLPreElement);
const problems = element('problems', HTMLUListElement);
const view = element('view', HTMLSelectElement);
const status = element('status', HTMLOutputElement);
const result = element('result', HTMLPreElement);

/** Source text only ever becomes text nodes. */
function paint(target: HTMLElement, highlights: readonly Highlight[], diagnostics: readonly Diagnostic[] = []): void {
  const fragment = document.createDocumentFragment();
  let offset = 0;
  for (const { text, name } of highlights) {
    const span = fragment.appendChild(document.createElement('span'));
    span.textContent = text;
    span.className = name?.replaceAll('.', ' ') ?? '';
    if (diagnostics.some(({ start, end }) => start < offset + text.length && offset < end))
      span.classList.add('problem');
    offset += text.length;
  }
  target.replaceChildren(fragment);
}

function problemItem(text: string, place?: Diagnostic): HTMLElement {
  const item = document.createElement('li');
  const button = item.appendChild(document.createElement('button'));
  button.textContent = text;
  button.addEventListener('click', () => {
    source.focus();
    if (place) source.setSelectionRange(place.start, place.end);
  });
  return item;
}

function show(joli: Formatter, tree: treeSitter.Tree): void {
  const text = source.value;
  const options = readOptions(form);
  const { text: formatted, diagnostics } = joli.formatTree(tree, text, options);
  paint(backdrop, joli.highlight(text), diagnostics);
  problems.replaceChildren(
    ...diagnostics.map((each) => problemItem(`${each.line}:${each.column}  ${each.message}`, each)),
  );
  if (view.value === 'result') paint(result, joli.highlight(formatted));
  else result.textContent = view.value === 'tree' ? joli.describeTree(text) : joli.describeRoles(text, options);
  result.style.setProperty('--width', String(options.width ?? 80));
  status.value = diagnostics.length === 0 ? 'Verified: the same program' : `${diagnostics.length} left as typed`;
}

function update(joli: Formatter, parser: treeSitter.Parser): void {
  const tree = parser.parse(source.value);
  try {
    if (tree) show(joli, tree);
  } catch (error) {
    paint(backdrop, joli.highlight(source.value));
    problems.replaceChildren(problemItem(error instanceof Error ? error.message : String(error)));
    status.value = 'Out of date';
  } finally {
    tree?.delete();
  }
}

await treeSitter.Parser.init();
const language = await treeSitter.Language.load('tree-sitter-prolog.wasm');
const joli = await createFormatter({ treeSitter, language });
const parser = new treeSitter.Parser().setLanguage(language);

source.value = sample;
source.addEventListener('scroll', () => {
  backdrop.scrollTo(source.scrollLeft, source.scrollTop);
});
form.addEventListener('submit', (event) => {
  event.preventDefault();
});
document.addEventListener('input', () => {
  update(joli, parser);
});
update(joli, parser);
