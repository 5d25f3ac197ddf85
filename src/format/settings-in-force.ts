/** The settings that a text is formatted by: its options, over the defaults of its style and its name. */
import { STYLE_DEFAULTS, styleOfPath, type Style } from '../roles/styles.js';
import { DEFAULTS, SETTING_KEYS, type FormatOptions, type Settings } from './options.js';
import { namedDialect } from './reader-setup.js';

export interface Measures {
  readonly width: number;
  readonly indent: number;
  readonly branchIndent: number;
  readonly tabWidth: number;
  readonly maxBlankLines: number;
  readonly commentColumn: number;
  readonly maxSize: number;
}

const TAB_WIDTH = 8;

export function styleOf({ style, filepath = '' }: FormatOptions): Style {
  return style ?? styleOfPath(filepath) ?? DEFAULTS.style;
}

export function measuresOf(options: FormatOptions): Measures {
  const defaults = STYLE_DEFAULTS[styleOf(options)];
  // A level that is a tab is as wide as one.
  const isTabLevel = (options.indentation ?? defaults.indentation) === 'tabs';
  const indent = (isTabLevel ? options.tabWidth : undefined) ?? options.indent ?? defaults.indent;
  return {
    width: options.width ?? defaults.width,
    indent,
    branchIndent: options.branchIndent ?? indent,
    tabWidth: options.tabWidth ?? (isTabLevel ? indent : TAB_WIDTH),
    maxBlankLines: Math.max(options.maxBlankLines ?? 1, options.blankLines === 'two' ? 2 : 1),
    commentColumn: options.commentColumn ?? DEFAULTS.commentColumn,
    maxSize: options.maxSize ?? DEFAULTS.maxSize,
  };
}

/** A choice that is absent is the style's, and an absent dialect is guessed. */
export function settingsInForce(options: FormatOptions): Settings {
  const style = styleOf(options);
  const defaults = {
    style,
    indentation: STYLE_DEFAULTS[style].indentation,
    lineEnd: 'auto',
    simplify: false,
    banner: false,
  } as const;
  const given = Object.entries(options).filter(([key, value]) => value !== undefined && SETTING_KEYS.includes(key));
  const dialect = namedDialect(options);
  return { ...defaults, ...Object.fromEntries(given), ...measuresOf(options), ...(dialect && { dialect }) };
}
