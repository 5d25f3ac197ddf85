/** The page: it joins the editors, the options and the link to the workers. */
import sample from '../../examples/library.pl?raw';
import { configOf, QUERY_FILE } from './config-view.js';
import { element } from './dom.js';
import { OutputEditor, SourceEditor } from './editors.js';
import { fragmentOf, sessionOf } from './link.js';
import { VIEWS, type Formatted, type Learnt, type Reply, type Session, type Shown, type View } from './messages.js';
import { copy, count, showProblems, showStatus, tell } from './notices.js';
import { OptionsForm } from './options-form.js';
import { Tabs } from './tabs.js';
import { WorkerClient } from './worker-client.js';

/** The address waits this many milliseconds for a pause in typing. */
const PAUSE = 500;

const outputPane = element('output-pane', HTMLElement);
const learnButton = element('learn', HTMLButtonElement);
const source = new SourceEditor(element('source', HTMLDivElement), update);
const output = new OutputEditor(element('output', HTMLDivElement));
const options = new OptionsForm(element('options', HTMLFormElement), element('help', HTMLDivElement), update);
const views = new Tabs(element('views', HTMLDivElement), VIEWS);
/** A narrow screen shows one pane at a time. */
const panes = new Tabs(element('panes', HTMLElement), ['source', 'output', 'options']);
const formatter = new WorkerClient('format', session, showFormatted);
const learner = new WorkerClient('learn', session, showLearnt);

let shown: { readonly text: string; readonly view: View } | undefined;
let addressTimer: number | undefined;

function session(): Session {
  return { text: source.text, choices: options.choices, view: views.picked };
}

function update(): void {
  outputPane.ariaBusy = 'true';
  formatter.request();
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => void updateAddress(), PAUSE);
}

/** The address always holds the session, so a reload loses nothing. False if it is too large for that. */
async function updateAddress(): Promise<boolean> {
  const fragment = await fragmentOf(session());
  history.replaceState(null, '', fragment === undefined ? location.pathname : `#${fragment}`);
  return fragment !== undefined;
}

function showOutput({ text, colours }: Shown): void {
  const view = views.picked;
  output.show(text, colours, view !== shown?.view);
  outputPane.dataset.view = view;
  shown = { text, view };
}

function showVerdict({ diagnostics, isChanged }: Formatted): void {
  if (views.picked === 'config') {
    const query = 'query' in options.choices ? `, and your query beside it as ${QUERY_FILE}` : '';
    showStatus('good', `Save this as joli.json in your project’s folder${query}`);
  } else if (diagnostics.length > 0) showStatus('bad', `${count(diagnostics.length, 'clause')} left as typed`);
  else showStatus('good', isChanged ? 'Verified to be the same program' : 'Already formatted');
}

function showFormatted(reply: Reply<Formatted>): void {
  outputPane.ariaBusy = 'false';
  outputPane.classList.toggle('outdated', 'failure' in reply);
  if ('failure' in reply) {
    showStatus('failed', `Not formatted: ${reply.failure}`);
    return;
  }
  const { sourceColours, diagnostics, inForce } = reply.answer;
  source.mark(sourceColours, diagnostics);
  showProblems(diagnostics, (diagnostic) => {
    source.select(diagnostic);
  });
  options.suggest(inForce);
  for (const editor of [source, output]) editor.setTabSize(Number(inForce.tabWidth));
  outputPane.style.setProperty('--width', String(inForce.width));
  showOutput(reply.answer.output ?? configOf(options.choices));
  showVerdict(reply.answer);
}

function showLearnt(reply: Reply<Learnt>): void {
  learnButton.disabled = false;
  if ('failure' in reply) tell(`Nothing learnt: ${reply.failure}`);
  else if (reply.answer.sampledLines === 0) tell('Nothing learnt: paste some Prolog first.');
  else {
    const { choices, keptPercent, sampledLines } = reply.answer;
    options.set(choices);
    [views.picked, panes.picked] = ['config', 'output'];
    update();
    tell(`With these options, ${Math.floor(keptPercent)}% of ${count(sampledLines, 'line')} stay as you wrote them.`);
  }
}

async function followAddress(): Promise<void> {
  clearTimeout(addressTimer);
  const fragment = location.hash.slice(1);
  const linked = fragment === '' ? undefined : await sessionOf(fragment);
  if (linked) {
    views.picked = linked.view;
    const dropped = options.set(linked.choices);
    if (dropped.length > 0) tell(`This link sets ${count(dropped.length, 'option')} that joli does not know.`);
  } else if (fragment !== '') tell('This link is cut short or damaged, so it was not opened.');
  source.setText(linked?.text ?? (source.text || sample));
  update();
  // Until the user changes something, the address stays as it came.
  clearTimeout(addressTimer);
}

async function share(): Promise<void> {
  if (await updateAddress())
    await copy(location.href, 'Link copied. It holds the code and the options.', 'The link is in the address bar.');
  else tell('This text is too long for a link.');
}

views.onPick(update);
learnButton.addEventListener('click', () => {
  learnButton.disabled = true;
  learner.request();
});
element('reset', HTMLButtonElement).addEventListener('click', () => {
  options.set({});
  update();
});
element('share', HTMLButtonElement).addEventListener('click', () => void share());
element('copy', HTMLButtonElement).addEventListener('click', () => {
  void copy(shown?.text ?? '', 'Copied.', 'The browser does not let this page copy. Select the text instead.');
});
addEventListener('hashchange', () => void followAddress());
void followAddress();
