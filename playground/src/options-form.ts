/** The options, built from joli.schema.json so that a new one appears by itself. */
import schema from '../../joli.schema.json';
import { controlFor, type Control, type Property } from './controls.js';
import { make } from './dom.js';
import type { Choices } from './messages.js';

/** These say which files are meant, and here there are none. */
const LEFT_OUT = new Set(['$schema', 'include', 'ignore', 'overrides']);

const FIRST = ['style', 'dialect', 'width', 'indent'];

const GROUPS = ['Basics', 'Layout', 'Measures', 'More'] as const;

const PROPERTIES: Readonly<Record<string, Property>> = schema.properties;

function groupOf(name: string, property: Property): (typeof GROUPS)[number] {
  if (FIRST.includes(name)) return 'Basics';
  return property.enum ? 'Layout' : property.type === 'integer' ? 'Measures' : 'More';
}

/** A description's later lines each explain a value: `name: Meaning.` */
function helpFor(name: string, { description = '', minimum, maximum }: Property): HTMLElement[] {
  const [summary = '', ...values] = description.split('\n');
  const range = maximum === undefined ? '' : ` From ${minimum ?? 0} to ${maximum}.`;
  const paragraph = (term: string, meaning: string): HTMLElement =>
    make('p', {}, make('code', {}, term), ` ${meaning}`);
  return [
    paragraph(name, name === 'query' ? 'The text of a query to lay over the style’s.' : summary + range),
    ...values.map((line) => paragraph(line.slice(0, line.indexOf(':')), line.slice(line.indexOf(':') + 2))),
  ];
}

export class OptionsForm {
  private readonly rows = new Map<string, { readonly row: HTMLElement; readonly control: Control }>();

  constructor(form: HTMLFormElement, help: HTMLElement, onChange: () => void) {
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
      control.suggest?.(undefined);
      for (const event of ['pointerenter', 'focusin'])
        row.addEventListener(event, () => {
          const { top, height } = row.getBoundingClientRect();
          help.style.setProperty('--at', String((top + height / 2) / innerHeight));
          help.replaceChildren(...helpFor(name, property));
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
    return Object.keys(choices).filter((name) => this.rows.get(name)?.control.read() === undefined);
  }

  suggest(inForce: Choices): void {
    for (const [name, { control }] of this.rows) {
      const value = control.read() === undefined ? inForce[name] : undefined;
      control.suggest?.(typeof value === 'string' || typeof value === 'number' ? String(value) : undefined);
    }
  }

  private markSet(): void {
    for (const { row, control } of this.rows.values()) row.classList.toggle('set', control.read() !== undefined);
  }
}
