/**
 * Finds the settings that lose least on a sample. To try every move on all of it would take too long, so a round first
 * asks which moves cure a few examples of the commonest faults, and gives only those a trial.
 */
import type { Settings } from '../../format/options.js';
import { Model, type Bench } from './model.js';
import { INDENTS, MOVES, RULES, TAB_INDENTS } from './moves.js';
import { costOf, moved, type Terms } from './settings.js';
import { gainOf, SMALL_SAMPLE, weighed, type Weighed } from './trial.js';
import { sizeOf, type Unit, type Version } from './units.js';

/** One kind of fault under the present settings. */
interface Symptom {
  readonly kind: string;
  readonly version: Version;
  readonly units: Weighed[];
  loss: number;
}

/** A symptom, and the few units that stand for it. */
interface Case extends Symptom {
  readonly examples: readonly Unit[];
}

interface Remedy {
  readonly move: Settings;
  readonly rival: Model;
  readonly cures: readonly Case[];
  /** What it would win if it did no harm. */
  readonly promise: number;
}

function priceOf({ kind, version }: Symptom, unit: Unit, model: Model): number {
  return model.faults(unit, version).kinds.get(kind) ?? 0;
}

export class Search {
  model: Model;
  private readonly sample: readonly Weighed[];
  private readonly size: number;
  /** What each move lost in its last trial. */
  private readonly defeats = new Map<Settings, number>();

  constructor(
    units: readonly Unit[],
    start: Settings,
    private readonly terms: Terms,
    private readonly bench: Bench,
  ) {
    this.model = new Model(moved(start, {}, terms) ?? start, bench);
    this.sample = weighed(units, terms);
    this.size = sizeOf(units);
  }

  /** What the sample loses for each line under the present settings, with the cost of those. */
  score(): number {
    const loss = this.sample.reduce((sum, each) => sum + this.model.loss(each), 0);
    return loss / (this.size || 1) + costOf(this.model.settings, this.terms);
  }

  isPerfect(): boolean {
    return this.sample.every((each) => this.model.loss(each) === 0);
  }

  /** Indentation comes first, since a wrong one hides what else is wrong with a line. */
  open(): void {
    this.round(INDENTS, ({ kind }) => /^(?:indentation after (?::-|-->|=>) in a body|tabs)$/.test(kind));
    // A first goal after a tab does not tell `tabs` from `mixed`. The branches do.
    if (this.model.settings.indentation !== 'tabs' && this.model.settings.indentation !== 'mixed') return;
    this.round(TAB_INDENTS, ({ kind, version }) => version !== 'wild' && /^(?:indentation|several|tabs)/.test(kind));
  }

  descend(rounds: number): void {
    for (let round = 0; round < rounds; round++) if (!this.round(round === 0 ? MOVES : [...MOVES, ...INDENTS])) break;
  }

  /** Puts a rule in place of `typed` wherever one fits. */
  tighten(): void {
    this.defeats.clear();
    this.round(RULES, ({ version }) => version !== 'own');
  }

  /** Takes away the keys that others have made needless. */
  tidy(): void {
    const inherited = new Map<string, unknown>(Object.entries(this.terms.base));
    const resets = Object.keys(this.model.settings)
      .filter((key) => key !== 'style')
      .map((key): Settings => ({ [key]: inherited.get(key) }));
    for (const move of [...resets, ...MOVES.filter((each) => Object.keys(each).length > 1)]) {
      const rival = this.rivalBy(move);
      const saving = rival ? -this.hurdleFor(rival) : 0;
      if (rival && saving > 0 && this.losesLessThan(rival, saving)) this.model = rival;
    }
  }

  private gainOnAll(rival: Model): number {
    return this.sample.reduce((sum, each) => sum + this.model.loss(each) - rival.loss(each), 0);
  }

  private losesLessThan(rival: Model, limit: number): boolean {
    let loss = 0;
    for (const each of this.sample) {
      loss += rival.loss(each) - this.model.loss(each);
      if (loss > 2 * limit + 2) return false;
    }
    return loss < limit;
  }

  private rivalBy(move: Settings): Model | undefined {
    const settings = moved(this.model.settings, move, this.terms);
    const isNew = settings && JSON.stringify(settings) !== JSON.stringify(this.model.settings);
    return isNew ? new Model(settings, this.bench) : undefined;
  }

  /** What a rival must win to pay for its keys. */
  private hurdleFor({ settings }: Model): number {
    return this.size * (costOf(settings, this.terms) - costOf(this.model.settings, this.terms));
  }

  /** The costliest first. */
  private symptoms(): Symptom[] {
    const found = new Map<string, Symptom>();
    for (const each of this.sample) {
      for (const [version, weight] of each.weights) {
        for (const [kind, price] of this.model.faults(each.unit, version).kinds) {
          // What the text as typed shows needs no second example from the careless one.
          if (version === 'careless' && this.model.faults(each.unit, 'own').kinds.has(kind)) continue;
          const key = `${version} ${kind}`;
          const symptom = found.get(key) ?? { kind, version, units: [], loss: 0 };
          found.set(key, symptom);
          symptom.units.push(each);
          symptom.loss += (version === 'own' ? 2 : weight) * price;
        }
      }
    }
    return [...found.values()].sort((a, b) => b.loss - a.loss);
  }

  /** Takes short examples, and several of a symptom that is common, since it may have several causes. */
  private casesOf(symptoms: readonly Symptom[]): Case[] {
    const chosen: Record<Version, Unit[]> = { own: [], careless: [], wild: [] };
    let lines = 0;
    const { keyCost, tightens } = this.terms;
    const worthCuring = symptoms.filter(
      ({ loss, version }) => loss >= this.size * keyCost && (tightens || version !== 'wild'),
    );
    return worthCuring.flatMap((symptom) => {
      const { version, units, loss } = symptom;
      const wanted = loss > this.size / 6 ? 5 : loss > this.size / 15 ? 3 : loss > this.size / 100 ? 2 : 1;
      const examples = chosen[version].filter((unit) => priceOf(symptom, unit, this.model) > 0).slice(0, wanted);
      const others = units.slice(0, 2 * wanted + 4).flatMap(({ unit }) => (examples.includes(unit) ? [] : unit));
      for (const unit of others.sort((a, b) => a.lines - b.lines).slice(0, wanted - examples.length)) {
        if (lines > this.terms.exampleLines) break;
        examples.push(unit);
        chosen[version].push(unit);
        lines += unit.lines;
      }
      return examples.length > 0 ? { ...symptom, examples } : [];
    });
  }

  /** The share of a case's examples in which a rival lessens the fault, and does not make up for that with others. */
  private curedShare(symptom: Case, rival: Model): number {
    const { examples, version } = symptom;
    const isCured = (unit: Unit): boolean =>
      priceOf(symptom, unit, rival) < priceOf(symptom, unit, this.model) &&
      rival.faults(unit, version).loss < this.model.faults(unit, version).loss;
    return examples.filter(isCured).length / examples.length;
  }

  private remedyOf(move: Settings, cases: readonly Case[]): Remedy | undefined {
    const rival = cases.length > 0 ? this.rivalBy(move) : undefined;
    if (!rival) return undefined;
    const cured = cases.map((each) => ({ each, share: this.curedShare(each, rival) })).filter(({ share }) => share > 0);
    const promise = cured.reduce((sum, { each, share }) => sum + each.loss * share, 0);
    return { move, rival, cures: cured.map(({ each }) => each), promise };
  }

  private isWorthTrial({ move, rival, promise }: Remedy): boolean {
    return promise > Math.max(0, this.hurdleFor(rival), this.defeats.get(move) ?? 0);
  }

  /** Tries each move on the examples that it may cure. */
  private screen(moves: readonly Settings[], cases: readonly Case[]): Remedy[] {
    const { lore } = this.bench;
    const isThorough = [INDENTS, TAB_INDENTS, RULES].includes(moves) || this.terms.exampleLines > this.size;
    const remedies = moves.flatMap(
      (move) =>
        this.remedyOf(
          move,
          cases.filter(({ kind }) => isThorough || lore.mayCure(move, kind)),
        ) ?? [],
    );
    if (!isThorough)
      for (const each of cases)
        lore.screened(
          each.kind,
          remedies.flatMap(({ move, cures }) => (cures.includes(each) ? move : [])),
        );
    return remedies;
  }

  /** Says whether the settings changed. */
  private round(moves: readonly Settings[], isWanted: (symptom: Symptom) => boolean = () => true): boolean {
    const start = this.model;
    const cases = this.casesOf(this.symptoms().filter(isWanted));
    if (cases.length === 0) return false;
    const remedies = this.screen(moves, cases).filter((remedy) => this.isWorthTrial(remedy));
    const worthOf = ({ promise, rival }: Remedy): number => promise - this.hurdleFor(rival);
    const tried = new Set<string>();
    for (const { move, cures } of remedies.sort((a, b) => worthOf(b) - worthOf(a))) {
      // An earlier move may have cured the same faults.
      const remedy = this.remedyOf(move, cures);
      if (!remedy || !this.isWorthTrial(remedy)) continue;
      const { rival } = remedy;
      if (tried.has(JSON.stringify(rival.settings))) continue;
      tried.add(JSON.stringify(rival.settings));
      const ailing = new Set(cures.flatMap(({ units }) => units));
      const hurdle = this.hurdleFor(rival);
      const gain = gainOf(
        (each) => this.model.loss(each) - rival.loss(each),
        this.sample,
        ailing,
        hurdle,
        this.terms.precision * this.size,
      );
      // A rule that takes the place of `typed` may do much harm in a few units, which a trial can miss.
      const needsProof = hurdle < 0 || cures.every(({ version }) => version !== 'own');
      const wins = gain > hurdle + Number.EPSILON * this.size;
      if (wins && (!needsProof || this.gainOnAll(rival) > hurdle)) this.model = rival;
      else if (this.size > SMALL_SAMPLE) this.defeats.set(move, Math.max(-gain, 2 * hurdle) * 2);
    }
    return this.model !== start;
  }
}
