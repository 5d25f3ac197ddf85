/** `--diff`: a unified diff that `patch -p0` and `git apply -p0` take. */
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { diffArrays } from 'diff';
import { pathWithin } from '../../project/patterns.js';
import { coloured } from './terminal.js';

const CONTEXT = 3;

/** A line diff takes time quadratic in the lines that differ, so texts are compared in stretches of about this many. */
const STRETCH = 200;

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function lettersIn(line: string | undefined): number {
  return line?.replace(/[^a-zA-Z0-9]+/g, '').length ?? 0;
}

/** Layout keeps every letter, so lines that follow equally many letters are the same place in both texts. */
function* stretches(before: readonly string[], after: readonly string[]): Generator<[string[], string[]]> {
  let [oldStart, nowStart, old, now, lead] = [0, 0, 0, 0, 0];
  while (old < before.length && now < after.length) {
    if (lead === 0 && old - oldStart >= STRETCH && before[old] === after[now]) {
      yield [before.slice(oldStart, old), after.slice(nowStart, now)];
      [oldStart, nowStart] = [old, now];
    }
    if (lead === 0 && lettersIn(after[now]) === 0) now++;
    else if (lead <= 0) lead += lettersIn(before[old++]);
    else lead -= lettersIn(after[now++]);
  }
  yield [before.slice(oldStart), after.slice(nowStart)];
}

/** Every line of both texts, after its mark. */
export function markedLines(before: string, after: string): string[] {
  return [...stretches(linesOf(before), linesOf(after))].flatMap(([old, now]) => {
    const changes = diffArrays(old, now, { maxEditLength: 10 * STRETCH }) ?? [
      { value: old, added: false, removed: true },
      { value: now, added: true, removed: false },
    ];
    return changes.flatMap(({ value, added, removed }) =>
      value.map((line) => (added ? '+' : removed ? '-' : ' ') + line),
    );
  });
}

function hunks(lines: readonly string[]): string[] {
  const ranges: [number, number][] = [];
  lines.forEach((line, index) => {
    if (line.startsWith(' ')) return;
    const last = ranges.at(-1);
    if (last && index - CONTEXT <= last[1]) last[1] = index + CONTEXT + 1;
    else ranges.push([Math.max(0, index - CONTEXT), index + CONTEXT + 1]);
  });
  let growth = 0;
  let added = 0;
  return ranges.map(([start, end]) => {
    const body = lines.slice(start, end);
    const [oldCount = 0, nowCount = 0] = ['+', '-'].map((mark) => body.filter((line) => !line.startsWith(mark)).length);
    const oldStart = start - added;
    const header = `@@ -${oldStart + Math.sign(oldCount)},${oldCount} +${oldStart + growth + Math.sign(nowCount)},${nowCount} @@\n`;
    growth += nowCount - oldCount;
    added += body.length - oldCount;
    return (
      header + body.map((line) => (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('')
    );
  });
}

/** Git refuses `./`, an absolute path and a link, so a file below the current folder gets its plain path. One character a byte. */
export function nameInDiff(name: string): string {
  const path = existsSync(name) ? realpathSync(name) : resolve(name);
  return Buffer.from(pathWithin(process.cwd(), path) ?? name).toString('latin1');
}

/** Both take a name up to a tab, or in C's quotes. */
function header(path: string): string {
  const escaped = path.replace(/["\\]|[^ -~\x80-\xff]/g, (character) =>
    '"\\'.includes(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  const name =
    escaped !== path || path !== path.replace(/^ | $/, '') ? `"${escaped}"` : path.includes(' ') ? `${path}\t` : path;
  return `--- ${name}\n+++ ${name}\n`;
}

export function unifiedDiff(path: string, before: string, after: string): string {
  return header(path) + hunks(markedLines(before, after)).join('');
}

const LINE_COLOURS: Readonly<Record<string, string>> = { '-': '31', '+': '32', '@': '36' };

export function colouredDiff(diff: string): string {
  return linesOf(diff)
    .map((line, index) => coloured(line, index < 2 ? '1' : LINE_COLOURS[line.charAt(0)]))
    .join('');
}
