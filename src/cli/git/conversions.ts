/** How git converts a file between a commit and the work tree. A filter is a program that the repository names, so none is run. */
import { fieldsOf, git, GitError, tryGit } from './repository.js';

export interface Conversion {
  /** The name of its filter, if git's configuration defines that. */
  readonly filter: string | undefined;
  /** Whether it has a `working-tree-encoding`. */
  readonly isEncoded: boolean;
}

const NO_VALUE = ['unspecified', 'unset', 'set'];

export class Conversions {
  private readonly filters: ReadonlySet<string>;

  constructor(private readonly root: string) {
    const keys = fieldsOf(tryGit(root, ['config', '-z', '--name-only', '--get-regexp', '^filter\\.']));
    this.filters = new Set(keys.flatMap((key) => /^filter\.([^]*)\.(?:clean|smudge|process)$/.exec(key)?.[1] ?? []));
  }

  /** Runs a command that reads or writes the work tree's form of a file, with every filter turned off. */
  gitWithoutFilters(args: readonly string[]): Buffer {
    const options = [...this.filters].flatMap((name) => {
      // `-c` would take the rest of such a name for the value.
      if (name.includes('=')) throw new GitError(`cannot turn off git's filter ${JSON.stringify(name)}`);
      return ['clean=', 'smudge=', 'process=', 'required=false'].flatMap((off) => ['-c', `filter.${name}.${off}`]);
    });
    return git(this.root, [...options, ...args]);
  }

  of(names: readonly string[]): Map<string, Conversion> {
    if (names.length === 0) return new Map();
    const args = ['check-attr', '-z', '--stdin', 'filter', 'working-tree-encoding'];
    // For each name and attribute it prints three fields: the name, the attribute and the value.
    const values = fieldsOf(git(this.root, args, `${names.join('\0')}\0`)).filter((_, index) => index % 3 === 2);
    return new Map(
      names.map((name, index) => {
        const [filter = '', encoding = 'unset'] = values.slice(2 * index, 2 * index + 2);
        return [
          name,
          { filter: this.filters.has(filter) ? filter : undefined, isEncoded: !NO_VALUE.includes(encoding) },
        ];
      }),
    );
  }
}
