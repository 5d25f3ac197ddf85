/** The shape of a dialect's data. Each file of `systems/` is one of these. */

/** Rows of the form `700 xfx = \= is`. A later row overrides an earlier one. */
export type OperatorRows = readonly string[];

export type Libraries = Readonly<Record<string, OperatorRows>>;

export interface System {
  /** Its name in messages. */
  readonly title: string;
  /** Those that tell a file of this dialect, in exactly this case. */
  readonly extensions: readonly string[];
  readonly operators: OperatorRows;
  /** By the last part of a library's name. */
  readonly libraries: Libraries;
  /** The functor of `[a|b]`. */
  readonly listCell: string;
}
