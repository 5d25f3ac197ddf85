/** What `--init` tells the user. */
import type { Learned } from '../../learn/learn.js';
import { count } from '../reporting/reporter.js';
import { printable } from '../reporting/terminal.js';

const MOST_KINDS = 5;

export interface Report extends Omit<Learned, 'config'> {
  readonly configText: string;
  readonly files: number;
  readonly vendored: readonly string[];
  /** Those of the command line. */
  readonly paths: readonly string[];
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./+@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

function changeRows({ changes }: Report): string[] {
  const shown = changes.slice(0, MOST_KINDS);
  const digits = Math.max(...shown.map(({ lines }) => String(lines).length));
  const letters = Math.max(...shown.map(({ kind }) => kind.length));
  return shown.map(({ kind, lines, example }) =>
    `  ${String(lines).padStart(digits)}  ${kind.padEnd(letters)}  ${example ? `${example.path}:${example.line}` : ''}`.trimEnd(),
  );
}

export function describeReport(report: Report): string {
  const { configText, files, keptPercent, sampledLines, vendored, paths } = report;
  const rows = changeRows(report);
  const paragraphs = [
    [`Learned from ${count(files, 'file')}, and wrote joli.json:`],
    configText.trimEnd().split('\n'),
    [
      `${keptPercent}% of lines would stay as they are, going by a sample of ${sampledLines}.`,
      ...(rows.length > 0 ? ['The commonest changes, with an estimate of their lines:', ...rows] : []),
    ],
    vendored.length > 0
      ? [`Not learned from: ${vendored.join(', ')}`, 'Add to "ignore" in joli.json what is not yours to format.']
      : [],
    [`Next: joli --write ${paths.map(shellWord).join(' ')}`],
  ];
  const text = paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `${line.replaceAll('\n', '\\n')}\n`).join(''))
    .join('\n');
  return printable(text);
}
