/** Settings as the search handles them: what a move makes of them, what they cost, and how they are written. */
import { SETTING_KEYS, type Settings } from '../../format/options.js';
import { measuresOf, settingsInForce, styleOf } from '../../format/settings-in-force.js';
import { STYLE_DEFAULTS } from '../../roles/styles.js';
import type { Weights } from './trial.js';
import type { WidthFinder } from './width.js';

export function withoutUnset(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

export function inOrder(settings: Settings): Settings {
  const keys = ['dialect', ...SETTING_KEYS];
  return Object.fromEntries(Object.entries(settings).sort(([a], [b]) => keys.indexOf(a) - keys.indexOf(b)));
}

export function differences(settings: Settings, base: Settings): Settings {
  const known = new Map(Object.entries(base));
  return Object.fromEntries(Object.entries(inOrder(settings)).filter(([key, value]) => known.get(key) !== value));
}

/** What a search may change, and at what price. */
export interface Terms extends Weights {
  /** The user's own settings. */
  readonly fixed: Settings;
  /** The settings that are inherited, as an override inherits the top level. */
  readonly base: Settings;
  /** The share of the lines that a key must win to be worth writing down. */
  readonly keyCost: number;
  /** The share of the lines below which a difference between two settings is not worth measuring. */
  readonly precision: number;
  /** The lines of the examples that every move is tried on, at most. */
  readonly exampleLines: number;
  /** Whether a key may be written only to put a rule in place of `typed`. */
  readonly tightens: boolean;
  readonly widthOf: WidthFinder;
}

/** An override cannot take a key away, so it spells out the default, or else keeps what it inherits. */
function overBase(wanted: Settings, base: Settings): Settings {
  const { width, indent, branchIndent, tabWidth, maxBlankLines } = measuresOf(wanted);
  const indentation = wanted.indentation ?? settingsInForce(wanted).indentation;
  const defaults = Object.entries({ width, indent, branchIndent, tabWidth, maxBlankLines, indentation });
  return { ...base, ...Object.fromEntries(defaults.filter(([key]) => key in base)), ...wanted };
}

/** Nobody spaces the commas of inner terms more than those of goals' arguments, or those between goals less. */
function hasOddCommas(settings: Settings): boolean {
  const { commas, termCommas, listCommas, goalCommas } = settings;
  return commas === 'tight'
    ? [termCommas, listCommas].includes('spaced')
    : commas !== 'typed' && goalCommas === 'tight';
}

/** The width follows from the rest. Undefined for settings that only fit by chance. */
export function moved(settings: Settings, move: Settings, { fixed, base, widthOf }: Terms): Settings | undefined {
  const result = overBase(withoutUnset({ ...settings, ...move, ...fixed }), base);
  const { indent, branchIndent, tabWidth } = measuresOf(result);
  // Branches that lie deeper than this only meet the columns of files with a wider indent.
  if (fixed.branchIndent === undefined && branchIndent > Math.max(indent, 4)) return undefined;
  if (hasOddCommas(result) && !hasOddCommas({ ...settings, ...fixed })) return undefined;
  const usual = STYLE_DEFAULTS[styleOf(result)].width;
  const width = widthOf(Math.max(usual, base.width ?? 0), tabWidth);
  return inOrder(
    withoutUnset({ ...result, width: fixed.width ?? (width === usual && !base.width ? undefined : width) }),
  );
}

/** Under `typed` an odd comma is the one slip that is never mended, so a close call goes to a rule. */
const TYPED_COMMAS_COST = 0.02;

/** As a share of the lines. */
export function costOf(settings: Settings, { base, keyCost }: Terms): number {
  const { commas, termCommas, listCommas } = settings;
  const typedCommas = commas === 'typed' ? 2 : [termCommas, listCommas].filter((value) => value === 'typed').length;
  return keyCost * Object.keys(differences(settings, base)).length + TYPED_COMMAS_COST * typedCommas;
}
