/** The settings for a file: .editorconfig, over that the nearest `joli.json` and its overrides, over that the flags. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Cache } from 'editorconfig';
import type { Settings } from '../format/options.js';
import { CONFIG_NAME, configOf, type Config, type Layer, type NamedLayer } from './config-file.js';
import { readJson } from './json-file.js';
import { VersionError } from './required-version.js';

export interface Overrides extends Layer {
  /** A file to use in place of the nearest `joli.json`. */
  readonly config: string | undefined;
}

export const NO_SETTINGS: Layer = { settings: {}, queryPath: undefined };

function laidOver(below: Layer, above: Layer): Layer {
  return { settings: { ...below.settings, ...above.settings }, queryPath: above.queryPath ?? below.queryPath };
}

/** A later layer wins. */
export function merged(layers: readonly Layer[]): Layer {
  return layers.reduce(laidOver, NO_SETTINGS);
}

/** Remembers what it has read, so make a new one to see changes. */
export class Configuration {
  private readonly nearest = new Map<string, string | undefined>();
  private readonly configs = new Map<string, Config>();
  private readonly editorconfigs: Cache = new Map();
  private versionError: VersionError | undefined;

  /** `unwritten` counts as if it were on disk. */
  constructor(
    private readonly overrides: Overrides,
    unwritten?: Config,
  ) {
    if (!unwritten) return;
    this.nearest.set(unwritten.path, unwritten.path);
    this.configs.set(unwritten.path, unwritten);
  }

  configIn(folder: string): Config | undefined {
    const path = this.overrides.config === undefined ? this.find(CONFIG_NAME, folder) : resolve(this.overrides.config);
    if (path === undefined) return undefined;
    let config = this.configs.get(path);
    if (!config) this.configs.set(path, (config = this.read(path)));
    return config;
  }

  /** Throws if any joli.json met so far requires another version, even if that error was caught at the time. */
  checkVersions(): void {
    if (this.versionError) throw this.versionError;
  }

  /** Whether the `ignore` of its joli.json covers a path. Here and below, a path is absolute and need not exist. */
  isIgnored(path: string, isFolder = false): boolean {
    return this.configIn(dirname(path))?.ignore.cover(path, isFolder) ?? false;
  }

  /** Whether the `include` of its joli.json covers a file. */
  isIncluded(path: string): boolean {
    return this.configIn(dirname(path))?.include.cover(path) ?? false;
  }

  /** What joli.json and the flags say of a file. */
  stated(path: string): Layer {
    return merged(this.statedLayers(path));
  }

  async forFile(path: string): Promise<Layer> {
    return merged(await this.layersFor(path));
  }

  /** All that speak of a file, the weakest first. */
  async layersFor(path: string): Promise<NamedLayer[]> {
    const stated = this.statedLayers(path);
    return [{ name: '.editorconfig', settings: await this.editorconfig(path), queryPath: undefined }, ...stated];
  }

  async editorconfig(path: string): Promise<Settings> {
    if (this.find('.editorconfig', dirname(path)) === undefined) return {};
    return (await import('./editorconfig.js')).readEditorconfig(path, this.editorconfigs);
  }

  private statedLayers(path: string): NamedLayer[] {
    const flags = { ...this.overrides, name: 'a flag' };
    const config = this.configIn(dirname(path));
    return config ? [config, ...config.overrides.filter(({ files }) => files.cover(path)), flags] : [flags];
  }

  private read(path: string): Config {
    try {
      return configOf(readJson(path), path);
    } catch (error) {
      if (error instanceof VersionError) this.versionError ??= error;
      throw error;
    }
  }

  private find(name: string, folder: string): string | undefined {
    const path = join(folder, name);
    if (!this.nearest.has(path)) {
      const parent = dirname(folder);
      this.nearest.set(path, existsSync(path) ? path : parent === folder ? undefined : this.find(name, parent));
    }
    return this.nearest.get(path);
  }
}
