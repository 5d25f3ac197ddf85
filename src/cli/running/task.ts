/** The work on one file, which may run on any thread. It reads files and writes none. */
import { readFileSync, statSync } from 'node:fs';
import type { FormatOptions, Formatter } from '../../index.js';
import { describeQueryError, type Layer } from '../../project/config-file.js';
import { asBuffer, decode, encode, EncodingError, type Decoded } from '../../project/encoding.js';
import { causeOf, codeOf } from '../../project/errors.js';
import { isMarkdown } from '../../project/extensions.js';
import { installedFormatter } from '../../project/installation.js';
import { QueryError } from '../../roles/query-check.js';
import { MAX_FILE_BYTES } from '../../syntax/limits.js';
import type { Action } from '../arguments/command.js';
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
  /** Whether the outcome is to carry what the cache needs. */
  readonly caches: boolean;
}

export interface Outcome {
  readonly status: 'unchanged' | 'changed' | 'failed';
  /** Each is an error. */
  readonly messages: readonly string[];
  readonly original?: Uint8Array | undefined;
  /** What to print or write. */
  readonly output?: Uint8Array | undefined;
  /** For the cache, if every clause was read and verified. */
  readonly imports?: readonly ImportRecord[] | undefined;
  /** The parser does not give back what it then held, so its thread is of no more use. */
  readonly isOutOfMemory?: boolean;
}

function tooLarge(): Error {
  return new EncodingError(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
}

export function readSource({ bytes, path }: Task): Buffer {
  if (bytes) return asBuffer(bytes);
  if (statSync(path).size > MAX_FILE_BYTES) throw tooLarge();
  return readFileSync(path);
}

/** The diff is of bytes, so that it applies whatever the encoding. `patch` cannot read UTF-16, so that is shown as UTF-8. */
async function diffOf(name: string, { text, encoding }: Decoded, formatted: string): Promise<Buffer> {
  const { nameInDiff, unifiedDiff } = await import('../reporting/unified-diff.js');
  const bytesOf = (each: string): string =>
    encode(each, encoding.startsWith('utf16') ? 'utf8' : encoding).toString('latin1');
  return Buffer.from(unifiedDiff(nameInDiff(name), bytesOf(text), bytesOf(formatted)), 'latin1');
}

async function outputOf(
  joli: Formatter,
  { action, name }: Task,
  source: Decoded,
  formatted: string,
): Promise<Buffer | undefined> {
  if (action === 'ansi' || action === 'html') {
    const { toAnsi, toHtml } = await import('../reporting/colours.js');
    return Buffer.from((action === 'ansi' ? toAnsi : toHtml)(joli.highlight(formatted)));
  }
  if (action === 'check' || (action !== 'print' && formatted === source.text)) return undefined;
  return action === 'diff' ? diffOf(name, source, formatted) : encode(formatted, source.encoding);
}

async function format(task: Task, original: Buffer): Promise<Outcome> {
  if (original.length > MAX_FILE_BYTES) throw tooLarge();
  const source = decode(original);
  const joli = await installedFormatter();
  const requests: Request[] = [];
  const options: FormatOptions = { ...task.settings, ...loggingHooks(task.path, requests) };
  const formatPart = isMarkdown(task.path)
    ? (await import('../markdown/format-markdown.js')).formatMarkdown
    : formatRegion;
  if (task.action === 'tree' || task.action === 'roles') {
    const description =
      task.action === 'tree' ? joli.describeTree(source.text) : joli.describeRoles(source.text, options);
    return { status: 'unchanged', messages: [], output: Buffer.from(description) };
  }
  const { text, diagnostics } = await formatPart(joli, source.text, task.region, options);
  const reported = diagnostics.filter(({ kind }) => !task.tolerant || kind === 'verification');
  return {
    status: text === source.text ? 'unchanged' : 'changed',
    messages: reported.map(({ line, column, message }) => `${task.name}:${line}:${column}: ${message}`),
    original: task.action === 'write' || (task.caches && task.action !== 'print') ? original : undefined,
    output: await outputOf(joli, task, source, text),
    imports: task.caches && diagnostics.length === 0 ? requests.map(recordOf) : undefined,
  };
}

function describeFailure({ name, queryPath }: Task, error: unknown): string {
  if (error instanceof QueryError) return describeQueryError(error, queryPath);
  if (error instanceof EncodingError) return `${name}: left as it is: ${error.message}`;
  if (error instanceof RegionError || codeOf(error) !== undefined) return `${name}: ${causeOf(error)}`;
  return `${name}: left as it is, because of a bug in joli: ${causeOf(error)}`;
}

/** A filter that fails prints its input, since an editor replaces its buffer with whatever comes out. */
export function failure(message: string, action: Action, input: Uint8Array | undefined): Outcome {
  return { status: 'failed', messages: [message], output: action === 'print' ? input : undefined };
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
  return { status: 'unchanged', messages: [], output: action === 'print' ? input : undefined };
}

export async function runTask(task: Task): Promise<Outcome> {
  let original: Buffer | undefined;
  try {
    original = readSource(task);
    return await format(task, original);
  } catch (error) {
    const lack = lackOfMemory(error);
    if (lack) return { ...abandoned(task, lack), isOutOfMemory: true };
    return failure(describeFailure(task, error), task.action, original);
  }
}
