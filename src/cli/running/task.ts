/** The work on one file, which may run on any thread. It reads files and writes none. */
import type { FormattedPart, Share } from '../../format/parts.js';
import type { Diagnostic, FormatOptions, FormatResult } from '../../index.js';
import type { Layer } from '../../project/config-file.js';
import { asBuffer, decode, encode, type Decoded } from '../../project/encoding.js';
import { causeOf, codeOf, UserError } from '../../project/errors.js';
import { isMarkdown } from '../../project/extensions.js';
import { installedFormatter } from '../../project/installation.js';
import { checkSize, readSourceFile, withFileNamed } from '../../project/text-file.js';
import type { ParsedWindow } from '../../syntax/tree/parser.js';
import type { Action } from '../arguments/command.js';
import type { Change } from '../reporting/changed-places.js';
import { errorNotice, type Notice } from '../reporting/notice.js';
import { loggingHooks, recordOf, type ImportRecord, type Request } from './import-log.js';
import { lackOfMemory } from './memory.js';
import { formatRegion, RegionError, type TaskRegion } from './regions.js';

export interface Task extends Layer {
  /** For messages. */
  readonly name: string;
  /** Absolute. For standard input, the file that it stands for. */
  readonly path: string;
  /** Standard input; a file is read by the task. */
  readonly bytes: Uint8Array | undefined;
  readonly size: number;
  readonly action: Action;
  readonly region: TaskRegion;
  readonly tolerant: boolean;
  /** With `--stdin-filepath`. An editor sends any `.pl` file, Perl too, and that is not the user's fault. */
  readonly isFromEditor: boolean;
  /** Whether the outcome is to carry what the cache needs. */
  readonly caches: boolean;
  /** Whether the outcome is to say where the changes are. */
  readonly locatesChanges: boolean;
  /** If only a part of the file is to be formatted. */
  readonly share?: Share;
}

/** What another thread has done for a task. */
export interface Parsed {
  readonly bytes: Uint8Array;
  readonly windows: readonly ParsedWindow[];
}

export interface Outcome {
  readonly status: 'unchanged' | 'changed' | 'failed';
  readonly notices: readonly Notice[];
  readonly changes?: readonly Change[] | undefined;
  readonly original?: Uint8Array | undefined;
  /** What to print or write. */
  readonly output?: Uint8Array | undefined;
  /** For the cache, if every clause was read and verified. */
  readonly imports?: readonly ImportRecord[] | undefined;
  /** The parser does not give back what it then held, so its thread is of no more use. */
  readonly isOutOfMemory?: boolean;
  /** For a task with a `share`: its part, if it can stand alone, and what that asked of other files. */
  readonly part?: FormattedPart | undefined;
  readonly requests?: readonly Request[];
}

export function readSource({ bytes, path }: Task): Buffer {
  return bytes ? asBuffer(bytes) : readSourceFile(path);
}

/** The diff is of bytes, so that it applies whatever the encoding. `patch` cannot read UTF-16, so that is shown as UTF-8. */
async function diffOf(name: string, { text, encoding }: Decoded, formatted: string): Promise<Buffer> {
  const { nameInDiff, unifiedDiff } = await import('../reporting/unified-diff.js');
  const bytesOf = (each: string): string =>
    encode(each, encoding.startsWith('utf16') ? 'utf8' : encoding).toString('latin1');
  return Buffer.from(unifiedDiff(nameInDiff(name), bytesOf(text), bytesOf(formatted)), 'latin1');
}

async function outputOf({ action, name }: Task, source: Decoded, formatted: string): Promise<Buffer | undefined> {
  if (action === 'ansi' || action === 'html') {
    const { toAnsi, toHtml } = await import('../reporting/colours.js');
    return Buffer.from((action === 'ansi' ? toAnsi : toHtml)((await installedFormatter()).highlight(formatted)));
  }
  if (action === 'check' || (action !== 'print' && formatted === source.text)) return undefined;
  return action === 'diff' ? diffOf(name, source, formatted) : encode(formatted, source.encoding);
}

/** Whether it formats a whole file of Prolog. Only such work is shared among threads. */
export function isPlain({ action, region, path }: Task): boolean {
  return action !== 'tree' && action !== 'roles' && region.kind === 'whole' && !isMarkdown(path);
}

/** What the task asks of other files is added to `requests`. */
export function optionsOf({ settings, path }: Task, requests: Request[]): FormatOptions {
  return { ...settings, ...loggingHooks(path, requests) };
}

/** Undefined for one that is not to be reported. */
function severityOf(diagnostic: Diagnostic, { tolerant, isFromEditor }: Task): Notice['severity'] | undefined {
  if ('obstacle' in diagnostic)
    return diagnostic.obstacle === 'foreign' && (tolerant || isFromEditor) ? 'warning' : 'error';
  if (diagnostic.kind === 'warning') return 'warning';
  return tolerant && diagnostic.kind !== 'verification' ? undefined : 'error';
}

function noticesOf(task: Task, diagnostics: readonly Diagnostic[]): Notice[] {
  return diagnostics.flatMap((diagnostic) => {
    const severity = severityOf(diagnostic, task);
    const { kind, message, line, column } = diagnostic;
    return severity ? [{ severity, kind, message, path: task.name, place: { line, column } }] : [];
  });
}

async function changesOf(task: Task, before: string, after: string): Promise<Change[] | undefined> {
  if (!task.locatesChanges || before === after) return undefined;
  return (await import('../reporting/changed-places.js')).changedPlaces(task.path, before, after);
}

export async function outcomeOf(
  task: Task,
  original: Buffer,
  source: Decoded,
  { text, diagnostics }: FormatResult,
  requests: readonly Request[],
): Promise<Outcome> {
  return {
    status: text === source.text ? 'unchanged' : 'changed',
    notices: noticesOf(task, diagnostics),
    changes: await changesOf(task, source.text, text),
    original: task.action === 'write' || (task.caches && task.action !== 'print') ? original : undefined,
    output: await outputOf(task, source, text),
    imports: task.caches && diagnostics.length === 0 ? requests.map(recordOf) : undefined,
  };
}

async function format(task: Task, original: Buffer, windows: readonly ParsedWindow[] | undefined): Promise<Outcome> {
  checkSize(original.length);
  const source = decode(original);
  const joli = await installedFormatter();
  const requests: Request[] = [];
  const options = optionsOf(task, requests);
  if (task.action === 'tree') {
    const { text, diagnostics } = joli.listTree(source.text, options);
    return { status: 'unchanged', notices: noticesOf(task, diagnostics), output: Buffer.from(text) };
  }
  if (task.action === 'roles')
    return { status: 'unchanged', notices: [], output: Buffer.from(joli.describeRoles(source.text, options)) };
  if (task.share)
    return { status: 'unchanged', notices: [], part: joli.formatPart(source.text, task.share, options), requests };
  const formatKind = isMarkdown(task.path) ? (await import('./markdown-regions.js')).formatMarkdown : formatRegion;
  const result = windows
    ? joli.formatParsed(source.text, windows, options)
    : await formatKind(joli, source.text, task.region, options);
  return outcomeOf(task, original, source, result, requests);
}

function describeFailure({ name, queryPath }: Task, error: unknown): string {
  const named = withFileNamed(error, name, queryPath);
  if (named instanceof UserError) return named.message;
  if (error instanceof RegionError || codeOf(error) !== undefined) return `${name}: ${causeOf(error)}`;
  return `${name}: left as it is, because of a bug in joli: ${causeOf(error)}`;
}

/** A filter that fails prints its input, since an editor replaces its buffer with whatever comes out. */
export function failure(message: string, action: Action, input: Uint8Array | undefined): Outcome {
  return { status: 'failed', notices: [errorNotice(message)], output: action === 'print' ? input : undefined };
}

/** The outcome of a task that could not be finished. */
export function abandoned(task: Task, cause: string): Outcome {
  const message = `${task.name}: left as it is: ${cause}`;
  try {
    return failure(message, task.action, task.action === 'print' ? readSource(task) : undefined);
  } catch {
    return failure(message, task.action, undefined);
  }
}

/** The outcome for an input that is not to be formatted. */
export function untouched(action: Action, input: Uint8Array | undefined): Outcome {
  return { status: 'unchanged', notices: [], output: action === 'print' ? input : undefined };
}

export async function runTask(task: Task, parsed?: Parsed): Promise<Outcome> {
  let original: Buffer | undefined;
  try {
    original = parsed ? asBuffer(parsed.bytes) : readSource(task);
    return await format(task, original, parsed?.windows);
  } catch (error) {
    const lack = lackOfMemory(error);
    if (lack) return { ...abandoned(task, lack), isOutOfMemory: true };
    return failure(describeFailure(task, error), task.action, original);
  }
}
