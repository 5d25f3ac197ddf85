/** Formats the text of one file for a process that lives on, and so reads the files around it afresh each time. */
import type { FormatOptions, FormatResult } from '../index.js';
import type { Layer } from './config-file.js';
import { checkText } from './encoding.js';
import { isMarkdown } from './extensions.js';
import { installedFormatter } from './installation.js';
import { readLocalImport } from './local-imports.js';
import { readLocalProject } from './local-project.js';
import { checkSize, shown, withFileNamed } from './text-file.js';

/** Here and below, the path is absolute. */
export function optionsFor(path: string, { settings }: Layer): FormatOptions {
  return { ...settings, filepath: path, readImport: readLocalImport, readProject: readLocalProject };
}

export async function formatFileText(text: string, path: string, layer: Layer): Promise<FormatResult> {
  try {
    checkSize(text.length);
    checkText(text);
    const joli = await installedFormatter();
    const options = optionsFor(path, layer);
    if (!isMarkdown(path)) return joli.format(text, options);
    return (await import('./markdown/format-fences.js')).formatFences(joli, text, options);
  } catch (error) {
    throw withFileNamed(error, shown(path), layer.queryPath);
  }
}

/** Formats the code of one fence of the Markdown file at the path. */
export async function formatFenceText(code: string, path: string, layer: Layer): Promise<FormatResult> {
  const { formatFence } = await import('./markdown/format-fences.js');
  return formatFence(await installedFormatter(), code, optionsFor(path, layer));
}
