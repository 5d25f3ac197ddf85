/** The settings for a file: .editorconfig, over that the nearest `joli.json`, over that the flags. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Cache, Visited } from 'editorconfig';
import { checkSettings, OptionError, type Settings } from '../format/options.js';
import { readConfig, shown, type Config, type Layer } from './config-file.js';
import { causeOf, UserError } from './errors.js';

const EDITORCONFIG_KEYS = { width: 'max_line_length', indent: 'indent_size' } as const;

export interface Overrides extends Layer {
  /** A file to use in place of the nearest `joli.json`. */
  readonly config: string | undefined;
}

/** Remembers what it has read, so make a new one to see changes. */
export class Configuration {
  private readonly nearest = new Map<string, string | undefined>();
  private readonly configs = new Map<string, Config>();
  private readonly editorconfigs: Cache = new Map();

  constructor(private readonly overrides: Overrides) {}

  configIn(folder: string): Config | undefined {
    const path = this.overrides.config === undefined ? this.find('joli.json', folder) : resolve(this.overrides.config);
    if (path === undefined) return undefined;
    let config = this.configs.get(path);
    if (!config) this.configs.set(path, (config = readConfig(path)));
    return config;
  }

  /** `path` is absolute, and need not exist. */
  async forFile(path: string): Promise<Layer> {
    const { overrides } = this;
    const config = this.configIn(dirname(path));
    const above = { ...config?.settings, ...overrides.settings };
    const below = this.find('.editorconfig', dirname(path)) === undefined ? {} : await this.editorconfig(path, above);
    return { settings: { ...below, ...above }, queryPath: overrides.queryPath ?? config?.queryPath };
  }

  private find(name: string, folder: string): string | undefined {
    const path = join(folder, name);
    if (!this.nearest.has(path)) {
      const parent = dirname(folder);
      this.nearest.set(path, existsSync(path) ? path : parent === folder ? undefined : this.find(name, parent));
    }
    return this.nearest.get(path);
  }

  /** Values that are not numbers, such as `off` and `tab`, say nothing. */
  private async editorconfig(path: string, above: Settings): Promise<Settings> {
    const { parseSync } = await import('editorconfig');
    const files: Visited[] = [];
    try {
      const properties = new Map(Object.entries(parseSync(path, { cache: this.editorconfigs, files })));
      const settings = Object.fromEntries(
        Object.entries(EDITORCONFIG_KEYS)
          .map(([key, property]): [string, unknown] => [key, properties.get(property)])
          .filter(([key, value]) => typeof value === 'number' && !(key in above)),
      );
      checkSettings(settings, []);
      return settings;
    } catch (error) {
      const names = [...new Set(files.map(({ fileName }) => shown(fileName)))].join(' or ') || '.editorconfig';
      if (!(error instanceof OptionError)) throw new UserError(`${names}: ${causeOf(error)}`);
      throw new UserError(
        `${names}: "${EDITORCONFIG_KEYS[error.key === 'width' ? 'width' : 'indent']}" ${error.reason}`,
      );
    }
  }
}
