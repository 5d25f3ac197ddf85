/** A row of radio buttons that picks one of some names. */

export class Tabs<Name extends string> {
  constructor(
    private readonly row: HTMLElement,
    private readonly names: readonly [Name, ...Name[]],
  ) {}

  get picked(): Name {
    const { value } = this.row.querySelector<HTMLInputElement>(':checked') ?? {};
    return this.names.find((name) => name === value) ?? this.names[0];
  }

  set picked(name: Name) {
    for (const input of this.row.querySelectorAll('input')) input.checked = input.value === name;
  }

  /** Only for the user's own picks. */
  onPick(listener: () => void): void {
    this.row.addEventListener('change', listener);
  }
}
