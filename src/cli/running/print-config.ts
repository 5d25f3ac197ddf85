/** `--print-config`: the settings in force for a file, and with `--verbose` where each came from. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { choicesInForce } from '../../format/choices-in-force.js';
import { SETTING_KEYS, type FormatOptions } from '../../format/options.js';
import { settingsInForce, styleOf } from '../../format/settings-in-force.js';
import { LEFT_TO_STYLE, type NamedLayer } from '../../project/config-file.js';
import { Configuration, merged, type Overrides } from '../../project/configuration.js';
import { UserError } from '../../project/errors.js';
import { shown } from '../../project/text-file.js';
import { CHOICE_KEYS } from '../../roles/choices.js';
import { configText } from '../reporting/config-text.js';

type Values = Readonly<Record<string, unknown>>;

/** Besides the choices, these have a default for each style. */
const STYLE_KEYS = ['width', 'indent', 'branchIndent', 'tabWidth', 'comments'];

function valuesInForce(options: FormatOptions): Values {
  const unmatched = Object.fromEntries(CHOICE_KEYS.map((key) => [key, LEFT_TO_STYLE]));
  return { ...unmatched, ...settingsInForce(options), ...choicesInForce(options) };
}

/** By key. */
function originsOf(values: Values, layers: readonly NamedLayer[], options: FormatOptions): Map<string, string> {
  const style = styleOf(options);
  const ofStyle = valuesInForce({ style });
  const defaults: Values = { ...settingsInForce({}) };
  const originOf = (key: string, value: unknown): string => {
    const layer = layers.findLast(({ settings }) => key in settings);
    const stated: Values = { ...layer?.settings };
    if (layer && (stated[key] ?? LEFT_TO_STYLE) === value) return layer.name;
    if (key === 'style' || key === 'dialect') return value === defaults[key] ? 'the default' : "the file's extension";
    if (value !== ofStyle[key]) return 'follows from other settings';
    if (value === LEFT_TO_STYLE) return `a rule of the ${style} style that no value matches`;
    return [...STYLE_KEYS, ...CHOICE_KEYS].includes(key) ? `the ${style} style` : 'the default';
  };
  return new Map(Object.entries(values).map(([key, value]) => [key, originOf(key, value)]));
}

export async function describeSettings(file: string, overrides: Overrides, isVerbose = false): Promise<string> {
  const filepath = resolve(file);
  if (existsSync(filepath) && statSync(filepath).isDirectory())
    throw new UserError(`--print-config needs a file, and ${file} is a folder`);
  const layers = await new Configuration(overrides).layersFor(filepath);
  const { settings, queryPath } = merged(layers);
  const options = { ...settings, filepath };
  const values = valuesInForce(options);
  const entries = Object.entries({ ...values, query: queryPath && shown(queryPath) });
  entries.sort(([a], [b]) => SETTING_KEYS.indexOf(a) - SETTING_KEYS.indexOf(b));
  return configText(Object.fromEntries(entries), isVerbose ? originsOf(values, layers, options) : undefined);
}
