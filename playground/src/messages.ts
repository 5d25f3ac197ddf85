/** What the page asks of its worker, and the answers. */
import type { Diagnostic, QueryWarning } from 'joli-prolog';
import type { Colours } from './colours.js';

/** Options as the controls give them. joli checks them. */
export type Choices = Readonly<Record<string, unknown>>;

export const VIEWS = ['result', 'diff', 'config', 'tree', 'roles'] as const;

export type View = (typeof VIEWS)[number];

export interface Session {
  readonly text: string;
  readonly choices: Choices;
  readonly view: View;
}

export interface Shown {
  readonly text: string;
  readonly colours: Colours;
}

export interface Formatted {
  readonly sourceColours: Colours;
  readonly diagnostics: readonly Diagnostic[];
  readonly queryWarnings: readonly QueryWarning[];
  readonly isChanged: boolean;
  /** The choices over the style's defaults. */
  readonly inForce: Choices;
  /** Undefined for a view that the page fills by itself. */
  readonly output: Shown | undefined;
}

export interface Learnt {
  readonly choices: Choices;
  readonly keptPercent: number;
  readonly sampledLines: number;
}

export interface Answers {
  readonly format: Formatted;
  readonly learn: Learnt;
  readonly indent: string;
}

export type Request = Session &
  ({ readonly job: 'format' | 'learn' } | { readonly job: 'indent'; readonly offset: number });

/** The first message to a worker: the two WASM files. */
export interface Binaries {
  readonly runtimeWasm: ArrayBuffer;
  readonly grammarWasm: ArrayBuffer;
}

export type Reply<T> = { readonly answer: T } | { readonly failure: string };

/** What a worker may send before its reply. */
export interface Progress {
  readonly percent: number;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
