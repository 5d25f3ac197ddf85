/** A control for each kind of property of joli.schema.json. An empty control leaves its option to the style. */
import { make } from '../dom.js';

export interface Property {
  readonly description?: string;
  readonly type?: string;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: object;
}

export interface Control {
  readonly element: HTMLElement;
  /** Undefined if it is empty. */
  read(): unknown;
  /** A value that it cannot hold empties it. */
  write(value: unknown): void;
  /** Shows what applies while it is empty. */
  suggest?(value: string): void;
}

/** In joli.json this value takes back a choice, as an empty control does here. */
export const LEFT_TO_STYLE = 'style';

const EXAMPLES: Readonly<Record<string, string>> = {
  query: '((atom) @goal.output\n (#eq? @goal.output "format"))',
  operators: '[[700, "xfx", "~>"]]',
};

function choice(name: string, values: readonly string[]): Control {
  const unset = new Option('(unset)', '');
  const element = make('select', { name, id: `option-${name}` }, unset, ...values.map((value) => new Option(value)));
  return {
    element,
    read: () => element.value || undefined,
    write: (value) => (element.value = values.find((each) => each === value) ?? ''),
    suggest: (value) => (unset.text = `(${value})`),
  };
}

/** A browser steps an empty field from its minimum, so the field holds its placeholder while it may be stepped. */
function stepFromPlaceholder(input: HTMLInputElement): void {
  let isBorrowed = false;
  const borrow = (): void => {
    if (input.value === '') [input.value, isBorrowed] = [input.placeholder, true];
  };
  const giveBack = (): void => {
    if (isBorrowed) [input.value, isBorrowed] = ['', false];
  };
  input.addEventListener('keydown', ({ key }) => {
    if (key === 'ArrowUp' || key === 'ArrowDown') borrow();
  });
  input.addEventListener('mousedown', borrow);
  input.addEventListener('input', () => (isBorrowed = false));
  for (const event of ['keyup', 'click', 'mouseleave', 'contextmenu', 'blur']) input.addEventListener(event, giveBack);
}

function integer(name: string, { minimum, maximum }: Property): Control {
  const range = { min: String(minimum ?? ''), max: String(maximum ?? '') };
  const element = make('input', { name, id: `option-${name}`, type: 'number', inputMode: 'numeric', ...range });
  stepFromPlaceholder(element);
  return {
    element,
    read: () => (element.value === '' ? undefined : Number(element.value)),
    write: (value) => (element.value = typeof value === 'number' ? String(value) : ''),
    suggest: (value) => (element.placeholder = /^\d+$/.test(value) ? value : element.placeholder),
  };
}

function flag(name: string): Control {
  const element = make('input', { name, id: `option-${name}`, type: 'checkbox' });
  return { element, read: () => element.checked || undefined, write: (value) => (element.checked = value === true) };
}

function someOf(name: string, values: readonly string[]): Control {
  const boxes = values.map((value) => make('input', { name, value, type: 'checkbox' }));
  const labels = boxes.map((box) => make('label', {}, box, box.value));
  return {
    element: make('div', { className: 'boxes', role: 'group', ariaLabel: name }, ...labels),
    read: (): string[] | undefined => {
      const checked = boxes.filter((box) => box.checked).map((box) => box.value);
      return checked.length > 0 ? checked : undefined;
    },
    write: (value): void => {
      for (const box of boxes) box.checked = Array.isArray(value) && value.includes(box.value);
    },
  };
}

/** What is not JSON is passed on as a string, for joli to say what it wants instead. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function freeText(name: string, isJson: boolean): Control {
  const placeholder = EXAMPLES[name] ?? '';
  const element = make('textarea', { name, id: `option-${name}`, rows: 3, placeholder, spellcheck: false });
  return {
    element,
    read: () => (element.value.trim() === '' ? undefined : isJson ? parsed(element.value) : element.value),
    write: (value) =>
      (element.value = typeof value === 'string' ? value : isJson && value ? JSON.stringify(value) : ''),
  };
}

export function controlFor(name: string, property: Property): Control {
  const { type, items } = property;
  if (property.enum)
    return choice(
      name,
      property.enum.filter((value) => value !== LEFT_TO_STYLE),
    );
  if (type === 'integer') return integer(name, property);
  if (type === 'boolean') return flag(name);
  if (items && 'enum' in items && Array.isArray(items.enum)) return someOf(name, items.enum.map(String));
  return freeText(name, type !== 'string');
}
