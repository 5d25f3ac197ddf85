/** The Learn button: it shows progress, can be stopped, and leaves alone what the user has set. */
import { element } from '../dom.js';
import type { Choices, Learnt, Session } from '../messages.js';
import { count, tell } from '../notices.js';
import { changesBetween, type OptionsForm } from './options-form.js';
import { WorkerClient } from '../worker-client.js';

/** Learning takes these as given, unless they are its own guesses about an earlier text. */
const GIVEN = ['dialect', 'operators', 'query'];

/** These say what to do with the text, which the text itself cannot tell. */
const NOT_LEARNT = ['only', 'simplify', 'banner'];

function pick(choices: Choices, names: readonly string[]): Choices {
  return Object.fromEntries(Object.entries(choices).filter(([name]) => names.includes(name)));
}

export class Learning {
  private readonly worker = new WorkerClient<'learn'>();
  private readonly button = element('learn', HTMLButtonElement);
  private readonly progress = element('learning', HTMLProgressElement);
  private guesses: Choices = {};

  constructor(
    private readonly session: () => Session,
    private readonly options: OptionsForm,
    private readonly onLearnt: () => void,
  ) {
    this.button.addEventListener('click', () => {
      if (this.progress.hidden) void this.learn();
      else this.worker.stop('you stopped it');
    });
  }

  sourceChanged(): void {
    this.worker.stop('the source has changed');
  }

  private async learn(): Promise<void> {
    const { button, progress } = this;
    const session = this.session();
    const given = pick(changesBetween(this.guesses, session.choices), GIVEN);
    const label = button.textContent;
    [button.textContent, progress.hidden, progress.value] = ['Stop learning', false, 0];
    tell('');
    const outcome = await this.worker.run(
      { ...session, choices: given, job: 'learn' },
      (percent) => (progress.value = percent),
    );
    [button.textContent, progress.hidden] = [label, true];
    if ('failure' in outcome) tell(`Nothing learnt: ${outcome.failure}.`);
    else if (outcome.answer.sampledLines === 0) tell('Nothing learnt: paste some Prolog first.');
    else this.adopt(outcome.answer, session.choices, given);
  }

  private adopt({ choices, keptPercent, sampledLines }: Learnt, atStart: Choices, given: Choices): void {
    const setMeanwhile = changesBetween(atStart, this.options.choices);
    this.guesses = pick(changesBetween(given, choices), GIVEN);
    this.onLearnt();
    this.options.replace({ ...choices, ...pick(atStart, NOT_LEARNT), ...setMeanwhile });
    const kept = Object.keys(setMeanwhile);
    tell(
      kept.length > 0
        ? `Learnt all but what you set meanwhile: ${kept.join(', ')}.`
        : `With these options, ${Math.floor(keptPercent)}% of ${count(sampledLines, 'line')} stay as you wrote them.`,
    );
  }
}
