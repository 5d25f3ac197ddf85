/** What `--init` tells the user. */
import type { Change } from '../../learn/changes.js';
import type { Learned } from '../../learn/learn.js';
import { count } from '../reporting/reporter.js';
import { printable } from '../reporting/terminal.js';

/** The most items of a list that are shown. */
const MOST_ITEMS = 5;

/** An example with more lines than this is only pointed to. */
const LONGEST_EXAMPLE = 10;
const WIDEST_EXAMPLE = 300;
const TAB_WIDTH = 8;

export interface Report extends Omit<Learned, 'config'> {
  readonly configText: string;
  readonly files: number;
  readonly vendored: readonly string[];
  /** Messages about the folders and files that could not be learned from. */
  readonly failures: readonly string[];
  /** What the old joli.json said and the new one does not. */
  readonly replaced: readonly string[];
  /** Those of the command line. */
  readonly paths: readonly string[];
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./+@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** Nothing if there are no items. */
function section(heading: string, items: readonly string[], most = MOST_ITEMS): string[] {
  const rest = items.length > most ? [`and ${items.length - most} more`] : [];
  return items.length === 0 ? [] : [heading, ...[...items.slice(0, most), ...rest].map((item) => `  ${item}`)];
}

/** The margin of the report would move the tab stops. */
function withoutTabs(line: string): string {
  return line.split('\t').reduce((left, right) => left + ' '.repeat(TAB_WIDTH - (left.length % TAB_WIDTH)) + right);
}

function withVisibleBlanks(line: string): string {
  return line.replace(/^ +| +$| *\t[ \t]*/g, (blanks) => blanks.replaceAll(' ', '·').replaceAll('\t', '→'));
}

/** As a diff, which may start with a line that stays. */
function exampleRows({ example }: Change): string[] {
  const { before = [], after = [] } = example ?? {};
  const lines = [...before, ...after];
  if (lines.length > LONGEST_EXAMPLE || lines.some(({ length }) => length > WIDEST_EXAMPLE)) return [];
  const looks = (some: readonly string[]): string => some.map((line) => withoutTabs(line).trimEnd()).join('\n');
  const shown = looks(before) === looks(after) ? withVisibleBlanks : withoutTabs;
  const rows = (sign: string, some: readonly string[]): string[] =>
    some.map((line) => `${sign} ${shown(line)}`.trimEnd());
  const same = before[0] === after[0] ? 1 : 0;
  return [...rows(' ', before.slice(0, same)), ...rows('-', before.slice(same)), ...rows('+', after.slice(same))];
}

function changeRows({ changes }: Report): string[] {
  const shown = changes.slice(0, MOST_ITEMS);
  const digits = Math.max(...shown.map(({ lines }) => String(lines).length));
  const letters = Math.max(...shown.map(({ kind }) => kind.length));
  return shown.flatMap((change) => {
    const { kind, lines, example } = change;
    const place = example ? `${example.path}:${example.line}` : '';
    const heading = `${String(lines).padStart(digits)}  ${kind.padEnd(letters)}  ${place}`.trimEnd();
    return [heading, ...exampleRows(change).map((row) => `${' '.repeat(digits)}  ${row}`)];
  });
}

function estimate(report: Report): string[] {
  const { keptPercent, sampledLines, isSample, changes } = report;
  const basis = isSample ? `, going by a sample of ${sampledLines}` : '';
  const blanks = changes.find(({ kind }) => kind === 'blanks at line ends');
  return [
    `${keptPercent}% of lines would stay as they are${basis}.`,
    ...(blanks ? [`That includes ${count(blanks.lines, 'line')} with blanks at the end, which would go.`] : []),
    ...section(
      `The commonest changes, with ${isSample ? 'an estimate of ' : ''}their lines:`,
      changeRows(report),
      Infinity,
    ),
  ];
}

function unreadRows({ unread, isSample }: Report): string[] {
  const cures = new Set(
    unread.flatMap(({ operators }) =>
      operators.map((each) => JSON.stringify(each).replace(/^(.*?),(.*?),/, '$1, $2, ')),
    ),
  );
  const cured = unread.filter(({ operators }) => operators.length > 0).length;
  return [
    ...section(
      `${count(unread.length, 'clause')}${isSample ? ' of the sample' : ''} cannot be read, and would stay as typed:`,
      unread.map(({ path, line, message }) => `${path}:${line}: ${message}`),
    ),
    ...section(
      `The project declares operators that would cure ${cured}. Add to joli.json:`,
      cured > 0 ? [`"operators": [${[...cures].join(', ')}]`] : [],
    ),
  ];
}

export function describeReport(report: Report): string {
  const { configText, files, lostHabits, generated, vendored, failures, replaced, paths } = report;
  const paragraphs = [
    [`Learned from ${count(files, 'file')}, and wrote joli.json:`],
    configText.trimEnd().split('\n'),
    section('No longer in joli.json:', replaced, Infinity),
    estimate(report),
    section(
      'Steady habits that joli cannot print with these settings:',
      lostHabits.map(
        ({ habit, kept, cases, path, line }) => `${habit}, ${kept} times of ${cases}, as at ${path}:${line}`,
      ),
    ),
    unreadRows(report),
    section('Passed over:', failures),
    section(
      'Some files look generated. To leave them alone, add to joli.json:',
      generated.length > 0 ? [`"ignore": [${generated.map((each) => JSON.stringify(each)).join(', ')}]`] : [],
    ),
    vendored.length > 0
      ? [
          `Not learned from: ${vendored.join(', ')}`,
          'The estimate leaves that out. Add to "ignore" in joli.json what is not yours to format.',
        ]
      : [],
    [`Next: joli --write ${paths.map(shellWord).join(' ')}`],
  ];
  const text = paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `${line.replaceAll('\n', '\\n')}\n`).join(''))
    .join('\n');
  return printable(text);
}
