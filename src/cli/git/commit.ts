/** A commit of a repository, and what it holds of the files that are there now. Names are as git has them. */
import { readFileSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { hasPrologExtension } from '../../project/extensions.js';
import { Conversions } from './conversions.js';
import { Origins } from './origins.js';
import { fieldsOf, git, GitError, isSet } from './repository.js';
import { resolveRef } from './resolve-ref.js';

/** The old text of such a file can be had only by running the filter. */
export interface Filtered {
  readonly filterName: string;
}

export class Commit {
  private readonly id: string;
  private readonly conversions: Conversions;
  private readonly composesNames: boolean;
  /** The object of each of its files. */
  private readonly objects = new Map<string, string>();
  /** For each file that may differ from the commit, its name there. */
  private readonly oldNames = new Map<string, string>();
  private readonly deleted: string[] = [];

  constructor(
    readonly root: string,
    ref: string,
  ) {
    this.id = resolveRef(root, ref);
    this.conversions = new Conversions(root);
    this.composesNames = isSet(root, 'core.precomposeUnicode');
    this.readTree();
    this.readChanges();
  }

  /** Git's name for a path within the root. macOS may list `é` as `e` and an accent, which git then joins. */
  nameOf(path: string): string {
    return this.composesNames && !this.objects.has(path) ? path.normalize() : path;
  }

  /** Whether git knows the file to be as it was. */
  isUnchanged(name: string): boolean {
    return this.objects.has(name) && !this.oldNames.has(name);
  }

  /** What each file was in the commit, under its name then. New files are left out. */
  contents(names: readonly string[]): Map<string, Buffer | Filtered> {
    const origins = this.origins(names.filter((name) => !this.objects.has(this.oldNames.get(name) ?? name)));
    const oldNameOf = (name: string): string => origins.get(name) ?? this.oldNames.get(name) ?? name;
    const known = names.filter((name) => this.objects.has(oldNameOf(name)));
    const blobs = this.read(known.map(oldNameOf));
    const contents = new Map<string, Buffer | Filtered>();
    for (const [name, { filter, isEncoded }] of this.conversions.of(known)) {
      const old = isEncoded ? this.checkedOut(oldNameOf(name), name) : blobs.get(oldNameOf(name));
      if (old)
        contents.set(name, filter === undefined || old.equals(this.bytesNow(name)) ? old : { filterName: filter });
    }
    return contents;
  }

  /** The old name of each file that was moved, though git has not been told. */
  private origins(added: readonly string[]): Map<string, string> {
    const extensions = new Set(added.map((name) => extname(name)));
    const stems = new Set(added.map((name) => parse(name).name));
    // The other deleted files may be large, and are not worth reading.
    const gone = this.deleted.filter(
      (name) => hasPrologExtension(name) || extensions.has(extname(name)) || stems.has(parse(name).name),
    );
    if (added.length === 0 || gone.length === 0) return new Map();
    const origins = new Origins(this.read(gone));
    return new Map(added.map((name) => [name, origins.of(name, this.bytesNow(name)) ?? name]));
  }

  private bytesNow(name: string): Buffer {
    try {
      return readFileSync(join(this.root, name));
    } catch {
      // The run will say why the file cannot be read.
      return Buffer.alloc(0);
    }
  }

  /** An old file in the encoding that it would have under its new name. `--batch` gives wrong sizes for these. */
  private checkedOut(oldName: string, name: string): Buffer {
    const object = this.objects.get(oldName) ?? '';
    return this.conversions.gitWithoutFilters(['cat-file', '--filters', `--path=${name}`, object]);
  }

  private readTree(): void {
    for (const entry of fieldsOf(git(this.root, ['ls-tree', '-r', '-z', this.id]))) {
      const [, object, name] = /^100\d+ blob (\w+)\t([^]*)/.exec(entry) ?? [];
      if (object && name) this.objects.set(name, object);
    }
  }

  private readChanges(): void {
    const args = ['diff-index', '-z', '--name-status', '--find-renames', '--ignore-submodules', this.id, '--'];
    const fields = fieldsOf(this.conversions.gitWithoutFilters(args));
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
