/** What the worker does with joli. */
import { applyEdits, type EditResult, type Formatter, type Highlight } from 'joli-prolog';
import { choicesInForce } from '../../src/format/choices-in-force.js';
import { settingsInForce } from '../../src/format/settings-in-force.js';
import { coloursOf } from './colours.js';
import { diffOf } from './diff.js';
import type { Choices, Formatted, Learnt, Session, Shown } from './messages.js';

function shown(highlights: readonly Highlight[]): Shown {
  return { text: highlights.map(({ text }) => text).join(''), colours: coloursOf(highlights) };
}

function outputOf(joli: Formatter, { text, choices, view }: Session, { edits }: EditResult): Shown | undefined {
  switch (view) {
    case 'result':
      return shown(joli.highlight(applyEdits(text, edits)));
    case 'diff':
      return shown(diffOf(text, edits));
    case 'tree':
      return shown([{ text: joli.describeTree(text, choices), name: undefined }]);
    case 'roles':
      return shown([{ text: joli.describeRoles(text, choices), name: undefined }]);
    case 'config':
      return undefined;
  }
}

/** The style's choices take longer to work out than a page takes to format, so they are kept while the user types. */
let known: { readonly key: string; readonly inForce: Choices } | undefined;

function inForceUnder(choices: Choices): Choices {
  const withoutQuery = { ...choices, query: undefined };
  const key = JSON.stringify(withoutQuery);
  if (known?.key !== key)
    known = { key, inForce: { ...settingsInForce(withoutQuery), ...choicesInForce(withoutQuery) } };
  return known.inForce;
}

export function format(joli: Formatter, session: Session): Formatted {
  const { text, choices } = session;
  const document = joli.open(text, choices);
  const result = document.format();
  document.close();
  return {
    sourceColours: coloursOf(joli.highlight(text)),
    diagnostics: result.diagnostics,
    queryWarnings: typeof choices.query === 'string' ? joli.checkQuery(choices.query) : [],
    isChanged: result.edits.length > 0,
    inForce: inForceUnder(choices),
    output: outputOf(joli, session, result),
  };
}

/** The choices are taken as given, and the rest is learnt. */
export function learn(joli: Formatter, { text, choices }: Session, report: (percent: number) => void): Learnt {
  let reported = -1;
  const onProgress = (done: number, total: number): void => {
    const percent = Math.floor((100 * done) / total);
    if (percent > reported) report((reported = percent));
  };
  const files = [{ path: 'pasted.pl', text }];
  const { config, keptPercent, sampledLines } = joli.learn(files, { settings: choices, onProgress });
  return { choices: { ...config }, keptPercent, sampledLines };
}
