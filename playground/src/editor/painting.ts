/** Paints the worker's colours on what is visible of an editor. Until new ones come, the old ones follow the edits. */
import { ChangeSet, StateEffect, StateField, type ChangeDesc, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { stretchesIn, type Colours } from '../colours.js';

const WHOLE_LINES = new Set(['added', 'removed']);

interface Paint {
  readonly colours: Colours;
  /** Since the text that the colours are of. */
  readonly changes: ChangeDesc;
}

export const setColours = StateEffect.define<Colours>();

const paint = StateField.define<Paint | undefined>({
  create: () => undefined,
  update(old, { effects, changes, newDoc }) {
    const colours = effects.find((effect) => effect.is(setColours))?.value;
    if (colours) return { colours, changes: ChangeSet.empty(newDoc.length).desc };
    return old && { colours: old.colours, changes: old.changes.composeDesc(changes) };
  },
});

function decorationsOf({ state, visibleRanges }: EditorView): DecorationSet {
  const current = state.field(paint);
  if (!current) return Decoration.none;
  const { colours, changes } = current;
  const back = changes.invertedDesc;
  const ranges: Range<Decoration>[] = [];
  for (const visible of visibleRanges) {
    // Where all that shows is new, the colours of the text that it replaced are of no use.
    const [first, last] = [back.mapPos(visible.from, 1), back.mapPos(visible.to, -1)];
    for (const [start, end, name] of stretchesIn(colours, first, last)) {
      const [from, to] = [
        changes.mapPos(Math.min(start, changes.length), 1),
        changes.mapPos(Math.min(end, changes.length), -1),
      ];
      const spec = { class: name.replaceAll('.', ' ') };
      if (from < to)
        ranges.push(WHOLE_LINES.has(name) ? Decoration.line(spec).range(from) : Decoration.mark(spec).range(from, to));
    }
  }
  return Decoration.set(ranges, true);
}

export const painting = [paint, EditorView.decorations.of(decorationsOf)];
