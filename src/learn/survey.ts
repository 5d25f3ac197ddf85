/** Reads a project as it must be read before any layout can be judged: in its dialect, and with its operators. */
import { dialectOfPath, extensionsOf, type Dialect } from '../dialects/dialects.js';
import type { OperatorDeclaration } from '../dialects/operators.js';
import { withoutEndMark } from '../format/end-mark.js';
import { obstacleIn } from '../format/guard/guard.js';
import type { FormatOptions, Settings } from '../format/options.js';
import type { SetupFactory } from '../format/setup.js';
import { STYLE_DEFAULTS, styleOfPath, STYLES, type Style } from '../roles/styles.js';
import type { ImportHooks } from '../syntax/imports/imports.js';
import { learnDialect } from './dialect.js';
import { declaredOperators, guessesAny, learnOperators, unreadClauses, type Unread } from './operators.js';
import { pickPassages, type PickedFile, type SourceText } from './passages.js';
import { readFile, type Place, type ReadFile } from './reading.js';

export interface SurveyOptions extends ImportHooks {
  /** Settings that are given, and not to be learned. */
  readonly settings?: Settings | undefined;
  /** Learns one style for all files, and no overrides for those in another. */
  readonly uniform?: boolean | undefined;
  /** The folder that the paths start from, for the hooks that read imports. */
  readonly root?: string | undefined;
}

/** What a project has that teaches nothing. */
export interface Gaps {
  /** Whether only some of the text was looked at. */
  readonly isSample: boolean;
  /** The clauses that cannot be read, of those that were looked at. */
  readonly unread: readonly Unread[];
  /** The files that have a merge conflict or are in another language. */
  readonly skipped: readonly (Place & { readonly message: string })[];
}

/** Files that are read alike. A style that goes with an extension may indent sections, which the reader must count. */
export interface Kind {
  /** Those that its settings may start from. */
  readonly styles: readonly Style[];
  readonly files: readonly ReadFile[];
}

export interface Survey {
  /** The kind with most text comes first. */
  readonly kinds: readonly Kind[];
  /** Those of all the Prolog files, read or not. */
  readonly paths: readonly string[];
  readonly dialect: Dialect | undefined;
  readonly operators: readonly OperatorDeclaration[];
  readonly gaps: Gaps;
}

const GENERAL_STYLES = STYLES.filter((style) => STYLE_DEFAULTS[style].extensions.length === 0);

/** A longer file counts as this many characters when kinds are compared. */
const LONGEST_FILE = 60_000;

function styleOfDialect(dialect: Dialect | undefined): Style | undefined {
  return dialect && styleOfPath(extensionsOf(dialect)[0] ?? '');
}

function byStyle(
  files: readonly PickedFile[],
  styleOf: (file: PickedFile) => Style | undefined,
): { style: Style | undefined; files: readonly PickedFile[] }[] {
  const lengthOf = (some: readonly PickedFile[]): number =>
    some.reduce((sum, { text }) => sum + Math.min(text.length, LONGEST_FILE), 0);
  return [...new Set(files.map(styleOf))]
    .map((style) => ({ style, files: files.filter((file) => styleOf(file) === style) }))
    .sort((a, b) => lengthOf(b.files) - lengthOf(a.files));
}

/** `given` are the settings of the options, without those that are undefined. */
export function survey(
  texts: readonly SourceText[],
  setups: SetupFactory,
  given: Settings,
  options: SurveyOptions,
): Survey {
  const { root, readImport, readProject, uniform } = options;
  const read = (file: PickedFile, reading: FormatOptions): ReadFile => {
    const filepath = root === undefined ? file.path : `${root}/${file.path}`;
    const dialect = dialectOfPath(file.path) ?? reading.dialect;
    return readFile(file, setups.create({ ...reading, dialect, ...given, filepath, readImport, readProject }));
  };

  const skipped = texts
    .flatMap(({ path, text }) => {
      const obstacle = obstacleIn(text, setups.create({ ...given, filepath: path }));
      return obstacle ? { path, line: obstacle.line, message: obstacle.message } : [];
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const wanted = texts.filter(({ path, text }) => text.trim() !== '' && !skipped.some((each) => each.path === path));
  const picked = pickPassages(wanted.map(({ path, text }) => ({ path, text: withoutEndMark(text) })));

  const spoken = learnDialect(picked, (dialect) => setups.create({ ...given, dialect }));
  const dialect = given.dialect ?? spoken;
  const plainStyle = styleOfDialect(given.dialect) ?? styleOfDialect(spoken);
  const sorts = byStyle(
    picked,
    ({ path }) => given.style ?? styleOfPath(path) ?? (dialectOfPath(path) ? undefined : plainStyle),
  );
  const drafts = (uniform ? [{ style: sorts[0]?.style, files: picked }] : sorts).map(({ style, files }): Kind => {
    const styles = style ? [style] : GENERAL_STYLES;
    return { styles, files: files.map((file) => read(file, { dialect, style: styles[0] })) };
  });

  const firstRead = drafts.flatMap(({ files }) => files);
  const declared = declaredOperators(firstRead);
  const operators = given.operators ? [] : learnOperators(firstRead, declared);
  const withOperators = (file: ReadFile): ReadFile =>
    guessesAny(file, operators) ? read(file, { ...file.setup.options, operators }) : file;
  const kinds = drafts.map(({ styles, files }) => ({ styles, files: files.map(withOperators) }));

  const files = kinds.flatMap((kind) => kind.files);
  const isSample = files.length < wanted.length || files.some(({ represents }) => represents > 1);
  const gaps = { isSample, unread: unreadClauses(files, declared), skipped };
  return { kinds, paths: wanted.map(({ path }) => path), dialect, operators, gaps };
}
