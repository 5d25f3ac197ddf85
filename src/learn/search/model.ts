/** The formatter as its own model: settings are as good as the text that comes back under them. */
import type { Dialect } from '../../dialects/dialects.js';
import { layOutBlocks, printBlocks } from '../../format/block-stages.js';
import type { FormatOptions, Settings } from '../../format/options.js';
import { measuresOf } from '../../format/settings-in-force.js';
import { layoutContext, type Setup } from '../../format/setup.js';
import { gapBetween } from '../../layout/block-gaps.js';
import { CHOICES } from '../../roles/choices.js';
import type { Roles } from '../../roles/roles.js';
import { tagBlock, type TaggedBlock } from '../../roles/tag-blocks.js';
import { at } from '../../syntax/tokens.js';
import { addBlankLineFaults, addFaults, commentsOf, Faults, reversalPrice, type Judge } from './faults.js';
import { isBesideOperator, type Habits } from '../habits.js';
import type { Lore } from './moves.js';
import { hash } from '../passages.js';
import type { ReadFile } from '../reading.js';
import type { Weighed } from './trial.js';
import type { Specimen, Unit, Version } from './units.js';

/** What all the models of one project share. */
export interface Bench {
  readonly setupOf: (options: FormatOptions) => Setup;
  /** Those of the whole project. */
  readonly habits: Habits;
  readonly lore: Lore;
  /** Counts the lines that are laid out, so that a search ends at the same place on any machine. */
  readonly spend: (lines: number) => void;
}

/** Only the wild text shows whether the spaces around an operator are mended, so each that is not costs this more. */
const UNMENDED_SPACE = 0.6;

const NO_FAULTS = new Faults();
const roleHashes = new WeakMap<Roles, number>();

function mix(sum: number, roles: Roles): number {
  let own = roleHashes.get(roles);
  if (own === undefined) roleHashes.set(roles, (own = hash(JSON.stringify({ ...roles, claims: undefined }))));
  return Math.imul(sum ^ own, 0x01000193) ^ (sum >>> 15);
}

export class Model {
  private readonly setups = new Map<Dialect | undefined, Setup>();
  private readonly known = new Map<Specimen, Faults>();
  /** Stands for the settings that do not work through roles. */
  private readonly seed: number;

  constructor(
    readonly settings: Settings,
    private readonly bench: Bench,
  ) {
    const others = Object.entries({ ...settings, ...measuresOf(settings) });
    this.seed = hash(JSON.stringify(others.filter(([key]) => key !== 'style' && !(key in CHOICES)).sort()));
  }

  setupFor({ dialect }: ReadFile): Setup {
    let setup = this.setups.get(dialect);
    if (!setup) this.setups.set(dialect, (setup = this.bench.setupOf({ ...this.settings, dialect })));
    return setup;
  }

  faults(unit: Unit, version: Version): Faults {
    const specimen = unit.specimen(version);
    if (!specimen) return NO_FAULTS;
    let faults = this.known.get(specimen);
    if (!faults) this.known.set(specimen, (faults = this.findFaults(unit, version, specimen)));
    return faults;
  }

  loss({ unit, weights }: Weighed): number {
    return weights.reduce((sum, [version, weight]) => sum + weight * this.faults(unit, version).loss, 0);
  }

  /** A choice is only a query, so settings that give a specimen the same roles print it alike. It is laid out once for them all. */
  private findFaults(unit: Unit, version: Version, specimen: Specimen): Faults {
    const { tagger } = this.setupFor(unit.file);
    const blocks = specimen.blocks.map((block) => tagBlock(block, specimen.text, tagger));
    let signature = mix(this.seed, tagger.ofEveryClause());
    for (const block of blocks) {
      if (block.parsed) signature = block.parsed.roles.reduce(mix, mix(signature, block.parsed.clauseRoles));
      for (const comment of commentsOf(block)) signature = mix(signature, tagger.ofComment(comment));
    }
    let faults = specimen.outcomes.get(signature);
    if (!faults)
      specimen.outcomes.set(
        signature,
        (faults = this.compare(unit, specimen, blocks, this.judgeOf(unit.file, version))),
      );
    return faults;
  }

  private judgeOf(file: ReadFile, version: Version): Judge {
    const { habits } = this.bench;
    return (spot, typed, isAboutBreaks) => {
      // A file with few cases goes by the project's habits.
      if ((file.habits.knows(spot) ? file.habits : habits).standing(spot, typed, isAboutBreaks) === 'slip')
        return 'slip';
      // Only the first commit can go against a habit.
      if (version === 'own') return reversalPrice(habits, spot, typed, isAboutBreaks);
      return version === 'wild' && !isAboutBreaks && isBesideOperator(spot) ? UNMENDED_SPACE : 0;
    };
  }

  private compare(unit: Unit, specimen: Specimen, blocks: readonly TaggedBlock[], judge: Judge): Faults {
    const setup = this.setupFor(unit.file);
    const { own, previous } = unit;
    this.bench.spend(unit.lines);
    // A second layout changes too few clauses to be worth its time here.
    const context = { ...layoutContext(setup, specimen.text), reread: undefined };
    const faults = new Faults();
    let before = previous && { ...tagBlock(previous, own.text, setup.tagger), end: specimen.start };
    let [index, typedEnd] = [0, own.start];
    for (const { block, text } of printBlocks(layOutBlocks(blocks, context, setup), context)) {
      const typed = at(own.blocks, index++);
      if (before)
        addBlankLineFaults(
          faults,
          own.text.slice(typedEnd, typed.start),
          gapBetween(before, block, context),
          'between clauses',
        );
      addFaults(faults, own.text, typed, text, judge);
      [before, typedEnd] = [block, typed.end];
    }
    return faults.loss === 0 ? NO_FAULTS : faults;
  }
}
