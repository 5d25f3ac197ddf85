/** What the worker does with joli. */
import { applyEdits, type EditResult, type Formatter, type Highlight, type Settings } from 'joli-prolog';
import { settingsInForce } from '../../src/format/settings-in-force.js';
import { coloursOf } from './colours.js';
import { diffOf } from './diff.js';
import type { Formatted, Learnt, Session, Shown } from './messages.js';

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
      return shown([{ text: joli.describeTree(text), name: undefined }]);
    case 'roles':
      return shown([{ text: joli.describeRoles(text, choices), name: undefined }]);
    case 'config':
      return undefined;
  }
}

export function format(joli: Formatter, session: Session): Formatted {
  const { text, choices } = session;
  const document = joli.open(text, choices);
  const result = document.format();
  document.close();
  return {
    sourceColours: coloursOf(joli.highlight(text)),
    diagnostics: result.diagnostics,
    isChanged: result.edits.length > 0,
    inForce: { ...settingsInForce(choices) },
    output: outputOf(joli, session, result),
  };
}

/** How the text is read stays as chosen, and how it is laid out is learnt afresh. */
export function learn(joli: Formatter, { text, choices }: Session): Learnt {
  const { dialect, operators }: Settings = choices;
  const settings = { ...(dialect && { dialect }), ...(operators && { operators }) };
  const { config, keptPercent, sampledLines } = joli.learn([{ path: 'pasted.pl', text }], { settings });
  return { choices: { ...settings, ...config }, keptPercent, sampledLines };
}
