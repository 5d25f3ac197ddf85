/** Finds the files in which a project may declare its path aliases. */
import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { ImportedFile, Project } from '../syntax/imports/imports.js';
import { CONFIG_NAME } from './config-file.js';
import { hasPrologExtension } from './extensions.js';
import { readImportedFile } from './local-imports.js';
import { pathWithin } from './patterns.js';

/** The root may be a home folder. Aliases are declared near the top, which is searched first. */
const MOST_ENTRIES = 20_000;

const ALIAS_FACT = 'file_search_path';

export function nearestFolderWith(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : nearestFolderWith(name, dirname(folder));
}

function rootOf(from: string | undefined): string {
  const folder = resolve(from === undefined ? '.' : dirname(from));
  const marked = nearestFolderWith('.git', folder) ?? nearestFolderWith(CONFIG_NAME, folder);
  return marked ?? (pathWithin(process.cwd(), folder) === undefined ? folder : process.cwd());
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // What cannot be read declares nothing.
    return [];
  }
}

function search(root: string): Project {
  const files: ImportedFile[] = [];
  const folders = [root];
  let entries = 0;
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (++entries > MOST_ENTRIES) return { root, files };
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        if (!entry.name.startsWith('.') && entry.name !== 'node_modules') folders.push(path);
      } else if (hasPrologExtension(path)) {
        const file = readImportedFile(path, ALIAS_FACT);
        if (file?.text.includes(ALIAS_FACT)) files.push(file);
      }
    }
  }
  return { root, files };
}

/** Searches the disk as it is now. */
export function readLocalProject(from: string | undefined): Project {
  return search(rootOf(from));
}

const projects = new Map<string, Project>();

/** For one run of the command line, which searches each project once. */
export function readLocalProjectOnce(from: string | undefined): Project {
  const root = rootOf(from);
  const project = projects.get(root) ?? search(root);
  projects.set(root, project);
  return project;
}

export function forgetProjects(): void {
  projects.clear();
}
