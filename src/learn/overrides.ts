/** Makes overrides of groups. It names their files by folder or extension where that fits, and else one by one. */
import { dialectOfPath, type Dialect } from '../dialects/dialects.js';
import type { Settings } from '../format/options.js';
import { at } from '../syntax/tokens.js';
import { listingCost, type Group } from './groups.js';
import { lossPerLine, type Member } from './members.js';
import type { Model } from './search/model.js';

export interface Override extends Settings {
  readonly files: readonly string[];
}

interface NamedGroup extends Group {
  /** As in .gitignore. */
  readonly patterns: readonly string[];
}

/** A pattern may take in a file of another group that loses no more than this for each line by it. */
const MOST_REGRET = 0.5;

/** The share of its files that must belong to the group already. */
const MAJORITY = 0.5;

function escaped(path: string): string {
  return path.replace(/[*?[\]\\]|^[!#]|\s$/g, '\\$&');
}

function extensionPattern(path: string): string {
  return `*${escaped(/\.[^./]*$/.exec(path)?.[0] ?? '')}`;
}

export function extensionPatterns(paths: readonly string[]): string[] {
  return [...new Set(paths.map(extensionPattern))].sort();
}

/** Without a slash, a pattern would match the name in every folder. */
function filePattern(path: string): string {
  return path.includes('/') ? escaped(path) : `/${escaped(path)}`;
}

/** The patterns that cover a path. Of two that cover the same files, the earlier one is used. */
function patternsOver(path: string): string[] {
  const extension = extensionPattern(path);
  const folders = Array.from(path.matchAll(/\//g), ({ index }) => escaped(path.slice(0, index + 1))).reverse();
  const trees = folders.map((folder) => `${folder}**`);
  if (extension === '*') return trees;
  return [...trees, extension, ...trees.map((tree) => `${tree}/${extension}`), (folders[0] ?? '/') + extension];
}

/** For each pattern, the paths that it covers. The widest comes first. */
function coverage(paths: readonly string[]): [pattern: string, paths: string[]][] {
  const covered = new Map<string, string[]>();
  for (const path of paths.toSorted())
    for (const pattern of patternsOver(path)) if (!covered.get(pattern)?.push(path)) covered.set(pattern, [path]);
  return [...covered].filter(([, { length }]) => length > 1).sort(([, a], [, b]) => b.length - a.length);
}

/** No two patterns cover one file, and none covers one of `otherPaths`, since an override lies over those before it. */
export function nameGroups(groups: readonly Group[], main: Group, otherPaths: readonly string[]): NamedGroup[] {
  const byPath = new Map(main.members.map((member) => [member.file.path, member]));
  const homes = new Map(groups.flatMap(({ model, members }) => members.map((member) => [member, model])));
  const homeOf = (member: Member): Model => homes.get(member) ?? main.model;
  const listing = listingCost(main.members);
  const taken = new Set(otherPaths);
  const named = groups.map(({ model }) => ({ model, patterns: new Array<string>(), members: new Array<Member>() }));
  const give = (group: (typeof named)[number], pattern: string, members: readonly Member[]): void => {
    group.patterns.push(pattern);
    group.members.push(...members);
    for (const { file } of members) taken.add(file.path);
  };
  for (const [pattern, paths] of coverage([...byPath.keys(), ...otherPaths])) {
    if (paths.length === byPath.size + otherPaths.length || paths.some((path) => taken.has(path))) continue;
    const members = paths.flatMap((path) => byPath.get(path) ?? []);
    const group = named.find(({ model }) => {
      const own = members.filter((member) => homeOf(member) === model).length;
      if (own < MAJORITY * members.length) return false;
      const regrets = members.map((member) => lossPerLine(member, model) - lossPerLine(member, homeOf(member)));
      const lost = members.reduce((sum, { lines }, index) => sum + lines * at(regrets, index), 0);
      // What the others lose must be worth the names that the pattern saves.
      return Math.max(...regrets) <= MOST_REGRET && lost <= (listing * (members.length - 1)) / 2;
    });
    if (group) give(group, pattern, members);
  }
  for (const [member, model] of homes) {
    const group = named.find((each) => each.model === model);
    if (group && !taken.has(member.file.path)) give(group, filePattern(member.file.path), [member]);
  }
  return named
    .filter(({ patterns }) => patterns.length > 0)
    .map((group) => ({ ...group, patterns: group.patterns.sort() }));
}

/** Few patterns that cover some paths, and no others of `all`. */
export function patternsFor(some: readonly string[], all: readonly string[]): string[] {
  const left = new Set(some);
  const patterns: string[] = [];
  for (const [pattern, paths] of left.size > 0 ? coverage(all) : []) {
    if (paths.length === all.length || !paths.every((path) => left.has(path))) continue;
    patterns.push(pattern);
    for (const path of paths) left.delete(path);
  }
  return [...patterns, ...Array.from(left, filePattern)].sort();
}

/** A dialect at the top would overrule the extensions that name another, so they get theirs back. */
export function dialectOverrides(paths: readonly string[], dialect: Dialect | undefined): Override[] {
  if (dialect === undefined) return [];
  return extensionPatterns(paths).flatMap((pattern) => {
    const own = dialectOfPath(pattern) ?? dialect;
    return own === dialect ? [] : { files: [pattern], dialect: own };
  });
}

/** Joins the overrides that are for the same files. */
export function mergedOverrides(overrides: readonly Override[]): Override[] {
  const byFiles = new Map<string, Override>();
  for (const each of overrides) byFiles.set(each.files.join('\n'), { ...byFiles.get(each.files.join('\n')), ...each });
  return [...byFiles.values()].filter((each) => Object.keys(each).length > 1);
}
