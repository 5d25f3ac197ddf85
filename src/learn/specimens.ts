/** Passages that have been read once, as typed and spoilt, so that trying a setting costs only their layout. */
import { parseBlocks } from '../format/parse-blocks.js';
import type { Setup } from '../format/setup.js';
import type { Block, Scope } from '../syntax/blocks.js';
import { hash, type Passage, type PickedFile } from './passages.js';
import { spoil, type SPOILERS } from './spoil.js';

export interface Version {
  readonly text: string;
  readonly blocks: readonly Block[];
}

export class Specimen {
  readonly own: Version;
  readonly seed: number;
  private readonly spoilt = new Map<string, Version | undefined>();

  constructor(
    readonly file: PickedFile,
    readonly passage: Passage,
    private readonly setup: Setup,
    private readonly scope: Scope,
  ) {
    this.own = this.read(file.text.slice(passage.start, passage.end).replaceAll('\r\n', '\n'));
    this.seed = hash(`${passage.start} ${file.path}`);
  }

  /** Undefined in the rare case that spoiling changed how it reads. */
  version(how: keyof typeof SPOILERS): Version | undefined {
    if (!this.spoilt.has(how)) {
      const { text, blocks } = this.own;
      const version = this.read(spoil(text, blocks, how, this.seed));
      const isAlike =
        version.blocks.length === blocks.length && version.blocks.every(({ kind }, n) => kind === blocks[n]?.kind);
      this.spoilt.set(how, isAlike ? version : undefined);
    }
    return this.spoilt.get(how);
  }

  private read(text: string): Version {
    return { text, blocks: [...parseBlocks(text, this.setup, this.scope)] };
  }
}

/** A longer directive is documentation, unless it is the first, which may export operators. */
const LONGEST_DIRECTIVE = 300;

/** Only the directives between the passages are read, for the operators and sections that they open. */
export function specimensOf(file: PickedFile, setup: Setup): Specimen[] {
  const { text, passages, directives } = file;
  let { scope } = setup;
  let position = 0;
  return passages.map((passage) => {
    const between = directives.filter(
      ({ start, end }, index) =>
        start >= position && end <= passage.start && (index === 0 || end - start <= LONGEST_DIRECTIVE),
    );
    const skipped = between.map(({ start, end }) => `${text.slice(start, end)}\n`).join('');
    if (skipped !== '') for (const block of parseBlocks(skipped, setup, scope)) scope = block.scopeAfter;
    const specimen = new Specimen(file, passage, setup, scope);
    scope = specimen.own.blocks.at(-1)?.scopeAfter ?? scope;
    position = passage.end;
    return specimen;
  });
}
