/** What the page tells the user: the status, the list of problems, and passing notices. */
import type { Diagnostic } from 'joli-prolog';
import { element, make } from './dom.js';

const MOST_LISTED = 100;
const LONGEST_MESSAGE = 400;
const NOTICE_TIME = 7000;

const status = element('status', HTMLOutputElement);
/** Repeats a failure on a phone, where the status is on another pane than its cause. */
const optionsFailure = element('options-failure', HTMLParagraphElement);
const problems = element('problems', HTMLUListElement);
const notice = element('notice', HTMLOutputElement);
let noticeTimer: number | undefined;

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** A message may quote a value of any length. */
function shortened(message: string): string {
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
}

export function showStatus(state: 'good' | 'bad' | 'failed', message: string): void {
  status.className = state;
  status.value = shortened(message);
  optionsFailure.textContent = state === 'failed' ? status.value : '';
}

export function showProblems(diagnostics: readonly Diagnostic[], onPick: (diagnostic: Diagnostic) => void): void {
  const items = diagnostics.slice(0, MOST_LISTED).map((diagnostic) => {
    const { line, column, message } = diagnostic;
    const button = make('button', {}, make('span', {}, `${line}:${column}`), shortened(message));
    button.addEventListener('click', () => {
      onPick(diagnostic);
    });
    return make('li', {}, button);
  });
  problems.replaceChildren(...items);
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
