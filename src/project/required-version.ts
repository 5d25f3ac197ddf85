/** The `requiredVersion` of a joli.json: a version, or a range as npm writes it. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { satisfies, validRange } from 'semver';
import { OptionError } from '../format/options.js';
import { UserError } from './errors.js';
import { ROOT, version } from './installation.js';
import { shown } from './text-file.js';

/** Unlike other faults of a configuration, this one stops the whole run. */
export class VersionError extends UserError {}

function isWithin(running: string, range: unknown): boolean {
  // The library is loaded only here, since most projects require no version or exactly the running one.
  const load = createRequire(join(ROOT, 'package.json'));
  const rangeOf = load('semver/ranges/valid') as typeof validRange;
  if (typeof range !== 'string' || rangeOf(range) === null)
    throw new OptionError(
      'requiredVersion',
      `must be a version such as "${running}" or a range such as "^${running}", not ${JSON.stringify(range)}`,
    );
  return (load('semver/functions/satisfies') as typeof satisfies)(running, range, { includePrerelease: true });
}

export function checkVersion(required: unknown, configPath: string): void {
  if (required === undefined) return;
  const running = version();
  if (required === running || isWithin(running, required)) return;
  throw new VersionError(
    `${shown(configPath)}: "requiredVersion" is ${JSON.stringify(required)}, and this is joli ${running}`,
  );
}
