/** The page: it joins the editors, the options and the link to the workers. */
import sample from '../../examples/library.pl?raw';
import { coloursOf } from './colours.js';
import { configOf } from './config-view.js';
import { element } from './dom.js';
import { OutputEditor, SourceEditor } from './editor/editors.js';
import { indentation } from './editor/indentation.js';
import { Learning } from './options/learning.js';
import { sessionOf } from './session/link.js';
import { LiveFormat } from './live-format.js';
import { VIEWS, type Formatted, type Session, type Shown, type View } from './messages.js';
import { copy, count, showProblems, showQueryWarnings, showStatus, tell } from './notices.js';
import { OptionsForm } from './options/options-form.js';
import { SavedSession } from './session/saved-session.js';
import { Tabs } from './tabs.js';
import { showVerdict } from './verdict.js';
import type { Outcome } from './worker-client.js';

const outputPane = element('output-pane', HTMLElement);
const source = new SourceEditor(element('source', HTMLDivElement), indentation(session), sourceChanged);
const output = new OutputEditor(element('output', HTMLDivElement));
const options = new OptionsForm(
  element('options', HTMLFormElement),
  element('help', HTMLDivElement),
  element('undo', HTMLButtonElement),
  sessionChanged,
);
const views = new Tabs(element('views', HTMLDivElement), VIEWS);
/** A narrow screen shows one pane at a time. */
const panes = new Tabs(element('panes', HTMLElement), ['source', 'output', 'options']);
const formatter = new LiveFormat(session, showOutcome);
const learning = new Learning(session, options, () => ([views.picked, panes.picked] = ['config', 'output']));
const saved = new SavedSession(session);

let shownView: View | undefined;
/** The output's text, with the line ends that the editor drops. Undefined after a failure. */
let copyable: string | undefined;

function session(): Session {
  return { text: source.text, choices: options.choices, view: views.picked };
}

function refreshOutput(): void {
  outputPane.ariaBusy = 'true';
  showStatus('busy', shownView ? 'Formatting…' : 'Loading…');
  formatter.request();
}

function sessionChanged(): void {
  // A notice, such as "Copied.", was about the session as it was.
  tell('');
  refreshOutput();
  saved.changed();
}

function sourceChanged(): void {
  learning.sourceChanged();
  sessionChanged();
}

function showOutput({ text, colours }: Shown): void {
  output.show(text, colours, views.picked !== shownView);
  outputPane.dataset.view = shownView = views.picked;
}

function showFormatted(formatted: Formatted): void {
  const { sourceColours, diagnostics, queryWarnings, inForce } = formatted;
  source.mark(sourceColours, diagnostics);
  showProblems(diagnostics, (diagnostic) => {
    source.select(diagnostic);
  });
  showQueryWarnings(queryWarnings);
  options.suggest(inForce);
  for (const editor of [source, output]) editor.setTabSize(Number(inForce.tabWidth));
  outputPane.style.setProperty('--width', String(inForce.width));
  const shown = formatted.output ?? configOf(options.choices);
  showOutput(shown);
  copyable = shown.text;
  showVerdict(session(), formatted);
}

/** The last output stays in sight, dimmed, unless it is of another view. */
function showFailure(message: string): void {
  copyable = undefined;
  if (views.picked !== shownView) showOutput({ text: '', colours: coloursOf([]) });
  showQueryWarnings([]);
  showStatus('failed', `Not formatted: ${message}`);
}

function showOutcome(outcome: Outcome<Formatted>): void {
  outputPane.ariaBusy = 'false';
  outputPane.classList.toggle('outdated', 'failure' in outcome);
  if ('answer' in outcome) showFormatted(outcome.answer);
  else showFailure('isOffline' in outcome ? `${outcome.failure}. Trying again…` : outcome.failure);
}

async function copyOutput(): Promise<void> {
  if (formatter.pending) {
    tell('Copying as soon as the output is ready…');
    await formatter.pending;
  }
  if (copyable === undefined) tell('Nothing copied: there is no output for this source and these options.');
  else await copy(copyable, 'Copied.', 'The browser did not let the page copy. Try again, or select the text.');
}

async function share(): Promise<void> {
  const address = await saved.save();
  if (address === undefined) tell('This text is too long for a link.');
  else await copy(address, 'Link copied. It holds the code and the options.', 'The link is in the address bar.');
}

function open({ text, choices, view }: Session): void {
  views.picked = view;
  const dropped = options.set(choices);
  if (dropped.length > 0) tell(`This link sets ${count(dropped.length, 'option')} that joli does not know.`);
  source.open(text);
  learning.sourceChanged();
  refreshOutput();
}

/** Opens what the user had in this history entry, or else what its link holds. */
async function followAddress(): Promise<void> {
  const own = saved.restore();
  const fragment = own ? '' : location.hash.slice(1);
  const linked = fragment === '' ? undefined : await sessionOf(fragment);
  if (linked) panes.picked = 'output';
  else if (fragment !== '') tell('This link is cut short or damaged, so it was not opened.');
  open(own ?? linked ?? { ...session(), text: source.text || sample });
}

views.onPick(sessionChanged);
element('reset', HTMLButtonElement).addEventListener('click', () => {
  options.replace({});
});
element('share', HTMLButtonElement).addEventListener('click', () => void share());
element('copy', HTMLButtonElement).addEventListener('click', () => void copyOutput());
addEventListener('popstate', () => void followAddress());
void followAddress();
