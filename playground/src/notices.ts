/** What the page tells the user: the status, the list of problems, and passing notices. */
import type { Diagnostic, QueryWarning } from 'joli-prolog';
import { element, make } from './dom.js';

const MOST_LISTED = 100;
const LONGEST_MESSAGE = 400;
const NOTICE_TIME = 7000;

const status = element('status', HTMLOutputElement);
/** Repeats a failure on a phone, where the status is on another pane than its cause. */
const optionsFailure = element('options-failure', HTMLParagraphElement);
const problems = element('problems', HTMLUListElement);
const queryWarnings = element('query-warnings', HTMLUListElement);
const notice = element('notice', HTMLOutputElement);
let noticeTimer: number | undefined;

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** A message may quote a value of any length. */
function shortened(message: string): string {
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
}

export function showStatus(state: 'busy' | 'good' | 'warning' | 'bad' | 'failed', message: string): void {
  status.className = state;
  status.value = shortened(message);
  if (state !== 'busy') optionsFailure.textContent = state === 'failed' ? status.value : '';
}

function problemRow(place: string, message: string, isWarning: boolean, onPick: () => void): HTMLElement {
  const button = make('button', { className: isWarning ? 'warning' : '' }, make('span', {}, place), shortened(message));
  button.addEventListener('click', onPick);
  return make('li', {}, button);
}

export function showProblems(diagnostics: readonly Diagnostic[], onPick: (diagnostic: Diagnostic) => void): void {
  const rows = diagnostics.slice(0, MOST_LISTED).map((diagnostic) => {
    const { line, column, message, kind } = diagnostic;
    return problemRow(`${line}:${column}`, message, kind === 'warning', () => {
      onPick(diagnostic);
    });
  });
  problems.replaceChildren(...rows);
}

function selectQueryLine(line: number): void {
  const query = element('option-query', HTMLTextAreaElement);
  const lines = query.value.split('\n', line);
  const end = lines.join('\n').length;
  query.focus();
  query.setSelectionRange(end - (lines.at(-1)?.length ?? 0), end);
}

export function showQueryWarnings(warnings: readonly QueryWarning[]): void {
  const rows = warnings.slice(0, MOST_LISTED).map(({ line, reason }) =>
    problemRow(`query:${line}`, reason, true, () => {
      selectQueryLine(line);
    }),
  );
  queryWarnings.replaceChildren(...rows);
}

export function tell(message: string): void {
  notice.value = shortened(message);
  clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => (notice.value = ''), NOTICE_TIME);
}

export async function copy(text: string, done: string, refused: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(done);
  } catch {
    tell(refused);
  }
}
