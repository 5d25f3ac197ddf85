/** A commit of a repository, and what it holds of the files that are there now. Names are as git has them. */
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fieldsOf, git, GitError, tryGit } from './repository.js';

function linesOf(bytes: Buffer): Set<string> {
  return new Set(bytes.toString('latin1').match(/\S.*/g));
}

export class Commit {
  private readonly id: string;
  /** The object of each of its files. */
  private readonly objects = new Map<string, string>();
  /** For each file that may differ from the commit, its name there. */
  private readonly oldNames = new Map<string, string>();
  private readonly deleted: string[] = [];

  constructor(
    readonly root: string,
    ref: string,
  ) {
    // First, so that a missing git or a broken repository is not taken for a bad ref.
    git(root, ['rev-parse', '--git-dir']);
    const idOf = (name: string | undefined): string | undefined =>
      name && tryGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', name])?.toString().trim();
    // In two steps, since a ref such as `:/text` would take in a suffix.
    const object = idOf(ref);
    const id = object?.startsWith('^') ? undefined : idOf(object && `${object}^{commit}`);
    if (id === undefined) throw new GitError(`the repository has no commit ${JSON.stringify(ref)}`);
    this.id = id;
    this.readTree();
    this.readChanges();
  }

  /** Whether git knows the file to be as it was. */
  isUnchanged(name: string): boolean {
    return this.objects.has(name) && !this.oldNames.has(name);
  }

  /** What each file was in the commit, under its name then. New files are left out. */
  contents(names: readonly string[]): Map<string, Buffer> {
    const oldNameOf = (name: string): string => this.oldNames.get(name) ?? name;
    const isNew = (name: string): boolean => !this.objects.has(oldNameOf(name));
    const added = names.filter(isNew);
    const extensions = new Set(added.map((name) => extname(name)));
    const gone = this.deleted.filter((name) => extensions.has(extname(name)));
    const blobs = this.read([...names.filter((name) => !isNew(name)).map(oldNameOf), ...gone]);
    const origins = this.origins(added, new Map(gone.map((name) => [name, blobs.get(name) ?? Buffer.alloc(0)])));
    return new Map(
      names.flatMap((name): [string, Buffer][] => {
        const blob = blobs.get(origins.get(name) ?? oldNameOf(name));
        return blob ? [[name, blob]] : [];
      }),
    );
  }

  /** Git sees no rename until the new name is added. As there, a file comes from one that shares half its lines. */
  private origins(added: readonly string[], gone: ReadonlyMap<string, Buffer>): Map<string, string> {
    const origins = new Map<string, string>();
    if (gone.size === 0) return origins;
    const holders = new Map<string, { name: string; size: number }[]>();
    for (const [name, bytes] of gone) {
      const lines = linesOf(bytes);
      const holder = { name, size: lines.size };
      for (const line of lines) if (!holders.get(line)?.push(holder)) holders.set(line, [holder]);
    }
    for (const name of added) {
      const lines = this.linesNow(name);
      const shares = new Map<string, number>();
      for (const line of lines)
        for (const holder of holders.get(line) ?? [])
          shares.set(holder.name, (shares.get(holder.name) ?? 0) + 1 / Math.max(holder.size, lines.size));
      const [best] = [...shares].sort(([, a], [, b]) => b - a);
      if (best && best[1] > 0.499) origins.set(name, best[0]);
    }
    return origins;
  }

  private linesNow(name: string): Set<string> {
    try {
      return linesOf(readFileSync(join(this.root, name)));
    } catch {
      // The run will say why the file cannot be read.
      return new Set();
    }
  }

  private readTree(): void {
    for (const entry of fieldsOf(git(this.root, ['ls-tree', '-r', '-z', this.id]))) {
      const [, object, name] = /^100\d+ blob (\w+)\t([^]*)/.exec(entry) ?? [];
      if (object && name) this.objects.set(name, object);
    }
  }

  private readChanges(): void {
    const fields = fieldsOf(
      git(this.root, ['diff-index', '-z', '--name-status', '--find-renames', '--ignore-submodules', this.id, '--']),
    );
    for (let index = 0; index < fields.length;) {
      const [status = '', oldName = ''] = [fields[index++], fields[index++]];
      this.oldNames.set(oldName, oldName);
      if (status.startsWith('R')) this.oldNames.set(fields[index++] ?? '', oldName);
      if (status === 'D' && this.objects.has(oldName)) this.deleted.push(oldName);
    }
  }

  private read(names: readonly string[]): Map<string, Buffer> {
    const output = git(
      this.root,
      ['cat-file', '--batch'],
      names.map((name) => `${this.objects.get(name) ?? ''}\n`).join(''),
    );
    let position = 0;
    return new Map(
      names.map((name) => {
        const start = output.indexOf('\n', position) + 1;
        const size = /^\w+ blob (\d+)\n$/.exec(output.toString('latin1', position, start))?.[1];
        if (size === undefined) throw new GitError(`the repository lacks the old text of ${name}`);
        position = start + Number(size) + 1;
        // A copy, because a worker would be sent all that a slice is part of.
        return [name, Buffer.from(output.subarray(start, position - 1))];
      }),
    );
  }
}
