/** The options, built from joli.schema.json so that a new one appears by itself. */
import schema from '../../../joli.schema.json';
import { controlFor, LEFT_TO_STYLE, type Control, type Property } from './controls.js';
import { make } from '../dom.js';
import type { Choices } from '../messages.js';

/** These are about a project and its files, and here there are none. */
const LEFT_OUT = new Set(['$schema', 'include', 'ignore', 'overrides', 'requiredVersion']);

const FIRST = ['style', 'dialect', 'width', 'indent'];

/** Stands for the value in force where the style does something that no value names. */
const OWN_RULE = 'own rule';

const GROUPS = ['Basics', 'Layout', 'Measures', 'More'] as const;

const PROPERTIES: Readonly<Record<string, Property>> = schema.properties;

function groupOf(name: string, property: Property): (typeof GROUPS)[number] {
  if (FIRST.includes(name)) return 'Basics';
  return property.enum ? 'Layout' : property.type === 'integer' ? 'Measures' : 'More';
}

/** A description's later lines each explain a value: `name: Meaning.` */
function helpFor(name: string, { description = '', minimum, maximum }: Property, shown: string): HTMLElement[] {
  const [summary = '', ...values] = description.split('\n').filter((line) => !line.startsWith(`${LEFT_TO_STYLE}:`));
  const range = maximum === undefined ? '' : ` From ${minimum ?? 0} to ${maximum}.`;
  const paragraph = (term: string, meaning: string): HTMLElement =>
    make('p', {}, make('code', {}, term), ` ${meaning}`);
  return [
    paragraph(name, name === 'query' ? 'The text of a query to lay over the style’s.' : summary + range),
    ...values.map((line) => paragraph(line.slice(0, line.indexOf(':')), line.slice(line.indexOf(':') + 2))),
    ...(shown.includes(OWN_RULE)
      ? [paragraph(`(${OWN_RULE})`, 'The style does this in a way that is none of these.')]
      : []),
  ];
}

/** The options that differ, with their later values. One that was unset has undefined. */
export function changesBetween(before: Choices, after: Choices): Choices {
  const names = Object.keys({ ...before, ...after });
  const changed = names.filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
  return Object.fromEntries(changed.map((name) => [name, after[name]]));
}

export class OptionsForm {
  private readonly rows = new Map<string, { readonly row: HTMLElement; readonly control: Control }>();

  /** The last change of many options at once. */
  private replaced: { readonly before: Choices; readonly after: Choices } | undefined;

  constructor(
    form: HTMLFormElement,
    help: HTMLElement,
    private readonly undoButton: HTMLButtonElement,
    private readonly onChange: () => void,
  ) {
    const groups = new Map(GROUPS.map((title) => [title, make('fieldset', {}, make('legend', {}, title))]));
    for (const name of new Set([...FIRST, ...Object.keys(PROPERTIES)])) {
      const property = PROPERTIES[name];
      if (!property || LEFT_OUT.has(name)) continue;
      const control = controlFor(name, property);
      const row = make(
        'div',
        { className: 'option' },
        make('label', { htmlFor: `option-${name}` }, name),
        control.element,
      );
      control.element.setAttribute('aria-description', property.description ?? '');
      for (const event of ['pointerenter', 'focusin'])
        row.addEventListener(event, () => {
          const { top, height } = row.getBoundingClientRect();
          help.style.setProperty('--at', String((top + height / 2) / innerHeight));
          help.replaceChildren(...helpFor(name, property, control.element.textContent));
        });
      groups.get(groupOf(name, property))?.append(row);
      this.rows.set(name, { row, control });
    }
    form.append(...groups.values());
    form.addEventListener('submit', (event) => {
      event.preventDefault();
    });
    form.addEventListener('input', () => {
      this.markSet();
      onChange();
    });
    undoButton.addEventListener('click', () => {
      this.undo();
    });
  }

  /** Only those that are set. */
  get choices(): Choices {
    const values = [...this.rows].map(([name, { control }]): [string, unknown] => [name, control.read()]);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }

  /** Sets these and empties the others. Gives the names of those that no control can hold. */
  set(choices: Choices): string[] {
    for (const [name, { control }] of this.rows) control.write(choices[name]);
    this.markSet();
    [this.replaced, this.undoButton.hidden] = [undefined, true];
    return Object.keys(choices).filter((name) => this.rows.get(name)?.control.read() === undefined);
  }

  /** As `set`, for a change that the user asked for and may undo. */
  replace(choices: Choices): void {
    const [before, earlier] = [this.choices, this.replaced];
    this.set(choices);
    const after = this.choices;
    this.replaced = Object.keys(changesBetween(before, after)).length > 0 ? { before, after } : earlier;
    this.undoButton.hidden = !this.replaced;
    this.onChange();
  }

  suggest(inForce: Choices): void {
    for (const [name, { control }] of this.rows) {
      const value = control.read() === undefined ? inForce[name] : 'unset';
      const isNamed = typeof value === 'string' || typeof value === 'number';
      control.suggest?.(isNamed ? String(value) : name === 'dialect' ? 'guessed' : OWN_RULE);
    }
  }

  /** Options that the user has set since then stay. */
  private undo(): void {
    if (!this.replaced) return;
    this.set({ ...this.replaced.before, ...changesBetween(this.replaced.after, this.choices) });
    this.onChange();
  }

  private markSet(): void {
    for (const { row, control } of this.rows.values()) row.classList.toggle('set', control.read() !== undefined);
  }
}
