/** The operators, meta-predicates and aliases that a file gains from its own directives, and from the local files that it loads. */
import { withMetaPredicates, type MetaPredicate } from '../../dialects/meta-predicates.js';
import type { DeclaredOperator } from '../../dialects/operators.js';
import type { System } from '../../dialects/system.js';
import { changedScope, type Scope } from '../blocks.js';
import type { Alias, Declaration, FileSpec } from './declarations.js';
import { digestOf, type ImportedFile } from './digest.js';
import type { PrologParser } from '../tree/parser.js';

export type { ImportedFile } from './digest.js';

/** Finds the file that `name`, as written in a directive of the file `from`, stands for. */
export type ImportReader = (name: string, from: string | undefined) => ImportedFile | undefined;

export interface Project {
  /** The folder that the program is run from. An alias's folder is looked for there, after beside its fact. */
  readonly root: string;
  /** The files that may hold facts of `file_search_path/2`. */
  readonly files: readonly ImportedFile[];
}

/** Gives the project that the file `from` belongs to. */
export type ProjectReader = (from: string | undefined) => Project | undefined;

export interface ImportHooks {
  /** Passed to the hooks as the file that imports. Its extension may tell the dialect. */
  readonly filepath?: string | undefined;
  /** Without it, the operators of local files are not followed. */
  readonly readImport?: ImportReader | undefined;
  /** Without it, a path alias is followed only if the file or one that it loads declares it. */
  readonly readProject?: ProjectReader | undefined;
}

interface Gained {
  readonly list: readonly DeclaredOperator[];
  readonly certain: boolean;
}

interface Gains {
  readonly operators: readonly Gained[];
  readonly metaPredicates: readonly MetaPredicate[];
  readonly aliases: readonly Alias[];
}

const NOTHING: Gains = { operators: [], metaPredicates: [], aliases: [] };

/** A chain of imports is followed this far, which keeps recursion shallow. */
const LONGEST_CHAIN = 200;

/** Follows the imports of one file. Each imported file is followed once, which also ends cycles. */
export class Importer {
  private readonly exports = new Map<string, Gains>();
  private project: { readonly root: string | undefined; readonly aliases: readonly Alias[] } | undefined = undefined;

  constructor(
    private readonly parser: PrologParser,
    private readonly system: System,
    private readonly hooks: ImportHooks,
  ) {
    if (hooks.filepath !== undefined) this.exports.set(hooks.filepath, NOTHING);
  }

  /** What is in force after a declaration of the file itself. */
  apply(declaration: Declaration, scope: Scope): Scope {
    const gains = this.gainsOf(declaration, this.hooks.filepath, scope.aliases, 0);
    if (gains.operators.length + gains.metaPredicates.length + gains.aliases.length === 0) return scope;
    let { operators } = scope;
    for (const { list, certain } of gains.operators)
      operators = operators.with(list, certain && scope.notation.conditions === 0 ? 'declared' : 'doubtful');
    return changedScope(scope, {
      operators,
      metaPredicates: withMetaPredicates(scope.metaPredicates, gains.metaPredicates),
      aliases: gains.aliases.length > 0 ? [...scope.aliases, ...gains.aliases] : scope.aliases,
    });
  }

  private gainsOf(declaration: Declaration, from: string | undefined, aliases: readonly Alias[], depth: number): Gains {
    if (declaration.is === 'module') return NOTHING;
    if (declaration.is === 'alias') return { ...NOTHING, aliases: [{ ...declaration, declaredIn: from }] };
    if (declaration.is === 'meta_predicates') return { ...NOTHING, metaPredicates: declaration.predicates };
    const { certain } = declaration;
    if (declaration.is === 'operators') return { ...NOTHING, operators: [{ list: declaration.operators, certain }] };
    const file = depth < LONGEST_CHAIN ? this.find(declaration.file, from, aliases, new Set()) : undefined;
    if (!file) return NOTHING;
    let gains = this.exports.get(file.path);
    if (!gains) {
      this.exports.set(file.path, NOTHING);
      this.exports.set(file.path, (gains = this.exportsOf(file, aliases, depth + 1)));
    }
    return certain ? gains : { ...gains, operators: gains.operators.map((each) => ({ ...each, certain })) };
  }

  /** A module passes on what it exports, and any other file all that it declares or loads. */
  private exportsOf(file: ImportedFile, inherited: readonly Alias[], depth: number): Gains {
    // Maps and sets ensure that files which load each other many times over add nothing twice.
    const operators = new Map<Gained['list'], Gained>();
    const aliases = new Set<Alias>();
    const metaPredicates = new Set<MetaPredicate>();
    let module: (Declaration & { readonly is: 'module' }) | undefined;
    for (const declaration of digestOf(file, this.system, this.parser)) {
      if (declaration.is === 'module') module = declaration;
      if (module && 'exported' in declaration && !declaration.exported) continue;
      const inSight = declaration.is === 'load' ? [...new Set([...inherited, ...aliases])] : inherited;
      const gains = this.gainsOf(declaration, file.path, inSight, depth);
      for (const alias of gains.aliases) aliases.add(alias);
      for (const predicate of gains.metaPredicates) {
        const isHidden = declaration.is === 'meta_predicates' && module?.exports?.has(predicate.name) === false;
        if (!isHidden) metaPredicates.add(predicate);
      }
      for (const gained of gains.operators) {
        operators.delete(gained.list);
        operators.set(gained.list, gained);
      }
    }
    return { operators: [...operators.values()], metaPredicates: [...metaPredicates], aliases: [...aliases] };
  }

  /** Each alias is `tried` once for a file, which ends cycles. */
  private find(
    { name, alias }: FileSpec,
    from: string | undefined,
    inSight: readonly Alias[],
    tried: Set<Alias>,
  ): ImportedFile | undefined {
    const { readImport } = this.hooks;
    if (alias === undefined || !readImport) return readImport?.(name, from);
    const through = (aliases: readonly Alias[]): ImportedFile | undefined => {
      for (const each of aliases) {
        if (each.alias !== alias || tried.has(each)) continue;
        tried.add(each);
        const file = this.findInFolder(name, each, inSight, tried);
        if (file) return file;
      }
      return undefined;
    };
    // Nearly every file loads a library, and that must not cost a search of the project.
    return through(inSight) ?? (alias === 'library' ? undefined : through(this.readProject().aliases));
  }

  private findInFolder(
    name: string,
    { folder, declaredIn }: Alias,
    inSight: readonly Alias[],
    tried: Set<Alias>,
  ): ImportedFile | undefined {
    const path = `${folder.name}/${name}`;
    const file = this.find({ name: path, alias: folder.alias }, declaredIn, inSight, tried);
    if (file ?? (folder.alias !== undefined || folder.name.startsWith('/'))) return file;
    const { root } = this.readProject();
    return root === undefined ? undefined : this.hooks.readImport?.(`${root}/${path}`, declaredIn);
  }

  private readProject(): NonNullable<Importer['project']> {
    if (this.project) return this.project;
    const { root, files = [] } = this.hooks.readProject?.(this.hooks.filepath) ?? {};
    const aliases = files.flatMap((file) =>
      digestOf(file, this.system, this.parser).flatMap((each) =>
        each.is === 'alias' ? [{ ...each, declaredIn: file.path }] : [],
      ),
    );
    return (this.project = { root, aliases });
  }
}
