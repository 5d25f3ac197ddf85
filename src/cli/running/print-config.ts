/** `--print-config`: the settings in force for a file. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { SETTING_KEYS } from '../../format/options.js';
import { settingsInForce } from '../../format/settings-in-force.js';
import { shown } from '../../project/config-file.js';
import { Configuration, type Overrides } from '../../project/configuration.js';
import { UserError } from '../../project/errors.js';
import { configText } from '../reporting/config-text.js';

export async function describeSettings(file: string, overrides: Overrides): Promise<string> {
  const filepath = resolve(file);
  if (existsSync(filepath) && statSync(filepath).isDirectory())
    throw new UserError(`--print-config needs a file, and ${file} is a folder`);
  const { settings, queryPath } = await new Configuration(overrides).forFile(filepath);
  const inForce = { ...settingsInForce({ ...settings, filepath }), query: queryPath && shown(queryPath) };
  const entries = Object.entries(inForce).sort(([a], [b]) => SETTING_KEYS.indexOf(a) - SETTING_KEYS.indexOf(b));
  return configText(Object.fromEntries(entries));
}
