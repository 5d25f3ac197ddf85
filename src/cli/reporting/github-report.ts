/** `--report github`: workflow commands, which GitHub Actions shows beside the lines of a pull request. */
import { resolve } from 'node:path';
import { pathWithin } from '../../project/patterns.js';
import { repositoryRootOf } from '../git/repository.js';
import { placeText, type Notice } from './notice.js';
import type { Findings } from './reporter.js';
import { printable } from './terminal.js';

/** GitHub decodes only these, and in a message not the last two. */
const SPECIAL_IN_MESSAGE = /[%\r\n]/g;
const SPECIAL_IN_PROPERTY = /[%\r\n:,]/g;

type Property = string | number | undefined;

function annotation(level: string, properties: Readonly<Record<string, Property>>, message: string): string {
  const list = Object.entries<Property>({ ...properties, title: 'joli' })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${String(value).replace(SPECIAL_IN_PROPERTY, encodeURIComponent)}`);
  return `${printable(`::${level} ${list.join(',')}::${message.replace(SPECIAL_IN_MESSAGE, encodeURIComponent)}`)}\n`;
}

/** GitHub takes a path from the root of the repository, whatever folder the step runs in. */
function fileOf(path: string): string {
  return pathWithin(repositoryRootOf(process.cwd()) ?? process.cwd(), resolve(path)) ?? path;
}

/** The log shows only an annotation's message, so that repeats the place. */
function annotationOf(notice: Notice): string {
  const { severity, message, place, path } = notice;
  const properties = { file: path && fileOf(path), line: place?.line, col: place?.column };
  return annotation(severity, properties, placeText(notice) + message);
}

export function githubReport({ files, notices }: Findings, isWritten: boolean): string {
  const [level, verdict] = isWritten ? ['notice', 'was formatted'] : ['error', 'is not formatted; run joli --write'];
  const changes = files.flatMap(({ path, changes: own }) => {
    const file = own.length > 0 ? fileOf(path) : path;
    return own.map(({ line }) => annotation(level, { file, line }, `${path}:${line}: this ${verdict}`));
  });
  // GitHub shows only the first few annotations of a step, and mistakes matter more than layout.
  return [...notices.map(annotationOf), ...changes].join('');
}
