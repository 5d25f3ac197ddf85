/** The playground's controls as joli's options. A control is named as its option is; joli checks the values. */
import type { FormatOptions } from 'joli-prolog';

export function readOptions(form: HTMLFormElement): FormatOptions {
  const data = new FormData(form);
  const filled = (names: readonly string[], convert: (value: FormDataEntryValue) => unknown): [string, unknown][] =>
    names.flatMap((name) =>
      data.getAll(name).flatMap((value): [string, unknown][] => (value === '' ? [] : [[name, convert(value)]])),
    );
  return Object.fromEntries([
    ...filled(['style', 'comments', 'dialect', 'query'], (value) => value),
    ...filled(['width', 'indent', 'commentColumn', 'maxSize'], Number),
    ...filled(['simplify', 'banner'], Boolean),
    ...['align', 'only'].map((name): [string, unknown] => [name, data.getAll(name)]),
  ]);
}
